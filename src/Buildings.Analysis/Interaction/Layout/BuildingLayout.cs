using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>A valid building with every frame and every bay of each diaphragm placed. Frames and bays count from 0.</summary>
internal sealed class BuildingLayout
{
    private BuildingLayout(Building building, PlacedFrames placed, Problems problems)
    {
        Building = building;
        Frames = placed.Frames;
        Method = MethodOf(building);
        Outlines = placed.Outlines;
        Positions = new double[Frames.Length];
        for (var bay = 0; bay < building.Bays.Count; bay++)
        {
            Positions[bay + 1] = Positions[bay] + building.Bays[bay];
        }

        WallFrames = FramesAt(building.Walls.Select(wall => wall.At));
        StiffFrames = FramesAt([.. building.Walls.Select(wall => wall.At), .. building.Bracing.Select(brace => brace.At)]);
        Faces = placed.Faces;
        StiffFrames = [.. StiffFrames.Union(FramesAt(building.Cores.Select(core => core.Frames))).Order()];
        Diaphragms = DiaphragmPlan.All(this, problems);
        DiaphragmNames = new Names([.. Diaphragms.Select(plan => plan.Name)]);
    }

    public Building Building { get; }

    public DiaphragmMethod Method { get; }

    public FrameOutline[] Frames { get; }

    /// <summary>Each type of frame once.</summary>
    public FrameOutline[] Outlines { get; }

    /// <summary>Each frame's distance from the first.</summary>
    public double[] Positions { get; }

    /// <summary>The frames that have a wall, ascending.</summary>
    public int[] WallFrames { get; }

    /// <summary>The frames that have a wall or bracing, between which a diaphragm spans; ascending.</summary>
    public int[] StiffFrames { get; }

    /// <summary>By bay.</summary>
    public List<BayFace>[] Faces { get; }

    public IReadOnlyList<DiaphragmPlan> Diaphragms { get; }

    public Names DiaphragmNames { get; }

    public bool IsSpace => Method == DiaphragmMethod.Space;

    /// <summary>Walls, bracing or rigid ties hold the building along its length.</summary>
    private bool HasLongitudinalRestraint => Building.Ties?.Rigid == true || Building.Cores.Count > 0
        || Building.Walls.Any(wall => wall.At is ColumnLines) || Building.Bracing.Any(brace => brace.At is ColumnLines);

    /// <summary>The space model stands only because its pinned bases are taken to resist tipping along the building.</summary>
    public bool LacksLongitudinalRestraint => IsSpace && !HasLongitudinalRestraint
        && Outlines.Any(outline => outline.Model.Supports.Any(foot => foot.HoldsUp && foot.Rz != double.PositiveInfinity));

    /// <exception cref="InvalidModelException">The building has faults.</exception>
    public static BuildingLayout Of(Building building)
    {
        var problems = new Problems();
        var layout = Check(building, problems);
        problems.ThrowIfAny();
        return layout!;
    }

    /// <summary>Adds the building's faults. Each stage needs those before it to be sound; null if one is not.</summary>
    public static BuildingLayout? Check(Building building, Problems problems)
    {
        var before = problems.Count;
        if (!BuildingValidator.CheckBays(building, problems) || !SizeValidator.CheckTypes(building, problems))
        {
            return null;
        }

        BuildingValidator.CheckParts(building, MethodOf(building), problems);
        SurfaceValidator.CheckParts(building, MethodOf(building), problems);
        CoreValidator.CheckParts(building, MethodOf(building), problems);
        var frames = PlacedFrames.Of(building, MethodOf(building), problems, isSound: () => problems.Count == before);
        CaseValidator.Check(building, frames?.Members ?? 0, problems);
        if (frames is null)
        {
            return null;
        }

        var layout = new BuildingLayout(building, frames, problems);
        PlacementValidator.Check(layout, problems);
        SurfaceValidator.Check(layout, problems);
        CoreValidator.CheckPlaces(layout, problems);
        BuildingLoadValidator.Check(layout, problems);
        return problems.Count == before ? layout : null;
    }

    /// <summary>The frames that some places name, ascending.</summary>
    public int[] FramesAt(IEnumerable<Place> places) =>
        [.. places.OfType<FrameSet>().SelectMany(set => set.In(Frames.Length)).Distinct().Order().Select(number => number - 1)];

    /// <summary>The bays that a wall or bracing along the building stands in, ascending.</summary>
    public IEnumerable<int> BaysOf(ColumnLines place) =>
        place.Bays.Count > 0
            ? place.Bays.Distinct().Order().Select(bay => bay - 1)
            : Enumerable.Range(1, Building.Bays.Count).Except(Building.Unsheeted).Select(bay => bay - 1);

    /// <summary>
    /// The grid by which a bay's spans are counted: that of its frame with more of them. Null if neither has one.
    /// </summary>
    public Grid? SpansOf(int bay) => new[] { Frames[bay].Grid, Frames[bay + 1].Grid }.MaxBy(grid => grid?.Spans);

    private static DiaphragmMethod MethodOf(Building building)
    {
        var hasChord = building.Diaphragms.Values.Concat([building.Roof, building.Floors]).Any(each => each?.Chord is not null);
        return building.Method ?? (hasChord ? DiaphragmMethod.Beam : DiaphragmMethod.Springs);
    }
}
