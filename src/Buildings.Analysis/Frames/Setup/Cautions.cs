namespace Buildings.Analysis.Frames;

/// <summary>Warnings that hold for any structure, a lone frame or a whole building.</summary>
internal static class Cautions
{
    /// <summary>A movement of this part of a member's length is no longer small.</summary>
    private const double Large = 0.1;

    /// <summary>Below this factor second-order effects are usually taken to matter.</summary>
    public const double Sensitive = 10;

    // Over a member's buckling load between held ends: beyond these, its six bows leave an error of about 1%.
    private const double MostTension = 25;
    private const double MostCompression = 2.5;

    public static IEnumerable<string> Of(
        StructuralModel model, Structure structure, int modesFound, IReadOnlyList<SolvedCase> cases)
    {
        var (analysis, links) = (model.Analysis, structure.Links);
        if (cases.FirstOrDefault(each => IsLarge(each.Solution))?.Case is { } moving)
        {
            yield return $"Under '{moving.Name}' a joint moves or turns too far for small-movement theory. Check the units, "
                + "and whether the structure is nearly a mechanism.";
        }

        if (model.WantsBuckling
            && cases.Select(each => each.Case).MinBy(each => each.Buckling?.Factor)
                is { Buckling.Factor: < Sensitive and var factor } weakest
            && !analysis.SecondOrder)
        {
            yield return $"The buckling factor under '{weakest.Name}' is {Words.Number(factor)}, so " + (factor <= 1
                ? "the structure buckles before it carries that load, and these first-order results cannot be reached."
                : "second-order effects matter. Set analysis.second-order to include them.");
        }

        if ((model.WantsBuckling || analysis.SecondOrder) && UncheckedStruts(structure, cases) is { Count: > 0 } struts)
        {
            yield return $"Bars without I are in compression, and their own buckling is not checked: {Words.Some(struts)}.";
        }

        if ((model.WantsBuckling || analysis.SecondOrder) && SharplyBent(structure, cases) is { Count: > 0 } sharp)
        {
            yield return "Axial force bends these members more sharply than one member can follow, so their second-order moments "
                + $"or the buckling factor may be too high by several per cent. Divide them at joints: {Words.Some(sharp)}.";
        }

        if ((model.WantsBuckling || analysis.Modes > 0) && links.Exists(link => link.CanGoSlack))
        {
            yield return "For buckling and periods, slack is taken as closed, "
                + "and tension-only members as crossed pairs of which one acts.";
        }

        if (analysis.Yielding && !links.Exists(link => link.Strength is not null))
        {
            yield return "Yielding is asked for, but nothing that can yield has a strength, so the analysis is elastic.";
        }

        if (modesFound < analysis.Modes)
        {
            yield return $"{analysis.Modes} modes are asked for, but the masses that can move give only {modesFound}.";
        }

        if (analysis.Modes == 0 && (model.Masses.Count > 0 || analysis.MassFrom is not null))
        {
            yield return "Mass is given but not used. Set analysis.modes for the natural periods.";
        }
    }

    private static bool IsLarge(Solution solution)
    {
        var (structure, deformations) = (solution.Structure, solution.State.Deformations);
        for (var first = 0; first < structure.FirstLink; first += Beam.PerPlane)
        {
            if (Math.Abs(deformations[first + 3]) > Large)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Slender ties under load, and struts in which a short stretch has most of the compression.</summary>
    private static List<string> SharplyBent(Structure structure, IReadOnlyList<SolvedCase> cases)
    {
        bool IsSharp(int m, CaseResult result, Solution solution)
        {
            var (beam, span) = (structure.Members[m].Beam, solution.Loading.Spans[m]);
            var (least, most) = MemberDiagrams.AxialForce(beam, span, solution.Tension(m)).Range();
            var perForce = beam.Planes.Max(plane => plane.Shapes.InverseOfHeldLoad);
            return (solution.IsSecondOrder && most * perForce > MostTension)
                || -least * (result.Buckling?.Factor ?? 1) * perForce > MostCompression;
        }

        return
        [
            .. structure.Members
                .Where((member, m) => member.Tie is null && cases.Any(each => IsSharp(m, each.Case, each.Solution)))
                .Select(member => member.FullName),
        ];
    }

    private static List<string> UncheckedStruts(Structure structure, IReadOnlyList<SolvedCase> cases) =>
    [
        .. structure.Members
            .Where((member, m) => member.Tie is null && !Array.TrueForAll(member.Beam.Planes, plane => plane.CanBend)
                && cases.Any(each => each.Solution.Tension(m) < -1e-8 * each.Solution.Level))
            .Select(member => member.FullName),
    ];
}
