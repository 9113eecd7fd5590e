using System.Globalization;

namespace Buildings.IO.Reports;

/// <summary>Numbers for axes and legends, which need no trailing zeros.</summary>
internal static class Rounded
{
    /// <summary>A multiple of <paramref name="step"/>, without its round-off.</summary>
    public static string Tick(double value, double step) => Text(Math.Round(value / step) * step, 10);

    /// <summary>The least of 1, 2 and 5 times a power of ten that is at least <paramref name="least"/>.</summary>
    public static double Step(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * ((least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }

    /// <summary>Zero in place of a value that is no larger than <paramref name="roundOff"/>.</summary>
    public static double Above(this double value, double roundOff) => Math.Abs(value) > roundOff ? value : 0;

    public static string Text(double value, int figures = 6)
    {
        var text = (value + 0.0).ToString($"0.{new string('#', figures - 1)}e0", CultureInfo.InvariantCulture);
        return Math.Abs(value) is 0 or (> 0.99e-4 and < 1e7)
            ? double.Parse(text, CultureInfo.InvariantCulture).ToString("0.##############", CultureInfo.InvariantCulture)
            : text;
    }
}
