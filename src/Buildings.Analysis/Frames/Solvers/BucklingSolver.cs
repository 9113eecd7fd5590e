using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>
/// The lowest λ at which K + λ·G is singular, with G the geometric stiffness under the axial forces of a solution.
/// </summary>
/// <remarks>The unknowns are those of the joints, then the bubbles of each member that may bend between its joints.</remarks>
internal sealed class BucklingSolver
{
    private const int Ends = DeflectedShapes.Ends;

    /// <summary>Bubbles this much further from buckling than the nearest are left out; λ changes by about 1e-6.</summary>
    private const double NegligibleBubble = 1e-3;

    /// <summary>An axial force under this part of the largest force is what the solution leaves of zero.</summary>
    private const double NoForce = 1e-8;

    private readonly Equations equations;
    private readonly Structure structure;
    private readonly List<Strut> struts = [];
    private readonly int size;

    // Room for the products, of which a search needs dozens.
    private readonly double[] movements;
    private readonly double[] deformations;
    private readonly double[] forces;

    private BucklingSolver(Equations equations, Solution firstOrder)
    {
        this.equations = equations;
        structure = equations.Structure;
        size = equations.Unknowns.Count;
        for (var m = 0; m < structure.Members.Count; m++)
        {
            var beam = structure.Members[m].Beam;
            var axialForce = MemberDiagrams.AxialForce(beam, firstOrder.Loading.Spans[m], firstOrder.Tension(m));
            var (min, max) = axialForce.Range();
            IsCompressed |= min < -NoForce * firstOrder.ForceScale;
            for (var plane = 0; plane < beam.Planes.Length && Math.Max(-min, max) > NoForce * firstOrder.ForceScale; plane++)
            {
                var shapes = structure.PlaneOf(m, plane, equations.IsClad).Shapes;
                var geometric = new double[shapes.Count * shapes.Count];
                shapes.GeometricStiffness(axialForce, geometric);
                struts.Add(new(m, plane, structure.PerMember * m + Beam.FirstRotation(plane), geometric, shapes.Count));
            }
        }

        var nearest = struts.Select(strut => -strut.BubbleDiagonal.Min).DefaultIfEmpty().Max();
        foreach (var strut in struts)
        {
            var (min, max) = strut.BubbleDiagonal;
            strut.FirstBubble = size;
            strut.Used = Math.Max(-min, max) > NegligibleBubble * nearest ? strut.Count : Ends;
            size += strut.Used - Ends;
        }

        movements = new double[structure.Freedoms];
        deformations = new double[structure.Deformations];
        forces = new double[structure.Deformations];
    }

    private bool IsCompressed { get; }

    /// <summary>Null if no multiple of the load buckles the structure.</summary>
    /// <param name="under">The load, for a message: <c>Under case 'dead'</c>.</param>
    /// <exception cref="UnsolvableException">Rods or supports hold the structure one way only.</exception>
    public static Buckling? Solve(Equations equations, Solution firstOrder, string under)
    {
        Phases.Report("buckling");
        var solver = new BucklingSolver(equations, firstOrder);
        if (!solver.IsCompressed)
        {
            return null;
        }

        var bearing = BearingSupports.Of(equations, firstOrder, under);
        solver = bearing == equations ? solver : new BucklingSolver(bearing, firstOrder);
        var tangent = new ActingRods(bearing, firstOrder).TangentAgainst(solver.Lowest, under);
        return solver.Lowest(tangent) is { } pair ? solver.Describe(pair) : null;
    }

    /// <summary>Its value is 1/λ.</summary>
    private EigenPair? Lowest(Tangent tangent) =>
        Lanczos.Largest(size, 1, Multiply, new CondensedFactor(this, tangent, []), s => Shifted(tangent.Stiffness, s))
            is [var pair] ? pair : null;

    /// <summary>y = -G·x.</summary>
    private void Multiply(double[] x, double[] y)
    {
        Deform(x);
        Array.Clear(forces);
        Array.Clear(y);
        foreach (var strut in struts)
        {
            strut.Multiply(strut.Ends(deformations), strut.Bubbles(x), strut.Ends(forces), strut.Bubbles(y));
        }

        AddForces(y);
    }

    /// <summary>Sets the deformations from the joints' unknowns.</summary>
    private void Deform(double[] x)
    {
        equations.Unknowns.Scatter(x, movements);
        structure.Deform(movements, deformations);
    }

    /// <summary>Adds the loads on the joints' unknowns that the forces balance.</summary>
    private void AddForces(double[] loads)
    {
        var onJoints = movements;
        structure.NodalForces(forces, onJoints);
        equations.Unknowns.AddGathered(onJoints, loads);
    }

    /// <summary>K + s·G with the bubbles condensed out, or null if it is not positive definite.</summary>
    private CondensedFactor? Shifted(Stiffness elastic, double s)
    {
        BendingStiffness[] laws = [.. elastic.Bending];
        var condensed = new List<(Strut, double[])>();
        foreach (var strut in struts)
        {
            var matrix = strut.Times(s);
            var condensation = strut.Condensed(matrix);
            if (!condensation.TryEliminate())
            {
                return null;
            }

            if (strut.Used > Ends)
            {
                condensed.Add((strut, matrix));
            }

            ref var law = ref laws[strut.FirstEnd / Beam.PerPlane];
            law = law.Plus(condensation);
        }

        var tangent = equations.TangentOf(elastic with { Bending = laws });
        return tangent is null ? null : new CondensedFactor(this, tangent, condensed);
    }

    private Buckling Describe(EigenPair pair)
    {
        // The vector has unit strain energy, and the bubbles' stiffness is the identity. It is local if they hold most of that.
        var x = pair.Vector;
        double Energy(Strut strut) => Vectors.Dot(strut.Bubbles(x), strut.Bubbles(x));
        var mostBent = struts.MaxBy(Energy)!;
        var isLocal = struts.Sum(Energy) > 0.5;
        Solution Shaped(IEnumerable<Strut> bowed)
        {
            var bubbles = new Dictionary<int, double[]?[]>();
            foreach (var strut in bowed.Where(strut => strut.Used > Ends))
            {
                bubbles.TryAdd(strut.Member, new double[]?[2]);
                bubbles[strut.Member][strut.Plane] = [.. strut.Bubbles(x)];
            }

            return Solution.Of(structure, equations.Unknowns.Scatter(x), bubbles);
        }

        var unscaled = Shaped(struts.Where(strut => strut.Member == mostBent.Member));
        var largest = unscaled.PeakMovement;
        var deflection = unscaled.Member(mostBent.Member).MaxDeflection;
        Vectors.Scale(1 / (deflection > Math.Abs(largest) ? deflection : largest), x);
        var shape = Shaped(struts);
        var bent = structure.Members[mostBent.Member];
        var way = isLocal || deflection > Math.Abs(largest) ? bent.Beam.Across(mostBent.Plane) : FurthestMovement(shape);
        return new Buckling(1 / pair.Value, shape.AsShape(), isLocal ? bent.FullName : null)
        {
            Direction = (Direction)Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(way[axis])),

            // Identical members differ by round-off, which single precision hides.
            Leader = structure.Members[struts.MaxBy(strut => (float)strut.Work(shape.State.Deformations, x))!.Member].FullName,
        };
    }

    /// <summary>The movement of the joint that moves most.</summary>
    private Vector3D FurthestMovement(Solution shape) => structure.RealJoints
        .Select(joint => shape.Movement(joint).Translation)
        .MaxBy(movement => movement.Length);

    /// <summary>Solves for joints and bubbles together. With no shift the bubbles are uncoupled and need nothing.</summary>
    private sealed class CondensedFactor(BucklingSolver solver, Tangent tangent, List<(Strut, double[])> condensed) : IFactor
    {
        public void GiveUp() => tangent.GiveUp();

        public void Solve(double[] columns, int count = 1)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(count, 1);
            if (condensed.Count == 0)
            {
                tangent.Solve(columns);
                return;
            }

            Array.Clear(solver.forces);
            foreach (var (strut, matrix) in condensed)
            {
                strut.Condensed(matrix).Reduce(strut.Ends(solver.forces), strut.Bubbles(columns));
            }

            solver.AddForces(columns);
            tangent.Solve(columns);
            solver.Deform(columns);
            foreach (var (strut, matrix) in condensed)
            {
                strut.Condensed(matrix).Recover(strut.Ends(solver.deformations), strut.Bubbles(columns));
            }
        }
    }
}
