namespace Buildings.Analysis;

/// <summary>Finds the word that the user probably meant.</summary>
internal static class Spelling
{
    private const int Listed = 14;
    private const int LongestWord = 60;

    /// <summary>A sentence that names the nearest word or, failing that, lists the valid ones.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        var words = known.ToList();
        if (Nearest(word, words) is { } nearest)
        {
            return $"Did you mean '{nearest}'?";
        }

        return words.Count == 0
            ? "None is defined."
            : $"Use one of: {string.Join(", ", words.Take(Listed))}{(words.Count > Listed ? ", ..." : ".")}";
    }

    public static string? Nearest(string word, IEnumerable<string> known)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        var typed = word.ToUpperInvariant();
        var best = Math.Max(1, word.Length / 3) + 1;
        string? nearest = null;
        foreach (var candidate in known)
        {
            if (Math.Abs(candidate.Length - word.Length) < best
                && Distance(typed, candidate.ToUpperInvariant()) is var distance && distance < best && distance < word.Length)
            {
                (best, nearest) = (distance, candidate);
            }
        }

        return nearest;
    }

    /// <summary>Edits between two words, a swap of neighbouring letters counting as one.</summary>
    private static int Distance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
