using System.Collections.ObjectModel;
using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>A row of plane frames, numbered from 1, joined by diaphragms: <c>kind: building</c>.</summary>
/// <param name="Frame">The frame, wherever <see cref="FrameTypes"/> names no other.</param>
/// <param name="Bays">The length of each bay.</param>
public sealed record Building(BuildingFrame Frame, IReadOnlyList<double> Bays) : StructuralModel
{
    /// <summary>The length of each bay.</summary>
    public IReadOnlyList<double> Bays { get; init => field = Frozen.List(value); } = Frozen.List(Bays);

    /// <summary>Frames that differ. A later entry overrides an earlier one.</summary>
    public IReadOnlyList<FrameType> FrameTypes { get; init => field = Frozen.List(value); } = [];

    /// <summary>The sheeting of every roof slope; null is none.</summary>
    public Diaphragm? Roof { get; init; }

    /// <summary>Every floor; null is no diaphragm action.</summary>
    public Diaphragm? Floors { get; init; }

    /// <summary>Diaphragms, by name, that differ from <see cref="Roof"/> or <see cref="Floors"/>.</summary>
    public IReadOnlyDictionary<string, Diaphragm> Diaphragms { get; init => field = Frozen.Map(value); } =
        ReadOnlyDictionary<string, Diaphragm>.Empty;

    /// <summary>Bays, from 1, that nothing crosses, as at a movement joint. Area loads still fall on them.</summary>
    public IReadOnlyList<int> Unsheeted { get; init => field = Frozen.List(value); } = [];

    /// <summary>Shear walls.</summary>
    public IReadOnlyList<Wall> Walls { get; init => field = Frozen.List(value); } = [];

    /// <summary>Closed boxes of walls. Only for <see cref="DiaphragmMethod.Space"/>.</summary>
    public IReadOnlyList<Core> Cores { get; init => field = Frozen.List(value); } = [];

    /// <summary>
    /// By the name of a case or combination, what replaces <see cref="GridFrame.Bases"/> in every frame on a grid under it. A
    /// combination does not take the bases of its cases.
    /// </summary>
    public IReadOnlyDictionary<string, Fixity> BasesIn { get; init => field = Frozen.Map(value); } =
        ReadOnlyDictionary<string, Fixity>.Empty;

    /// <summary>Vertical bracing. That in a frame is part of the bare frame too.</summary>
    public IReadOnlyList<Bracing> Bracing { get; init => field = Frozen.List(value); } = [];

    /// <summary>Bracing in the plane of the roof. It is there before the sheeting is.</summary>
    public IReadOnlyList<RoofBracing> RoofBracing { get; init => field = Frozen.List(value); } = [];

    /// <summary>Eaves, ridge and floor members along the building. Only for <see cref="DiaphragmMethod.Space"/>.</summary>
    public Ties? Ties { get; init; }

    /// <summary>Left out, it is beam if a diaphragm has a chord, and otherwise springs.</summary>
    public DiaphragmMethod? Method { get; init; }

    /// <summary>Load cases that act before the diaphragms are fixed. Walls are already in place.</summary>
    public IReadOnlyList<string> BeforeCladding { get; init => field = Frozen.List(value); } = [];

    /// <summary>Takes the loads as working loads, and factors them for the strength check alone.</summary>
    public LoadFactors? LoadFactors { get; init; }

    /// <summary>Solves every case and combination, bare and clad, and makes the checks.</summary>
    /// <exception cref="InvalidModelException">The model has faults.</exception>
    /// <exception cref="UnsolvableException">The clad building is a mechanism, buckles or collapses.</exception>
    public BuildingResult Analyse() => BuildingAnalysis.Run(ArgumentValidator.Checked(this).Expanded());

    /// <summary>The building under each assumption: bare, tributary width, and every method.</summary>
    /// <exception cref="InvalidModelException">The model has faults.</exception>
    internal IReadOnlyList<Assumption> Compare() => MethodComparison.Of(this);

    /// <summary>
    /// The building without the stiffness and strength of its diaphragms and walls, on which neither its frames nor their shares
    /// of the loads depend.
    /// </summary>
    internal Building Framework()
    {
        static Diaphragm? Extent(Diaphragm? each) =>
            each is null ? null
            : each with { Flexibility = [], G = [], Ch = [], Panel = null, Chord = null, Strength = [], Slack = 0 };
        static Wall Place(Wall wall) => wall switch
        {
            SpringWall spring => spring with { Stiffness = [], Strength = null },
            CantileverWall solid => solid with { Thickness = 0, Length = 0, Strength = null },
            SheetedWall sheeted => sheeted with { G = null, Panel = null, Strength = null },
            _ => wall with { Strength = null },
        };
        return this with
        {
            Roof = Extent(Roof),
            Floors = Extent(Floors),
            Diaphragms = Diaphragms.ToDictionary(each => each.Key, each => Extent(each.Value)!),
            Walls = [.. Walls.Select(Place)],
            Derivations = [],
        };
    }

    internal override void Validate(Problems problems) => BasesByCase.Layouts(this, problems);

    internal override StructuralModel WithOnly(IReadOnlyList<LoadCase> cases) => (Building)base.WithOnly(cases) with
    {
        BasesIn = ReadOnlyDictionary<string, Fixity>.Empty,
        BeforeCladding = [.. BeforeCladding.Intersect(cases.Select(each => each.Name))],
        LoadFactors = null,
    };

    internal override StructuralModel WithMembers(Func<string, IReadOnlyList<string>?> members) =>
        (Building)base.WithMembers(members) with
        {
            BasesIn = CaseGroups.ByMember(BasesIn, members, "bases-in"),
            LoadFactors = LoadFactors is null
                ? null
                : LoadFactors with { Cases = CaseGroups.ByMember(LoadFactors.Cases, members, "load-factors") },
        };
}

/// <summary>How the diaphragms are modelled.</summary>
public enum DiaphragmMethod
{
    /// <summary>One shear spring per bay. It cannot rotate in plan.</summary>
    Springs,

    /// <summary>A beam on the frames, with shear flexibility and chord bending.</summary>
    Beam,

    /// <summary>That beam with no flexibility.</summary>
    Rigid,

    /// <summary>Shear panels and chords in a full space frame.</summary>
    Space,
}

/// <summary>Another frame at some places along the building.</summary>
/// <param name="At">The frames that it replaces.</param>
/// <param name="Frame">What stands there.</param>
public sealed record FrameType(FrameSet At, BuildingFrame Frame);

/// <summary>Members along the building at every joint of its levels and diaphragms.</summary>
/// <param name="Section">That of every one of them.</param>
/// <param name="Rigid">They are rigidly joined to the frames (<c>joints: rigid</c>); otherwise hinged.</param>
public sealed record Ties(Section Section, bool Rigid = false);

/// <summary>The load factors of Luttrell (1965, section 7.2).</summary>
/// <param name="Connections">How the sheeting is fastened, which sets the factors.</param>
/// <param name="Cases">The nature of every load case, by name.</param>
public sealed record LoadFactors(DiaphragmConnections Connections, IReadOnlyDictionary<string, LoadNature> Cases)
{
    /// <summary>The nature of every load case, by name.</summary>
    public IReadOnlyDictionary<string, LoadNature> Cases { get; init => field = Frozen.Map(value); } = Frozen.Map(Cases);
}
