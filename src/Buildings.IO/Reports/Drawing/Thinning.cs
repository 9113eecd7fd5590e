using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>Ways to draw less of a large model without losing what governs.</summary>
internal static class Thinning
{
    /// <summary>Every index below <paramref name="count"/>: the ends, then the middle, then the quarters, and so on.</summary>
    public static IEnumerable<int> CoarseToFine(int count)
    {
        var seen = new HashSet<int>();
        for (long parts = 1; seen.Count < count; parts *= 2)
        {
            for (long part = 0; part <= parts; part++)
            {
                var index = (int)(part * (count - 1) / parts);
                if (seen.Add(index))
                {
                    yield return index;
                }
            }
        }
    }

    /// <summary>About <paramref name="most"/> evenly spaced indices, the ends among them, and those to keep; ascending.</summary>
    public static int[] Spread(int count, int most, params IEnumerable<int> keep) => count <= most
        ? [.. Enumerable.Range(0, count)]
        : [.. Enumerable.Range(0, most).Select(i => (int)((long)i * (count - 1) / (most - 1))).Union(keep).Order()];

    /// <summary>A long line cut down to its ends, and the highest and lowest point in each of so many stretches.</summary>
    public static IReadOnlyList<DataPoint> Peaks(IReadOnlyList<DataPoint> line, int stretches) => line.Count <= 2 * stretches
        ? line
        : [.. Enumerable.Range(0, line.Count)
            .Chunk((line.Count + stretches - 1) / stretches)
            .SelectMany(stretch => new[] { stretch.MinBy(i => line[i].Y), stretch.MaxBy(i => line[i].Y) })
            .Union([0, line.Count - 1])
            .Order()
            .Select(i => line[i])];

    /// <summary>The first index at which a value is greatest, round-off aside; 0 if there are no values.</summary>
    public static int IndexOfLargest<T>(this IEnumerable<T> items, Func<T, double?> value)
    {
        var values = items.Select(value).ToList();
        return values.Max() is { } largest ? values.FindIndex(each => each >= largest - (1e-9 * Math.Abs(largest))) : 0;
    }
}
