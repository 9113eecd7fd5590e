namespace Buildings.Analysis.Frames;

/// <summary>
/// Finds the axes about which a hinged joint of a space frame is held by torsion alone, or by nothing. Such a joint may spin,
/// with the bars that meet there, while nothing else moves; that is no mechanism.
/// </summary>
/// <remarks>
/// Each axis gets a faint link that keeps the factorisation regular. It carries no load: equilibrium is judged without it.
/// </remarks>
internal static class HingedAxes
{
    public static List<Link> Find(Structure structure, Unknowns unknowns)
    {
        var links = new List<Link>();
        if (structure.IsPlane)
        {
            return links;
        }

        var hinged = new Dictionary<int, Hinge>();
        foreach (var (joint, beam, atStart) in Ends(structure))
        {
            if (unknowns.IsInUse(6 * joint + 3) && (Stiffness(beam, 0, atStart) == 0 || Stiffness(beam, 1, atStart) == 0))
            {
                hinged.TryAdd(joint, new Hinge());
            }
        }

        foreach (var (joint, beam, atStart) in hinged.Count == 0 ? [] : Ends(structure))
        {
            for (var plane = 0; plane < 2 && hinged.TryGetValue(joint, out var hinge); plane++)
            {
                hinge.Faint = Math.Max(
                    hinge.Faint, Math.Max(1e-9 * beam.TorsionStiffness, 1e-12 * Stiffness(beam, plane, atStart)));
                if (Stiffness(beam, plane, atStart) > 0)
                {
                    hinge.Take(beam.About(plane));
                }
            }
        }

        foreach (var (joint, hinge) in hinged)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                if (unknowns.Constraints.IsPivot(6 * joint + 3 + axis))
                {
                    hinge.Take(Vector3D.Axis(axis));
                }
            }

            for (var axis = 0; axis < 3 && hinge.Faint > 0; axis++)
            {
                if (hinge.Take(Vector3D.Axis(axis)) is { } free)
                {
                    var terms = new List<Term>();
                    Term.Along(terms, joint, free, first: 3);
                    links.Add(new Link([.. terms], hinge.Faint));
                }
            }
        }

        return links;
    }

    private static double Stiffness(Beam beam, int plane, bool atStart) =>
        atStart ? beam.Planes[plane].K11 : beam.Planes[plane].K22;

    private static IEnumerable<(int Joint, Beam Beam, bool AtStart)> Ends(Structure structure)
    {
        foreach (var member in structure.Members)
        {
            yield return (member.From, member.Beam, true);
            yield return (member.To, member.Beam, false);
        }
    }

    private sealed class Hinge
    {
        private readonly List<Vector3D> taken = [];

        public double Faint { get; set; }

        /// <summary>The part of an axis that is square to those taken so far, or null if there is none to speak of.</summary>
        public Vector3D? Take(Vector3D axis)
        {
            axis = taken.Aggregate(axis, (rest, other) => rest.Plus(other, -rest.Dot(other)));
            if (axis.Length < 1e-5)
            {
                return null;
            }

            taken.Add(axis.Unit);
            return axis.Unit;
        }
    }
}
