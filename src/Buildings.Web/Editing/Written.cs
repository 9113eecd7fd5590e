using System.Text.RegularExpressions;

namespace Buildings.Web.Editing;

/// <summary>A value parted into its number and its unit. Whatever is not that simple stays whole, as <c>20 ft 6 in</c>.</summary>
internal sealed partial record Written(string Text, string Unit, bool IsNumber)
{
    /// <summary>It starts as a number does, but its units cannot be parted from it.</summary>
    public bool IsCompound => !IsNumber && StartsAsNumber().IsMatch(Text) && !LacksUnit(Text);

    public static Written Of(string value) => NumberAndUnit().Match(value.Trim()) is { Success: true } match
        ? new(match.Groups["number"].Value, match.Groups["unit"].Value, IsNumber: true)
        : new(value, "", IsNumber: false);

    /// <summary>It is figures alone, in any of the ways that a number may be typed.</summary>
    public static bool LacksUnit(string typed) => Figures().IsMatch(typed);

    /// <summary>With a point for a comma that can only be a decimal one.</summary>
    public static string WithDecimalPoint(string typed) => DecimalComma().Replace(typed, ".");

    [GeneratedRegex(@"(?<=^[-+]?\d+),(?=\d{1,2}($|[^\d,.]))")]
    private static partial Regex DecimalComma();

    /// <summary>A unit is one word that starts as no power of ten does, and has no second number in it.</summary>
    [GeneratedRegex(@"^(?<number>(?>[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)) *"
        + @"(?<unit>(?![xeE][\d−]|/\d|\S*\d\p{L})[\p{L}°%/][^\s:]*)?$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[-+−–]?[.,]?\d([^\p{L}°%'""′″’”:]|[eEx](?=[-+−–\s\d]))*$")]
    private static partial Regex Figures();

    [GeneratedRegex(@"^[-+−–]?[.,]?\d")]
    private static partial Regex StartsAsNumber();
}
