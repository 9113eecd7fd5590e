namespace Buildings.Analysis.Interaction;

/// <summary>Where a wall or bracing stands: in frames, or along column lines.</summary>
public abstract class Place
{
    private protected Place()
    {
    }
}

/// <summary>Some frames of a building: <c>at</c> and <c>frames</c> in a model file.</summary>
public sealed class FrameSet : Place
{
    private readonly Func<int, IEnumerable<int>> numbers;

    private FrameSet(Func<int, IEnumerable<int>> numbers) => this.numbers = numbers;

    /// <summary>Every frame.</summary>
    public static FrameSet All { get; } = new(count => Enumerable.Range(1, count));

    /// <summary>The first and the last.</summary>
    public static FrameSet Ends { get; } = new(count => [1, count]);

    /// <summary>Frame 1.</summary>
    public static FrameSet First { get; } = new(_ => [1]);

    /// <summary>The last frame.</summary>
    public static FrameSet Last { get; } = new(count => [count]);

    /// <summary>All but the ends.</summary>
    public static FrameSet Interior { get; } = new(count => Enumerable.Range(2, count - 2));

    /// <summary>Frames by number, from 1.</summary>
    public static FrameSet Of(params int[] frames)
    {
        int[] copy = [.. frames];
        return new(_ => copy);
    }

    internal static FrameSet Union(IReadOnlyList<FrameSet> sets) => new(count => sets.SelectMany(set => set.numbers(count)));

    /// <summary>The frame numbers, ascending and each once, in a building of so many frames.</summary>
    internal int[] In(int frameCount) => [.. numbers(frameCount).Distinct().Order()];
}

/// <summary>
/// A stretch of column lines, along the building: <c>line</c> and <c>bays</c> in a model file. Only for the space method.
/// </summary>
/// <param name="lines">Their letters; empty is both sides of the building (<c>line: sides</c>).</param>
/// <param name="bays">Bays, from 1; empty is all.</param>
public sealed class ColumnLines(IReadOnlyList<string> lines, IReadOnlyList<int> bays) : Place
{
    internal IReadOnlyList<string> Lines => lines;

    internal IReadOnlyList<int> Bays => bays;
}
