using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>What is assumed of the diaphragms, whatever their flexibility.</summary>
internal enum Idealisation
{
    /// <summary>Nothing: they are as the method makes them.</summary>
    None,

    /// <summary>They do not deform.</summary>
    Rigid,

    /// <summary>They span simply between unyielding walls, and the frames take nothing from them.</summary>
    Tributary,

    /// <summary>As the springs method makes them, but free to rotate in plan.</summary>
    FreeToTwist,
}

/// <summary>
/// The whole building as one structure: its frames side by side, with the links and constraints of its diaphragms and walls.
/// </summary>
internal sealed class CoupledModel
{
    private readonly LongitudinalMembers? longitudinal;

    /// <param name="planeFrames">Each type of frame in its own plane.</param>
    public CoupledModel(BuildingLayout layout, Dictionary<FrameOutline, NumberedFrame> planeFrames, Idealisation idealisation)
    {
        Layout = layout;
        var isRigidMethod = layout.Method == DiaphragmMethod.Rigid;
        Idealisation = isRigidMethod && idealisation == Idealisation.None ? Idealisation.Rigid : idealisation;
        Structure = new Structure(isPlane: !layout.IsSpace);
        NumberedFrame InSpace(FrameOutline outline) => new(outline.InSpace(layout.LacksLongitudinalRestraint));
        Types = layout.IsSpace ? layout.Outlines.ToDictionary(outline => outline, InSpace) : planeFrames;
        Offsets = new Offsets[layout.Frames.Length];
        for (var frame = 0; frame < Offsets.Length; frame++)
        {
            Offsets[frame] = Structure.Append(Frame(frame).Structure, frame + 1, layout.Positions[frame]);
        }

        FrameMembers = Structure.Members.Count;
        FrameLinks = Structure.Links.Count;
        longitudinal = layout.IsSpace ? new LongitudinalMembers(this) : null;
        Cores = CoupledCore.AddAll(this);
        Walls = [.. WallSite.All(this, longitudinal).Select(site => CoupledWall.Add(this, site))];
        Diaphragms = [.. layout.Diaphragms.Select(CoupledDiaphragm (plan) =>
            longitudinal is null ? new BeamDiaphragm(this, plan) : new SpaceDiaphragm(this, plan, longitudinal))];
        longitudinal?.ConstrainEdgesWithoutMembers();
        RigidPlates.JoinWalls(this);
    }

    public BuildingLayout Layout { get; }

    public Idealisation Idealisation { get; }

    /// <summary>The diaphragms do not deform.</summary>
    public bool IsRigid => Idealisation is Idealisation.Rigid or Idealisation.Tributary;

    public Structure Structure { get; }

    public IReadOnlyDictionary<FrameOutline, NumberedFrame> Types { get; }

    /// <summary>By frame.</summary>
    public Offsets[] Offsets { get; }

    /// <summary>The frames' own members come first in the structure; this is how many there are.</summary>
    public int FrameMembers { get; }

    public int FrameLinks { get; }

    public IReadOnlyList<CoupledWall> Walls { get; }

    public IReadOnlyList<CoupledDiaphragm> Diaphragms { get; }

    public CoupledCore[] Cores { get; }

    /// <summary>The freedoms that the frames' supports and the walls restrain.</summary>
    public HashSet<int> Restrained => field ??= FindRestrained();

    public NumberedFrame Frame(int frame) => Types[Layout.Frames[frame]];

    /// <summary>Restrains a freedom to the ground, and returns the constraint. Null if it is restrained already.</summary>
    public int? Restrain(Dof dof) =>
        Restrained.Add(dof) ? Structure.Add(new Constraint([new Term(dof, 1)]) { IsGrounded = true }) : null;

    /// <summary>A new freedom that belongs to no joint of a frame, such as the slip of a wall.</summary>
    public Dof AddFreedom(string name, Direction direction) => Structure.AddFreedom(name, direction);

    /// <summary>A new rotation of a diaphragm or wall in its own plane. It is kept as Rz, which a plane structure has.</summary>
    public Dof AddRotation(string name) => AddFreedom(name, Direction.Rz);

    /// <summary>By case, the loads on the whole structure.</summary>
    /// <param name="byGroup">By group and case, those on one frame.</param>
    public Loading[] Loadings(SharedLoads loads, IReadOnlyList<Loading[]> byGroup)
    {
        var cases = Layout.Building.Loads;
        var loadings = new Loading[cases.Count];
        for (var c = 0; c < loadings.Length; c++)
        {
            loadings[c] = new Loading(Structure);
            for (var frame = 0; frame < Offsets.Length; frame++)
            {
                loadings[c].Append(byGroup[loads.GroupOf[frame]][c], Offsets[frame]);
            }

            for (var d = 0; d < Diaphragms.Count; d++)
            {
                if (loads.LineLoads[c][d] is { } perLength)
                {
                    Diaphragms[d].Load(loadings[c], perLength);
                }
            }

            Array.ForEach(Cores, core => core.Settle(loadings[c]));
            CoupledWall.LoadAll(this, loadings[c], cases[c]);
            longitudinal?.AddSelfWeight(loadings[c], cases[c]);
        }

        return loadings;
    }

    /// <summary>A turned support counts for the global direction that is nearest its own, and a wall may hold the rest.</summary>
    private HashSet<int> FindRestrained()
    {
        var restrained = new HashSet<int>();
        foreach (var terms in Structure.Constraints.Select(each => each.Terms))
        {
            if (terms.Length > 0 && Array.TrueForAll(terms, term => term.Dof.IsOfSameVector(terms[0].Dof)))
            {
                var free = terms.Where(term => !restrained.Contains(term.Freedom)).DefaultIfEmpty(terms[0]);
                restrained.Add(free.MaxBy(term => Math.Abs(term.Factor)).Freedom);
            }
        }

        return restrained;
    }
}
