namespace Buildings.IO.Reports;

/// <summary>
/// A drop-down list that shows one of several parts of the page. Once the reader has made a choice, every selector with the
/// same label follows it.
/// </summary>
/// <param name="Label">Such as <c>Frame</c>.</param>
/// <param name="Plural">Such as <c>frames</c>.</param>
/// <param name="Names">Of all the options, whether or not there is room to draw them.</param>
internal sealed record Selector(string Label, string Plural, IReadOnlyList<string> Names)
{
    /// <summary>The longest list, and the length of a spread that is taken from a longer one.</summary>
    private const int MostOptions = 60, Sample = 17;

    /// <summary>Options that are drawn whatever their size. The page opens on the first.</summary>
    public IReadOnlyList<int> Governing { get; init; } = [];

    /// <summary>The options that are drawn while there is room, most wanted first. Left out, an even spread.</summary>
    public IEnumerable<int>? Wanted { get; init; }

    /// <summary>The characters of HTML past which no further option is drawn.</summary>
    public int Room { get; init; } = int.MaxValue;

    /// <summary>It stays in sight as the page scrolls, and can show all its options at once, for printing.</summary>
    public bool IsMain { get; init; }

    public Markup Draw(Func<int, Markup> option)
    {
        var drawn = new SortedDictionary<int, Markup>();
        long size = 0;
        foreach (var index in Governing
                .Concat(Wanted ?? Thinning.CoarseToFine(Names.Count).Take(Names.Count > MostOptions ? Sample : MostOptions))
                .Distinct())
        {
            if (!Governing.Contains(index) && (size >= Room || drawn.Count >= MostOptions))
            {
                break;
            }

            drawn[index] = option(index);
            size += drawn[index].Html.Length;
        }

        var first = Governing.Count > 0 ? Governing[0] : 0;
        return drawn.Count == 0
            ? Markup.None
            : Templates.Render(
                "selector",
                new
                {
                    Label,
                    Plural,
                    IsMain,
                    Options = drawn
                        .Select(each => new
                        {
                            Name = Names[each.Key],
                            Body = each.Value,
                            IsFirst = each.Key == first,
                        })
                        .ToList(),
                    Thinned = drawn.Count < Names.Count
                        ? $"To keep the page small, {drawn.Count} of the {Names.Count} {Plural} are drawn, "
                            + "with those that govern among them."
                        : null,
                });
    }
}
