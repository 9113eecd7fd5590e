using Buildings.Analysis;

namespace Buildings.IO;

/// <summary>What is asked of a run or a study, beyond what the model says.</summary>
public sealed class RunOptions
{
    /// <summary>Anything that bears on the verdict and is not checked fails the model.</summary>
    public bool Strict { get; init; }

    /// <summary>Also solve a building under each method that applies to it. Studies refuse this.</summary>
    public bool Compare { get; init; }

    /// <summary>
    /// Hears a few words on what is being done, and the part of that which is done, from 0 to 1. A run may call it on any thread,
    /// one at a time, and its phases may come round again. A study calls it on the caller's thread, for the study as a whole.
    /// </summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>For each variant of a study.</summary>
    internal RunOptions ForVariants() => Compare
        ? throw new InputException(nameof(Compare), 0, "a study cannot compare methods. Vary 'method' instead.")
        : new RunOptions { Strict = Strict, Cancellation = Cancellation };

    /// <summary>Does the work with the solver reporting to these options.</summary>
    internal T Watch<T>(Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Progress is null && !Cancellation.CanBeCanceled)
        {
            return work();
        }

        var outer = Phases.Listener;
        var reporting = new Lock();
        Phases.Listener = (phase, done) =>
        {
            Cancellation.ThrowIfCancellationRequested();
            lock (reporting)
            {
                (Progress ?? outer)?.Invoke(phase, done);
            }
        };
        try
        {
            return work();
        }
        finally
        {
            Phases.Listener = outer;
        }
    }
}
