namespace Buildings.Analysis.Frames;

/// <summary>The greatest and least value of a result, each with the combination that gives it.</summary>
public readonly record struct Extremes(double Max, string MaxCase, double Min, string MinCase);

/// <summary>The extremes of a frame's results over the combinations or, if there are none, over the cases.</summary>
public sealed class Envelope
{
    private readonly IReadOnlyList<(string Name, FrameResponse Response)> cases;

    internal Envelope(IReadOnlyList<(string Name, FrameResponse Response)> cases) => this.cases = cases;

    /// <summary>The movement of a node.</summary>
    public IReadOnlyDictionary<Direction, Extremes> Node(string node) =>
        Each(
            response => response.Nodes[node],
            (Movement movement, Direction direction) => (movement[direction], movement[direction]));

    /// <summary>The reaction at a node.</summary>
    public IReadOnlyDictionary<Direction, Extremes> Reaction(string node) =>
        Each(
            response => response.Reactions[node],
            (Reaction reaction, Direction direction) => (reaction[direction], reaction[direction]));

    /// <summary>The forces anywhere along a member.</summary>
    public IReadOnlyDictionary<SectionForce, Extremes> Member(string member) =>
        Each(
            response => response.Members[member],
            (MemberResult result, SectionForce force) => (result.Max[force], result.Min[force]));

    /// <summary>The force in a spring.</summary>
    public Extremes Spring(string spring) => Of(cases.Select(each => (each.Name, each.Response.Springs[spring])));

    /// <summary>The shear in a shear panel.</summary>
    public Extremes Panel(string panel) => Of(cases.Select(each => (each.Name, each.Response.Panels[panel].Shear)));

    /// <summary>Where cases tie, the first governs.</summary>
    internal static Extremes Of(IEnumerable<(string Case, double Value)> values) =>
        Of(values.Select(each => (each.Case, (each.Value, each.Value))));

    private static Extremes Of(IEnumerable<(string Case, (double Max, double Min) Range)> ranges)
    {
        var found = new Extremes(double.NegativeInfinity, "", double.PositiveInfinity, "");
        foreach (var (name, (max, min)) in ranges)
        {
            found = max > found.Max ? found with { Max = max, MaxCase = name } : found;
            found = min < found.Min ? found with { Min = min, MinCase = name } : found;
        }

        return found;
    }

    private Dictionary<TKey, Extremes> Each<TItem, TKey>(
        Func<FrameResponse, TItem> item, Func<TItem, TKey, (double, double)> range)
        where TKey : struct, Enum
    {
        var items = cases.Select(each => (each.Name, Item: item(each.Response))).ToList();
        return Enum.GetValues<TKey>()
            .ToDictionary(key => key, key => Of(items.Select(each => (each.Name, range(each.Item, key)))));
    }
}
