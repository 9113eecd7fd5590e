using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>What the chosen method cannot see in this building, and the checks that rest on it.</summary>
internal sealed class MethodWarnings(CladBuilding clad, IReadOnlyList<SolvedBuildingCase> cases, Findings findings)
{
    /// <summary>The part of a diaphragm's moment in plan that the springs method may leave unbalanced without a word.</summary>
    private const double Lopsided = 0.05;

    /// <summary>The part of a bay's flexibility that the panel's rough chord term may be without a word.</summary>
    private const double RoughChords = 0.15;

    /// <summary>The part by which joining two slopes may raise their shear without a word.</summary>
    private const double HigherShear = 0.1;

    private readonly CoupledModel model = clad.Model;
    private readonly BuildingLayout layout = clad.Model.Layout;

    public void Find()
    {
        if (layout.Method == DiaphragmMethod.Springs)
        {
            OfSprings();
        }

        OfChords();
        OfSlopes();
        OfLength();

        var rigidWalls = model.Walls.OfType<CoupledRigidWall>().ToLookup(wall => wall.Direction);
        var explained = model.IsRigid && rigidWalls[Direction.X].Count() > 2 && rigidWalls[Direction.Z].Count() < 2;
        if (!explained && clad.Equations.Unknowns.Constraints.Redundant.Any())
        {
            findings.Warn("Rigid parts hold each other more than they need to, so statics cannot say how they share the load "
                + "between them. The displacements hold; for the forces, give the walls a stiffness or the diaphragms a "
                + "flexibility and a chord.");
            findings.OmitIf(CheckKind.Strength, "the sharing of load between rigid parts",
                "statics leaves it open; give them a stiffness");
        }
    }

    private void OfSprings()
    {
        bool Twists(SolvedCase each) => each.Solution.Parts.Leading.Any(part =>
            model.Diaphragms.Any(diaphragm => ((BeamDiaphragm)diaphragm).UnbalancedShare(part) > Lopsided));
        var checkedNames = findings.CheckedCases.ToHashSet();
        if (cases.OrderBy(each => !checkedNames.Contains(each.Set.Name)).FirstOrDefault(Twists)?.Set.Name is { } name)
        {
            findings.Warn($"Under '{name}' the walls or the load are lopsided, and the springs method cannot turn in plan: it "
                + "takes for granted that side walls stop the building from twisting. Compare with method beam, or describe "
                + "those walls under method space.");
            if (checkedNames.Contains(name))
            {
                findings.Omit($"twist under '{name}'", "the springs method cannot turn in plan; use method beam or space");
            }
        }

        if (layout.Diaphragms.Any(plan => plan.Sheeting.Chord is not null))
        {
            findings.Warn("The springs method does not use the chord, so the diaphragms' bending in plan is left out. "
                + "Method beam includes it.");
        }
    }

    private void OfChords()
    {
        List<string> Named(Func<DiaphragmPlan, bool> has) => [.. layout.Diaphragms.Where(has).Select(plan => plan.Name)];
        var bendsChords = layout.Method == DiaphragmMethod.Beam || (layout.IsSpace && layout.Building.Ties is null);
        if (bendsChords && Named(plan => plan.Sheeting is { Chord: null, Panel: null }) is [_, ..] stiff)
        {
            findings.Warn($"With no chord given, the edges of {Words.Some(stiff)} do not stretch, "
                + "so bending in plan is left out.");
        }

        if (layout.Building is { RoofBracing.Count: > 0, Ties: null })
        {
            findings.Warn("The roof bracing has no 'ties' for its struts. Those that are not chords are taken not to stretch.");
            findings.Omit("the struts of the roof bracing", "no member is given for them; add 'ties'");
        }

        if (layout.Method != DiaphragmMethod.Rigid && Named(HasRoughChords) is [_, ..] rough)
        {
            findings.Warn($"Bending in plan matters for {Words.Some(rough)}, and the panel's chord term is right only for an "
                + "even load that goes wholly to rigid walls. Give the diaphragm a 'chord' and use method beam.");
        }
    }

    /// <summary>Walls or bracing that are not rigid may hold little, so the term is then judged over the whole run.</summary>
    private bool HasRoughChords(DiaphragmPlan plan)
    {
        var isRestrained = layout.Building.Bracing.Count == 0 && layout.Building.Walls.All(wall => wall is RigidWall);
        bool IsRough(BayPlan bay, int run) => bay.Properties.Panel?.Chords?.Share
            * (isRestrained ? 1 : Math.Pow(Math.Max(1, (double)run / bay.BaysBetweenWalls), 2)) > RoughChords;
        return plan.Runs.Exists(run => run.All.Any(bay => IsRough(plan.Bays[bay]!, run.Count)));
    }

    /// <summary>Under the beam method, slopes that meet each stretch their own chord there. Joined, they are stiffer.</summary>
    private void OfSlopes()
    {
        if (layout.Method != DiaphragmMethod.Beam || Fold.All(model) is not [_, ..] folds
            || Standing.OrNull(() => clad.Solver.On(Fold.Joined(model.Structure, folds))) is not { } joined)
        {
            return;
        }

        var design = cases.IntersectBy(layout.Building.DesignCases, each => each.Set.Name).ToList();
        joined.WithSpectra(layout.Building);
        var others = design.Select(each => Standing.OrNull(() => new CladState(clad, each.Set, joined.Solve(each.Set))))
            .OfType<CladState>().ToList();
        static double Largest(IEnumerable<CladState> states, int d) =>
            states.SelectMany(state => state.Bays[d]).Max(bay => bay?.PeakShear) ?? 0;
        var least = design.Select(each => each.LeastForce).DefaultIfEmpty().Max();
        var (name, apart, together) = layout.Diaphragms
            .Select((plan, d) => (plan.Name, Apart: Largest(design.Select(each => each.State), d), Together: Largest(others, d)))
            .MaxBy(each => Margins.Rounded(each.Together / (each.Apart + least)));
        if (together > (1 + HigherShear) * apart + least)
        {
            findings.Warn($"The beam method lets slopes that meet bend apart, which lowers the largest shear in {name} to "
                + $"about {Math.Round(100 * apart / together)}% of that in slopes which are joined. Use method space.");
            findings.OmitIf(CheckKind.Strength, "the shear in slopes that are joined",
                "the beam method lets them bend apart; use space");
        }
    }

    private void OfLength()
    {
        const string Along = "buckling along the building";
        if (layout.LacksLongitudinalRestraint)
        {
            findings.Warn("No wall or bracing holds the building along its length, so its pinned feet are taken as fixed "
                + "against tipping that way. Buckling factors and periods along the building rest on that.");
            findings.OmitIf(CheckKind.Buckling, Along,
                "nothing but fixity taken at the pinned feet holds it; add walls or bracing");
        }

        if (!layout.IsSpace)
        {
            findings.OmitIf(CheckKind.Buckling, Along,
                $"the {layout.Method.Name()} method holds every frame in its plane; use space");
        }
        else if (layout.Building.Loads.Any(each => each.Loads.Any(load => load is OnFrames { Load: SelfWeight }))
            && model.Structure.Members.Count > model.FrameMembers)
        {
            findings.Warn("Self-weight on chosen frames leaves out the ties and braces between frames.");
        }
    }
}
