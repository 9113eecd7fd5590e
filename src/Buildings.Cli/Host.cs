using System.Text;
using Buildings.IO.Writing;

namespace Buildings.Cli;

/// <summary>Where a command writes. Tests give it their own streams.</summary>
internal sealed class Host(Stream output, TextWriter error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Standard output as bytes, for JSON. A command uses this or <see cref="Out"/>, not both.</summary>
    public Stream Output { get; } = output;

    /// <summary>Standard output as text. It is flushed when the command ends.</summary>
    public TextWriter Out { get; } = new StreamWriter(output, Utf8, 1 << 14, leaveOpen: true);

    public TextWriter Error { get; } = error;

    /// <summary>Standard output is a terminal that takes colour.</summary>
    public bool IsStyled { get; init; }

    /// <summary>Standard error is a terminal, on which progress can be drawn.</summary>
    public bool ShowsProgress { get; init; }

    public Terminal Terminal => field ??= new Terminal(Out, IsStyled);

    public static Host OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Host(Console.OpenStandardOutput(), new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true })
        {
            IsStyled = !isDumb && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null),
            ShowsProgress = !isDumb && !Console.IsErrorRedirected,
        };
    }

    public void Warn(string message) => Error.WriteLine($"warning: {Terminal.Harmless(message)}");

    /// <summary>Reports an error, and returns the exit code.</summary>
    public int Fail(string message, int exitCode = ExitCode.BadInput)
    {
        Error.WriteLine($"error: {Terminal.Harmless(message)}");
        return exitCode;
    }
}
