namespace Buildings.Analysis.Frames;

/// <summary>A link that has reached its strength.</summary>
/// <param name="LoadFactor">The part of the load at which it did.</param>
/// <param name="Slip">Its plastic deformation, with sign.</param>
/// <param name="Ductility">Its greatest deformation over that at yield, slack aside; infinite if it was rigid.</param>
internal sealed record YieldedLink(int Link, double LoadFactor, double Slip = 0, double Ductility = 1);

/// <summary>Applies the load from one yielding to the next, so that their order is known and a link may unload.</summary>
/// <remarks>
/// The event-to-event method of plastic analysis (McGuire, Gallagher and Ziemian 2000), from a start P0 to the target P1:
/// <code>
/// P(λ) = (1 - λ)·P0 + λ·P1               the load, for λ from 0 to 1
/// m = S - |V| - |F|                      a link's margin: its strength, less the end shear of a load along it, and its force
/// λy = λ0 + (λ1 - λ0)·m0 / (m0 - m1)     where an elastic trial from λ0 to λ1 uses the margin up
/// </code>
/// Each step is cut at the least λy and brought to equilibrium by <see cref="LiftOff"/>. One that finds none is halved.
/// </remarks>
internal sealed class LoadSteps
{
    /// <summary>As a part of the load. If a step this short finds no equilibrium, there is none.</summary>
    private const double ShortestStep = 1e-6;

    /// <summary>A step that ends this near the whole load has missed it by round-off.</summary>
    private const double AtTarget = ShortestStep * ShortestStep;

    /// <summary>Where axial force, slack or lift-off curves the response between yieldings.</summary>
    private const double CurvedStep = 0.1;

    /// <summary>After so many steps, links that yield within <see cref="GroupedStep"/> of one another do so together.</summary>
    private const int StepsBeforeGrouping = 200;

    /// <summary>Links that yield within this part of the load do so together, so that every step advances.</summary>
    private const double SingleStep = 10 * ShortestStep;

    /// <summary>It leaves at most 500 more yielding steps, however many links there are.</summary>
    private const double GroupedStep = 2e-3;

    /// <summary>A force this near its strength has reached it: a hundred times the error that Newton's method leaves.</summary>
    private const double AtStrength = 1e-7;

    private readonly Structure structure;
    private readonly AnalysisOptions options;
    private readonly Solution? origin;
    private readonly Loading target;
    private readonly double[] strengths;
    private readonly OrderedDictionary<int, YieldedLink> yielded = [];
    private readonly double longestStep;
    private LiftOff search;
    private Solution? current;

    /// <param name="origin">The equilibrium to start from, or null for the unloaded structure.</param>
    /// <param name="strengthFactor">On every link's strength.</param>
    public LoadSteps(Equations equations, AnalysisOptions options, Solution? origin, Loading target, double strengthFactor = 1)
    {
        structure = equations.Structure;
        this.options = options;
        this.origin = origin;
        this.target = target;
        current = origin;
        strengths = [.. structure.Links.Select(link =>
            (options.Yielding ? strengthFactor * link.Strength : null) ?? double.PositiveInfinity)];
        foreach (var earlier in origin?.Yielded ?? [])
        {
            yielded.Add(earlier.Link, earlier with { LoadFactor = 0 });
        }

        ReachesStrength = yielded.Count > 0;
        search = Releasing(equations, yielded.Keys) ?? new LiftOff(equations, options.SecondOrder);
        var isCurved = options.SecondOrder || structure.LiftOffSupports.Length > 0
            || structure.Links.Exists(link => link.CanGoSlack);
        longestStep = CanYield && isCurved ? CurvedStep : 1;
    }

    /// <summary>The part of the load that is carried so far.</summary>
    public double Carried { get; private set; }

    /// <summary>A link has yielded, or would in the next step. A failure is then a collapse.</summary>
    public bool ReachesStrength { get; private set; }

    public bool LostStability => search.LostStability;

    /// <inheritdoc cref="LiftOff.Overturning"/>
    public IReadOnlyList<int> Overturning => search.Overturning;

    private bool CanYield => strengths.Any(double.IsFinite);

    private IEnumerable<int> Unyielded =>
        Enumerable.Range(0, strengths.Length).Where(k => double.IsFinite(strengths[k]) && !yielded.ContainsKey(k));

    /// <summary>Null if the structure cannot carry the whole load.</summary>
    public Solution? Run()
    {
        var stride = longestStep;
        for (var steps = 0; Carried < 1; steps++)
        {
            var aim = Carried + stride > 1 - AtTarget ? 1 : Carried + stride;
            var yieldedBefore = yielded.Count;
            if (!Advance(aim, steps < StepsBeforeGrouping ? SingleStep : GroupedStep))
            {
                stride = (aim - Carried) / 2;
                if (!CanYield || stride < ShortestStep)
                {
                    return null;
                }
            }
            else if (yielded.Count > yieldedBefore)
            {
                stride = Math.Min(longestStep, 4 * stride);
            }
        }

        search.GiveUpFactor();
        return current! with { Yielded = [.. yielded.Values] };
    }

    /// <summary>Goes as far as <paramref name="aim"/> or the next yielding. False, with nothing changed, if it cannot.</summary>
    private bool Advance(double aim, double leastStep)
    {
        // In the trial, only those links may yield that have done so before.
        var level = LevelAt(aim);
        if (Find(search, current, level, yielded.ContainsKey) is not { } trial)
        {
            return false;
        }

        var yieldPoints = YieldPoints(trial, level);
        if (yieldPoints.Count > 0)
        {
            ReachesStrength = true;
            level = LevelAt(Math.Min(aim, Math.Max(yieldPoints.Values.Min(), Carried + leastStep)));
            trial = Find(search, current, level, _ => true);
        }

        return trial is not null && TryCommit(trial, level, yieldPoints);
    }

    /// <summary>Makes an equilibrium the current one, and records the links that have reached their strength in it.</summary>
    private bool TryCommit(Solution trial, LoadLevel level, Dictionary<int, double> yieldPoints)
    {
        List<int> fresh = [.. Unyielded.Where(k => Math.Abs(Force(trial, k)) >= level.Limits[k] - AtStrength * strengths[k])];
        if ((fresh.Exists(IsRigid) ? Release(fresh, trial, level) : trial) is not { } solution)
        {
            return false;
        }

        var events = fresh.Select(k =>
            new YieldedLink(k, Math.Min(level.Factor, yieldPoints.GetValueOrDefault(k, level.Factor))));
        foreach (var each in events.OrderBy(each => Math.Round(each.LoadFactor / AtStrength)))
        {
            yielded.Add(each.Link, each);
        }

        UpdatePlasticDeformations(solution, level.Limits);
        current = solution;
        Carried = level.Factor;
        return true;
    }

    /// <summary>The equilibrium once rigid links that have yielded give up their constraints; null if there is none.</summary>
    private Solution? Release(List<int> fresh, Solution trial, LoadLevel level)
    {
        var released = Releasing(search.Equations, yielded.Keys.Concat(fresh))!;
        foreach (var k in fresh.Where(IsRigid))
        {
            trial.State.Deformations[structure.FirstLink + k] = Math.CopySign(AtYield(k, level.Limits), Force(trial, k));
        }

        var solution = Find(released, trial, level, _ => true);
        search = solution is null ? search : released;
        return solution;
    }

    /// <summary>Null too if a load along a link is by itself more than the link can carry.</summary>
    private static Solution? Find(LiftOff search, Solution? start, LoadLevel level, Func<int, bool> mayYield)
    {
        double[] limits = [.. level.Limits.Select((limit, k) => mayYield(k) ? limit : double.PositiveInfinity)];
        return Array.Exists(limits, limit => limit <= 0) ? null : search.Find(start, level.Loading, limits);
    }

    /// <summary>S - |V|: by link, the force at which it yields under this load.</summary>
    private double[] Limits(Loading loading)
    {
        double[] limits = [.. strengths];
        foreach (var (link, shear) in loading.EndShears)
        {
            limits[link] -= Math.Abs(shear);
        }

        return limits;
    }

    /// <summary>λy, for each link that an elastic trial takes past its strength.</summary>
    private Dictionary<int, double> YieldPoints(Solution trial, LoadLevel level)
    {
        var limitsBefore = current is null ? strengths : Limits(current.Loading);
        double YieldPoint(int link)
        {
            var sense = Force(trial, link) < 0 ? -1 : 1;
            var m0 = Margin(current, link, sense, limitsBefore);
            var m1 = Margin(trial, link, sense, level.Limits);
            return double.Lerp(Carried, level.Factor, Math.Clamp(m0 / (m0 - m1), 0, 1));
        }

        return Unyielded.Where(k => Math.Abs(Force(trial, k)) > level.Limits[k]).ToDictionary(k => k, YieldPoint);
    }

    /// <summary>m: the force that a link can still take in one sense. Slack counts, so that it is linear in movement.</summary>
    private double Margin(Solution? solution, int link, int sense, double[] limits) => IsRigid(link)
        ? limits[link] - sense * (solution is null ? 0 : Force(solution, link))
        : structure.Links[link].Stiffness
            * (AtYield(link, limits) - sense * (solution?.State.Deformations[structure.FirstLink + link] ?? 0));

    /// <summary>Makes a link's deformation past yield plastic, so that it unloads from there.</summary>
    private void UpdatePlasticDeformations(Solution trial, double[] limits)
    {
        for (var i = 0; i < yielded.Count; i++)
        {
            var (k, state) = yielded.GetAt(i);
            var link = structure.Links[k];
            ref var elastic = ref trial.State.Deformations[structure.FirstLink + k];
            var total = elastic + state.Slip;
            elastic = Math.Clamp(elastic, -AtYield(k, limits), AtYield(k, limits));
            var pastYield = Math.Abs(total) - AtYield(k, limits);
            var flexibility = link.WholeFlexibility ?? 1 / link.Stiffness;
            var demand = IsRigid(k) ? double.PositiveInfinity : 1 + pastYield / (limits[k] * flexibility);
            yielded.SetAt(i, state with { Slip = total - elastic, Ductility = Math.Max(state.Ductility, demand) });
        }
    }

    /// <summary>A search without the constraints of those links that were rigid. Null if none was.</summary>
    private LiftOff? Releasing(Equations equations, IEnumerable<int> links) =>
        links.Select(k => structure.Links[k].HeldBy).OfType<int>().ToHashSet() is { Count: > 0 } released
            ? new LiftOff(new Equations(structure, equations.IsClad, released), options.SecondOrder)
            : null;

    private bool IsRigid(int link) => structure.Links[link].HeldBy is not null;

    /// <summary>Of a link that has not yielded.</summary>
    private double Force(Solution solution, int link) =>
        structure.Links[link].HeldBy is { } constraint ? solution.ConstraintForces[constraint] : solution.LinkForces[link];

    private double AtYield(int link, double[] limits) =>
        structure.Links[link].Slack + limits[link] / structure.Links[link].Stiffness;

    private LoadLevel LevelAt(double factor)
    {
        var loading = factor == 1 ? target
            : Loading.Sum(structure, origin is null ? [(target, factor)] : [(origin.Loading, 1 - factor), (target, factor)]);
        return new(factor, loading, Limits(loading));
    }

    /// <summary>λ, P(λ), and the links' S - |V| under it.</summary>
    private sealed record LoadLevel(double Factor, Loading Loading, double[] Limits);
}
