using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>A case's results, with what its checks and warnings need besides.</summary>
internal record SolvedCase(LoadSet Set, CaseResult Case, Solution Solution)
{
    /// <summary>The part that is nearest its strength, whether or not this case is checked. Null if none has one.</summary>
    public CheckValue? Strength { get; init; }

    /// <summary>Under the loads that are set against the strengths.</summary>
    public IReadOnlyList<YieldEvent> Yielding { get; init; } = Case.Yielding;

    /// <summary>The state that limits on sway and drift read.</summary>
    public Solution Displaced { get; init; } = Solution;

    /// <summary>Only slack rods or idle supports keep it from toppling, which a first-order solution does not show.</summary>
    public bool CanFallOver { get; init; }

    /// <summary>A force under this is round-off, or a residue of the iteration.</summary>
    public double LeastForce => Margins.Negligible * Solution.ForceScale;
}

/// <summary>The cases and combinations of one model that have results.</summary>
internal sealed class SolvedCases<TCase> where TCase : SolvedCase
{
    private readonly Names names;

    /// <param name="atOnce">The most that may be solved together. None depends on another.</param>
    /// <exception cref="UnsolvableException">The structure cannot carry a load that it must.</exception>
    public SolvedCases(StructuralModel model, LoadSet[] sets, int atOnce, Func<LoadSet, TCase> solve)
    {
        // A case need not stand alone if it acts only in combinations, as uplift does beside dead load.
        var onlyCombined = model.Combinations
            .SelectMany(each => each.Factors.Where(part => part.Value != 0).Select(part => part.Key))
            .Concat(model.Loads.Where(each => each.ForDiaphragms is not null).Select(each => each.Name))
            .Except(model.Asked.Select(each => each.Case).Concat(model.UltimateCases))
            .ToHashSet();
        AtOnce = atOnce;
        var results = Workers.Run(sets.Length, atOnce, k =>
        {
            Phases.Report("recover", (double)k / sets.Length);
            return onlyCombined.Contains(sets[k].Name) ? Standing.OrNull(() => solve(sets[k])) : solve(sets[k]);
        });
        All.AddRange(results.OfType<TCase>());
        var fallen = sets.Where((_, k) => results[k] is null).Select(set => set.Name);
        Notes.AddRange(Words.EachOrAll(fallen).Select(names =>
            $"The structure cannot carry case {names} alone, so that has no results. Its combinations have."));

        if (LiftOffWarnings.Note(All) is { } lifting)
        {
            Notes.Add(lifting);
        }

        names = new Names([.. All.Select(each => each.Set.Name)]);
    }

    /// <summary>The most that may be worked on together.</summary>
    public int AtOnce { get; }

    public List<TCase> All { get; } = [];

    public List<string> Notes { get; } = [];

    public TCase this[string name] => All[names.Find(name)];

    public NamedValues<TResult> Results<TResult>() where TResult : CaseResult
    {
        List<TResult> results = [.. All.Select(each => (TResult)each.Case)];
        return new(names, k => results[k]);
    }
}
