namespace Buildings.Analysis.Numerics;

/// <summary>What a supernode gives to a later one: its rows from <paramref name="First"/> to before <paramref name="End"/>
/// are among the later one's columns.</summary>
internal readonly record struct Update(int Source, int First, int End);

/// <summary>Everything about a supernodal factorisation that the values do not change. Nor does the number of threads.</summary>
internal sealed class SupernodalPlan
{
    // Subtrees below this share of the work are each left to one thread.
    private const double SubtreeShare = 1.0 / 128;

    /// <param name="order">For each column of the factor, its unknown.</param>
    public SupernodalPlan(SymmetricPattern pattern, int[] order, Supernode[] nodes)
    {
        Order = order;
        Nodes = nodes;
        (EntryStarts, Entries) = Permute(pattern, Buckets.Invert(order));
        var owners = new int[order.Length];
        for (var node = 0; node < nodes.Length; node++)
        {
            Array.Fill(owners, node, nodes[node].First, nodes[node].Width);
        }

        Jobs = Schedule(nodes, owners);
        Work = new double[nodes.Length];

        // In the order of the jobs, so that a supernode takes last what is ready last.
        var updates = new List<Update>();
        var targets = new List<int>();
        foreach (var job in Jobs)
        {
            for (var source = job.First; source < job.End; source++)
            {
                var width = nodes[source].Width;
                var rows = nodes[source].Rows;
                Work[source] += (double)width * width * (rows.Count - (2 * width / 3.0));
                for (int first = width, end = first; first < rows.Count; first = end)
                {
                    var target = owners[rows[first]];
                    while (end < rows.Count && owners[rows[end]] == target)
                    {
                        end++;
                    }

                    updates.Add(new Update(source, first, end));
                    targets.Add(target);
                    Work[target] += (double)width * (end - first) * ((2 * rows.Count) - first - end);
                }

                TotalWork += Work[source];
            }
        }

        (UpdateStarts, var sorted) = Buckets.Sort([.. targets], nodes.Length);
        Updates = Array.ConvertAll(sorted, k => updates[k]);
    }

    public int[] Order { get; }

    public Supernode[] Nodes { get; }

    /// <summary>The number of values in the factor.</summary>
    public int Length => Nodes[^1].Offset + Nodes[^1].Length;

    public SpareStorage Spare { get; } = new();

    public int[] EntryStarts { get; }

    /// <summary>The matrix by columns of the factor: each entry's row, and its place among the caller's values.</summary>
    public Entry[] Entries { get; }

    public int[] UpdateStarts { get; }

    /// <summary>By the supernode that receives them.</summary>
    public Update[] Updates { get; }

    /// <summary>Stretches of supernodes, each of which needs only itself and those before it.</summary>
    public Job[] Jobs { get; }

    /// <summary>Floating-point operations that form each supernode.</summary>
    public double[] Work { get; }

    public double TotalWork { get; }

    private static (int[] Starts, Entry[] Entries) Permute(SymmetricPattern pattern, int[] places)
    {
        var (columnStarts, rows) = pattern;
        var starts = new int[places.Length + 1];
        for (var column = 0; column < places.Length; column++)
        {
            for (var k = columnStarts[column]; k < columnStarts[column + 1]; k++)
            {
                starts[Math.Min(places[column], places[rows[k]])]++;
            }
        }

        for (var column = 0; column < places.Length; column++)
        {
            starts[column + 1] += starts[column];
        }

        var entries = new Entry[starts[^1]];
        for (var column = 0; column < places.Length; column++)
        {
            for (var k = columnStarts[column]; k < columnStarts[column + 1]; k++)
            {
                var (one, other) = (places[column], places[rows[k]]);
                entries[--starts[Math.Min(one, other)]] = new Entry(Math.Max(one, other), k);
            }
        }

        return (starts, entries);
    }

    // Small subtrees first, then the supernodes above them one by one, farthest from the root first.
    private static Job[] Schedule(Supernode[] nodes, int[] owners)
    {
        var parents = Array.ConvertAll(nodes, node => node.Height > node.Width ? owners[node.Rows[node.Width]] : -1);
        var sizes = EliminationTree.SubtreeSizes(parents);
        var work = new double[nodes.Length + 1];
        for (var k = 0; k < nodes.Length; k++)
        {
            work[k + 1] = work[k] + EliminationTree.OperationsOf(nodes[k].Width, nodes[k].Height);
        }

        var jobs = new List<Job>();
        var ranks = new List<int>();
        var depths = new int[nodes.Length];
        for (var end = nodes.Length; end > 0; end = jobs[^1].First)
        {
            var root = end - 1;
            var first = end - sizes[end - 1];
            var small = work[end] - work[first] <= SubtreeShare * work[^1];
            depths[root] = parents[root] < 0 ? 0 : depths[parents[root]] + 1;
            jobs.Add(new Job(small ? first : root, end));
            ranks.Add(small ? 0 : nodes.Length - depths[root]);
        }

        return Array.ConvertAll(Buckets.Sort([.. ranks], nodes.Length + 1).Items, k => jobs[k]);
    }

    internal readonly record struct Entry(int Row, int Source);

    internal readonly record struct Job(int First, int End);
}
