using System.Collections.Concurrent;

namespace Buildings.Analysis;

/// <summary>Lets each variant of a study take over what the one before it worked out from equal data.</summary>
/// <remarks>
/// A step is known by its key, which must compare by value and hold everything that the step reads. What it makes must not change
/// afterwards. So a result never depends on what was kept, nor on the thread. Outside a study nothing is kept.
/// </remarks>
internal sealed class Reuse
{
    [ThreadStatic]
    private static Steps? current;

    // One for each variant that may be under way at once.
    private readonly ConcurrentBag<Steps> idle = [];

    /// <summary>What a step makes from a key, unless it has lately done so. Null is not kept.</summary>
    public static T Of<T>(object key, Func<T> make) where T : class? => current is { } steps ? steps.Of(key, make) : make();

    /// <summary>Analyses one variant. Any thread may call it.</summary>
    public T For<T>(Func<T> variant)
    {
        var outer = current;
        var steps = current = idle.TryTake(out var kept) ? kept : new Steps();
        try
        {
            return variant();
        }
        finally
        {
            current = outer;
            steps.ForgetUnused();
            idle.Add(steps);
        }
    }

    private sealed class Steps
    {
        private Dictionary<object, object> earlier = [];
        private Dictionary<object, object> latest = [];

        public T Of<T>(object key, Func<T> make) where T : class?
        {
            if (!latest.TryGetValue(key, out var made) && (made = earlier.GetValueOrDefault(key) ?? make()) is not null)
            {
                latest[key] = made;
            }

            return (T)made!;
        }

        public void ForgetUnused()
        {
            (earlier, latest) = (latest, earlier);
            latest.Clear();
        }
    }
}
