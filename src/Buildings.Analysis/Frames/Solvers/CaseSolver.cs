namespace Buildings.Analysis.Frames;

/// <summary>A case or a combination: load cases by number, each with its factor.</summary>
internal sealed record LoadSet(string Name, bool IsCombination, (int Case, double Factor)[] Parts)
{
    /// <summary>The model's cases, then its combinations.</summary>
    public static LoadSet[] Of(StructuralModel model)
    {
        var cases = new Names([.. model.Loads.Select(each => each.Name)]);
        return
        [
            .. model.Loads.Select((each, k) => new LoadSet(each.Name, false, [(k, 1)])),
            .. model.Combinations.Select(each => new LoadSet(
                each.Name, true, [.. each.Factors.Select(f => (cases.Find(f.Key), f.Value))])),
        ];
    }

    public string Title => $"{(IsCombination ? "combination" : "case")} '{Name}'";
}

/// <summary>
/// Solves the cases and combinations of one structure: by superposition where that holds, and otherwise each as a whole.
/// </summary>
/// <param name="early">By load case: it acts before the cladding is fixed.</param>
internal sealed class CaseSolver(Equations equations, AnalysisOptions options, Loading[] loadings, bool[]? early = null)
{
    private Solution[]? linear;

    public Solution Solve(LoadSet set) => Solve(set, options);

    /// <summary>From the axial forces of a first-order elastic analysis.</summary>
    public Buckling? Buckle(LoadSet set) => BucklingSolver.Solve(equations, Solve(set, new AnalysisOptions()));

    /// <summary>Likewise for the loads that act before the cladding is fixed; null if the set has none.</summary>
    public Buckling? BuckleBeforeCladding(LoadSet set) => Array.FindAll(set.Parts, part => IsEarly(part.Case)) is [_, ..] first
        ? BucklingSolver.Solve(Unclad(), Solve(set with { Parts = first }, new AnalysisOptions()))
        : null;

    /// <summary>
    /// By joint: the masses that the model gives, and the mass of what bears down on it in the case that it names.
    /// </summary>
    public double[] Masses(StructuralModel model, LoadSet[] sets)
    {
        var weight = Array.Find(sets, set => set.Name == options.MassFrom) is { } source ? Sum(source.Parts) : null;
        return
        [
            .. equations.Structure.Joints.Select(
                (joint, k) =>
                    joint.IsHelper
                        ? 0
                        : model.Masses.GetValueOrDefault(joint.Name)
                            + (weight is null ? 0 : Math.Max(0, -weight.OnJoints[6 * k + 1]) / options.Gravity!.Value)),
        ];
    }

    private Solution Solve(LoadSet set, AnalysisOptions how)
    {
        if (!how.SecondOrder
            && !equations.Structure.Links.Exists(link => link.CanGoSlack || (how.Yielding && link.Strength is not null)))
        {
            linear ??= SolveLinear();
            return set.Parts is [(var only, 1)]
                ? linear[only]
                : LinearSolver.Combine(equations, [.. set.Parts.Select(part => (linear[part.Case], part.Factor))]);
        }

        var first = Array.FindAll(set.Parts, part => IsEarly(part.Case));
        var origin = first.Length > 0 ? Raise(Unclad(), set, how, null, Sum(first)) : null;
        return origin is not null && first.Length == set.Parts.Length
            ? origin
            : Raise(equations, set, how, origin, Sum(set.Parts));
    }

    private bool IsEarly(int loadCase) => early?[loadCase] == true;

    private Loading Sum((int Case, double Factor)[] parts) =>
        parts is [(var only, 1)]
            ? loadings[only]
            : Loading.Sum(equations.Structure, [.. parts.Select(part => (loadings[part.Case], part.Factor))]);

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
            throw new UnsolvableException(
                error.Reason,
                "The frames cannot stand before they are clad. If they are propped until then, leave out before-cladding. "
                    + $"{error.Message}"
            )
            {
                Joints = error.Joints,
            };
        }
    }

    private static Solution Raise(Equations stage, LoadSet set, AnalysisOptions how, Solution? origin, Loading target)
    {
        var steps = new LoadSteps(stage, how, origin, target);
        return steps.Run() ?? throw Failure(stage, set, how, steps, target);
    }

    private static UnsolvableException Failure(Equations stage, LoadSet set, AnalysisOptions how, LoadSteps steps, Loading target)
    {
        var under = $"Under {set.Title}{(stage.IsClad ? "" : ", before cladding,")}";
        if (steps.HasYielded)
        {
            return new UnsolvableException(
                UnsolvableReason.Collapsed,
                $"{under} the structure collapses at {Words.Number(steps.Carried)} of the load: "
                    + "what has not yielded can carry no more. "
                    + "Strengthen the panels, or add walls or bracing.")
            {
                LoadFactor = steps.Carried,
            };
        }

        if (how.SecondOrder && new LoadSteps(stage, new AnalysisOptions(), null, target).Run() is { } firstOrder
            && BucklingSolver.Solve(stage, firstOrder) is { } buckling && (buckling.Factor <= 1 || steps.LostStability))
        {
            var what = buckling.Member is { } member ? $"member {member} buckles" : "the structure buckles";
            var why = buckling.Factor <= 1 ? "" : ", but its sway shifts the axial forces so that it is unstable sooner";
            return new UnsolvableException(
                UnsolvableReason.Buckled,
                $"{under} {what}: the elastic buckling factor is {Words.Number(buckling.Factor, 4)}{why}. Stiffen or brace it, "
                    + "or lower the load."
            )
            {
                LoadFactor = buckling.Factor,
            };
        }

        List<string> ties =
        [
            .. stage.Structure.Members.Where(member => member.Tie is not null).Select(member => member.FullName),
        ];
        return ties.Count > 0
            ? new(
                UnsolvableReason.Mechanism,
                $"{under} the structure is a mechanism once tension-only members go slack ({Words.Some(ties)}). "
                    + "Brace it both ways."
            )
            : new(
                UnsolvableReason.NoConvergence,
                $"{under} no equilibrium was found: the structure is close to buckling or to a mechanism. Stiffen or brace it.");
    }
}
