namespace Buildings.Analysis.Numerics;

/// <summary>
/// Cuts a graph in two, orders the separator last, and does the same to each half (George 1973). Separators are sought on
/// ever coarser graphs and refined on the way back (Karypis and Kumar 1998).
/// </summary>
internal static class NestedDissection
{
    private const int Coarsest = 60;

    /// <summary>The vertices in the order of elimination.</summary>
    public static int[] Order(Graph graph)
    {
        var order = new int[graph.Size];
        for (var vertex = 0; vertex < order.Length; vertex++)
        {
            order[vertex] = vertex;
        }

        Dissect(graph, order, 0);
        return order;
    }

    // Rearranges the graph's own stretch of the order, which names its vertices.
    private static void Dissect(Graph graph, int[] order, int first)
    {
        if (graph.Size < 4)
        {
            return;
        }

        // On a regular grid a plain front finds the diagonal planes, which coarsening blurs.
        var cut = graph.Size > 4 * Coarsest ? Better(BestFront(graph, 2), Multilevel(graph)) : BestFront(graph, 2);
        if (double.IsInfinity(cut.Cost))
        {
            return;
        }

        var names = order[first..(first + graph.Size)];
        var halves = new (Graph Graph, int First)[2];
        for (var side = 0; side <= Separator.Between; side++)
        {
            var (numbers, size) = (new int[graph.Size], 0);
            for (var vertex = 0; vertex < numbers.Length; vertex++)
            {
                numbers[vertex] = -1;
                if (cut.Sides[vertex] == side)
                {
                    order[first + size] = names[vertex];
                    numbers[vertex] = size++;
                }
            }

            if (side != Separator.Between)
            {
                halves[side] = (graph.Map(numbers, size), first);
                first += size;
            }
        }

        if (graph.Size > 2_000)
        {
            Parallel.For(0, 2, side => Dissect(halves[side].Graph, order, halves[side].First));
        }
        else
        {
            Dissect(halves[0].Graph, order, halves[0].First);
            Dissect(halves[1].Graph, order, halves[1].First);
        }
    }

    private static Separator Better(Separator one, Separator other) => other.Cost < one.Cost ? other : one;

    // Each search starts where the last one ended, and so from an extremity.
    private static Separator BestFront(Graph graph, int searches)
    {
        var (best, start) = Separator.Sweep(graph, 0);
        for (var search = 0; search < searches; search++)
        {
            (var cut, start) = Separator.Sweep(graph, start);
            best = Better(best, cut);
        }

        return best.Refine();
    }

    private static Separator Multilevel(Graph graph)
    {
        var (pairs, count) = Match(graph);
        if (graph.Size <= Coarsest || count > 0.9 * graph.Size)
        {
            return BestFront(graph, 2);
        }

        var coarse = Multilevel(graph.Map(pairs, count)).Sides;
        var sides = new byte[graph.Size];
        for (var vertex = 0; vertex < sides.Length; vertex++)
        {
            sides[vertex] = coarse[pairs[vertex]];
        }

        return new Separator(graph, sides).Refine();
    }

    // Pairs each vertex with the free neighbour to which it is most strongly bound for that neighbour's weight.
    private static (int[] Pairs, int Count) Match(Graph graph)
    {
        var pairs = new int[graph.Size];
        Array.Fill(pairs, -1);
        var count = 0;
        for (var vertex = 0; vertex < pairs.Length; vertex++)
        {
            if (pairs[vertex] >= 0)
            {
                continue;
            }

            var (mate, strongest) = (vertex, 0.0);
            for (var edge = graph.Starts[vertex]; edge < graph.Starts[vertex + 1]; edge++)
            {
                var other = graph.Neighbours[edge];
                if (pairs[other] < 0 && (double)graph.Bonds[edge] / graph.Weights[other] is var bond && bond > strongest)
                {
                    (mate, strongest) = (other, bond);
                }
            }

            pairs[vertex] = pairs[mate] = count++;
        }

        return (pairs, count);
    }
}
