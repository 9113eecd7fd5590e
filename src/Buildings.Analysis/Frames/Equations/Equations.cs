using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The stiffness equations of a structure that is known to be stable, factorised once for its elastic state.</summary>
internal sealed class Equations
{
    /// <summary>A shape softer than this, against its joints' own stiffness, has lost half the digits: it may be free.</summary>
    private const double NearlySingular = 1e-8;

    /// <summary>The first shift of a singular matrix, as a part of its diagonal: just above round-off.</summary>
    private const double LeastShift = 1e-15;

    /// <summary>A matrix that needs this much is not singular through round-off.</summary>
    private const double MostShift = 1e-3;

    private readonly CholeskyPlan plan;
    private readonly double perLever;
    private readonly IReadOnlySet<int>? released;

    /// <param name="released">Constraints that have given way.</param>
    /// <exception cref="UnsolvableException">It is a mechanism.</exception>
    public Equations(Structure structure, bool clad = true, IReadOnlySet<int>? released = null)
    {
        Phases.Report("build");
        Structure = structure;
        IsClad = clad;
        this.released = released;
        perLever = 1 / structure.TypicalLength;
        var numbering = Numbering.Of(structure, clad, released);
        Unknowns = numbering.Unknowns;
        Hinges = numbering.Hinges;
        Assembly = numbering.Assembly;
        var stiffness = Stiffness.Elastic(structure, clad);
        var values = Assembly.Values(stiffness);
        if (!Array.TrueForAll(values, double.IsFinite))
        {
            throw OutOfRange();
        }

        Phases.Report("order");
        plan = numbering.Plan;
        var factor = Factorise(values);
        if (factor is null || !IsWellConditioned(factor, values))
        {
            Mechanisms.Refuse(this);
            IsIllConditioned = true;
            factor ??= FactoriseShifted(values, Diagonal(values));
        }

        Elastic = new Tangent(this, stiffness, factor);
        Phases.Report("build");
    }

    public Structure Structure { get; }

    public bool IsClad { get; }

    public Unknowns Unknowns { get; }

    public List<Link> Hinges { get; }

    public Assembly Assembly { get; }

    public Tangent Elastic { get; }

    /// <summary>Round-off may spoil a plain solution, so each is refined.</summary>
    public bool IsIllConditioned { get; }

    /// <inheritdoc cref="CholeskyPlan.RoomForSearches"/>
    public int RoomForSearches => plan.RoomForSearches;

    /// <summary>The same structure before its cladding is fixed.</summary>
    public Equations Unclad => field ??= new Equations(Structure, clad: false);

    public static UnsolvableException OutOfRange() => new(UnsolvableReason.NoConvergence,
        "A stiffness or load is too large or too small to compute with. Check the sizes and their units.");

    /// <summary>The same structure once some more constraints have given way.</summary>
    /// <exception cref="UnsolvableException">It is then a mechanism.</exception>
    public Equations Without(IReadOnlyCollection<int> constraints) =>
        constraints.Count == 0 ? this : new(Structure, IsClad, constraints.Concat(released ?? new HashSet<int>()).ToHashSet());

    /// <summary>The factor that makes a moment on this freedom comparable with a force.</summary>
    public double AsForce(int freedom) => Dof.At(freedom).IsRotation ? perLever : 1;

    /// <summary>The largest of some loads on the unknowns, as a force.</summary>
    public double Largest(double[] loads)
    {
        var largest = 0.0;
        for (var i = 0; i < loads.Length; i++)
        {
            largest = Math.Max(largest, AsForce(Unknowns.Freedoms[i]) * Math.Abs(loads[i]));
        }

        return largest;
    }

    /// <summary>Null if the structure is not stable in that state.</summary>
    public Tangent? TangentOf(Stiffness stiffness) =>
        Factorise(Assembly.Values(stiffness)) is { } factor ? new(this, stiffness, factor) : null;

    /// <summary>Null if the matrix is not positive definite.</summary>
    public IFactor? Factorise(double[] values)
    {
        Phases.Report("factorise");
        return plan.Factorise(values, Phases.Listener is null ? null : done => Phases.Report("factorise", done));
    }

    /// <summary>
    /// Factorises a singular matrix by adding the least multiple of <paramref name="weights"/> to its diagonal that serves.
    /// </summary>
    public IFactor FactoriseShifted(double[] values, double[] weights)
    {
        for (var shift = LeastShift; shift < MostShift; shift *= 10)
        {
            for (var i = 0; i < weights.Length; i++)
            {
                values[Assembly.Pattern.ColumnStarts[i + 1] - 1] += shift * weights[i];
            }

            if (Factorise(values) is { } factor)
            {
                return factor;
            }
        }

        throw OutOfRange();
    }

    public double[] Diagonal(double[] values) => [.. Assembly.Pattern.ColumnStarts.Skip(1).Select(end => values[end - 1])];

    /// <summary>Two steps of inverse iteration show whether any shape is nearly free, even where no pivot looks small.</summary>
    public bool IsWellConditioned(IFactor factor, double[] values)
    {
        // Each unknown is weighed by the stiffest of its joint's three, so that a stiffness which is itself round-off shows too.
        var weights = Diagonal(values);
        for (var i = 0; i < weights.Length; i++)
        {
            for (var j = i - 1; j >= 0 && Dof.At(Unknowns.Freedoms[j]).IsOfSameVector(Dof.At(Unknowns.Freedoms[i])); j--)
            {
                weights[i] = weights[j] = Math.Max(weights[i], weights[j]);
            }
        }

        var shape = RandomLoads();
        var growth = 0.0;
        for (var step = 0; step < 2; step++)
        {
            var size = Math.Sqrt(Vectors.Dot(shape, shape));
            if (size == 0)
            {
                return true;
            }

            Weigh(shape, weights, 1 / size);
            factor.Solve(shape);
            Weigh(shape, weights, 1);
            ZeroHingeRotations(shape);
            growth = Math.Sqrt(Vectors.Dot(shape, shape));
        }

        return growth < 1 / NearlySingular;
    }

    /// <summary>Loads with no pattern, the same on every run, that favour no shape.</summary>
    public double[] RandomLoads()
    {
        // The linear congruential generator of Knuth's MMIX.
        var loads = new double[Unknowns.Count];
        var seed = 1UL;
        for (var i = 0; i < loads.Length; i++)
        {
            seed = seed * 6364136223846793005 + 1442695040888963407;
            loads[i] = (long)seed / (double)long.MaxValue;
        }

        ZeroHingeRotations(loads);
        return loads;
    }

    /// <summary>Zeroes the rotations of joints that may spin harmlessly.</summary>
    public void ZeroHingeRotations(double[] values)
    {
        foreach (var hinge in Hinges)
        {
            for (var direction = Direction.Rx; direction <= Direction.Rz; direction++)
            {
                int freedom = hinge.Terms[0].Dof with { Direction = direction };
                if (Array.BinarySearch(Unknowns.Freedoms, freedom) is >= 0 and var unknown)
                {
                    values[unknown] = 0;
                }
            }
        }
    }

    private static void Weigh(double[] shape, double[] weights, double times)
    {
        for (var i = 0; i < shape.Length; i++)
        {
            shape[i] *= times * Math.Sqrt(weights[i]);
        }
    }
}
