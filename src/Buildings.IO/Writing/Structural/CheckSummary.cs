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

    /// <summary>The verdict in a sentence, and then the governing check of each kind, for the bare frames too.</summary>
    public static IEnumerable<Block> Blocks(IReadOnlyList<Check> checks, Units units)
    {
        if (checks.Count == 0)
        {
            yield return new Note("Nothing is checked: the model gives no strength and no limit.");
            yield break;
        }

        var failed = checks.Count(check => !check.Passes);
        var worst = Worst(checks).ToList();
        var kinds = string.Join(", ", worst.Where(check => failed == 0 || !check.Passes).Select(check => Words.Of(check.Kind)));
        yield return new Note(failed > 0
            ? $"FAILS {failed} of {Words.Count(checks.Count, "check")}: {kinds}."
            : $"PASSES {(checks.Count == 1 ? "its one check" : $"all {checks.Count} checks")}: {kinds}.");

        var hasBare = checks.Any(check => check.Bare is not null);
        Column[] state = hasBare ? ["State"] : [];
        yield return new Table(
            "governing-checks",
            "Governing checks",
            ["Check", .. state, "Verdict", "Value", "Limit", "Unit", new("Utilisation") { Scale = 100 }, "Case", "Place"],
            worst.SelectMany(Rows));

        IEnumerable<Cell[]> Rows(Check check)
        {
            yield return Row(check, "clad", check.Result, check.Passes ? "pass" : "FAIL");
            var bare = checks.Where(each => each.Kind == check.Kind && each.Bare is not null).Select(each => each with { Result = each.Bare! });
            if (Governing.Check(bare) is { } alone)
            {
                yield return Row(alone, "bare", alone.Result, alone.Passes ? "(pass)" : "(fail)");
            }
        }

        Cell[] Row(Check check, string name, CheckValue value, string verdict) =>
        [
            Words.Of(check.Kind),
            .. hasBare ? [name] : Array.Empty<Cell>(),
            verdict,
            value.Value is null ? (value.Passes ? "none" : "unstable") : value.Value < 1e-8 * value.Limit ? 0.0 : (Cell)value.Value,
            value.Limit,
            units.Label(DimensionOf(check.Kind)),
            value.Utilisation,
            check.Case,
            value.Place,
        ];
    }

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
