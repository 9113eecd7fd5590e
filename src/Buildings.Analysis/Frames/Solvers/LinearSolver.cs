namespace Buildings.Analysis.Frames;

/// <summary>Solves load cases directly on one factorisation, and adds them up.</summary>
internal static class LinearSolver
{
    /// <summary>The residual, as a part of the forces, above which a solution is refined: far below any digit shown.</summary>
    private const double Wanted = 1e-10;

    /// <summary>The residual above which it is refused, since the digits shown could be wrong.</summary>
    private const double Allowed = 1e-7;

    /// <summary>A refinement aims below what is wanted, so that one is usually enough.</summary>
    private const double Aim = 0.1 * Wanted;

    private const int MostRefinements = 3;
    private const int AtOnce = 16;

    /// <summary>The restrained state leaves the joints out of balance by r; K·u = r releases them.</summary>
    public static IEnumerable<Solution> Solve(Equations equations, IEnumerable<Loading> loadings)
    {
        var size = equations.Unknowns.Count;
        foreach (var batch in loadings.Chunk(AtOnce))
        {
            Phases.Report("solve");
            var states = new State[batch.Length];
            var largestLoads = new double[batch.Length];
            var columns = new double[size * batch.Length];
            for (var k = 0; k < batch.Length; k++)
            {
                states[k] = FixedEndState(equations, batch[k]);
                var start = ElasticBalance(equations, batch[k], states[k]);
                start.Residual.CopyTo(columns, k * size);
                largestLoads[k] = start.LargestLoad;
                Mechanisms.RefuseUnrestrained(equations, batch[k], start.LargestLoad);
            }

            equations.Elastic.Factor.Solve(columns, batch.Length);
            for (var k = 0; k < batch.Length; k++)
            {
                states[k].Add(State.Of(equations.Structure, equations.Unknowns.Scatter(columns[(k * size)..((k + 1) * size)])));
                yield return Checked(equations, batch[k], states[k], largestLoads[k]);
            }
        }
    }

    /// <summary>The fixed-end state: supports have settled and members bear their own loads, with the unknowns held.</summary>
    public static State FixedEndState(Equations equations, Loading loading)
    {
        var structure = equations.Structure;
        var state = loading.FixedSettlements.Count > 0
            ? State.Of(structure, equations.Unknowns.Constraints.Settle(loading.FixedSettlements))
            : State.Unloaded(structure);
        loading.SubtractInitialDeformations(state.Deformations);
        return state;
    }

    /// <summary>The factored sum, whose equilibrium is checked anew.</summary>
    /// <param name="loading">The same sum of their loads.</param>
    public static Solution Combine(Equations equations, Loading loading, IReadOnlyList<(Solution Solution, double Factor)> parts)
    {
        var structure = equations.Structure;
        var state = State.Unloaded(structure);
        foreach (var (solution, factor) in parts)
        {
            state.Add(solution.State, factor);
        }

        var largestLoad = parts.Select(part => Math.Abs(part.Factor) * part.Solution.LargestLoad).DefaultIfEmpty().Max();
        return Solution.Of(equations, loading, state, ElasticBalance(equations, loading, state), largestLoad);
    }

    private static Balance ElasticBalance(Equations equations, Loading loading, State state) =>
        new(equations, loading, equations.Elastic.Stiffness.Forces(state.Deformations));

    private static Solution Checked(Equations equations, Loading loading, State state, double largestLoad)
    {
        var balance = ElasticBalance(equations, loading, state);
        var first = balance;
        for (var round = 0; round < MostRefinements && !balance.IsWithin(Wanted, largestLoad); round++)
        {
            state.Add(equations.Elastic.Refine(balance.Residual, Aim * Math.Min(balance.ForceScale, largestLoad)));
            balance = ElasticBalance(equations, loading, state);
        }

        // The first force scale guards against a refinement that has run away and so raised its own yardstick.
        return balance.IsWithin(Allowed, largestLoad) && balance.Error <= Allowed * Math.Max(first.ForceScale, largestLoad)
            ? Solution.Of(equations, loading, state, balance, largestLoad)
            : throw Mechanisms.Unbalanced(equations, first);
    }
}
