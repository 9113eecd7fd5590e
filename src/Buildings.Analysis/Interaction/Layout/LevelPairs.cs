namespace Buildings.Analysis.Interaction;

/// <summary>Which levels of two unlike frames face each other across a bay. Heights ascend, and levels count from 0.</summary>
internal static class LevelPairs
{
    /// <summary>The levels that carry the bay's roof, which is as high as the lower frame.</summary>
    public static (int Own, int Other) Roof(ReadOnlySpan<double> own, ReadOnlySpan<double> other) =>
        own[^1] <= other[^1] ? (own.Length - 1, Nearest(other, own[^1])) : (Nearest(own, other[^1]), other.Length - 1);

    /// <summary>The other frame's level that faces one of this frame's; null above the roof, or at a mezzanine's edge.</summary>
    public static int? Facing(int level, ReadOnlySpan<double> own, ReadOnlySpan<double> other)
    {
        var roof = Roof(own, other);
        if (level >= roof.Own || roof.Other == 0)
        {
            return level == roof.Own ? roof.Other : null;
        }

        var nearest = Nearest(other[..roof.Other], own[level]);
        return Nearest(own[..roof.Own], other[nearest]) == level ? nearest : null;
    }

    private static int Nearest(ReadOnlySpan<double> heights, double height)
    {
        var nearest = 0;
        for (var k = 1; k < heights.Length; k++)
        {
            nearest = Math.Abs(heights[k] - height) <= Math.Abs(heights[nearest] - height) ? k : nearest;
        }

        return nearest;
    }
}
