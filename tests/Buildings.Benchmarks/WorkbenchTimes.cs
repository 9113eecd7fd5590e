using Buildings.Tests;
using Microsoft.Playwright;

namespace Buildings.Benchmarks;

/// <summary>Times the published workbench in Chromium, from an edit to the frame in which its report is painted.</summary>
internal static class WorkbenchTimes
{
    private const int Edits = 15;
    private const double Limit = 1;

    /// <summary>Makes one edit, and gives the seconds until it is redrawn. They include the wait for more typing.</summary>
    private const string TimeEdit = """
        async stiffness => {
          const [text, pane] = [monaco.editor.getModels()[0], document.querySelector("#report")];
          const [{ range }] = text.findMatches("G: \\d+", false, true, true, null, false);
          const began = performance.now();
          text.applyEdits([{ range, text: `G: ${stiffness}` }]);
          do await new Promise(requestAnimationFrame); while (pane.dataset.state === "running");
          if (pane.dataset.state !== "current") throw new Error(pane.textContent);
          await new Promise(requestAnimationFrame);
          return (performance.now() - began) / 1000;
        }
        """;

    public static async Task<int> Print()
    {
        Console.Error.WriteLine("Publishing the workbench...");
        using var host = new StaticHost(StaticHost.PublishWorkbench());
        await using var chromium = await Chromium.Start();
        var page = await chromium.Browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        await page.GotoAsync($"{host.Address}?example=luttrell-mill-building");
        await page.Locator("#report[data-state=current]").WaitForAsync(new LocatorWaitForOptions { Timeout = 120_000 });
        var loaded = await page.EvaluateAsync<double>("performance.now() / 1000");

        List<double> times = [];
        for (var edit = 1; edit <= Edits; edit++)
        {
            // As a reader would look at each answer.
            await Task.Delay(1000);
            times.Add(await page.EvaluateAsync<double>(TimeEdit, 43_000 + (1000 * edit)));
        }

        var median = times.Order().ElementAt(Edits / 2);
        Markdown.Table(
            $"Luttrell's building in the workbench, Chromium {chromium.Browser.Version}", "What", "Seconds", "Verdict");
        Markdown.Row("From opening the page on loopback to the first report", Markdown.Figure(loaded), "");
        Markdown.Row("The first edit", Markdown.Figure(times[0]), "");
        Markdown.Row($"The slowest of {Edits} edits", Markdown.Figure(times.Max()), "");
        Markdown.Row($"The median edit, at most {Limit}", Markdown.Figure(median), median <= Limit ? "met" : "**missed**");
        return 0;
    }
}
