using System.Runtime.CompilerServices;

namespace Buildings.Analysis.Numerics;

/// <summary>
/// A left-looking supernodal Cholesky factor (Ng and Peyton 1993). One thread forms each supernode, taking its updates in the
/// plan's order and waiting for any that is not ready, so every bit of the result is the same for any number of threads.
/// </summary>
internal sealed unsafe class SupernodalFactor<T, TLanes> : IFactor
    where T : unmanaged
    where TLanes : struct, ILanes<T>
{
    private readonly SupernodalPlan plan;
    private readonly int threads;
    private readonly FactorStorage storage;

    private SupernodalFactor(SupernodalPlan plan, int threads)
    {
        // Threads only get in each other's way on little work, or on a chain of small supernodes.
        (this.plan, this.threads) = (plan, plan.TotalWork > 2e7 + (1e5 * plan.Jobs.Length) ? threads : 1);
        storage = new FactorStorage(plan.Length);
    }

    public static IFactor? Create(SupernodalPlan plan, double[] matrix, int threads, Action<double>? progress)
    {
        var factor = new SupernodalFactor<T, TLanes>(plan, threads);
        var team = new Team(plan, matrix, factor.storage.Values, progress);
        factor.Share(plan.Jobs.Length, team.Work);
        return team.Failed ? null : factor;
    }

    public void Solve(double[] columns, int count = 1)
    {
        var size = plan.Order.Length;
        ArgumentOutOfRangeException.ThrowIfLessThan(columns.Length, (long)size * count);
        var (batches, taken) = ((count + TLanes.Count - 1) / TLanes.Count, 0);
        Share(batches, () =>
        {
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < batches;)
            {
                var first = batch * TLanes.Count;
                var some = columns.AsSpan(first * size, Math.Min(TLanes.Count, count - first) * size);
                Substitution<T, TLanes>.Solve(plan, storage.Values, some);
            }
        });
    }

    private void Share(int jobs, Action work)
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

    private sealed class Team(SupernodalPlan plan, double[] matrix, double* values, Action<double>? progress)
    {
        private readonly bool[] finished = new bool[plan.Nodes.Length];
        private readonly Lock reporting = new();
        private int taken;
        private double workDone;
        private volatile bool failed;

        public bool Failed => failed;

        // Jobs are taken in order, so whatever one waits for is already with a running thread.
        public void Work()
        {
            try
            {
                var size = plan.Order.Length;
                fixed (int* scratch = new int[3 * size])
                {
                    for (int next; !failed && (next = Interlocked.Increment(ref taken) - 1) < plan.Jobs.Length;)
                    {
                        var (job, work) = (plan.Jobs[next], 0.0);
                        for (var node = job.First; node < job.End; work += plan.Work[node++])
                        {
                            if (!Form(node, scratch, scratch + size, scratch + (2 * size)))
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
            catch
            {
                failed = true;
                throw;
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
            if (progress is not null)
            {
                lock (reporting)
                {
                    progress(Math.Min(1, (workDone += work) / plan.TotalWork));
                }
            }
        }
    }
}
