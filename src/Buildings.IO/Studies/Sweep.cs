using System.Text;
using Buildings.IO.Reading;
using Buildings.IO.Reports;
using Buildings.IO.Studies;
using Buildings.IO.Writing;

namespace Buildings.IO;

/// <summary>
/// Every combination of some inputs' values. Each method runs the variants anew, and holds only a few at a time.
/// They throw an <see cref="InputException"/> if the model has a fault whatever is varied, or if no variant is valid.
/// </summary>
public sealed class Sweep
{
    private const int RowsInReport = 50_000;

    private readonly Grid grid;
    private readonly long first;
    private readonly long end;
    private readonly string[] columns;

    internal Sweep(Grid grid)
        : this(grid, 0, grid.Count)
    {
    }

    private Sweep(Grid grid, long first, long end)
    {
        this.grid = grid;
        this.first = first;
        this.end = end;
        columns = [.. grid.Kind.SweepColumns.Select(column => column.Name)];
    }

    /// <summary>The results that each row has, such as <c>maxSway</c>.</summary>
    public IReadOnlyList<string> Columns => columns.AsReadOnly();

    /// <summary>
    /// The first few different warnings of the variants that were last run, and a count of those that are not ok.
    /// </summary>
    public IReadOnlyList<string> Warnings => Tally?.Warnings() ?? [];

    /// <summary>The first few different things that bear on a verdict of the variants last run, and were not checked.</summary>
    public IReadOnlyList<Analysis.Frames.Omission> Unchecked => [.. Tally?.Unchecked ?? []];

    private SweepTally? Tally { get; set; }

    /// <summary>One of several consecutive parts, which in order make the whole.</summary>
    /// <param name="number">From 1.</param>
    /// <param name="of">How many parts there are.</param>
    /// <exception cref="InputException">There is no such part.</exception>
    public Sweep Part(int number, int of) => number >= 1 && number <= of
        ? new Sweep(grid, first + (end - first) * (number - 1) / of, first + (end - first) * number / of)
        : throw new InputException(nameof(Part), 0, $"there is no part {number} of {of}. Count the parts from 1.");

    /// <summary>A row for each variant and case, in order, as soon as it is solved.</summary>
    public IEnumerable<SweepRow> Rows() =>
        Batches().SelectMany(batch => batch)
            .SelectMany(each => each.Rows, (each, row) => new SweepRow(row, columns, each.Variant));

    /// <summary>Writes the rows as CSV while they are solved. Only whole rows are written, however the sweep ends.</summary>
    /// <param name="csv">It is flushed after each few rows, and left open.</param>
    /// <param name="html">A file in which to draw the study too.</param>
    /// <exception cref="OutputException">The file is one of the model's, or cannot be written.</exception>
    public void Write(TextWriter csv, string? html = null)
    {
        if (html is null)
        {
            Run(csv, rowsToKeep: 0);
            return;
        }

        using var files = new OutputFiles(grid.Files);
        files.Expect(html);
        var study = Run(csv, RowsInReport);
        files.Write(html, stream => HtmlReport.Write(study, stream));
        files.Commit();
    }

    /// <summary>Draws the study in a self-contained report, in UTF-8.</summary>
    public void WriteHtml(Stream stream) => HtmlReport.Write(Run(TextWriter.Null, RowsInReport), stream);

    private static StudyInput Input(string text, TreeNode node) => node is ScalarNode { Quantity: { Fault: null } quantity }
        ? new StudyInput(text, quantity.Value, quantity.Unit?.Name ?? "")
        : new StudyInput(text, null, "");

    private static IEnumerable<string> Fields(StudyRow row) =>
    [
        // A number with a unit is no formula, even if it starts with a sign.
        .. row.Inputs.Select(input => input.Unit.Length > 0 ? input.Text : Spreadsheets.Field(input.Number ?? (Cell)input.Text)),
        .. ((Cell[])[row.Case, row.Status.Word(), .. row.Values, row.Message]).Select(Spreadsheets.Field),
    ];

    private Study Run(TextWriter output, int rowsToKeep)
    {
        string[] paths = [.. grid.Axes.Select(axis => axis.Path)];
        string[] headings = [.. paths, "case", "status", .. columns, "message"];
        List<StudyRow> kept = [];
        var rowCount = 0L;
        var waiting = new StringBuilder();
        using var csv = Spreadsheets.Csv(new StringWriter(waiting));
        csv.WriteRow(headings.Select(heading => Spreadsheets.Field(heading)));
        foreach (var batch in Batches().DefaultIfEmpty([]))
        {
            foreach (var row in batch.SelectMany(each => each.Rows))
            {
                csv.WriteRow(Fields(row));
                if (rowCount++ < rowsToKeep)
                {
                    kept.Add(row);
                }
            }

            csv.Flush();
            output.Write(waiting.ToString());
            output.Flush();
            waiting.Clear();
        }

        return new Study(grid.Kind.Name, grid.Sample.Name, grid.Sample.Units, paths, grid.Kind.SweepColumns, kept, rowCount)
        {
            Block = grid.TitleBlock,
            BareUnits = [.. grid.Axes.Select(axis => grid.Sample.SettingUnits.GetValueOrDefault(axis.Input.Source, ""))],
        };
    }

    private IEnumerable<Analysed[]> Batches()
    {
        var tally = Tally = new SweepTally(grid.Axes);
        InputException? fault = null;
        foreach (var batch in InOrder.Batches(first, end, Analyse, grid.Options.Cancellation))
        {
            if (tally.Count == 0)
            {
                fault = batch[0].Variant.Fault;
                grid.RefuseIfInFile(fault);
            }

            Array.ForEach(batch, each => tally.Add(each.Variant, each.Rows[0].Inputs));
            yield return batch;
            grid.Options.Progress?.Invoke($"{tally.Count} of {end - first}", (double)tally.Count / (end - first));
        }

        if (tally[VariantStatus.Invalid] == grid.Count)
        {
            throw fault!;
        }
    }

    private Analysed Analyse(long index)
    {
        var values = grid.Values(index);
        var variant = grid.Analyse(values);
        var inputs = Array.ConvertAll(values, value => Input(value.Text, value.Node));
        var rows =
            from row in variant.Rows
            let status = variant.StatusOf(row)
            let message = status == VariantStatus.Ok ? "" : variant.Message.ReplaceLineEndings(" ")
            select new StudyRow(inputs, row.Case, status, row.Values.Count > 0 ? row.Values : new Cell[columns.Length], message);
        return new Analysed(variant, [.. rows]);
    }

    private sealed record Analysed(Variant Variant, StudyRow[] Rows);
}
