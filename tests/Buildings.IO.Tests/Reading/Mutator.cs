using System.Globalization;
using System.Text.RegularExpressions;

namespace Buildings.IO.Tests.Reading;

/// <summary>Spoils a model's text a little, in the ways of a careless typist and in some worse ones.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0",
        "0",
        "-1",
        "1",
        "2",
        "3",
        "0.5",
        "7",
        "1e-9",
        "1e9",
        "1e-30",
        "1e30",
        "-1e30",
        "1e308",
        "2147483647",
        "-2147483648",
        ".nan",
        ".inf",
    ];

    private static readonly string[] Pieces =
    [
        "[",
        "]",
        "{",
        "}",
        ",",
        ":",
        ": ",
        "- ",
        "? ",
        "#",
        "&a ",
        "*a",
        "<<: ",
        "!",
        "!!",
        "|",
        ">",
        "'",
        "\"",
        "\\",
        "%",
        "@",
        "\t",
        "\n",
        "\n  ",
        "---\n",
        "...\n",
        "null",
        "~",
        "[]",
        "{}",
        "\"\"",
        ".",
        "/",
        "^",
        "(",
        ")",
        "-",
        "e",
        "²",
        "°",
        "\u0085",
        "\u2028",
        "\uFEFF",
        "🏗",
        "\"\\uD800\"", "\"\\U99999999\"", "\"\\e[2J\"", "\"\\0\"", "%YAML 9.9\n", "%TAG", " kN", " ft", "/m", "1/",
    ];

    private readonly Random random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string Mutate(string text)
    {
        text = Comment().Replace(text, "");
        for (var changes = Pick([1, 1, 1, 2, 2, 3]); changes > 0 && text.Length > 0; changes--)
        {
            text = random.Next(12) switch
            {
                < 3 => Replace(text, Number(), _ => Pick(Numbers)),
                < 5 => Replace(text, Number(), old => Scaled(old, Pick([-1, 1e-6, 0.01, 0.5, 2, 10, 1e6]))),
                5 => Replace(text, Value(), _ => Value().Matches(text) is { Count: > 0 } others ? Pick(others).Value : ""),
                6 => Replace(text, Value(), _ => Pick(Pieces)),
                7 => Replace(text, Pair(), _ => ""),
                8 => Replace(text, Line(), old => Pick(["", "", old + old])),
                9 => text.Insert(random.Next(text.Length), Pick(Pieces)),
                10 => text.Remove(random.Next(text.Length), 1),
                _ => Replace(text, Pair(), old => old + Pick(Pair().Matches(text)).Value),
            };
        }

        return text;
    }

    /// <summary>Text for the unit parser.</summary>
    public string Quantity() =>
        string.Concat(
            Enumerable
                .Range(0, random.Next(1, 8))
                .Select(_ =>
                    random.Next(3) switch
                    {
                        0 => Pick(Numbers),
                        1 => Pick(Pieces),
                        _ => Pick([" ", "m", "kN", "in", "ft", "psf", "t", "9", "⁻", "*"]),
                    }));

    private static string Scaled(string number, double factor) =>
        (double.Parse(number, CultureInfo.InvariantCulture) * factor).ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(^| +)#.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<=[ \[,])-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=: |\[|, )[^\[\]{},:\n]+(?=[,\]}\n])")]
    private static partial Regex Value();

    [GeneratedRegex(@", [\w-]+: ([^\[\]{},\n]+|\[[^\[\]]*\])")]
    private static partial Regex Pair();

    [GeneratedRegex(@".+\n")]
    private static partial Regex Line();

    private string Replace(string text, Regex pattern, Func<string, string> change) =>
        pattern.Matches(text) is { Count: > 0 } matches && Pick(matches) is var match
            ? text[..match.Index] + change(match.Value) + text[(match.Index + match.Length)..]
            : text;
}
