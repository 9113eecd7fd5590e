namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>The one linear programme that plastic collapse needs.</summary>
internal static class Simplex
{
    private const double Zero = 1e-10;
    private const int MostPivots = 100_000;

    /// <summary>
    /// The largest x[0] with every x at least zero and every row times x at most one; null if there is no limit.
    /// Entries are of the order of one. Bland's rule, taking the lowest-numbered variable, keeps it from cycling.
    /// </summary>
    public static double? LargestFirst(double[][] rows)
    {
        var n = rows[0].Length;
        double[][] table = [.. rows.Select(row => (double[])[.. row, 1]), new double[n + 1]];
        var objective = table[^1];
        objective[0] = -1;
        int[] outside = [.. Enumerable.Range(0, n)], basis = [.. Enumerable.Range(n, rows.Length)];
        for (var step = 0; step < MostPivots; step++)
        {
            var column = Enumerable.Range(0, n).Where(j => objective[j] < -Zero).OrderBy(j => outside[j]).FirstOrDefault(-1);
            if (column < 0)
            {
                return objective[n];
            }

            var row = Enumerable.Range(0, rows.Length).Where(i => table[i][column] > Zero)
                .OrderBy(i => Math.Max(0, table[i][n]) / table[i][column]).ThenBy(i => basis[i]).FirstOrDefault(-1);
            if (row < 0)
            {
                return null;
            }

            Exchange(table, row, column);
            (outside[column], basis[row]) = (basis[row], outside[column]);
        }

        throw new UnsolvableException(UnsolvableReason.NoConvergence, "The collapse mechanism of the sheet's end was not found.");
    }

    private static void Exchange(double[][] table, int row, int column)
    {
        var pivot = table[row][column];
        table[row][column] = 1;
        table[row] = Array.ConvertAll(table[row], value => value / pivot);
        foreach (var other in table.Where((_, i) => i != row))
        {
            var factor = other[column];
            other[column] = 0;
            for (var j = 0; j < other.Length; j++)
            {
                other[j] -= factor * table[row][j];
            }
        }
    }
}
