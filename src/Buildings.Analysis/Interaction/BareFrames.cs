using System.Collections.Concurrent;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Each frame alone in its own plane. Those of one type share a factorisation, and if loaded alike a solution.</summary>
internal sealed class BareFrames
{
    private readonly Building building;
    private readonly SharedLoads loads;

    // Null for a mechanism.
    private readonly Dictionary<FrameOutline, Equations?> equations;
    private readonly CaseSolver?[] solvers;

    // A study asks again for each variant that has these frames.
    private readonly ConcurrentDictionary<LoadSet.Effect, Solution?[]> solved = [];
    private readonly ConcurrentDictionary<LoadSet.Effect, (bool Stands, Buckling? Lowest)> buckled = [];

    public BareFrames(BuildingLayout layout, SharedLoads loads)
    {
        building = layout.Building;
        this.loads = loads;
        Types = layout.Outlines.ToDictionary(outline => outline, outline => new NumberedFrame(outline.Model));
        Loadings = loads.Groups.ConvertAll(group => Array.ConvertAll(group.Loads, each =>
            FrameLoads.Of(Types[group.Outline], layout.IsSpace ? each.Select(SharedLoads.InPlane).OfType<Load>() : each)));
        equations = Types.ToDictionary(type => type.Key, type => Standing.OrNull(() => new Equations(type.Value.Structure)));
        solvers = [.. loads.Groups.Zip(Loadings, (group, loadings) => equations[group.Outline] is { } own
            ? new CaseSolver(own, building.Analysis, loadings).WithSpectra(building, isBare: true)
            : null)];
    }

    public SharedLoads Loads => loads;

    public Dictionary<FrameOutline, NumberedFrame> Types { get; }

    /// <summary>By group and case.</summary>
    public List<Loading[]> Loadings { get; }

    public bool HasMechanism => equations.ContainsValue(null);

    /// <summary>By group; null for a frame that cannot carry this load alone.</summary>
    public Solution?[] Solve(LoadSet set) =>
        solved.GetOrAdd(set.Unnamed, _ => Array.ConvertAll(solvers, solver => Standing.OrNull(() => solver?.Solve(set))));

    /// <summary>Each frame under a response spectrum case; none if some frame is a mechanism.</summary>
    public Shaking[] Shake(int loadCase) =>
        HasMechanism ? [] : Array.ConvertAll(loads.GroupOf, group => solvers[group]!.Spectra!.Of(loadCase));

    /// <summary>One group's frame with its masses. It must not be a mechanism.</summary>
    public (Equations Equations, Masses Masses) Weighed(int group) =>
        (equations[loads.Groups[group].Outline]!, solvers[group]!.MassesOf(building));

    /// <summary>By frame, as limits on sway and drift read them; null if any cannot carry this load alone.</summary>
    /// <param name="solutions">By group, those of the set itself.</param>
    public SwayedFrame[]? Displaced(LoadSet set, Solution?[] solutions)
    {
        SwayedFrame Of(Solution? own, int g) => new(loads.Groups[g].Outline, solvers[g]!.Displaced(set, own!));
        var groups = solutions.Contains(null) ? null : Standing.OrNull(() => solutions.Select(Of).ToList());
        return groups is null ? null : Array.ConvertAll(loads.GroupOf, group => groups[group]);
    }

    /// <summary>
    /// To first order, of a frame's first level under a force that is spread as its mean is. Null for a mechanism.
    /// </summary>
    public double? SwayStiffness(FrameOutline outline)
    {
        if (equations[outline] is not { } own)
        {
            return null;
        }

        var mean = outline.Levels[0].Mean;
        var unit = mean.Joints.Zip(
            mean.Weights, (joint, weight) => new NodeLoad(outline.Model.Nodes[joint].Name) { Fx = weight });
        var solver = new CaseSolver(own, new AnalysisOptions(), [FrameLoads.Of(Types[outline], unit)]);
        var solution = Standing.OrNull(() => solver.Solve(new LoadSet("sway", IsCombination: false, [(0, 1)])));
        return solution is null ? null : 1 / new SwayedFrame(outline, solution).Sway(0).X;
    }

    /// <summary>The lowest of any frame; null if nothing buckles, or if some frame cannot stand at all.</summary>
    public (bool Stands, Buckling? Lowest) Buckle(LoadSet set) => buckled.GetOrAdd(set.Unnamed, _ =>
    {
        var all = HasMechanism ? null : Standing.OrNull(() => Array.ConvertAll(solvers, solver => solver!.Buckle(set)));
        return (all is not null, all?.MinBy(buckling => buckling?.Factor));
    });

    public List<Mode> Modes(LoadSet[] sets)
    {
        var count = building.Analysis.Modes;
        if (HasMechanism || count == 0)
        {
            return [];
        }

        // Frames of one type differ only in the mass that their loads give them.
        var groups = Enumerable.Range(0, solvers.Length)
            .DistinctBy(g => (loads.Groups[g].Outline, building.Analysis.MassFrom is null ? 0 : g));
        List<Mode> Solve(int group) => solvers[group]!.Vibrations(building, sets).SolveToSway(count);
        var modes = Standing.OrNull(() => groups.SelectMany(Solve).ToList()) ?? [];
        List<Mode> all = [.. modes.OrderByDescending(mode => mode.Period).DistinctBy(mode => Margins.Rounded(mode.Period))];
        return [.. all.Take(Math.Max(count, all.FindIndex(mode => mode.Sways) + 1))];
    }
}
