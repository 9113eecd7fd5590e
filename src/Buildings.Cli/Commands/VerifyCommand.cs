using System.CommandLine;

namespace Buildings.Cli.Commands;

/// <summary><c>buildings verify</c>.</summary>
internal static class VerifyCommand
{
    public static Command Create(Host host)
    {
        var command = new Subcommand("verify", "Not available.", "buildings verify");
        command.SetAction(_ => host.Fail("verify is not available."));
        return command;
    }
}
