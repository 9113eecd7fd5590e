using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Buildings.Cli;

/// <summary>A subcommand whose help ends with examples. The first also stands in the help of the whole command.</summary>
internal sealed class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;
}

/// <summary>The usual help, followed by examples and the exit codes.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        var command = parseResult.CommandResult.Command;
        output.WriteLine("Examples:");
        foreach (var example in (command as Subcommand)?.Examples
                ?? command.Subcommands.OfType<Subcommand>().SelectMany(each => each.Examples.Take(1)))
        {
            output.WriteLine($"  {example}");
        }

        output.WriteLine();
        output.WriteLine("Exit codes: 0 done; 1 a check failed; 2 bad arguments or model; 3 cannot be solved.");
        return ExitCode.Done;
    }
}
