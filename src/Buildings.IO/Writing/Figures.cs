using System.Globalization;

namespace Buildings.IO.Writing;

/// <summary>Numbers for people to read.</summary>
internal static class Figures
{
    /// <summary>Below this part of the largest value of its sort, a number is round-off.</summary>
    private const double RoundOff = 1e-10;

    /// <summary>
    /// To four significant figures, or all those before the point; with an exponent only if very large or small.
    /// </summary>
    /// <param name="scale">The size of its fellows, against which round-off is shown as 0.</param>
    public static string Show(double value, double scale = 0, int figures = 4)
    {
        var size = Math.Abs(value);
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "-" : value > 0 ? "infinite" : "-infinite";
        }

        if (size <= RoundOff * scale)
        {
            return "0";
        }

        if (size is < 1e-4 or >= 1e8)
        {
            return value.ToString("0." + new string('0', figures - 1) + "e0", CultureInfo.InvariantCulture);
        }

        // The exponent after rounding, so that 9.9996 is 10.00.
        var exponent = (int)Math.Floor(Math.Log10(size / (1 - 0.5 * Math.Pow(10, -figures))));
        return value.ToString(
            "F" + Math.Max(0, figures - 1 - exponent).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    public static string Show(Cell cell, double scale = 0) => cell switch
    {
        { Number: { } count, IsCount: true } => count.ToString("F0", CultureInfo.InvariantCulture),
        { Number: { } number } => Show(number, scale),
        _ => cell.Text ?? "-",
    };

    /// <summary>
    /// For each column, the largest size in the table that has its unit. A column without one may mix quantities, and gets none.
    /// </summary>
    public static double[] Scales(Table table)
    {
        var columns = table.Columns;
        var largest = new double[columns.Count];
        foreach (var row in table.Rows)
        {
            for (var i = 0; i < largest.Length; i++)
            {
                largest[i] =
                    row[i].Number is { } number && double.IsFinite(number) ? Math.Max(largest[i], Math.Abs(number)) : largest[i];
            }
        }

        var scales = new double[columns.Count];
        for (var i = 0; i < scales.Length; i++)
        {
            scales[i] = columns[i].Scale;
            for (var j = 0; j < scales.Length && columns[i].Unit.Length > 0; j++)
            {
                scales[i] = columns[j].Unit == columns[i].Unit ? Math.Max(scales[i], largest[j]) : scales[i];
            }
        }

        return scales;
    }
}
