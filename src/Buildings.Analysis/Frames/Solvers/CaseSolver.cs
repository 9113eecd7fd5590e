using System.Collections.Concurrent;
using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>
/// Solves the cases and combinations of one structure: by superposition where that holds, and otherwise each as a whole.
/// </summary>
/// <param name="early">By load case: it acts before the cladding is fixed.</param>
internal sealed class CaseSolver(Equations equations, AnalysisOptions options, Loading[] loadings, bool[]? early = null)
{
    /// <summary>Fewer sums of cases are done before another thread could start.</summary>
    private const int ManyCombinations = 16;

    // A combination's loads serve its solution and its buckling alike.
    private readonly ConcurrentDictionary<IReadOnlyList<(int Case, double Factor)>, Loading> sums = [];
    private Solution[]? linear;
    private object? solvingLinear;

    /// <summary>Null unless it has been given a model's response spectra.</summary>
    public SpectrumCases? Spectra { get; private set; }

    /// <summary>
    /// How many cases are worth solving together: as many as fit, if there are many or each needs a search of its own. Response
    /// spectra share their states, and are taken in turn.
    /// </summary>
    public int CasesAtOnce(StructuralModel model) =>
        Spectra is null && (model.WantsBuckling || !Superposes(options) || model.Combinations.Count >= ManyCombinations)
            ? equations.RoomForSearches
            : 1;

    /// <summary>Takes on the model's response spectrum cases, if it has any.</summary>
    /// <param name="isBare">The structure is one frame of a building, alone.</param>
    public CaseSolver WithSpectra(StructuralModel model, bool isBare = false)
    {
        Spectra = model.HasSpectrum ? new(equations, model, () => MassesOf(model), isBare) : null;
        return this;
    }

    /// <summary>The same cases on a copy of the structure that has been added to.</summary>
    /// <exception cref="UnsolvableException">That is a mechanism.</exception>
    public CaseSolver On(Structure larger)
    {
        Loading Moved(Loading own)
        {
            var loading = new Loading(larger);
            loading.Append(own, default);
            return loading;
        }

        return new(new Equations(larger), options, Array.ConvertAll(loadings, Moved), early);
    }

    /// <exception cref="UnsolvableException">The structure cannot carry this load.</exception>
    public Solution Solve(LoadSet set)
    {
        var solution = Solve(set, options);
        solution = Spectra?.AddTo(solution, set) ?? solution;

        // The iteration may come to lean on a rod that the loads leave slack, though the structure would topple the other way.
        // A support that only touches is held in the iteration likewise.
        var isHeldOneWay = options.SecondOrder
            && (equations.Structure.RodPartners.Values.Contains(null) || BearingSupports.HasIdle(solution));
        return isHeldOneWay && Buckle(set) is { Factor: <= 1 } buckling
            ? throw Buckled(LoadPhrase(set, equations), buckling)
            : solution;
    }

    /// <summary>As <see cref="Solve(LoadSet)"/>, but nothing yields.</summary>
    public Solution SolveElastic(LoadSet set) => options.Yielding ? Solve(set, options with { Yielding = false }) : Solve(set);

    /// <summary>
    /// The state that limits on sway and drift read: each case's share of the movement, times its drift factor. Where cases do
    /// not add, a share is what the movement loses without that case.
    /// </summary>
    /// <param name="solution">That of the set itself.</param>
    public Solution Displaced(LoadSet set, Solution solution)
    {
        if (set.DriftParts is not { } amplified)
        {
            return solution;
        }

        if (Superposes(options))
        {
            return Solve(set.ForDrift());
        }

        var displaced = solution with
        {
            Loading = Sum(amplified),
            State = solution.State.Copy(),
            LinkForces = [.. solution.LinkForces],
            ConstraintForces = [.. solution.ConstraintForces],
        };
        void Add(Solution other, double times)
        {
            displaced.State.Add(other.State, times);
            Vectors.Add(times, other.LinkForces, displaced.LinkForces);
            Vectors.Add(times, other.ConstraintForces, displaced.ConstraintForces);
        }

        foreach (var (part, design) in set.Parts.Zip(amplified).Where(pair => pair.First != pair.Second))
        {
            var excess = design.Factor / part.Factor - 1;
            Add(solution, excess);
            if (Array.FindAll(set.Parts, other => other != part) is [_, ..] rest)
            {
                Add(Solve(set with { Parts = rest }, options), -excess);
            }
        }

        return displaced;
    }

    /// <summary>From the axial forces of a first-order elastic analysis. Null where a response spectrum acts.</summary>
    public Buckling? Buckle(LoadSet set) => Spectra?.ActIn(set) == true ? null : Buckle(equations, set);

    /// <summary>Likewise for the loads that act before the cladding is fixed; null if the set has none.</summary>
    public Buckling? BuckleBeforeCladding(LoadSet set) => Array.FindAll(set.Parts, part => IsEarly(part.Case)) is [_, ..] first
        ? Buckle(Unclad(), set with { Parts = first })
        : null;

    /// <summary>To first order, under the loads of a set that act before the cladding is fixed; null if it has none.</summary>
    public Solution? BeforeCladding(LoadSet set) => Array.FindAll(set.Parts, part => IsEarly(part.Case)) is [_, ..] first
        ? Standing.OrNull(() => Solve(set with { Parts = first }, new AnalysisOptions()))
        : null;

    /// <summary>Whether, to first order, only slack rods or unpressed supports keep the structure from toppling.</summary>
    public bool CanFallOver(LoadSet set, Solution solution) =>
        (new ActingRods(equations, solution).HasLoneSlackRod || BearingSupports.HasIdle(solution))
        && !Standing.Holds(() => Buckle(set));

    public ModalSolver Vibrations(StructuralModel model, LoadSet[] sets) => new(equations, MassesOf(model, sets));

    public Masses MassesOf(StructuralModel model) => MassesOf(model, LoadSet.Of(model));

    private Masses MassesOf(StructuralModel model, LoadSet[] sets)
    {
        var weight = Array.Find(sets, set => set.Name == options.MassFrom) is { } source ? Sum(source.Parts) : null;
        return new Masses(equations.Structure, model, weight);
    }

    private static string LoadPhrase(LoadSet set, Equations stage) =>
        $"Under {set.Title}{(stage.IsClad ? "" : ", before cladding,")}";

    private Buckling? Buckle(Equations stage, LoadSet set) =>
        BucklingSolver.Solve(stage, Solve(set, new AnalysisOptions()), LoadPhrase(set, stage));

    private Solution Solve(LoadSet set, AnalysisOptions how)
    {
        if (Superposes(how))
        {
            LazyInitializer.EnsureInitialized(ref linear, ref solvingLinear, SolveLinear);
            return set.Parts is [(var only, 1)]
                ? linear[only]
                : LinearSolver.Combine(
                    equations, Sum(set.Parts), [.. set.Parts.Select(part => (linear[part.Case], part.Factor))]);
        }

        var first = Array.FindAll(set.Parts, part => IsEarly(part.Case));
        var origin = first.Length > 0 ? SolveInSteps(Unclad(), set, how, null, Sum(first)) : null;
        return origin is not null && first.Length == set.Parts.Length
            ? origin
            : SolveInSteps(equations, set, how, origin, Sum(set.Parts));
    }

    private bool Superposes(AnalysisOptions how) => !how.SecondOrder && equations.Structure.LiftOffSupports.Length == 0
        && !equations.Structure.Links.Exists(link => link.CanGoSlack || (how.Yielding && link.Strength is not null));

    private bool IsEarly(int loadCase) => early?[loadCase] == true;

    private Loading Sum((int Case, double Factor)[] parts) =>
        parts is [(var only, 1)]
            ? loadings[only]
            : sums.GetOrAdd(Frozen.List(parts), _ =>
                Loading.Sum(equations.Structure, [.. parts.Select(part => (loadings[part.Case], part.Factor))]));

    private Solution[] SolveLinear()
    {
        var solutions = new Solution[loadings.Length];
        foreach (var stage in Enumerable.Range(0, loadings.Length).GroupBy(IsEarly))
        {
            var solved = LinearSolver.Solve(stage.Key ? Unclad() : equations, stage.Select(k => loadings[k]));
            foreach (var (k, solution) in stage.Zip(solved))
            {
                solutions[k] = solution;
            }
        }

        return solutions;
    }

    private Equations Unclad()
    {
        try
        {
            return equations.Unclad;
        }
        catch (UnsolvableException error) when (error.Reason == UnsolvableReason.Mechanism)
        {
            var message = "The frames cannot stand before they are clad. If they are propped until then, "
                + $"leave out before-cladding. {error.Message}";
            throw new UnsolvableException(error.Reason, message) { Joints = error.Joints };
        }
    }

    private static Solution SolveInSteps(Equations stage, LoadSet set, AnalysisOptions how, Solution? origin, Loading target)
    {
        var steps = new LoadSteps(stage, how, origin, target, set.StrengthFactor);
        return steps.Run() ?? throw Failure(stage, set, how, steps, target);
    }

    private static UnsolvableException Buckled(string under, Buckling buckling)
    {
        var why = buckling.Factor <= 1 ? "" : ", but its sway shifts the axial forces so that it is unstable sooner";
        var message = $"{under} the structure buckles ({buckling.Place}): the elastic buckling factor is "
            + $"{Words.Number(buckling.Factor, 4)}{why}. Stiffen or brace it, or lower the load.";
        return new(UnsolvableReason.Buckled, message) { LoadFactor = buckling.Factor };
    }

    private static UnsolvableException Failure(Equations stage, LoadSet set, AnalysisOptions how, LoadSteps steps, Loading target)
    {
        var under = LoadPhrase(set, stage);
        if (steps.ReachesStrength)
        {
            var message = $"{under} the structure collapses at {Words.Number(steps.Carried)} of the load: "
                + "what has not yielded can carry no more. Strengthen the panels, or add walls or bracing.";
            return new(UnsolvableReason.Collapsed, message) { LoadFactor = steps.Carried };
        }

        if (how.SecondOrder && new LoadSteps(stage, new AnalysisOptions(), null, target).Run() is { } firstOrder
            && BucklingSolver.Solve(stage, firstOrder, under) is { } buckling
            && (buckling.Factor <= 1 || (steps.LostStability && steps.Overturning.Count == 0)))
        {
            return Buckled(under, buckling);
        }

        if (steps.Overturning.Count > 0)
        {
            return BearingSupports.Overturned(stage.Structure, steps.Overturning, under);
        }

        var ties = stage.Structure.Members.Where(member => member.Tie is not null).Select(member => member.FullName).ToList();
        return ties.Count > 0
            ? new(UnsolvableReason.Mechanism,
                $"{under} the structure is a mechanism once tension-only members go slack ({Words.Some(ties)}). "
                + "Brace it both ways.")
            : new(UnsolvableReason.NoConvergence,
                $"{under} no equilibrium was found: the structure is close to buckling or to a mechanism. Stiffen or brace it.");
    }
}
