namespace Buildings.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A check or a verification failed. The results are still written.</summary>
    public const int Failed = 1;

    /// <summary>Bad arguments, a bad model, or an output that cannot be written.</summary>
    public const int BadInput = 2;

    /// <summary>A mechanism, a buckled structure, or no convergence.</summary>
    public const int Unsolvable = 3;

    /// <summary>A fault in the program itself (EX_SOFTWARE of sysexits.h).</summary>
    public const int Defect = 70;

    /// <summary>Stopped by Ctrl-C, as shells report it.</summary>
    public const int Interrupted = 130;
}
