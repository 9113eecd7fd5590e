using System.Diagnostics;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Frames of one type that are loaded alike in every case.</summary>
/// <param name="Loads">By case, what each of them carries.</param>
internal sealed record FrameGroup(FrameOutline Outline, List<Load>[] Loads);

/// <summary>A building's loads, shared out to its frames.</summary>
internal sealed class SharedLoads
{
    private readonly BuildingLayout layout;

    // The loads that may act in some bays and not in others.
    private readonly List<Load> byBay;

    public SharedLoads(BuildingLayout layout)
    {
        this.layout = layout;
        var cases = layout.Building.Loads;
        LineLoads = [.. cases.Select(each => layout.Diaphragms.Select(plan => LineLoad(plan, each)).ToArray())];
        byBay = [.. cases.SelectMany(each => each.Loads).Select(OnFrames.Inner)
            .Where(load => load is DiaphragmLoad || SurfaceLoad.Of(load)?.Part.Bays.Count > 0)];

        // By frame, the loads that name it.
        var chosen = Array.ConvertAll(layout.Frames, _ => new List<ChosenLoad>());
        for (var c = 0; c < cases.Count; c++)
        {
            for (var k = 0; k < cases[c].Loads.Count; k++)
            {
                foreach (var number in (cases[c].Loads[k] as OnFrames)?.Frames.In(chosen.Length) ?? [])
                {
                    chosen[number - 1].Add(new(c, k));
                }
            }
        }

        var known = new Dictionary<GroupKey, int>();
        GroupOf = new int[layout.Frames.Length];
        for (var frame = 0; frame < GroupOf.Length; frame++)
        {
            var key = KeyOf(frame, chosen[frame]);
            if (!known.TryGetValue(key, out GroupOf[frame]))
            {
                known[key] = GroupOf[frame] = Groups.Count;
                Groups.Add(new FrameGroup(layout.Frames[frame], [.. cases.Select((_, c) => LoadsOn(frame, c, chosen[frame]))]));
            }
        }
    }

    public List<FrameGroup> Groups { get; } = [];

    /// <summary>The loads of which some part reaches a frame, each by its case and its place in that.</summary>
    public HashSet<(int Case, int Load)> Landed { get; } = [];

    /// <summary>By frame.</summary>
    public int[] GroupOf { get; }

    /// <summary>
    /// By case, diaphragm and bay, the <see cref="DiaphragmLoad"/> across it per length; null for one with none.
    /// </summary>
    public double[]?[][] LineLoads { get; }

    /// <summary>Only a space model can carry all of it.</summary>
    public static bool IsLongitudinal(Load load) => InPlane(load) != load;

    /// <summary>The part of a load that a plane frame carries, or null.</summary>
    public static Load? InPlane(Load load) => load switch
    {
        OnFrames chosen => InPlane(chosen.Load) is { } part ? chosen with { Load = part } : null,
        NodeLoad onNode => onNode with { Fz = 0, Mx = 0, My = 0 },
        Settlement settlement => settlement with { Z = 0, Rx = 0, Ry = 0 },
        DiaphragmLoad spread => spread with { Along = 0 },
        EdgeLoad => null,
        PressureLoad pressure when Surface.Parse(pressure.Surface).IsEndWall => null,
        DistributedLoad { Direction: LoadDirection.Z or LoadDirection.LocalZ } => null,
        PointLoad { Direction: LoadDirection.Z or LoadDirection.LocalZ } => null,
        PointMoment { Direction: not (LoadDirection.Z or LoadDirection.LocalZ) } => null,
        MemberLoad or SelfWeight or PressureLoad or VerticalLoad => load,
        _ => throw new UnreachableException(),
    };

    private static double[]? LineLoad(DiaphragmPlan plan, LoadCase loadCase)
    {
        double[]? perLength = null;
        foreach (var load in loadCase.Loads.OfType<DiaphragmLoad>().Where(load => plan.IsNamed(load.Diaphragm)))
        {
            perLength ??= new double[plan.Bays.Length];
            foreach (var bay in plan.Sheeted.Where(bay => load.Bays.Count == 0 || load.Bays.Contains(bay + 1)))
            {
                perLength[bay] += load.Uniform;
            }
        }

        return perLength;
    }

    private GroupKey KeyOf(int frame, List<ChosenLoad> chosen)
    {
        bool ActsIn(Load load, int bay) =>
            load is DiaphragmLoad spread ? SpreadLoads.LinesOf(layout, spread, bay) is not null
                : SurfaceLoad.Of(load)!.Covers(bay);
        Side? SideOf(int neighbour) =>
            layout.Frames.ElementAtOrDefault(neighbour) is { } outline && Math.Min(frame, neighbour) is var bay
            ? new(Array.IndexOf(layout.Outlines, outline), layout.Building.Bays[bay], Frozen.List([.. Flags(bay)]))
            : null;
        IEnumerable<bool> Flags(int bay) => byBay.Select(load => ActsIn(load, bay));

        // Only loads in z, which need a space model, tell the bay before from the bay after, or follow the sheeting.
        Side?[] sides = [SideOf(frame - 1), SideOf(frame + 1)];
        sides = layout.IsSpace ? sides : [.. sides.OrderBy(side => side?.Type ?? -1).ThenBy(side => side?.Length ?? 0)];
        var sheeting = layout.IsSpace
            ? layout.Diaphragms.SelectMany(plan => new[] { frame - 1, frame }.Select(plan.Bays.ElementAtOrDefault))
            : [];
        var voids = sheeting.Select(bay => bay is null ? null : Frozen.List(bay.Voids));
        return new(layout.Frames[frame], Frozen.List(sides), Frozen.List(chosen), Frozen.List([.. voids]));
    }

    private List<Load> LoadsOn(int frame, int loadCase, List<ChosenLoad> chosen)
    {
        var (name, all) = layout.Building.Loads[loadCase];
        var isClad = !layout.Building.BeforeCladding.Contains(name);
        var named = chosen.Where(each => each.Case == loadCase).Select(each => each.Load);
        var loads = new List<Load>();
        foreach (var k in Enumerable.Range(0, all.Count).Where(k => all[k] is not OnFrames).Concat(named))
        {
            var load = OnFrames.Inner(all[k]);
            var before = loads.Count;
            loads.AddRange(load is DiaphragmLoad spread
                ? SpreadLoads.OnFrame(layout, frame, spread)
                : AreaLoads.OnFrame(layout, frame, load, isClad));
            if (loads.Count > before)
            {
                Landed.Add((loadCase, k));
            }
        }

        return loads;
    }

    /// <summary>A load that names its frames, by its case and its place in that.</summary>
    private sealed record ChosenLoad(int Case, int Load);

    /// <summary>The bay to one side of a frame: the type of the frame beyond it, its length, and which loads act in it.</summary>
    private sealed record Side(int Type, double Length, IReadOnlyList<bool> Loaded);

    /// <summary>Everything on which a frame's loads depend.</summary>
    private sealed record GroupKey(
        FrameOutline Outline, IReadOnlyList<Side?> Sides, IReadOnlyList<ChosenLoad> Chosen,
        IReadOnlyList<IReadOnlyList<Interval>?> Voids);
}
