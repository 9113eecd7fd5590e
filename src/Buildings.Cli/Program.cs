using Buildings.Cli;

return CommandLine.Run(args, Host.OfProcess());
