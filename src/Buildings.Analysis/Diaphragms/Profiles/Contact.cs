namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>Rigid props that can push but not pull, by the flexibility method (Fisher 1981, equation 4.17).</summary>
internal static class Contact
{
    private const int MostChanges = 10_000;

    /// <summary>An overlap below this part of the largest gap is round-off, and brings no prop into contact.</summary>
    private const double RoundOff = 1e-9;

    /// <summary>
    /// The forces for which no prop pulls, no gap is negative, and every prop with a gap is unloaded. Always changing the first
    /// prop at fault (Murty's rule) cannot cycle, because the flexibility is positive definite.
    /// </summary>
    /// <param name="flexibility">The gap opened at each prop by a unit force at each.</param>
    /// <param name="gaps">With no props; negative where the structure passes through one.</param>
    public static double[] Forces(double[,] flexibility, double[] gaps)
    {
        var all = Enumerable.Range(0, gaps.Length).ToList();
        var slack = RoundOff * gaps.Select(Math.Abs).DefaultIfEmpty().Max();
        var touching = new bool[gaps.Length];
        for (var change = 0; change < MostChanges; change++)
        {
            var forces = new double[gaps.Length];
            var active = all.FindAll(i => touching[i]);
            var solved = BlockCholesky.Solve((i, j) => flexibility[active[i], active[j]], [.. active.ConvertAll(i => -gaps[i])]);
            for (var i = 0; i < active.Count; i++)
            {
                forces[active[i]] = solved[i];
            }

            var fault = all.FindIndex(i => touching[i] ? forces[i] < 0 : Gap(i, forces) < -slack);
            if (fault < 0)
            {
                return forces;
            }

            touching[fault] = !touching[fault];
        }

        throw new UnsolvableException(UnsolvableReason.NoConvergence,
            "The contact of the sheet with the end purlins did not settle.");

        double Gap(int prop, double[] forces)
        {
            var gap = gaps[prop];
            for (var j = 0; j < forces.Length; j++)
            {
                gap += flexibility[prop, j] * forces[j];
            }

            return gap;
        }
    }
}
