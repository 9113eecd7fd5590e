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
    private EliminationTree(Graph graph, int[] order)
    {
        var ordered = graph.Map(Buckets.Invert(order), graph.Size);
        var parents = FindParents(ordered);
        var numbers = Postorder(parents);
        (Order, Parents) = (new int[graph.Size], new int[graph.Size]);
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            Order[numbers[vertex]] = order[vertex];
            Parents[numbers[vertex]] = parents[vertex] < 0 ? -1 : numbers[parents[vertex]];
        }

        Graph = ordered.Map(numbers, graph.Size);
        Heights = CountRows(Graph, Parents);
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            Operations += OperationsOf(Graph.Weights[vertex], Heights[vertex]);
        }
    }

    /// <summary>The graph in the new numbering.</summary>
    public Graph Graph { get; }

    /// <summary>For each vertex its old number.</summary>
    public int[] Order { get; }

    /// <summary>For each vertex the first later one that its elimination changes, or -1.</summary>
    public int[] Parents { get; }

    /// <summary>For each vertex the entries in its first column of the factor, with the diagonal.</summary>
    public int[] Heights { get; }

    /// <summary>Floating-point operations of one factorisation.</summary>
    public double Operations { get; }

    /// <summary>By minimum degree, or by nested dissection where that is worth its time and needs less work.</summary>
    public static EliminationTree Best(Graph graph)
    {
        var byDegree = new EliminationTree(graph, MinimumDegree(graph));
        if (byDegree.Operations < 5e8 + (2e4 * graph.Ends))
        {
            return byDegree;
        }

        var dissected = new EliminationTree(graph, NestedDissection.Order(graph));
        return dissected.Operations < byDegree.Operations ? dissected : byDegree;
    }

    /// <summary>The sum of the squared heights of a block of columns, each one shorter than the last.</summary>
    public static double OperationsOf(double width, double height) =>
        width * ((height * (height - width + 1)) + ((width - 1) * ((2 * width) - 1) / 6));

    private static int[] MinimumDegree(Graph graph)
    {
        // AMD needs the diagonal and rows in ascending order, which listing the transpose gives.
        var (starts, rows) = (new int[graph.Size + 1], new int[graph.Ends + graph.Size]);
        for (var vertex = 0; vertex <= graph.Size; vertex++)
        {
            starts[vertex] = graph.Starts[vertex] + vertex;
        }

        var next = starts[..];
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            rows[next[vertex]++] = vertex;
            foreach (var neighbour in graph.Around(vertex))
            {
                rows[next[neighbour]++] = vertex;
            }
        }

        var matrix = new SparseMatrix(graph.Size, graph.Size, new double[rows.Length], rows, starts);
        return AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA)[..graph.Size];
    }

    private static int[] FindParents(Graph graph)
    {
        var (parents, ancestors) = (new int[graph.Size], new int[graph.Size]);
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            parents[vertex] = ancestors[vertex] = -1;
            foreach (var neighbour in graph.Around(vertex))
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
        var sizes = new int[parents.Length];
        for (var vertex = 0; vertex < parents.Length; vertex++)
        {
            sizes[vertex]++;
            if (parents[vertex] >= 0)
            {
                sizes[parents[vertex]] += sizes[vertex];
            }
        }

        var (numbers, free, freeForRoots) = (new int[parents.Length], new int[parents.Length], parents.Length - 1);
        for (var vertex = parents.Length - 1; vertex >= 0; vertex--)
        {
            ref var highest = ref parents[vertex] < 0 ? ref freeForRoots : ref free[parents[vertex]];
            (numbers[vertex], free[vertex]) = (highest, highest - 1);
            highest -= sizes[vertex];
        }

        return numbers;
    }

    // A row of the factor covers the paths from its entries up to its diagonal. It is counted in at each entry, and out where
    // two paths meet and above the diagonal, so that a sum over a subtree counts it once (Gilbert, Ng and Peyton 1994).
    private static int[] CountRows(Graph graph, int[] parents)
    {
        var (heights, lastEntry, above) = (new int[graph.Size], new int[graph.Size], new int[graph.Size]);
        Array.Fill(lastEntry, -1);
        for (var column = 0; column < graph.Size; column++)
        {
            heights[column] += lastEntry[column] < 0 ? graph.Weights[column] : 0;
            foreach (var row in graph.Around(column))
            {
                if (row > column)
                {
                    heights[column] += graph.Weights[row];
                    if (lastEntry[row] >= 0)
                    {
                        heights[Meeting(lastEntry[row], column)] -= graph.Weights[row];
                    }

                    lastEntry[row] = column;
                }
            }

            above[column] = parents[column];
            if (parents[column] >= 0)
            {
                heights[parents[column]] += heights[column] - graph.Weights[column];
            }
        }

        return heights;

        int Meeting(int earlier, int column)
        {
            var meeting = earlier;
            while (meeting < column)
            {
                meeting = above[meeting];
            }

            while (earlier < column)
            {
                (above[earlier], earlier) = (meeting, above[earlier]);
            }

            return meeting;
        }
    }
}
