using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>The coupled model with its loads, ready to be solved.</summary>
internal sealed class CladBuilding
{
    private readonly Dictionary<Solution, CladState> inertial = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="UnsolvableException">It is a mechanism.</exception>
    public CladBuilding(BuildingLayout layout, BareFrames bare, AnalysisOptions options, Idealisation idealisation)
    {
        Model = new CoupledModel(layout, bare.Types, idealisation);
        Bare = bare;
        Equations = new Equations(Model.Structure);
        Loading[] InSpace(FrameGroup group) => [.. group.Loads.Select(each => FrameLoads.Of(Model.Types[group.Outline], each))];
        var loadings = Model.Loadings(Loads, layout.IsSpace ? Loads.Groups.ConvertAll(InSpace) : bare.Loadings);
        bool IsBeforeCladding(LoadCase each) => layout.Building.BeforeCladding.Contains(each.Name);
        Solver = new CaseSolver(Equations, options, loadings, [.. layout.Building.Loads.Select(IsBeforeCladding)])
            .WithSpectra(layout.Building);
    }

    public CoupledModel Model { get; }

    public SharedLoads Loads => Bare.Loads;

    public BareFrames Bare { get; }

    public Equations Equations { get; }

    public CaseSolver Solver { get; }

    public Collectors Collectors => field ??= new Collectors(Model);

    public SheetInertia Inertia => field ??= new SheetInertia(Model);

    /// <summary>The state of one part of a response spectrum, which every combination shares.</summary>
    public CladState Inertial(Solution part)
    {
        if (!inertial.TryGetValue(part, out var state))
        {
            inertial[part] = state = new(this, new LoadSet("", IsCombination: false, []), part) { IsInertial = true };
        }

        return state;
    }

    /// <summary>The same building under another assumption about its diaphragms.</summary>
    /// <exception cref="UnsolvableException">It is then a mechanism.</exception>
    public CladBuilding As(Idealisation idealisation)
    {
        var options = Model.Layout.Building.Analysis;
        var yielding = options.Yielding && idealisation != Idealisation.Rigid;
        return new CladBuilding(Model.Layout, Bare, options with { Yielding = yielding }, idealisation);
    }

    /// <exception cref="UnsolvableException">It cannot carry this load.</exception>
    public CladState Solve(LoadSet set) => new(this, set, Solver.Solve(set));

    /// <summary>The state whose shears are set against the strengths.</summary>
    public CladState Factored(CladState working) =>
        Model.Layout.Building.LoadFactors is null ? working : Solve(Factored(working.Set));

    /// <summary>Some loads with any load factors on them.</summary>
    public LoadSet Factored(LoadSet working)
    {
        var building = Model.Layout.Building;
        if (building.LoadFactors is not { } factors)
        {
            return working;
        }

        double Factor(int c) => LuttrellLoadFactors.For(factors.Connections, factors.Cases[building.Loads[c].Name]);
        return working with
        {
            Name = $"{working.Name}, with its load factors",
            Parts = Array.ConvertAll(working.Parts, part => (part.Case, part.Factor * Factor(part.Case))),
        };
    }
}
