using System.Text.RegularExpressions;

namespace Buildings.Web.Editing;

/// <summary>
/// A place in a text that is being typed. To learn what may stand there, the text before it is ended with a mark, as a key or as
/// a value, its brackets are closed, and the mark is looked for in the outline.
/// </summary>
/// <param name="Offset">In characters, from 0.</param>
internal sealed partial record Cursor(string Text, int Offset)
{
    private const string Mark = "CURSOR0MARK";

    /// <summary>Where the word at the cursor starts.</summary>
    public int Start => Text.AsSpan(0, Offset).LastIndexOfAny(Breaks) + 1;

    public int End => Text.AsSpan(Offset).IndexOfAny(Breaks) is >= 0 and var length ? Offset + length : Text.Length;

    public string Word => Text[Start..End];

    /// <summary>The word has its colon already.</summary>
    public bool IsOnKey => Text.AsSpan(End).TrimStart("\"' ").StartsWith(':');

    /// <summary>The model's, in lower case; null until it is typed.</summary>
    public string? Kind => KindKey().Match(Text) is { Success: true } match ? match.Groups[1].Value.ToLowerInvariant() : null;

    private static ReadOnlySpan<char> Breaks => " \t\r\n\u00A0,:[]{}#\"'";

    /// <summary>The path of the map in which a key here would stand, and the keys before it; null if none can.</summary>
    public (Step[] Map, string[] Taken)? AsKey()
    {
        var leaves = Ended(quote => $"{Mark}{quote}: 0");
        if (leaves.Find(leaf => leaf.Steps is [.., { Name: Mark }]) is not { Steps: [.. var map, _] })
        {
            return null;
        }

        var taken = map.Length == 0
            ? TopKey().Matches(Text).Where(match => match.Index != Start).Select(match => match.Groups[1].Value)
            : leaves.Where(leaf => leaf.Steps.Length > map.Length && leaf.Steps.Take(map.Length).SequenceEqual(map))
                .Select(leaf => leaf.Steps[map.Length].Name);
        return (map, [.. taken]);
    }

    /// <summary>The path of the value that the cursor is in; null if it is in none.</summary>
    /// <param name="isFirstWord">Only if the cursor's word starts the value.</param>
    public Step[]? AsValue(bool isFirstWord) => Ended(quote => Mark + quote)
        .Find(leaf => isFirstWord ? leaf.Value == Mark : leaf.Value.EndsWith(Mark, StringComparison.Ordinal))?.Steps;

    [GeneratedRegex(@"(?:^|[{,])\s*""?kind""?\s*:\s*[""']?([\w-]+)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex KindKey();

    [GeneratedRegex(@"^([\w$][\w-]*) *:", RegexOptions.Multiline)]
    private static partial Regex TopKey();

    /// <summary>Comments and quotations, in which brackets do not count, and brackets.</summary>
    [GeneratedRegex(@"(?<!\S)#.*|(?<![^\s\[{,:])(""(\\.|[^""\\\n])*""|'[^'\n]*')|[\[\]{}]")]
    private static partial Regex Brackets();

    private List<Leaf> Ended(Func<string, string> mark)
    {
        // From the last key of the top level, so that faults further up do not matter.
        var start = Start;
        var from = Text.AsSpan().TrimStart().StartsWith('{') ? 0 : TopKey().Matches(Text[..start]).LastOrDefault()?.Index ?? 0;
        var before = Text[from..start];
        Stack<char> open = [];
        foreach (var found in Brackets().Matches(before).Select(match => match.Value[0]))
        {
            if (found is '[' or '{')
            {
                open.Push(found == '[' ? ']' : '}');
            }
            else if (found is ']' or '}')
            {
                open.TryPop(out _);
            }
        }

        var quote = before is [.., ('"' or '\'') and var opening] ? $"{opening}" : "";
        return Outline.Of(before + mark(quote) + string.Concat(open))?.Leaves ?? [];
    }
}
