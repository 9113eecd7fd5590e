using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Buildings.Analysis.Frames;

/// <summary>Names in the order of the model. The index is built when a name is first looked up, and serves every case.</summary>
internal sealed class Names(string[] names)
{
    private Dictionary<string, int>? index;

    public static Names None { get; } = new([]);

    public IReadOnlyList<string> All => names;

    public int Count => names.Length;

    public string this[int position] => names[position];

    /// <summary>The first position of the name, or -1.</summary>
    public int Find(string name)
    {
        if (index is null)
        {
            var built = new Dictionary<string, int>(names.Length);
            for (var i = 0; i < names.Length; i++)
            {
                built.TryAdd(names[i], i);
            }

            index = built;
        }

        return index.TryGetValue(name, out var position) ? position : -1;
    }
}

/// <summary>A table of results that are read from the solution when asked for, so that a large model holds no copies.</summary>
internal sealed class NamedValues<T>(Names names, Func<int, T> valueAt) : IReadOnlyDictionary<string, T>
{
    public static NamedValues<T> None { get; } = new(Names.None, _ => throw new KeyNotFoundException());

    public int Count => names.Count;

    public IEnumerable<string> Keys => names.All;

    public IEnumerable<T> Values => this.Select(entry => entry.Value);

    public T this[string key] => TryGetValue(key, out var value)
        ? value
        : throw new KeyNotFoundException($"There is no '{key}'. {Spelling.Suggest(key, names.All)}");

    public bool ContainsKey(string key) => names.Find(key) >= 0;

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out T value)
    {
        var position = names.Find(key);
        value = position >= 0 ? valueAt(position) : default;
        return position >= 0;
    }

    public IEnumerator<KeyValuePair<string, T>> GetEnumerator()
    {
        for (var i = 0; i < names.Count; i++)
        {
            yield return new(names[i], valueAt(i));
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
