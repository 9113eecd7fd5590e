using Buildings.Analysis.Frames;

namespace Buildings.IO.Writing;

/// <summary>The checks of a frame or building, in few words.</summary>
internal static class CheckSummary
{
    /// <summary>The governing check of each kind.</summary>
    public static IEnumerable<Check> Worst(IReadOnlyList<Check> checks) =>
        checks.GroupBy(check => check.Kind).OrderBy(kind => kind.Key).Select(kind => Governing.Check(kind)!);

    public static Dimension DimensionOf(CheckKind kind) => kind switch
    {
        CheckKind.Strength => Dimension.Force,
        CheckKind.Buckling => Dimension.None,
        _ => Dimension.Length,
    };

    public static Verdict Verdict(Check check, Units units) => new(Words.Of(check.Kind), check.Passes, Detail(check, units));

    private static string Detail(Check check, Units units)
    {
        var (place, value, limit, _) = check.Result;
        var unit = $" {units.Label(DimensionOf(check.Kind))}".TrimEnd();
        return (check.Kind, value) switch
        {
            (CheckKind.Buckling, null) => $"nothing buckles under {check.Case}",
            (CheckKind.Buckling, { } factor) => $"factor {Figures.Show(factor)} against at least {Figures.Show(limit)} under {check.Case}",
            _ => $"{Figures.Show(value, limit)}{unit} against {Figures.Show(limit)}{unit} at {place} under {check.Case}",
        };
    }
}
