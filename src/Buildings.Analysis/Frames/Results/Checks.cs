namespace Buildings.Analysis.Frames;

/// <summary>A value against its limit at one place, which is put into words only if it governs.</summary>
internal sealed record CheckedPlace(Func<string> Place, double Value, double Limit);

/// <summary>The steps that the checks of frames and buildings share.</summary>
internal static class Checks
{
    /// <summary>Each limit with each of its cases.</summary>
    public static IEnumerable<(Limit Limit, string Case)> Asked(StructuralModel model) =>
        model.Limits.SelectMany(limit => (limit.Cases.Count > 0 ? limit.Cases : model.DesignCases).Select(name => (limit, name)));

    /// <summary>
    /// The place with the greatest value over limit; of places that tie to round-off, the first. Null if there is none.
    /// </summary>
    public static CheckValue? Governing(IEnumerable<CheckedPlace> places)
    {
        CheckedPlace? worst = null;
        foreach (var each in places)
        {
            if (worst is null || Math.Abs(each.Value) / each.Limit > (1 + 1e-9) * Math.Abs(worst.Value) / worst.Limit)
            {
                worst = each;
            }
        }

        return worst is var (place, value, limit)
            ? new CheckValue(place(), Math.Abs(value), limit, Math.Abs(value) / limit)
            : null;
    }

    public static CheckValue Of(Buckling? buckling, double least) =>
        buckling is null
            ? new("nothing buckles", null, least, 0)
            : new(
                buckling.Member is { } member ? $"member {member}" : "the whole structure",
                buckling.Factor,
                least,
                least / buckling.Factor);

    /// <summary>The links that have a strength, among those numbered below <paramref name="count"/>.</summary>
    public static IEnumerable<CheckedPlace> Strengths(Solution solution, int count)
    {
        for (var k = 0; k < count; k++)
        {
            if (solution.Structure.Links[k] is { Strength: { } strength } link)
            {
                yield return new(() => link.Name, solution.LinkForces[k], strength);
            }
        }
    }
}
