using System.Text.RegularExpressions;
using Buildings.Cli.Tests;
using Buildings.IO;

namespace Buildings.Web.Tests;

/// <summary>The trimmed library in the browser gives what the command gives.</summary>
[Collection(nameof(Site))]
public partial class AgreementTests(Site site)
{
    [BrowserFact]
    public Task Every_example_and_template_has_the_report_of_the_command() => site.Use("?example=frame", async tab =>
    {
        using var scratch = new Scratch();
        string[] models =
        [
            .. Directory.GetFiles(Repository.PathTo("models"), "*.yaml"),
            .. ModelFile.Templates.Select(name => scratch.Write($"{name}.yaml", ModelFile.Template(name)!)),
        ];
        foreach (var model in models)
        {
            var sw = System.Diagnostics.Stopwatch.StartNew();
            await tab.Choose(Path.GetFileNameWithoutExtension(model));
            var command = Invocation.Of("run", model, "--html", "-");
            var headline = await tab.Current();
            Assert.Contains($"<strong>{headline}</strong>", command.Output, StringComparison.Ordinal);
            Assert.Equal(command.ExitCode == 1, headline == "Fails");
            Assert.Equal(Regex.Count(command.Error, "^warning:", RegexOptions.Multiline), await tab["#report .remarks .warning"].CountAsync());
            var t1 = sw.Elapsed.TotalSeconds;
            var saved = await tab.SaveText("report");
            File.WriteAllText($"/tmp/s/web/cmp/{Path.GetFileName(model)}.a", command.Output);
            File.WriteAllText($"/tmp/s/web/cmp/{Path.GetFileName(model)}.b", saved);
            File.AppendAllText("/tmp/s/web/cmp/log", $"{Path.GetFileName(model)} {t1} {sw.Elapsed.TotalSeconds} {saved.Length} {saved == command.Output}\n");
        }
    });
}
