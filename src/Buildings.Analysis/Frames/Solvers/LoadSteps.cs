namespace Buildings.Analysis.Frames;

/// <summary>
/// Raises the load in proportion from one yielding to the next, so that their order is known and a link may unload.
/// </summary>
internal sealed class LoadSteps
{
    private const double Shortest = 1e-6;

    /// <summary>After so many steps, links that yield within 0.2% of the load of one another are taken in one step.</summary>
    private const int SingleSteps = 200;

    private readonly Structure structure;
    private readonly Newton newton;
    private readonly Solution? origin;
    private readonly Loading target;
    private readonly double[] strengths;

    // As strengths, but infinite for the links that have not yielded yet.
    private readonly double[] reached;
    private readonly List<(int Link, double LoadFactor)> yielded = [];
    private readonly double longest;
    private Solution? current;

    /// <param name="origin">The equilibrium to start from, or null for the unloaded structure.</param>
    public LoadSteps(Equations equations, AnalysisOptions options, Solution? origin, Loading target)
    {
        (structure, newton, this.origin, this.target, current) = (
            equations.Structure, new(equations, options.SecondOrder), origin, target, origin);
        strengths = [.. structure.Links.Select(link => (options.Yielding ? link.Strength : null) ?? double.PositiveInfinity)];
        reached = [.. strengths.Select(_ => double.PositiveInfinity)];
        foreach (var (link, _) in origin?.Yielded ?? [])
        {
            Yield(link, 0);
        }

        // Between yieldings the response is linear, unless axial force or slack curves it.
        longest = CanYield && (options.SecondOrder || structure.Links.Exists(link => link.CanGoSlack)) ? 0.1 : 1;
    }

    /// <summary>The part of the load that is carried so far.</summary>
    public double Carried { get; private set; }

    public bool HasYielded => yielded.Count > 0;

    public bool LostStability => newton.LostStability;

    private bool CanYield => strengths.Any(double.IsFinite);

    /// <summary>Null if the structure cannot carry the whole load.</summary>
    public Solution? Run()
    {
        for (var (stride, steps) = (longest, 0); Carried < 1; steps++)
        {
            var aim = Carried + stride > 1 - 1e-12 ? 1 : Carried + stride;
            var before = yielded.Count;
            if (!Advance(aim, steps < SingleSteps ? 10 * Shortest : 2e-3))
            {
                stride = (aim - Carried) / 2;
                if (!CanYield || stride < Shortest)
                {
                    return null;
                }
            }
            else if (yielded.Count > before)
            {
                stride = Math.Min(longest, 4 * stride);
            }
        }

        return current! with { Yielded = yielded };
    }

    private bool Advance(double aim, double leastStep)
    {
        if (newton.Find(current, At(aim), reached) is not { } trial)
        {
            return false;
        }

        var due = Enumerable.Range(0, strengths.Length)
            .Where(k => double.IsInfinity(reached[k]) && Math.Abs(trial.LinkForces[k]) > strengths[k])
            .ToDictionary(k => k, k => double.Lerp(Carried, aim, PartToYield(k, trial)));
        if (due.Count > 0)
        {
            aim = Math.Min(aim, Math.Max(due.Values.Min(), Carried + leastStep));
            trial = newton.Find(current, At(aim), strengths);
        }

        if (trial is null)
        {
            return false;
        }

        var fresh = Enumerable.Range(0, strengths.Length)
            .Where(k => double.IsInfinity(reached[k]) && Math.Abs(trial.LinkForces[k]) >= (1 - 1e-7) * strengths[k])
            .Select(k => (Link: k, LoadFactor: Math.Min(aim, due.GetValueOrDefault(k, aim))));
        foreach (var (link, loadFactor) in fresh.OrderBy(each => Math.Round(each.LoadFactor, 7)).ToList())
        {
            Yield(link, loadFactor);
        }

        // What a link has slipped is lost for good: it unloads from where it is.
        foreach (var (k, _) in yielded)
        {
            ref var deformation = ref trial.State.Deformations[structure.FirstLink + k];
            deformation = Math.Clamp(deformation, -AtYield(k), AtYield(k));
        }

        (current, Carried) = (trial, aim);
        return true;
    }

    private void Yield(int link, double loadFactor)
    {
        reached[link] = strengths[link];
        yielded.Add((link, loadFactor));
    }

    private double AtYield(int link) => structure.Links[link].Slack + strengths[link] / structure.Links[link].Stiffness;

    private double PartToYield(int link, Solution trial)
    {
        var (from, to) = (
            current?.State.Deformations[structure.FirstLink + link] ?? 0, trial.State.Deformations[structure.FirstLink + link]);
        return Math.Clamp((Math.CopySign(AtYield(link), to) - from) / (to - from), 0, 1);
    }

    private Loading At(double part) => part == 1 ? target
        : Loading.Sum(structure, origin is null ? [(target, part)] : [(origin.Loading, 1 - part), (target, part)]);
}
