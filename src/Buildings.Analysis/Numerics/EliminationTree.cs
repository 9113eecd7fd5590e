using CSparse;
using CSparse.Double;
using CSparse.Ordering;

namespace Buildings.Analysis.Numerics;

/// <summary>
/// An order of elimination and the size of the factor that it gives, found without forming it (Davis 2006, chapter 4).
/// Vertices are numbered so that every subtree is one stretch, which ends with its root.
/// </summary>
internal sealed class EliminationTree
{
    // Nested dissection takes about as long as this many operations of a factorisation: in all, and for each end of an edge.
    private const double DissectionCost = 5e8;
    private const double DissectionCostPerEnd = 2e4;

    // An order serves every iteration and search of a run, so it may cost as much as a few factorisations.
    private const double Uses = 5;

    private EliminationTree(Graph graph, int[] order)
    {
        var ordered = graph.Map(Buckets.Invert(order), graph.Size);
        var parents = FindParents(ordered);
        var numbers = Postorder(parents);
        Order = new int[graph.Size];
        Parents = new int[graph.Size];
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            Order[numbers[vertex]] = order[vertex];
            Parents[numbers[vertex]] = parents[vertex] < 0 ? -1 : numbers[parents[vertex]];
        }

        Graph = ordered.Map(numbers, graph.Size);
        ColumnCounts = CountColumns(Graph, Parents);
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            Operations += OperationsOf(Graph.Weights[vertex], ColumnCounts[vertex]);
        }
    }

    /// <summary>The graph in the new numbering.</summary>
    public Graph Graph { get; }

    /// <summary>For each vertex its old number.</summary>
    public int[] Order { get; }

    /// <summary>For each vertex the first later one that its elimination changes, or -1.</summary>
    public int[] Parents { get; }

    /// <summary>For each vertex the entries in its first column of the factor, with the diagonal.</summary>
    public int[] ColumnCounts { get; }

    /// <summary>Floating-point operations of one factorisation.</summary>
    public double Operations { get; }

    /// <summary>By minimum degree, or by nested dissection where that is worth its time and needs less work.</summary>
    public static EliminationTree Best(Graph graph)
    {
        var byDegree = new EliminationTree(graph, MinimumDegree(graph));
        if (Uses * byDegree.Operations < DissectionCost + (DissectionCostPerEnd * graph.Ends))
        {
            return byDegree;
        }

        var dissected = new EliminationTree(graph, NestedDissection.Order(graph));
        return dissected.Operations < byDegree.Operations ? dissected : byDegree;
    }

    /// <summary>The sum of the squared heights of a block of columns, each one shorter than the last.</summary>
    public static double OperationsOf(double width, double height) =>
        width * ((height * (height - width + 1)) + ((width - 1) * ((2 * width) - 1) / 6));

    /// <summary>The vertices in each subtree, with its root. A parent comes after its children; a root's is -1.</summary>
    public static int[] SubtreeSizes(int[] parents)
    {
        var sizes = new int[parents.Length];
        for (var vertex = 0; vertex < parents.Length; vertex++)
        {
            sizes[vertex]++;
            if (parents[vertex] >= 0)
            {
                sizes[parents[vertex]] += sizes[vertex];
            }
        }

        return sizes;
    }

    private static int[] MinimumDegree(Graph graph)
    {
        // AMD needs the diagonal and rows in ascending order, which listing the transpose gives.
        int[] starts = [.. graph.Starts.Select((start, vertex) => start + vertex)];
        var rows = new int[graph.Ends + graph.Size];
        var next = starts[..];
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            rows[next[vertex]++] = vertex;
            foreach (var neighbour in graph.Adjacent(vertex))
            {
                rows[next[neighbour]++] = vertex;
            }
        }

        var matrix = new SparseMatrix(graph.Size, graph.Size, new double[rows.Length], rows, starts);
        return AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..graph.Size];
    }

    // Liu's algorithm, with path compression through the ancestors (Davis 2006, chapter 4).
    private static int[] FindParents(Graph graph)
    {
        var parents = new int[graph.Size];
        var ancestors = new int[graph.Size];
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            parents[vertex] = ancestors[vertex] = -1;
            foreach (var neighbour in graph.Adjacent(vertex))
            {
                for (var climber = neighbour; climber >= 0 && climber < vertex;)
                {
                    var above = ancestors[climber];
                    ancestors[climber] = vertex;
                    parents[climber] = above < 0 ? vertex : parents[climber];
                    climber = above;
                }
            }
        }

        return parents;
    }

    // New numbers. The child that was last stays next to its parent.
    private static int[] Postorder(int[] parents)
    {
        var sizes = SubtreeSizes(parents);
        var numbers = new int[parents.Length];
        var free = new int[parents.Length];
        var freeForRoots = parents.Length - 1;
        for (var vertex = parents.Length - 1; vertex >= 0; vertex--)
        {
            ref var highest = ref parents[vertex] < 0 ? ref freeForRoots : ref free[parents[vertex]];
            numbers[vertex] = highest;
            free[vertex] = highest - 1;
            highest -= sizes[vertex];
        }

        return numbers;
    }

    // A row of the factor covers the paths from its entries up to its diagonal. It is counted in at each entry, and out where
    // two paths meet and above the diagonal, so that a sum over a subtree counts it once (Gilbert, Ng and Peyton 1994).
    private static int[] CountColumns(Graph graph, int[] parents)
    {
        var counts = new int[graph.Size];
        var lastEntry = new int[graph.Size];
        var above = new int[graph.Size];
        Array.Fill(lastEntry, -1);
        for (var column = 0; column < graph.Size; column++)
        {
            counts[column] += lastEntry[column] < 0 ? graph.Weights[column] : 0;
            foreach (var row in graph.Adjacent(column))
            {
                if (row > column)
                {
                    counts[column] += graph.Weights[row];
                    if (lastEntry[row] >= 0)
                    {
                        counts[CommonAncestor(lastEntry[row], column)] -= graph.Weights[row];
                    }

                    lastEntry[row] = column;
                }
            }

            above[column] = parents[column];
            if (parents[column] >= 0)
            {
                counts[parents[column]] += counts[column] - graph.Weights[column];
            }
        }

        return counts;

        int CommonAncestor(int earlier, int column)
        {
            var ancestor = earlier;
            while (ancestor < column)
            {
                ancestor = above[ancestor];
            }

            while (earlier < column)
            {
                var next = above[earlier];
                above[earlier] = ancestor;
                earlier = next;
            }

            return ancestor;
        }
    }
}
