using Buildings.IO.Writing;
using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>
/// The results of a sweep under one case: each against one varied input, with a curve for each setting of the others.
/// </summary>
internal sealed class StudyCharts(Study study, string caseName)
{
    private const int MostCurves = 8;

    private static readonly Pen NoResult = Pen.Failure with { Name = "No result", Marker = Mark.Diamond, IsHollow = true };

    private readonly List<string> inputs = [.. study.Paths.Select(KeyWords.OfInput)];
    private readonly List<StudyRow> rows =
    [
        .. study.Rows.Where(row => row.Case == caseName || (row.Case.Length == 0 && !HasResult(row))),
    ];

    public static bool HasResult(StudyRow row) => row.Values.Any(cell => cell.Number is not null);

    public Markup Draw()
    {
        var paths = Enumerable
            .Range(0, study.Paths.Count)
            .OrderByDescending(IsNumeric)
            .ThenByDescending(path => Values(path).Count)
            .ToList();

        // The utilisation decides the verdict, so it follows the two chief results.
        var columns = Enumerable.Range(0, study.Columns.Count)
            .OrderBy(column => column >= 2 && study.Columns[column].Dimension != Dimension.Part);
        return new Selector("Against", "inputs", inputs) { Governing = [.. paths.Take(1)], Room = 400_000 }
            .Draw(path => Markup.Join(columns.Select(column => Chart(path, column))));
    }

    private List<StudyInput> Values(int path) => [.. rows.Select(row => row.Inputs[path]).Distinct()];

    /// <summary>Its values are numbers in one unit, and so have places on an axis.</summary>
    private bool IsNumeric(int path) =>
        Values(path) is var values && values.All(value => value.Number is not null && value.Unit == values[0].Unit);

    private Markup Chart(int path, int column)
    {
        double Y(StudyRow row) =>
            row.Values.ElementAtOrDefault(column).Number is { } number && double.IsFinite(number) ? number : double.NaN;
        var known = rows.Where(row => !double.IsNaN(Y(row))).ToList();
        if (known.TrueForAll(row => Y(row) == 0))
        {
            return Markup.None;
        }

        var (values, isNumeric) = (Values(path), IsNumeric(path));
        var places = values.Index().ToDictionary(each => each.Item, each => isNumeric ? each.Item.Number!.Value : each.Index);
        DataPoint Point(StudyRow row) => new(places[row.Inputs[path]], Y(row));

        var all = rows.GroupBy(row => string.Join(", ", row.Inputs.Where((_, i) => i != path).Select(input => input.Text)))
            .ToList();
        StudyRow[] extremes = [known.MaxBy(Y)!, known.MinBy(Y)!];
        var governing = extremes.Select(row => all.FindIndex(curve => curve.Contains(row)));
        var curves =
            all.Count <= MostCurves ? all : [.. Thinning.Spread(all.Count, MostCurves - 2, governing).Select(i => all[i])];

        var (name, dimension) = (KeyWords.OfResult(study.Columns[column].Name), study.Columns[column].Dimension);
        var plot = new Plot(
            isNumeric
                ? Scale.Around(new Column(inputs[path], values[0].Unit), places.Values) with
                {
                    IsWhole = places.Values.All(double.IsInteger),
                }
                : Scale.Of(inputs[path], [.. values.Select(value => value.Text)]),
            Scale.FromZero(study.Units.Column(name, dimension), known.Select(Y), 0.08),
            column == 0 ? Plot.Wide : Plot.Half,
            column == 0 ? 290 : 230);
        foreach (var (i, curve) in curves.Index())
        {
            var pen = Pen.Numbered(i, curve.Key).Named(study.Paths.Count > 1 ? curve.Key : null);
            var points = curve.Select(Point).OrderBy(point => point.X).ToList();
            if (isNumeric)
            {
                plot.Curve(pen, points);
            }
            else
            {
                plot.Marks(pen with { Width = 0 }, points.Where(point => point.IsDefined()));
            }
        }

        var drawn = curves.SelectMany(curve => curve).ToList();
        plot.Marks(
            Pen.Failure, drawn.Where(row => row.Status == VariantStatus.Fails).Select(Point).Where(point => point.IsDefined()));
        plot.Marks(NoResult, drawn.Where(row => !HasResult(row)).Select(row => new DataPoint(Point(row).X, plot.Y.Min)));
        return plot.Figure(
            name,
            curves.Count < all.Count
                ? $"{curves.Count} of {all.Count} curves are drawn, with those that hold the greatest and the least value."
                : null,
            study.Paths.Count > 1 ? string.Join(", ", inputs.Where((_, i) => i != path)) : null);
    }
}
