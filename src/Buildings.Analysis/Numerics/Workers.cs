using System.Runtime.ExceptionServices;

namespace Buildings.Analysis.Numerics;

/// <summary>Shares the processor's cores between jobs that do not depend on each other.</summary>
internal static class Workers
{
    [ThreadStatic]
    private static int share;

    /// <summary>The threads that work on this one may use: all the cores or, within a job, its part of them.</summary>
    public static int Available => share > 0 ? share : Environment.ProcessorCount;

    /// <summary>
    /// The results of numbered jobs, in order. If some throw, so does this, as the first of those would have alone.
    /// </summary>
    /// <param name="atOnce">The most that may run together.</param>
    public static T[] Run<T>(int count, int atOnce, Func<int, T> job)
    {
        var results = new T[count];
        var faults = new ExceptionDispatchInfo?[count];
        var workers = Math.Clamp(Math.Min(count, atOnce), 1, Available);
        var each = Available / workers;
        var taken = 0;

        // Jobs are taken in order, so all those before a fault are finished.
        void Work(int worker)
        {
            var outer = share;
            share = each;
            for (int next; (next = Interlocked.Increment(ref taken) - 1) < count;)
            {
                try
                {
                    results[next] = job(next);
                }
                catch (Exception thrown)
                {
                    faults[next] = ExceptionDispatchInfo.Capture(thrown);
                    Interlocked.Exchange(ref taken, count);
                }
            }

            share = outer;
        }

        if (workers > 1)
        {
            Parallel.For(0, workers, Work);
        }
        else
        {
            Work(0);
        }

        Array.Find(faults, fault => fault is not null)?.Throw();
        return results;
    }
}
