using System.CommandLine;
using Buildings.Analysis;

namespace Buildings.Cli.Commands;

/// <summary><c>buildings new</c>: writes a commented model to start from.</summary>
internal static class NewCommand
{
    public static readonly string[] Templates = ["gable", "portal", "multi-storey", "frame", "panel"];

    public static Command Create(Host host)
    {
        var command = new Subcommand("new", "Write a commented model to start from.", "buildings new gable > shed.yaml");
        Argument<string> template = new("TEMPLATE")
        {
            Description = $"One of: {string.Join(", ", Templates)}.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        command.Add(template);
        command.SetAction(parsed =>
        {
            var name = parsed.GetValue(template) ?? "";
            using var text = typeof(NewCommand).Assembly.GetManifestResourceStream($"Templates/{name.ToLowerInvariant()}.yaml");
            text?.CopyTo(host.Output);
            return text is not null
                ? ExitCode.Done
                : host.Fail(
                    $"{(name.Length == 0 ? "name a template" : $"there is no template '{name}'")}. "
                        + $"{Spelling.Suggest(name, Templates)}"
                );
        });
        return command;
    }
}
