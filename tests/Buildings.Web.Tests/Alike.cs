using System.Globalization;
using System.Text.RegularExpressions;

namespace Buildings.Web.Tests;

/// <summary>Compares the browser's output with the command's. Their round-off differs.</summary>
internal static partial class Alike
{
    /// <summary>
    /// The same words, and the same figures but for a last digit. That leaves out the drawings, the long tables and the rows of
    /// generated combinations, where round-off decides which of equal peaks is shown. Their titles must agree.
    /// </summary>
    public static void Reports(string expected, string actual)
    {
        static string[] Titles(string html) => [.. Title().Matches(html).Select(title => title.Value).Distinct().Order()];
        Assert.Equal(Titles(expected), Titles(actual));
        Texts(Excerpted().Replace(expected, ""), Excerpted().Replace(actual, ""), 0.011);
    }

    /// <param name="part">By which numbers may differ.</param>
    public static void Texts(string expected, string actual, double part = 1e-6)
    {
        Assert.Equal(Number().Replace(expected, "0"), Number().Replace(actual, "0"));
        foreach (var (one, other) in Number().Matches(expected).Zip(Number().Matches(actual)))
        {
            var (wanted, got) = (Parse(one), Parse(other));
            if (wanted != got && !(Math.Abs(got - wanted) <= (part * Math.Abs(wanted)) + 1e-6))
            {
                Assert.Fail($"{got} is not {wanted}, after: {expected[Math.Max(0, one.Index - 200)..one.Index]}");
            }
        }
    }

    private static double Parse(Match number) => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        "<div class=\"selector.*?(?=<h2>Summary)|<h2>Tables.*?(?=<h2>|</main>)|<svg.*?</svg>"
            + @"|<tr><td class=""t"">[US]\d+-[^\n]*\n",
        RegexOptions.Singleline)]
    private static partial Regex Excerpted();

    [GeneratedRegex(@"<(h2|figcaption|caption|summary)>[^<\d]*")]
    private static partial Regex Title();

    [GeneratedRegex(@"-?\d+(\.\d+)?([eE][-+]?\d+)?")]
    private static partial Regex Number();
}
