namespace Buildings.Analysis;

/// <summary>Tells a progress bar or a benchmark what the solver is doing.</summary>
internal static class Phases
{
    private static readonly AsyncLocal<Action<string, double>?> Current = new();

    /// <summary>
    /// Hears the analyses of this thread and the tasks that it starts: the phase (build, order, factorise, solve, buckling,
    /// modes, recover) and the part of it that is done. A phase lasts until another is named, and may come round again.
    /// </summary>
    public static Action<string, double>? Listener
    {
        get => Current.Value;
        set => Current.Value = value;
    }

    public static void Report(string phase, double done = 0) => Current.Value?.Invoke(phase, done);
}
