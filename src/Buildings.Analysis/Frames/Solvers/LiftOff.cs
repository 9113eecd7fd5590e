namespace Buildings.Analysis.Frames;

/// <summary>Finds equilibrium at one level of load, together with the supports that have lifted off in it.</summary>
/// <remarks>
/// The active-set method. A support is a constraint while it bears, and nothing once it has lifted. Its gap g and its reaction R
/// must meet g ≥ 0, R ≥ 0 and g·R = 0. Each round solves one set of lifted supports by <see cref="Newton"/>. If some have sunk
/// into the ground, the gaps move from their last values until the first touches, and it bears again. Otherwise those that pull
/// are let go. No gap is ever negative and the potential energy falls, so the search does not go round in circles.
/// </remarks>
internal sealed class LiftOff(Equations equations, bool secondOrder)
{
    /// <summary>A pull under this part of the forces is none: ten times the error that Newton's method leaves.</summary>
    private const double NoPull = 1e-8;

    /// <summary>A gap within this part of the largest movement is closed.</summary>
    private const double NoGap = 1e-9;

    private const int BaseRounds = 20;
    private const int RoundsPerSupport = 10;

    private readonly Structure structure = equations.Structure;
    private readonly Newton allBearing = new(equations, secondOrder);

    /// <summary>With every support bearing.</summary>
    public Equations Equations => equations;

    /// <summary>The last search failed because the structure had lost its stability.</summary>
    public bool LostStability { get; private set; }

    /// <summary>The supports without which the last search found no equilibrium; empty if it failed otherwise.</summary>
    public IReadOnlyList<int> Overturning { get; private set; } = [];

    /// <inheritdoc cref="Newton.Find"/>
    public Solution? Find(Solution? start, Loading loading, double[] strengths)
    {
        Solution? Without(int[] lifted)
        {
            var newton = lifted.Length == 0
                ? allBearing
                : Standing.OrNull(() => new Newton(equations.Without(lifted), secondOrder));
            var found = newton?.Find(start, loading, strengths);
            LostStability = newton?.LostStability ?? false;
            Overturning = found is null ? lifted : [];
            return found is null ? null : found with { Lifted = lifted.ToHashSet() };
        }

        // By lifted support.
        var gaps = new Dictionary<int, double>();
        var solution = Without([]);
        for (var round = 0; round < BaseRounds + RoundsPerSupport * structure.LiftOffSupports.Length; round++)
        {
            if (solution is null)
            {
                return null;
            }

            if (!TryReach(solution, gaps))
            {
                solution = Without([.. gaps.Keys]);
                continue;
            }

            var pulling = Pulling(solution);
            if (pulling.Length == 0)
            {
                return solution;
            }

            solution = LetGo(pulling, gaps, Without);
        }

        return null;
    }

    /// <inheritdoc cref="Newton.GiveUpFactor"/>
    public void GiveUpFactor() => allBearing.GiveUpFactor();

    /// <summary>Moves the gaps along their rates until the first of those that are closing touches, and takes it out.</summary>
    private static void CloseFirst(Dictionary<int, double> gaps, Dictionary<int, double> rates, List<int> closing)
    {
        double Reach(int k) => Math.Max(0, gaps[k]) / -rates[k];
        var step = closing.Min(Reach);
        var touching = closing.FindAll(k => Reach(k) <= (1 + Precision.SameValue) * step);
        foreach (var (k, rate) in rates)
        {
            gaps[k] = Math.Max(0, gaps[k] + step * rate);
        }

        touching.ForEach(k => gaps.Remove(k));
    }

    /// <summary>Moves the gaps to those of a solution. False if a support touches the ground on the way.</summary>
    private static bool TryReach(Solution solution, Dictionary<int, double> gaps)
    {
        if (gaps.Count == 0)
        {
            return true;
        }

        var found = gaps.Keys.ToDictionary(k => k, solution.Gap);
        var least = -NoGap * solution.LargestMovement;
        List<int> sunk = [.. found.Keys.Where(k => found[k] < least)];
        if (sunk.Count > 0)
        {
            CloseFirst(gaps, found.ToDictionary(each => each.Key, each => each.Value - gaps[each.Key]), sunk);
            return false;
        }

        foreach (var (k, gap) in found)
        {
            gaps[k] = Math.Max(0, gap);
        }

        return true;
    }

    /// <summary>The supports that hold the structure down, hardest first.</summary>
    private int[] Pulling(Solution solution)
    {
        var least = NoPull * Math.Max(solution.ForceScale, Balance.LeastScale * solution.LargestLoad);
        var pulls = solution.ConstraintForces;
        return [.. structure.LiftOffSupports.Where(k => pulls[k] > least).OrderByDescending(k => pulls[k])];
    }

    /// <summary>Lets go as many as leave the structure standing. If not even one does, it tips onto another support.</summary>
    private Solution? LetGo(int[] pulling, Dictionary<int, double> gaps, Func<int[], Solution?> without)
    {
        for (var count = pulling.Length; count > 0; count /= 2)
        {
            if (without([.. gaps.Keys, .. pulling[..count]]) is { } solution)
            {
                Array.ForEach(pulling[..count], k => gaps[k] = 0);
                return solution;
            }
        }

        return TryTip(pulling[0], gaps) ? without([.. gaps.Keys]) : null;
    }

    /// <summary>Follows the mechanism that one support's lifting makes, until another touches. False if none does.</summary>
    private bool TryTip(int support, Dictionary<int, double> gaps)
    {
        // Raising that support strains nothing, so the response to a unit settlement of it is the mechanism.
        var raised = new Loading(structure);
        raised.FixedSettlements.Add((support, 1));
        var mechanism = LinearSolver.Solve(equations.Without(gaps.Keys), [raised]).Single();
        var rates = gaps.Keys.ToDictionary(k => k, mechanism.Gap);
        var least = -Margins.Negligible * mechanism.LargestMovement;
        List<int> closing = [.. rates.Keys.Where(k => rates[k] < least)];
        if (closing.Count == 0)
        {
            return false;
        }

        gaps[support] = 0;
        rates[support] = 1;
        CloseFirst(gaps, rates, closing);
        return true;
    }
}
