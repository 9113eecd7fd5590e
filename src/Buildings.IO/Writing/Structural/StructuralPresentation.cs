using Buildings.Analysis.Frames;
using Buildings.IO.Kinds;

namespace Buildings.IO.Writing;

/// <summary>What the presentations of frames and buildings share.</summary>
internal abstract class StructuralPresentation<TModel, TResult>(Run run, TModel model, TResult result)
    : Presentation<TModel, TResult>(run, model, result)
    where TResult : StructuralResult
{
    /// <summary>The sweep columns that follow those of the kind.</summary>
    protected static readonly SweepColumn[] SharedColumns =
        [new("utilisation"), new("bucklingFactor"), new("period", Dimension.Time)];

    public override IReadOnlyList<Verdict> Verdicts => field ??= [.. CheckSummary.Verdicts(Result.Checks, Units)];

    protected override IEnumerable<string> ResultWarnings => Result.Warnings;

    /// <summary>A model without loads has one row, for its period.</summary>
    protected IEnumerable<SweepRow> SweepRows<TCase>(
        IReadOnlyDictionary<string, TCase> cases, int columns, Func<TCase, Cell[]> values)
        where TCase : CaseResult
    {
        double? period = Result.Modes.Count > 0 ? Result.Modes[0].Period : null;
        if (cases.Count == 0)
        {
            yield return new SweepRow("", Result.Passes, [.. new Cell[columns - 1], period]);
        }

        var checks = Result.Checks.ToLookup(check => check.Case);
        foreach (var (name, each) in cases)
        {
            var worst = Governing.Check(checks[name]);
            yield return new SweepRow(
                name, worst?.Passes ?? true, [.. values(each), worst?.Result.Utilisation, each.Buckling?.Factor, period]);
        }
    }
}
