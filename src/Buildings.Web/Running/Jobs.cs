using System.Net;
using System.Text;
using Buildings.Analysis;
using Buildings.IO;

namespace Buildings.Web.Running;

/// <param name="Values">As for <c>sweep --vary</c>.</param>
internal sealed record StudyOrder(Model Model, string Path, string Values);

/// <param name="Groups">Each as for <c>size --vary</c>.</param>
internal sealed record SizeOrder(Model Model, IReadOnlyList<string> Groups);

/// <summary>What the command's <c>run</c>, <c>sweep</c> and <c>size</c> do, for the page.</summary>
internal sealed class Jobs(Action<string, double> progress)
{
    private readonly RunOptions options = new() { Progress = progress };

    public Outcome Report(Model model) => Run(model, "report.html", (run, stream) => run.WriteHtml(stream));

    public Outcome Workbook(Model model) => Run(model, "results.xlsx", (run, stream) => run.WriteWorkbook(stream));

    public Outcome Study(StudyOrder order) => Attempt(order.Model, file =>
    {
        // One pass gives both the rows and the page, but only to a file.
        var page = Path.Combine(Path.GetTempPath(), "study.html");
        File.Delete(page);
        using var csv = new StringWriter();
        var sweep = file.Sweep([new Assignment(order.Path, order.Values)], options);
        sweep.Write(csv, page);
        return new Outcome(
            [],
            StudyBanner.Of(order.Path, csv.ToString(), sweep.Unchecked, sweep.Warnings),
            [new("study.html", File.ReadAllBytes(page)), new("study.csv", Encoding.UTF8.GetBytes(csv.ToString()))]);
    });

    public Outcome Size(SizeOrder order) => Attempt(order.Model, file =>
    {
        var sizing = file.Size(order.Groups.Select(group => Assignment.Parse(group, "Sections to try:")), options);
        using var summary = new StringWriter();
        sizing.WriteSummary(summary);
        var page = $"""
            <!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Lightest sections</title>
            <body style="font: 13px Arial, sans-serif">
            <pre style="margin: 0; font-size: 12px; white-space: pre-wrap">{WebUtility.HtmlEncode(summary.ToString())}</pre>
            {string.Concat(sizing.Warnings.Select(warning => $"<p><b>Warning:</b> {WebUtility.HtmlEncode(warning)}</p>"))}
            """;
        return new Outcome([], Banner.Of(sizing), [new("sizes.html", Encoding.UTF8.GetBytes(page))]);
    });

    private static Outcome Attempt(Model model, Func<ModelFile<object>, Outcome> job)
    {
        if (model.Text.Length > Model.Longest)
        {
            return Outcome.Refused(Model.TooLarge(model.Name));
        }

        try
        {
            return job(ModelFolder.Open(model));
        }
        catch (InputException fault)
        {
            return new Outcome([.. fault.Errors.Select(error => ModelFolder.Explained(Fault.Of(error, model.Name)))], null, []);
        }
        catch (Exception fault)
            when (fault.GetBaseException() is OutOfMemoryException or UnsolvableException { Reason: UnsolvableReason.TooLarge })
        {
            return Outcome.Refused(Model.TooLarge(model.Name));
        }
        catch (Exception fault) when (fault is UnsolvableException or InvalidModelException or OutputException)
        {
            return Outcome.Refused(fault.Message);
        }
    }

    private Outcome Run(Model model, string output, Action<ModelRun, Stream> write) => Attempt(model, file =>
    {
        var run = file.Run(options);
        progress("writing", 0);
        using var stream = new MemoryStream();
        write(run, stream);
        return new Outcome([], Banner.Of(run), [new(output, stream.ToArray())]);
    });
}
