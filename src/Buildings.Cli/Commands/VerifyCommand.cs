using System.CommandLine;
using System.Text.Json;
using Buildings.Analysis;
using Buildings.Cli.Verification;
using Buildings.IO.Writing;

namespace Buildings.Cli.Commands;

/// <summary><c>buildings verify</c>: published values beside computed ones.</summary>
internal static class VerifyCommand
{
    public static Command Create(Host host)
    {
        var command = new Subcommand(
            "verify",
            "Recompute the values that the source papers publish, and show both.",
            "buildings verify",
            "buildings verify luttrell",
            "buildings verify --json > checks.json");
        Argument<string[]> papers =
            new("PAPER") { Description = $"Only these: {string.Join(", ", Papers.Words)}.", Arity = ArgumentArity.ZeroOrMore };
        Option<bool> json = new("--json") { Description = "Write the comparisons as JSON, at full precision." };
        Option<bool> markdown = new("--markdown") { Description = "Write them as the manual's page." };
        command.Add(papers);
        command.Add(json);
        command.Add(markdown);

        command.SetAction(parsed =>
        {
            var words = parsed.GetValue(papers) ?? [];
            if (words.Except(Papers.Words, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            {
                return host.Fail(unknown.StartsWith('-')
                    ? $"verify has no option '{unknown}'. {Spelling.Suggest(unknown, [json.Name, markdown.Name])}"
                    : $"there is no paper '{unknown}'. {Spelling.Suggest(unknown, Papers.Words)}");
            }

            return parsed.GetValue(json) && parsed.GetValue(markdown)
                ? host.Fail("--json and --markdown both write to standard output. Give one of them.")
                : Report(host, Papers.Compare(words), parsed.GetValue(json), parsed.GetValue(markdown));
        });
        return command;
    }

    /// <summary>Writes the comparisons, and returns the exit code.</summary>
    public static int Report(Host host, List<Comparison> comparisons, bool asJson, bool asMarkdown)
    {
        if (asJson)
        {
            JsonOutput.WriteObject(host.Output, json =>
            {
                json.WriteStartArray("checks");
                comparisons.ForEach(comparison => Write(json, comparison));
                json.WriteEndArray();
            });
        }
        else if (asMarkdown)
        {
            VerificationPage.Write(comparisons, host.Out);
        }
        else
        {
            host.Terminal.Write(VerificationTables.Places(comparisons).Append(VerificationTables.Totals(comparisons)));
        }

        var failed = comparisons.FindAll(comparison => comparison.Outcome == Outcome.Fails);
        foreach (var comparison in failed)
        {
            var (target, tolerance) = comparison.Known is { } known
                ? (known.Expected, known.Tolerance)
                : (comparison.Published, comparison.Tolerance);
            host.Fail(FormattableString.Invariant(
                $"{comparison.Source}: {comparison.Quantity} is {comparison.Computed:G6}, not {target:G6} ± {tolerance:G2}."));
        }

        return failed.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private static void Write(Utf8JsonWriter json, Comparison comparison)
    {
        json.WriteStartObject();
        json.WriteString("source", comparison.Source);
        json.WriteString("quantity", comparison.Quantity);
        json.Number("published", comparison.Published);
        json.Number("computed", comparison.Computed);
        json.Number("difference", comparison.Difference);
        json.Number("tolerance", comparison.Tolerance);
        json.WriteString(
            "status", comparison.Outcome switch { Outcome.Agrees => "agrees", Outcome.Fails => "fails", _ => "differs" });
        json.WriteString(
            "note",
            comparison.IsMeasurement
                ? $"A test result: shown as a ratio, and not counted as agreement. {comparison.Explanation}".Trim()
                : comparison.Explanation);
        json.WriteBoolean("measured", comparison.IsMeasurement);
        json.Number("ratio", comparison.Ratio);
        json.Number("expected", comparison.Known?.Expected);
        json.Number("expectedTolerance", comparison.Known?.Tolerance);
        if (comparison.Beside is { } beside)
        {
            json.WriteStartObject("beside");
            json.WriteString("name", beside.Heading);
            json.Number("value", beside.Value);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
