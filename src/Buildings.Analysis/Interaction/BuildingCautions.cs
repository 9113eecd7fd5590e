using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Warnings about assumptions that matter for one building.</summary>
internal static class BuildingCautions
{
    /// <summary>The part of a diaphragm's moment in plan that the springs method may leave unbalanced without a word.</summary>
    private const double Lopsided = 0.05;

    /// <summary>The part of a bay's flexibility that the panel's rough chord term may be without a word.</summary>
    private const double RoughChords = 0.15;

    public static IEnumerable<string> Of(
        CladBuilding clad,
        BareFrames bare,
        IReadOnlyList<SolvedCase> cases
    ) => [.. OfMethod(clad, cases), .. OfSheeting(clad.Model), .. OfBareFrames(bare, cases)];

    /// <summary>The results shown are for working loads, so they do not tell of yielding under the factored ones.</summary>
    public static string? OfFactored(LoadSet set, Solution factored) => factored.Yielding is [var first, ..]
        ? $"Under '{set.Name}' with its load factors, {first.Place} yields at {Words.Number(first.LoadFactor)} of that load, and "
            + "holds only by shedding load to the frames. Their forces under the factored load are not shown."
        : null;

    private static IEnumerable<string> OfMethod(CladBuilding clad, IReadOnlyList<SolvedCase> cases)
    {
        var (model, layout) = (clad.Model, clad.Model.Layout);
        bool Twists(SolvedCase each) =>
            model.Diaphragms.Any(diaphragm => ((BeamDiaphragm)diaphragm).UnbalancedShare(each.Solution) > Lopsided);
        if (layout.Method == DiaphragmMethod.Springs && cases.FirstOrDefault(Twists)?.Case is { } twisting)
        {
            yield return $"Under '{twisting.Name}' the walls or the load are lopsided, "
                + "and the springs method cannot turn in plan: it takes for granted "
                + "that side walls stop the building from twisting. Compare with method beam, "
                + "or describe those walls under method space.";
        }

        if (layout.Method == DiaphragmMethod.Springs && layout.Diaphragms.Any(plan => plan.Sheeting.Chord is not null))
        {
            yield return "The springs method does not use the chord, so the diaphragms' bending in plan is left out. "
                + "Method beam includes it.";
        }

        var bendsChords = layout.Method == DiaphragmMethod.Beam || (layout.IsSpace && layout.Building.Ties is null);
        if (bendsChords
            && layout.Diaphragms.Where(plan => plan.Sheeting is { Chord: null, Panel: null }).Select(plan => plan.Name).ToList()
                is [_, ..] stiff)
        {
            yield return $"With no chord given, the edges of {Words.Some(stiff)} do not stretch, so bending in plan is left out.";
        }

        if (layout.Method != DiaphragmMethod.Rigid
            && layout.Diaphragms.Where(plan => HasRoughChords(layout, plan)).Select(plan => plan.Name).ToList() is [_, ..] rough)
        {
            yield return $"Bending in plan matters for {Words.Some(rough)}, and the panel's chord term is right only for an even "
                + "load that goes wholly to rigid walls. Give the diaphragm a 'chord' and use method beam.";
        }

        if (layout.LeansOnItsFeet)
        {
            yield return "No wall or bracing holds the building along its length, "
                + "so its pinned feet are taken as fixed against tipping that way. "
                + "Buckling factors and periods along the building rest on that.";
        }

        var explained = model.Idealisation != Idealisation.None && model.Walls.Count(wall => wall.IsRigid) > 2;
        if (!explained && clad.Equations.Unknowns.Constraints.Redundant.Any())
        {
            yield return "Rigid parts hold each other more than they need to, "
                + "so statics cannot say how they share the load between them. "
                + "The movements hold; for the forces, give the walls a stiffness or the diaphragms a flexibility and a chord.";
        }

        if (layout.IsSpace
            && layout.Building.Loads.Any(each => each.Loads.Any(load => load is OnFrames { Load: SelfWeight }))
            && model.Structure.Members.Count > model.FrameMembers)
        {
            yield return "Self-weight on chosen frames leaves out the ties and braces between frames.";
        }
    }

    /// <summary>Walls or bracing that are not rigid may hold little, so the term is then judged over the whole run.</summary>
    private static bool HasRoughChords(BuildingLayout layout, DiaphragmPlan plan)
    {
        var isHeld = layout.Building.Bracing.Count == 0 && layout.Building.Walls.All(wall => wall is RigidWall);
        bool IsRough(BayPlan bay, int run) =>
            bay.Properties.Panel?.Parts.FirstOrDefault(part => part.Name == "chords")?.Share
                * (isHeld ? 1 : Math.Pow(Math.Max(1, (double)run / bay.BaysBetweenWalls), 2)) > RoughChords;
        return plan.Runs.Exists(run => plan.Bays.Skip(run.First).Take(run.Count).Any(bay => IsRough(bay!, run.Count)));
    }

    private static IEnumerable<string> OfSheeting(CoupledModel model)
    {
        var (layout, building) = (model.Layout, model.Layout.Building);
        List<string> unsheeted =
        [
            .. layout.Outlines.SelectMany(outline => outline.Lines).Select(line => line.Name).Except(layout.DiaphragmNames.All),
        ];
        if (unsheeted.Count > 0)
        {
            yield return $"No diaphragm acts at {Words.Some(unsheeted)}.";
        }

        if (layout.Outlines.Any(HasTowers))
        {
            yield return "A level stands in separate towers. Its sway is their mean, on which a wall acts; "
                + "limits are checked for each.";
        }

        static bool HasTowers(FrameOutline frame) =>
            Enumerable.Range(1, frame.Levels.Count).Any(storey => frame.Grid?.Towers(storey).Count > 1);

        for (var bay = 0; layout.Outlines.Length > 1 && bay < building.Bays.Count; bay++)
        {
            var (earlier, later) = (layout.Frames[bay], layout.Frames[bay + 1]);
            List<string> ending =
            [
                .. layout.DiaphragmNames.All.Where(name => earlier.Line(name) is null != later.Line(name) is null),
            ];
            if (ending.Count > 0 && !building.Unsheeted.Contains(bay + 1))
            {
                yield return $"Frames {bay + 1} and {bay + 2} differ, so bay {bay + 1} has no {Words.Some(ending)}.";
                break;
            }
        }

        var bays = layout.Diaphragms.SelectMany(plan => plan.Bays.OfType<BayPlan>()).ToList();
        var ofBays = layout.Diaphragms.SelectMany(plan => plan.Bays
            .Select(bay => bay?.Properties.Panel)
            .Distinct()
            .SelectMany(panel => panel?.Warnings ?? [])
            .Select(text => $"{plan.Path}: {text}"));
        var ofWalls = model
            .Walls.SelectMany(wall => wall.Panels)
            .SelectMany(panel => panel.Warnings)
            .Select(text => $"walls: {text}");
        foreach (var warning in ofBays.Concat(ofWalls).Distinct())
        {
            yield return warning;
        }

        if (building.Analysis.Yielding && bays.Exists(bay => bay.IsBrittle))
        {
            yield return "Bays in which a brittle mode governs are not allowed to yield; they fail the check at their strength.";
        }

        if (building.LoadFactors is not null
            && !bays.Exists(bay => bay.Properties.Strength is not null)
            && model.Walls.All(wall => wall.Strength(0) is null))
        {
            yield return "Load factors are given, but no strength to set the factored loads against.";
        }
    }

    private static IEnumerable<string> OfBareFrames(BareFrames bare, IReadOnlyList<SolvedCase> cases)
    {
        List<string> fallen =
        [
            .. cases
                .Where(each => ((BuildingCaseResult)each.Case).Frames.Any(frame => frame.Bare is null))
                .Select(each => $"'{each.Case.Name}'"),
        ];
        if (cases.Select(each => (BuildingCaseResult)each.Case).MinBy(each => each.BucklingBeforeCladding?.Factor) is
            { BucklingBeforeCladding.Factor: < Cautions.Sensitive and var factor } weakest)
        {
            yield return "Before the diaphragms are fixed, "
                + $"the buckling factor under '{weakest.Name}' is only {Words.Number(factor)}"
                + (factor <= 1 ? ", so the frames buckle unless they are propped until then." : ".");
        }

        if (bare.HasMechanism)
        {
            yield return "Bare frames are mechanisms: they stand only through the diaphragms, "
                + "and need propping until those are fixed.";
        }
        else if (fallen.Count > 0)
        {
            yield return $"Bare frames buckle or collapse under {Words.Some(fallen)}: "
                + "they carry that load only through the diaphragms.";
        }
    }
}
