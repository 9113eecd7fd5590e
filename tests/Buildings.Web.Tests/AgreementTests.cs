using System.Net;
using System.Text.RegularExpressions;
using Buildings.Cli.Tests;
using Buildings.IO;
using MiniExcelLibs;
using static System.FormattableString;
using static Microsoft.Playwright.Assertions;

namespace Buildings.Web.Tests;

/// <summary>The trimmed library in the browser gives what the command gives.</summary>
[Collection(nameof(Site))]
public class AgreementTests(Site site)
{
    /// <summary>These are slow in a browser, so they are made smaller unless BUILDINGS_WHOLE_EXAMPLES is 1.</summary>
    private static readonly (string Example, string Old, string New)[] Cuts =
    [
        ("eleven-storeys", "count: 11", "count: 2"),
        ("eleven-storeys-no-walls", "count: 11", "count: 2"),
        ("eleven-storeys-3d", "count: 11", "count: 2"),
        ("eleven-storeys-3d", "modes: 6", "modes: 1"),
        ("office", "3.6, 3.6, 3.6, 3.6, 3.6", "3.6"),
        ("office", "load-types:", "# load-types:"),
        ("office", "combine:", "# combine:"),
        ("portal-shed", "imperfections: true", "imperfections: false"),
        ("portal-shed", "wind: {code", "# wind: {code"),
    ];

    [BrowserFact]
    public Task Every_example_and_template_has_the_report_of_the_command() => site.Use("?example=frame", async tab =>
    {
        using var scratch = new Scratch();
        var isWhole = Environment.GetEnvironmentVariable("BUILDINGS_WHOLE_EXAMPLES") == "1";
        var files = Directory.GetFiles(Repository.PathTo("models")).ToDictionary(file => Path.GetFileName(file), File.ReadAllText)
            .Concat(ModelFile.Templates.ToDictionary(name => $"{name}.yaml", name => ModelFile.Template(name)!)).ToList();
        files.ForEach(file => scratch.Write(file.Key, file.Value));
        foreach (var (file, text) in files.Where(file => file.Key.EndsWith(".yaml", StringComparison.Ordinal)))
        {
            var name = Path.GetFileNameWithoutExtension(file);
            await tab.Choose(name);
            Assert.Equal(text, await tab.Text());
            foreach (var cut in Cuts.Where(cut => cut.Example == name && !isWhole))
            {
                await tab.Type(cut.Old, cut.New);
            }

            var command = Invocation.Of("run", scratch.Write(file, await tab.Text()), "--html", "-");
            var headline = await tab.Current();
            Assert.Contains($"<strong>{headline}</strong>", command.Output, StringComparison.Ordinal);
            Assert.Equal(command.ExitCode == 1, headline == "Fails");
            await tab.Expect("#report .remarks .warning").ToHaveCountAsync(Regex.Count(command.Error, "(?m)^warning:"));
            Alike.Reports(command.Output, await tab.SaveText("report"));
        }
    });

    [BrowserFact]
    public Task The_study_the_workbook_and_the_sizes_are_those_of_the_command() => site.Use("?example=gable", async tab =>
    {
        using var scratch = new Scratch();
        var gable = scratch.Write("gable.yaml", ModelFile.Template("gable")!);
        await tab["[aria-controls=study]"].ClickAsync();
        Assert.Equal("First fails at bays.count = 9", await tab.Current("study"));
        var sweep = Invocation.Of("sweep", gable, "--vary", "bays.count=2..12", "--html", scratch.PathTo("study.html"));
        Alike.Texts(sweep.Output, (await tab.SaveText("rows")).ReplaceLineEndings("\n"));
        Alike.Reports(File.ReadAllText(scratch.PathTo("study.html")), await tab.SaveText("study"));
        await Expect(tab.Within("study", "figcaption:visible").Nth(2)).ToHaveTextAsync("Utilisation");

        // Another number, in its own unit, from a value that no building can have.
        await tab["#study [name=path]"].SelectOptionAsync("bays.spacing");
        await tab.Expect("#study .stale").ToBeVisibleAsync();
        await tab["#study [name=from]"].FillAsync("0");
        await tab["#study [name=step]"].FillAsync("15");
        await tab["#study .run"].ClickAsync();
        Assert.Equal("First fails at bays.spacing = 30 ft", await tab.Current("study"));
        await tab.Expect("#study .remarks li:has(.invalid)").ToContainTextAsync("bays.spacing = 0 ft");

        Invocation.Of("run", gable, "--xlsx", scratch.PathTo("gable.xlsx"));
        var cells = Cells(await tab.Save("workbook"));
        Assert.Matches(@"levels: .*\d\.\d{6}", cells);
        Alike.Texts(Cells(File.ReadAllBytes(scratch.PathTo("gable.xlsx"))), cells);

        await tab.Choose("tall-shed");
        await tab["[aria-controls=size]"].ClickAsync();
        await tab["#size input"].FillAsync("frame.columns=IPE 450..550; frame.beams=IPE 360..450");
        await tab["#size .run"].ClickAsync();
        var size = Invocation.Of(
            "size", Repository.PathTo("models", "tall-shed.yaml"),
            "--vary", "frame.columns=IPE 450..550", "--vary", "frame.beams=IPE 360..450");
        Assert.Equal("Sections found", await tab.Current("size"));
        Assert.Contains(size.Output, WebUtility.HtmlDecode(await tab.SaveText("sizes")), StringComparison.Ordinal);
    });

    /// <summary>Every sheet's numbers. Where cases tie, either may be named.</summary>
    private static string Cells(byte[] workbook) => string.Join('\n',
        from sheet in new MemoryStream(workbook).GetSheetNames()
        from row in new MemoryStream(workbook).Query(sheetName: sheet).Cast<IDictionary<string, object>>()
        select $"{sheet}: {string.Join(" | ", row.Values.OfType<double>().Select(cell => Invariant($"{cell}")))}");
}
