namespace Buildings.Analysis.Numerics;

/// <summary>Sorting by small whole numbers, in linear time.</summary>
internal static class Buckets
{
    /// <summary>The indices with key k, ascending, are Items[Starts[k]..Starts[k + 1]]. Negative keys are left out.</summary>
    public static (int[] Starts, int[] Items) Sort(int[] keys, int count)
    {
        var starts = new int[count + 1];
        foreach (var key in keys)
        {
            if (key >= 0)
            {
                starts[key]++;
            }
        }

        for (var key = 0; key < count; key++)
        {
            starts[key + 1] += starts[key];
        }

        var items = new int[starts[count]];
        for (var i = keys.Length - 1; i >= 0; i--)
        {
            if (keys[i] >= 0)
            {
                items[--starts[keys[i]]] = i;
            }
        }

        return (starts, items);
    }

    /// <summary>The inverse of a permutation.</summary>
    public static int[] Invert(int[] permutation)
    {
        var inverse = new int[permutation.Length];
        for (var i = 0; i < inverse.Length; i++)
        {
            inverse[permutation[i]] = i;
        }

        return inverse;
    }
}
