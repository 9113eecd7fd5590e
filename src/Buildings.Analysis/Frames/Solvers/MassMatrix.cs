using Buildings.Analysis.Numerics;
using static Buildings.Analysis.Frames.MemberInertia;

namespace Buildings.Analysis.Frames;

/// <summary>The mass of a structure, over the unknowns of its joints followed by the bubbles of its members.</summary>
internal sealed class MassMatrix
{
    private readonly Equations equations;
    private readonly Masses masses;
    private readonly List<Part> parts = [];

    /// <param name="leastBubble">A bubble is left out if its own 1/ω², with the member's ends held, is no more than this.</param>
    public MassMatrix(Equations equations, Masses masses, double leastBubble)
    {
        this.equations = equations;
        this.masses = masses;
        Size = equations.Unknowns.Count;
        var known = new Dictionary<MemberInertia, Reduced>();
        foreach (var (m, inertia) in masses.OfMembers.Index())
        {
            if (inertia is null)
            {
                continue;
            }

            if (!known.TryGetValue(inertia, out var reduced))
            {
                known[inertia] = reduced = new Reduced(inertia, leastBubble);
            }

            var member = equations.Structure.Members[m];
            parts.Add(new Part(m, [.. Enumerable.Range(0, EndFreedoms).Select(member.Freedom)], Size, reduced));
            Size += reduced.Bubbles;
        }
    }

    public int Size { get; }

    public bool HasBubbles => Size > equations.Unknowns.Count;

    /// <summary>y = M·x.</summary>
    public void Multiply(double[] x, double[] y)
    {
        var movements = equations.Unknowns.Scatter(x);
        var forces = new double[movements.Length];
        for (var freedom = 0; freedom < forces.Length; freedom++)
        {
            forces[freedom] = OnFreedom(Dof.At(freedom)) * movements[freedom];
        }

        foreach (var part in parts)
        {
            var own = part.Values(movements, x);
            for (var i = 0; i < own.Length; i++)
            {
                var force = Vectors.Dot(part.Mass.Rows[i], own);
                if (i < EndFreedoms)
                {
                    forces[part.Freedoms[i]] += force;
                }
                else
                {
                    y[part.FirstBubble + i - EndFreedoms] = force;
                }
            }
        }

        equations.Unknowns.Gather(forces).CopyTo(y, 0);
    }

    /// <summary>The factor of K, in which the bubbles are uncoupled and need nothing.</summary>
    public IFactor Stiffness(Tangent tangent) => new CondensedFactor(this, tangent, []);

    /// <summary>The factor of K - s·M, or null if that is not positive definite.</summary>
    public IFactor? Shifted(Tangent tangent, double s)
    {
        var values = equations.Assembly.Values(tangent.Stiffness);
        var dynamic = parts.Select(part => part.Mass).Distinct().ToDictionary(mass => mass, mass => mass.Condense(s));
        var fits = equations.Structure.Dofs.All(dof =>
                OnFreedom(dof) == 0 || equations.Assembly.TryAdd(values, [dof], (_, _) => -s * OnFreedom(dof)))
            && parts.TrueForAll(part => dynamic[part.Mass] is { } matrix
                && equations.Assembly.TryAdd(values, part.Freedoms, (i, j) => part.Mass.Condensed(matrix)[i, j]));
        return fits && equations.Factorise(values) is { } factor
            ? new CondensedFactor(this, factor, [.. parts.Where(p => p.Mass.Bubbles > 0).Select(p => (p, dynamic[p.Mass]!))])
            : null;
    }

    /// <summary>Each mass along a member, with its movement in a shape.</summary>
    public IEnumerable<(double Mass, Vector3D Movement)> AlongMembers(double[] x) => ByMember(x).SelectMany(each =>
        masses.OfMembers[each.Member]!.Points.Zip(each.Movements, (point, movement) => (point.Mass, movement)));

    /// <summary>Each member that has mass, with the movement of each of its masses in a shape.</summary>
    public IEnumerable<(int Member, Vector3D[] Movements)> ByMember(double[] x)
    {
        var movements = equations.Unknowns.Scatter(x);
        foreach (var part in parts)
        {
            var own = part.Values(movements, x);
            Vector3D Movement(Vector3D[] shapes)
            {
                var movement = default(Vector3D);
                for (var i = 0; i < own.Length; i++)
                {
                    movement = movement.Plus(shapes[part.Mass.Columns[i]], own[i]);
                }

                return movement;
            }

            yield return (part.Member, Array.ConvertAll(part.Mass.Inertia.Shapes, Movement));
        }
    }

    /// <summary>M·r: the loads on the unknowns and bubbles when everything has a unit acceleration along one axis.</summary>
    public double[] OfGround(Direction direction)
    {
        var loads = new double[Size];
        double[] forces = [.. equations.Structure.Dofs.Select(dof => dof.Direction == direction ? OnFreedom(dof) : 0)];
        foreach (var part in parts)
        {
            var inertia = part.Mass.Inertia;
            foreach (var (i, column) in part.Mass.Columns.Index())
            {
                var force =
                    inertia.Points.Zip(inertia.Shapes, (point, shapes) => point.Mass * shapes[column][(int)direction]).Sum();
                if (i < EndFreedoms)
                {
                    forces[part.Freedoms[i]] += force;
                }
                else
                {
                    loads[part.FirstBubble + i - EndFreedoms] = force;
                }
            }
        }

        equations.Unknowns.Gather(forces).CopyTo(loads, 0);
        return loads;
    }

    /// <summary>By member and plane, the amplitudes of the bending bubbles in a shape.</summary>
    public Dictionary<int, double[]?[]> BubbleAmplitudes(double[] x) => parts.ToDictionary(part => part.Member, part =>
    {
        var all = new double[part.Mass.Inertia.Matrix.RowCount - EndFreedoms];
        for (var k = 0; k < part.Mass.Bubbles; k++)
        {
            all[part.Mass.Columns[EndFreedoms + k] - EndFreedoms] = x[part.FirstBubble + k];
        }

        return new double[]?[] { part.Mass.Inertia.InPlane(0, all), part.Mass.Inertia.InPlane(1, all) };
    });

    /// <summary>The mass or moment of inertia of a joint, in a direction in which it can move.</summary>
    public double OnFreedom(Dof dof) => equations.Unknowns.CanMove(dof) ? masses.On(dof) : 0;

    /// <summary>One member in the structure.</summary>
    private sealed record Part(int Member, int[] Freedoms, int FirstBubble, Reduced Mass)
    {
        /// <summary>Its own among all the unknowns.</summary>
        public Span<double> Bubbles(double[] x) => x.AsSpan(FirstBubble, Mass.Bubbles);

        public double[] Values(double[] movements, double[] x)
        {
            var values = new double[Mass.Columns.Length];
            for (var i = 0; i < values.Length; i++)
            {
                values[i] = i < EndFreedoms ? movements[Freedoms[i]] : x[FirstBubble + i - EndFreedoms];
            }

            return values;
        }
    }

    /// <summary>A member's mass matrix with only the bubbles that matter.</summary>
    private sealed class Reduced
    {
        public Reduced(MemberInertia inertia, double leastBubble)
        {
            Inertia = inertia;
            var matrix = inertia.Matrix;
            Columns = [.. Enumerable.Range(0, matrix.RowCount).Where(i => i < EndFreedoms || matrix[i, i] > leastBubble)];
            Rows = [.. Columns.Select(i => Array.ConvertAll(Columns, j => matrix[i, j]))];
        }

        public MemberInertia Inertia { get; }

        /// <summary>Those of the whole matrix that are kept.</summary>
        public int[] Columns { get; }

        public double[][] Rows { get; }

        public int Bubbles => Columns.Length - EndFreedoms;

        /// <summary>Its -s·M, condensed; null if, with its ends held, the member vibrates more slowly than the shift.</summary>
        public double[]? Condense(double s)
        {
            double[] matrix = [.. Rows.SelectMany(row => row, (_, mass) => -s * mass)];
            return Condensed(matrix).TryEliminate() ? matrix : null;
        }

        public Condensation Condensed(double[] matrix) => new(matrix, Columns.Length, EndFreedoms);
    }

    /// <summary>Solves for the joints with the bubbles condensed out, and then for the bubbles.</summary>
    private sealed class CondensedFactor(MassMatrix mass, IFactor joints, List<(Part, double[])> coupled) : IFactor
    {
        public void GiveUp() => joints.GiveUp();

        public void Solve(double[] columns, int count = 1)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(count, 1);
            var unknowns = mass.equations.Unknowns;
            var values = columns[..unknowns.Count];
            if (coupled.Count > 0)
            {
                var forces = new double[mass.equations.Structure.Freedoms];
                foreach (var (part, matrix) in coupled)
                {
                    var onEnds = new double[EndFreedoms];
                    part.Mass.Condensed(matrix).Reduce(onEnds, part.Bubbles(columns));
                    foreach (var (freedom, force) in part.Freedoms.Zip(onEnds))
                    {
                        forces[freedom] += force;
                    }
                }

                Vectors.Add(1, unknowns.Gather(forces), values);
            }

            joints.Solve(values);
            values.CopyTo(columns, 0);
            var movements = coupled.Count > 0 ? unknowns.Scatter(values) : [];
            foreach (var (part, matrix) in coupled)
            {
                var ofEnds = Array.ConvertAll(part.Freedoms, freedom => movements[freedom]);
                part.Mass.Condensed(matrix).Recover(ofEnds, part.Bubbles(columns));
            }
        }
    }
}
