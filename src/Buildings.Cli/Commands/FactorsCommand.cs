using System.CommandLine;

namespace Buildings.Cli.Commands;

/// <summary><c>buildings factors</c>.</summary>
internal static class FactorsCommand
{
    public static Command Create(Host host)
    {
        var command = new Subcommand("factors", "Not available.", "buildings factors");
        command.SetAction(_ => host.Fail("factors is not available."));
        return command;
    }
}
