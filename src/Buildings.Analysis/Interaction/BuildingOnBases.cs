using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>
/// The building, bare and clad, on one sort of bases. It solves the cases and combinations that stand on those.
/// </summary>
internal sealed class BuildingOnBases
{
    private readonly Fixity? bases;
    private readonly Classification classes;

    /// <param name="bases">Null for the frames' own.</param>
    /// <exception cref="UnsolvableException">The clad building is a mechanism.</exception>
    public BuildingOnBases(BuildingLayout layout, Fixity? bases, Idealisation idealisation)
    {
        this.bases = bases;

        // Share the loads between the frames by tributary width, as loads on their joints and members.
        // Bare: assemble and factorise the stiffness K of each type of frame alone, and form its load vectors F.
        var key = new BareKey(layout.Frames, layout.Building.Framework(), layout.Method);
        var bare = Reuse.Of(key, () => new BareFrames(layout, new SharedLoads(layout)));

        // Clad: do the same for all the frames together, joined by the springs and constraints of diaphragms and walls.
        try
        {
            Clad = new CladBuilding(layout, bare, layout.Building.Analysis, idealisation);
        }
        catch (UnsolvableException error) when (bases is not null && error.Reason == UnsolvableReason.Mechanism)
        {
            var name = layout.Building.BasesIn.First(each => each.Value == bases).Key;
            var message = $"On the bases that 'bases-in' gives '{name}', the building cannot stand. {error.Message}";
            throw new UnsolvableException(error.Reason, message) { Joints = error.Joints };
        }

        classes = new Classification(Clad);
        Twist = new PlanTwist(Clad);
    }

    public CladBuilding Clad { get; }

    public PlanTwist Twist { get; }

    public bool Carries(LoadSet set) => BasesByCase.Of(Clad.Model.Layout.Building, set.Name) == bases;

    /// <param name="loadCase">The number of a response spectrum case.</param>
    public SpectrumResult Shake(int loadCase)
    {
        var shaken = Clad.Model.Layout.Building.Loads[loadCase];
        return new(shaken.Name, shaken.Motion!, Clad.Solver.Spectra!.Of(loadCase))
        {
            Bare = shaken.Motion!.Direction == Direction.Z ? [] : Clad.Bare.Shake(loadCase),
        };
    }

    /// <summary>Of some solved cases, those that stand on these bases.</summary>
    public List<SolvedBuildingCase> Own(IEnumerable<SolvedBuildingCase> cases) => [.. cases.Where(each => Carries(each.Set))];

    /// <exception cref="UnsolvableException">The clad building cannot carry this load.</exception>
    public SolvedBuildingCase Solve(LoadSet set) =>
        new BuildingResultBuilder(Clad, Clad.Solve(set), Clad.Bare.Solve(set)).Build(classes);

    private sealed record BareKey(FrameOutline[] Frames, Building Framework, DiaphragmMethod Method);
}
