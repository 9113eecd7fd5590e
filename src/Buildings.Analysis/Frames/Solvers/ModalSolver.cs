using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>Natural vibrations, with the mass lumped at the joints and acting in every direction of travel.</summary>
internal static class ModalSolver
{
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
            return equations.Assembly.AddOnFreedoms(values, Array.ConvertAll(byFreedom, mass => -s * mass))
                ? equations.Factorise(values)
                : null;
        }

        var pairs = Lanczos.Largest(unknowns.Count, count, Multiply, tangent, Shifted);
        return [.. pairs.Select(pair => Describe(structure, byFreedom, unknowns.Spread(pair.Vector), pair.Value))];
    }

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
        Vectors.Scale(1 / Solution.Of(structure, shape).PeakMovement, shape);
        return new Mode(2 * Math.PI * Math.Sqrt(eigenvalue), participation, Solution.Of(structure, shape).AsShape());
    }
}
