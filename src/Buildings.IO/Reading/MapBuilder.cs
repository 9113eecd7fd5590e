namespace Buildings.IO.Reading;

/// <summary>
/// Gathers the entries of one YAML map: refuses repeated keys and numbers split at a comma, and applies merge keys.
/// </summary>
internal sealed class MapBuilder(Action<int, string> refuse)
{
    /// <summary>Up to this many keys, a search is quicker than an index.</summary>
    private const int Few = 12;

    private readonly List<Entry> entries = [];
    private Dictionary<string, Entry>? index;
    private List<MapNode>? merged;

    public void Add(TreeNode keyNode, TreeNode value)
    {
        if (keyNode is not ScalarNode { IsBlank: false } key)
        {
            refuse(keyNode.Line, $"a key must be a word or a name, not {keyNode.Shown}.");
        }
        else if (key.Text == "<<")
        {
            Merge(key, value);
        }
        else if (key.TouchesComma && value is ScalarNode { IsBlank: true } && char.IsAsciiDigit(key.Text[0])
            && entries is [.., { Value: ScalarNode { Text: [.., >= '0' and <= '9'] } before }])
        {
            refuse(key.Line, DecimalComma.Splits(before.Text, key.Text, "{ }"));
        }
        else if (Find(key.Text) is { } first)
        {
            refuse(key.Line, $"the key {key.Shown} is repeated; it is also on line {first.Key.Line}. Keep one of them.");
        }
        else
        {
            Append(new Entry(key, value));
        }
    }

    public Entry[] Entries()
    {
        foreach (var map in merged ?? [])
        {
            foreach (var entry in map.Entries)
            {
                if (Find(entry.Key.Text) is null)
                {
                    Append(entry with { IsMerged = true });
                }
            }
        }

        return [.. entries];
    }

    private void Merge(ScalarNode key, TreeNode value)
    {
        foreach (var item in value is ListNode list ? list.Items : [value])
        {
            if (item is MapNode map)
            {
                (merged ??= []).Add(map);
            }
            else
            {
                refuse(key.Line, $"'<<' merges the keys of another map, as in '<<: *name', but is given {item.Shown}.");
            }
        }
    }

    private Entry? Find(string key)
    {
        if (index is not null)
        {
            return index.GetValueOrDefault(key);
        }

        foreach (var entry in entries)
        {
            if (entry.Key.Text == key)
            {
                return entry;
            }
        }

        return null;
    }

    private void Append(Entry entry)
    {
        entries.Add(entry);
        index?.Add(entry.Key.Text, entry);
        if (index is null && entries.Count > Few)
        {
            index = [];
            entries.ForEach(each => index.Add(each.Key.Text, each));
        }
    }
}
