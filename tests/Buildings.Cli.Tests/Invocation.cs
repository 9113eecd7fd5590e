using System.Text;
using System.Text.Json;

namespace Buildings.Cli.Tests;

/// <summary>One run of the command, in this process.</summary>
internal sealed record Invocation(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static Invocation Of(params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var exitCode = CommandLine.Run(args, new Host(output, error));
        return new Invocation(exitCode, Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n"), error.ToString());
    }
}
