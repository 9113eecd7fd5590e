using Buildings.Analysis.Frames;
using Buildings.IO;

namespace Buildings.Web.Running;

/// <summary>The verdict, which stays in sight above a result.</summary>
/// <param name="Tone"><c>passes</c>, <c>fails</c> or <c>unchecked</c>.</param>
internal sealed record Banner(string Tone, string Headline, string Detail, IReadOnlyList<Remark> Remarks)
{
    /// <summary>In the words of the report's own banner.</summary>
    public static Banner Of(ModelRun run)
    {
        var verdicts = run.Verdicts;
        var failing = string.Join(", ", verdicts.Where(verdict => !verdict.Passes).Select(verdict => verdict.Name));
        List<Remark> remarks = [.. Remark.Of(verdicts), .. Remark.Of(run.Unchecked), .. Remark.Warnings(run.Warnings)];
        return !run.Passes ? new("fails", "Fails", $"Not met: {failing}.", remarks)
            : verdicts.Count == 0 ? new("unchecked", "Nothing checked", "The model gives no strength and no limit.", remarks)
            : run.Unchecked.Count > 0 ? new("unchecked", "Passes the checks made", "Others were not made.", remarks)
            : new("passes", "Passes", "Every check is met.", remarks);
    }

    public static Banner Of(Sizing sizing)
    {
        List<Remark> remarks = [.. Remark.Of(sizing.Unchecked), .. Remark.Warnings(sizing.Warnings)];
        return sizing.Clad?.Sections.Select(each => $"{each.Key} {each.Value}") is { } found
            ? new("unchecked", "Sections found", $"Clad: {string.Join(", ", found)}. The model is not changed.", remarks)
            : new("fails", "No sections found", "None that was tried passes.", remarks);
    }
}

/// <summary>One line under a verdict.</summary>
/// <param name="Sort"><c>FAIL</c>, <c>pass</c>, <c>not checked</c>, <c>warning</c>, <c>unstable</c> or <c>invalid</c>.</param>
internal sealed record Remark(string Sort, string Text)
{
    public static IEnumerable<Remark> Of(IEnumerable<Verdict> verdicts) =>
        from verdict in verdicts
        orderby verdict.Passes
        select new Remark(verdict.Passes ? "pass" : "FAIL", $"{verdict.Name}: {verdict.Detail}".TrimEnd(':', ' '));

    public static IEnumerable<Remark> Of(IEnumerable<Omission> omissions) => omissions.GroupBy(
        each => each.Why,
        (why, same) => new Remark("not checked", $"{string.Join("; ", same.Select(each => each.What))}: {why}."));

    public static IEnumerable<Remark> Warnings(IEnumerable<string> warnings) =>
        warnings.Select(warning => new Remark("warning", warning));
}
