using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>
/// Each frame alone in its own plane. Frames of one type share a factorisation, and those loaded alike a solution.
/// </summary>
internal sealed class BareFrames
{
    private readonly Building building;
    private readonly SharedLoads loads;

    // Null for a mechanism.
    private readonly Dictionary<FrameOutline, Equations?> equations;
    private readonly CaseSolver?[] solvers;

    public BareFrames(BuildingLayout layout, SharedLoads loads)
    {
        (building, this.loads) = (layout.Building, loads);
        Types = layout.Outlines.ToDictionary(outline => outline, outline => new NumberedFrame(outline.Model));
        Loadings = loads.Groups.ConvertAll(group =>
            Array.ConvertAll(group.Loads, each =>
                FrameLoads.Of(Types[group.Outline], layout.IsSpace ? each.Select(SharedLoads.InPlane).OfType<Load>() : each)));
        equations = layout.Outlines.ToDictionary(
            outline => outline, outline => IfItStands(() => new Equations(Types[outline].Structure)));
        solvers =
        [
            .. loads.Groups.Select(
                (group, g) => equations[group.Outline] is { } own ? new CaseSolver(own, building.Analysis, Loadings[g]) : null),
        ];
    }

    public Dictionary<FrameOutline, NumberedFrame> Types { get; }

    /// <summary>By group and case.</summary>
    public List<Loading[]> Loadings { get; }

    public bool HasMechanism => equations.ContainsValue(null);

    /// <summary>By group; null for a frame that cannot carry this load alone.</summary>
    public Solution?[] Solve(LoadSet set) => Array.ConvertAll(solvers, solver => IfItStands(() => solver?.Solve(set)));

    /// <summary>The lowest of any frame.</summary>
    public Buckling? Buckle(LoadSet set) =>
        HasMechanism ? null : solvers.Select(solver => IfItStands(() => solver!.Buckle(set))).MinBy(buckling => buckling?.Factor);

    public List<Mode> Modes(LoadSet[] sets)
    {
        var count = building.Analysis.Modes;
        if (HasMechanism || count == 0)
        {
            return [];
        }

        IEnumerable<Mode> Of(int g)
        {
            var own = equations[loads.Groups[g].Outline]!;
            return ModalSolver.Solve(own, solvers[g]!.Masses(building, sets), count);
        }

        var groups = Enumerable
            .Range(0, solvers.Length)
            .DistinctBy(g => (loads.Groups[g].Outline, building.Analysis.MassFrom is null ? 0 : g));
        return
        [
            .. groups.SelectMany(Of).OrderByDescending(mode => mode.Period).DistinctBy(mode => (float)mode.Period).Take(count),
        ];
    }

    private static T? IfItStands<T>(Func<T?> solve)
        where T : class
    {
        try
        {
            return solve();
        }
        catch (UnsolvableException error) when (error.Reason != UnsolvableReason.TooLarge)
        {
            return null;
        }
    }
}
