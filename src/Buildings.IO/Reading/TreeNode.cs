namespace Buildings.IO.Reading;

/// <summary>A value of a model file and where it stands. Immutable, so that the variants of a sweep share one tree.</summary>
/// <param name="source">The file's name, or the command-line option that gave the value.</param>
/// <param name="line">Counted from 1; 0 for an option.</param>
internal abstract class TreeNode(string source, int line)
{
    public string Source { get; } = source;

    public int Line { get; } = line;

    /// <summary>The first value in it that an option gave; null if all of it is from the file.</summary>
    public TreeNode? Setting => Line == 0 ? this : this switch
    {
        MapNode map => map.Entries.Select(entry => entry.Value.Setting).FirstOrDefault(node => node is not null),
        ListNode list => list.Items.Select(item => item.Setting).FirstOrDefault(node => node is not null),
        _ => null,
    };

    /// <summary>What the user wrote, for messages.</summary>
    public abstract string Shown { get; }
}

/// <summary>A number, a word or a name, as typed.</summary>
internal sealed class ScalarNode(string source, int line, string text, bool isQuoted = false) : TreeNode(source, line)
{
    private const int LongestShown = 60;

    private Quantity? quantity;

    public string Text { get; } = text;

    /// <summary>Nothing follows the colon.</summary>
    public bool IsBlank => !isQuoted && Text.Length == 0;

    /// <summary>YAML's and JSON's word for no value.</summary>
    public bool IsNull => !isQuoted && (Text is "null" or "Null" or "NULL" or "~");

    /// <summary>An item of a bracketed list that follows its comma with no space.</summary>
    public bool TouchesComma { get; init; }

    /// <summary>Parsed on first use. Threads that race here store equal values.</summary>
    public Quantity Quantity => quantity ??= QuantityParser.Parse(Text);

    /// <summary>As a key, in the spelling in which keys are declared.</summary>
    public string InBritish => field ??= Spellings.British(Text);

    public override string Shown =>
        IsBlank ? "nothing" : $"'{(Text.Length > LongestShown ? Text[..LongestShown] + "..." : Text)}'";
}

internal sealed class ListNode(string source, int line, TreeNode[] items) : TreeNode(source, line)
{
    public TreeNode[] Items { get; } = items;

    public override string Shown => "a list";
}

internal sealed class MapNode(string source, int line, Entry[] entries) : TreeNode(source, line)
{
    public Entry[] Entries { get; } = entries;

    /// <summary>Not written by anyone: made on the way to a value that an option sets.</summary>
    public bool IsImplied { get; init; }

    public override string Shown => "keys with values";

    /// <summary>The index of the key as typed or, failing that, in another letter case or spelling; otherwise -1.</summary>
    public int IndexOf(string key)
    {
        var other = -1;
        for (var i = 0; i < Entries.Length; i++)
        {
            if (Entries[i].Key.Text == key)
            {
                return i;
            }

            if (other < 0 && Entries[i].Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                other = i;
            }
        }

        var declared = Spellings.British(key);
        return other >= 0
            ? other
            : Array.FindIndex(Entries, entry => entry.Key.InBritish.Equals(declared, StringComparison.OrdinalIgnoreCase));
    }
}

/// <param name="IsMerged">It came through a merge key, and gives way to a key that the map has itself.</param>
internal sealed record Entry(ScalarNode Key, TreeNode Value, bool IsMerged = false);
