using System.CommandLine;
using Buildings.Analysis.Interaction;
using Buildings.IO;
using Buildings.IO.Reading;
using Buildings.IO.Writing;

namespace Buildings.Cli.Commands;

/// <summary><c>buildings factors</c>: the design table of sway reduction factors.</summary>
internal static class FactorsCommand
{
    private const int MostFrames = 1_000;
    private const int MostLines = 10_000;

    /// <summary>Past this ratio either way, a bay or an end is rigid or absent to all the figures that matter.</summary>
    private const double MostRatio = 1e6;

    public static Command Create(Host host)
    {
        var command = new Subcommand(
            "factors",
            "Show the design table of sway reduction factors, with mD and mS.",
            "buildings factors --frames 9 --flexibility 0.334",
            "buildings factors --frames 3..20 --flexibility 0.05..0.5:0.05 --ends rigid,10,100 --csv > factors.csv");
        var frames = Values("--frames", "3..12", "Numbers of frames, both ends included.");
        var flexibility =
            Values("--flexibility", "0.01,0.02,0.05,0.1,0.2,0.5,1", "c/k: the flexibility of a bay over that of a frame.");
        var ends = Values("--ends", "rigid", "rigid, or how many times as stiff as a frame an end frame is with its wall.");
        Option<bool> csv = new("--csv") { Description = "Write CSV, with one row for each frame." };
        Option<bool> json = new("--json") { Description = "Write JSON." };
        foreach (var option in (Option[])[frames, flexibility, ends, csv, json])
        {
            command.Add(option);
        }

        command.SetAction(parsed =>
        {
            if (parsed.GetValue(csv) && parsed.GetValue(json))
            {
                return host.Fail("--csv and --json both write to standard output. Give one of them.");
            }

            var counts = Read(parsed, frames, $"a whole number from 3 to {MostFrames}", value =>
                value is >= 3 and <= MostFrames && value % 1 == 0);
            var ratios =
                Read(parsed, flexibility, "a plain number from 1e-6 to 1e6", value => value is >= 1 / MostRatio and <= MostRatio);
            var walls =
                Read(parsed, ends, "'rigid', or a plain number from 1 to 1e6", value => value is null or (>= 1 and <= MostRatio));
            if ((long)counts.Count * ratios.Count * walls.Count > MostLines)
            {
                return host.Fail($"the table would have more than {MostLines} lines. Ask for fewer values.");
            }

            List<ReductionFactors> lines =
            [
                .. from wall in walls
                   from count in counts
                   from ratio in ratios
                   select ReductionFactors.Of((int)count!, ratio!.Value, wall),
            ];
            if (parsed.GetValue(json))
            {
                JsonOutput.WriteObject(host.Output, writer => FactorTable.WriteJson(lines, writer));
            }
            else if (parsed.GetValue(csv))
            {
                Spreadsheets.WriteCsv(FactorTable.Tidy(lines), host.Out);
            }
            else
            {
                host.Terminal.Write(FactorTable.Blocks(lines));
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static Option<string> Values(string name, string usual, string description) =>
        new(name) { Description = description, HelpName = "VALUES", DefaultValueFactory = _ => usual };

    /// <summary>The word <c>rigid</c> is null.</summary>
    private static List<double?> Read(ParseResult parsed, Option<string> option, string wanted, Func<double?, bool> allows)
    {
        var source = $"{option.Name} {parsed.GetRequiredValue(option)}";
        var list = new ValueList(parsed.GetRequiredValue(option), source);
        if (list.Count > MostLines)
        {
            throw new InputException(source, 0, $"there are more than {MostLines} values. Ask for fewer.");
        }

        return [.. Enumerable.Range(0, (int)list.Count).Select(i => Value(list[i].Text))];

        double? Value(string text)
        {
            double? value = text.Equals("rigid", StringComparison.OrdinalIgnoreCase) ? null
                : QuantityParser.Parse(text) is { Fault: null, Unit: null } number ? number.Value
                : double.NaN;
            return allows(value) ? value : throw new InputException(source, 0, $"'{text}' must be {wanted}.");
        }
    }
}
