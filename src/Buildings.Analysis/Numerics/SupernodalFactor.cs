using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Buildings.Analysis.Numerics;

/// <summary>
/// A left-looking supernodal Cholesky factor (Ng and Peyton 1993). One thread forms each supernode, taking its updates in the
/// plan's order and waiting for any that is not ready, so every bit of the result is the same for any number of threads.
/// </summary>
internal sealed unsafe class SupernodalFactor<T, TLanes>(SupernodalPlan plan, int mostThreads) : IFactor where T : unmanaged
    where TLanes : struct, ILanes<T>
{
    // Operations, in all and for each job, below which threads only get in each other's way.
    private const double ParallelWork = 2e7;
    private const double ParallelWorkPerJob = 1e5;

    private readonly int threads = plan.TotalWork > ParallelWork + (ParallelWorkPerJob * plan.Jobs.Length) ? mostThreads : 1;
    private FactorStorage? storage = plan.Spare.Take() ?? new(plan.Length);

    private FactorStorage Storage => storage ?? throw new InvalidOperationException("The factor has been given up.");

    public static IFactor? Create(SupernodalPlan plan, double[] matrix, int threads, Action<double>? progress)
    {
        var factor = new SupernodalFactor<T, TLanes>(plan, threads);
        var factorisation = new Factorisation(plan, matrix, factor.Storage.Values, progress);
        factor.RunOnThreads(plan.Jobs.Length, factorisation.Work);
        factorisation.Error?.Throw();
        if (factorisation.Failed)
        {
            factor.GiveUp();
            return null;
        }

        return factor;
    }

    public void GiveUp()
    {
        plan.Spare.Add(Storage);
        storage = null;
    }

    public void Solve(double[] columns, int count = 1)
    {
        var size = plan.Order.Length;
        ArgumentOutOfRangeException.ThrowIfLessThan(columns.Length, (long)size * count);
        var batches = (count + TLanes.Count - 1) / TLanes.Count;
        var taken = 0;
        RunOnThreads(batches, () =>
        {
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < batches;)
            {
                var first = batch * TLanes.Count;
                var some = columns.AsSpan(first * size, Math.Min(TLanes.Count, count - first) * size);
                Substitution<T, TLanes>.Solve(plan, Storage.Values, some);
            }
        });
    }

    private void RunOnThreads(int jobs, Action work)
    {
        if (Math.Min(threads, jobs) is var workers and > 1)
        {
            Parallel.For(0, workers, _ => work());
        }
        else
        {
            work();
        }

        GC.KeepAlive(storage);
    }

    private sealed class Factorisation(SupernodalPlan plan, double[] matrix, double* values, Action<double>? progress)
    {
        private readonly bool[] finished = new bool[plan.Nodes.Length];
        private readonly Lock reporting = new();
        private int taken;
        private double workDone;
        private volatile bool failed;

        public bool Failed => failed;

        /// <summary>What a worker threw, kept here because Parallel.For would wrap it.</summary>
        public ExceptionDispatchInfo? Error { get; private set; }

        public void Work()
        {
            try
            {
                TakeJobs();
            }
            catch (Exception thrown)
            {
                Error ??= ExceptionDispatchInfo.Capture(thrown);
                failed = true;
            }
        }

        // Jobs are taken in order, so whatever one waits for is already with a running thread, and a lone thread never waits.
        private void TakeJobs()
        {
            var size = plan.Order.Length;
            fixed (int* scratch = new int[3 * size])
            {
                for (int next; !failed && (next = Interlocked.Increment(ref taken) - 1) < plan.Jobs.Length;)
                {
                    var work = 0.0;
                    for (var node = plan.Jobs[next].First; node < plan.Jobs[next].End; work += plan.Work[node++])
                    {
                        if (failed || !Form(node, scratch, scratch + size, scratch + (2 * size)))
                        {
                            failed = true;
                            return;
                        }

                        Volatile.Write(ref finished[node], true);
                    }

                    Report(work);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool Form(int index, int* places, int* rowPlaces, int* columnPlaces)
        {
            var node = plan.Nodes[index];
            var target = values + node.Offset;
            new Span<double>(target, node.Length).Clear();
            ReadOnlySpan<int> rows = node.Rows;
            for (var i = 0; i < rows.Length; i++)
            {
                places[rows[i]] = node.Place(i);
            }

            for (var j = 0; j < node.Width; j++)
            {
                for (var k = plan.EntryStarts[node.First + j]; k < plan.EntryStarts[node.First + j + 1]; k++)
                {
                    target[places[plan.Entries[k].Row] + (j * Supernode.Strip)] = matrix[plan.Entries[k].Source];
                }
            }

            for (var k = plan.UpdateStarts[index]; k < plan.UpdateStarts[index + 1]; k++)
            {
                var (from, first, end) = plan.Updates[k];
                var source = plan.Nodes[from];
                rows = source.Rows;
                for (var i = first; i < rows.Length; i++)
                {
                    rowPlaces[i] = places[rows[i]];
                }

                for (var i = first; i < end; i++)
                {
                    columnPlaces[i] = (rows[i] - node.First) * Supernode.Strip;
                }

                if (!Volatile.Read(ref finished[from]) && !WaitFor(from))
                {
                    return false;
                }

                Kernel<T, TLanes>.Update(
                    values + source.Offset, source.Width, rows.Length, first, end, target, rowPlaces, columnPlaces);
            }

            return Kernel<T, TLanes>.Factorise(target, node.Width, node.Height);
        }

        private bool WaitFor(int node)
        {
            for (var wait = default(SpinWait); !failed && !Volatile.Read(ref finished[node]);)
            {
                wait.SpinOnce(sleep1Threshold: 2_000);
            }

            return !failed;
        }

        private void Report(double work)
        {
            lock (reporting)
            {
                workDone += work;
                progress?.Invoke(Math.Min(1, workDone / plan.TotalWork));
            }
        }
    }
}
