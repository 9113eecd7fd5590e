using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>Natural vibrations, with the mass lumped at the joints and acting in every direction of travel.</summary>
internal static class ModalSolver
{
    /// <summary>Adds, by joint, the mass of what bears down on it.</summary>
    public static void AddWeight(double[] masses, Loading loading, double gravity)
    {
        for (var joint = 0; joint < masses.Length; joint++)
        {
            masses[joint] += Math.Max(0, -loading.OnJoints[6 * joint + 1]) / gravity;
        }
    }

    /// <param name="masses">By joint.</param>
    public static List<Mode> Solve(Equations equations, double[] masses, int count)
    {
        Phases.Report("modes");
        var (structure, unknowns) = (equations.Structure, equations.Unknowns);
        double MassAt(int freedom) => Structure.IsRotation(freedom) || !unknowns.CanMove(freedom) ? 0 : masses[freedom / 6];
        double[] byFreedom = [.. Enumerable.Range(0, structure.Freedoms).Select(MassAt)];
        void Multiply(double[] x, double[] y)
        {
            var inertia = unknowns.Spread(x);
            for (var freedom = 0; freedom < inertia.Length; freedom++)
            {
                inertia[freedom] *= byFreedom[freedom];
            }

            unknowns.Gather(inertia).CopyTo(y, 0);
        }

        // Of two crossed ties one is taut at a time.
        var tangent = equations.Elastic;
        if (structure.Links.Exists(link => link.TensionOnly))
        {
            double[] halved = [.. tangent.Stiffness.Links.Select((k, at) => structure.Links[at].TensionOnly ? k / 2 : k)];
            tangent = equations.TangentOf(tangent.Stiffness with { Links = halved }) ?? throw Equations.OutOfRange();
        }

        IFactor? Shifted(double s)
        {
            var values = equations.Assembly.Values(tangent.Stiffness);
            return equations.Assembly.AddOnFreedoms(values, Array.ConvertAll(byFreedom, mass => -s * mass)) ? equations.Factorise(values) : null;
        }

        var pairs = Lanczos.Largest(unknowns.Count, count, Multiply, tangent, Shifted);
        return [.. pairs.Select(pair => Describe(structure, byFreedom, unknowns.Spread(pair.Vector), pair.Value))];
    }

    /// <summary>The largest travel of a joint along an axis, with its sign.</summary>
    public static double LargestMovement(Solution shape) => shape.State.Movements
        .Where((_, freedom) => !Structure.IsRotation(freedom) && !shape.Structure.Joints[freedom / 6].IsHelper)
        .DefaultIfEmpty()
        .MaxBy(movement => (float)Math.Abs(movement));

    /// <param name="eigenvalue">1/ω², which is also the modal mass of this shape.</param>
    private static Mode Describe(Structure structure, double[] masses, double[] shape, double eigenvalue)
    {
        double Participation(int axis)
        {
            var (moved, total) = (0.0, 0.0);
            for (var freedom = axis; freedom < shape.Length; freedom += 6)
            {
                (moved, total) = (moved + masses[freedom] * shape[freedom], total + masses[freedom]);
            }

            return total > 0 ? moved * moved / eigenvalue / total : 0;
        }

        var participation = new Vector3D(Participation(0), Participation(1), Participation(2));
        Vectors.Scale(1 / LargestMovement(Solution.Of(structure, shape)), shape);
        return new Mode(2 * Math.PI * Math.Sqrt(eigenvalue), participation, Solution.Of(structure, shape).AsShape());
    }
}
