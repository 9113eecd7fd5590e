using System.Collections.Concurrent;

namespace Buildings.Analysis.Numerics;

/// <summary>
/// The memory of factors that have been given up. Fresh memory costs a full collection every few factors, and a fault for each
/// page. What is not soon taken again is left to the collector.
/// </summary>
internal sealed class SpareStorage
{
    private readonly ConcurrentStack<WeakReference<FactorStorage>> spare = [];

    public void Add(FactorStorage storage) => spare.Push(new(storage));

    /// <summary>Null if there is none.</summary>
    public FactorStorage? Take()
    {
        while (spare.TryPop(out var kept))
        {
            if (kept.TryGetTarget(out var storage))
            {
                return storage;
            }
        }

        return null;
    }
}
