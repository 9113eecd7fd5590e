using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Empirical;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>What is suspect or unchecked in a building's diaphragms and walls.</summary>
internal sealed class SheetingWarnings(CoupledModel model, IReadOnlyList<SolvedBuildingCase> cases, Findings findings)
{
    private readonly BuildingLayout layout = model.Layout;
    private readonly Building building = model.Layout.Building;

    public void Find()
    {
        OfGaps();
        OfPanels();
        OfStrengths();
        OfSags();

        // The results shown are for working loads, so they do not tell of yielding under the factored ones.
        var shedding = cases.FirstOrDefault(each => each.Factored != each.State && each.Yielding.Count > 0);
        if (shedding is { Yielding: [var first, ..] })
        {
            findings.Warn($"Under '{shedding.Set.Name}' with its load factors, {first.Place} yields at "
                + $"{Words.Number(first.LoadFactor)} of that load, and holds only by shedding load to the frames. "
                + "Their forces under the factored load are not shown.");
        }
    }

    private void OfGaps()
    {
        var lines = layout.Outlines.SelectMany(outline => outline.Lines).Select(line => line.Name);
        var joined = layout.Diaphragms.SelectMany(plan => plan.Bays).OfType<BayPlan>()
            .SelectMany(bay => new[] { bay.Earlier.Name, bay.Later.Name });
        if (lines.Except(joined).ToList() is [_, ..] unsheeted)
        {
            findings.Warn($"No diaphragm acts at {Words.Some(unsheeted)}.");
        }

        if (layout.Outlines.Any(frame => Enumerable.Range(1, frame.Levels.Count).Any(at => frame.Grid?.Towers(at).Count > 1)))
        {
            findings.Warn("A level stands in separate towers. Its sway is their mean, on which a wall acts; "
                + "limits are checked for each.");
        }

        var gaps = Enumerable.Range(0, building.Bays.Count)
            .SelectMany(bay => Gaps.In(layout, bay), (bay, line) => (bay, line.IsFloor));
        foreach (var sort in gaps.Distinct().GroupBy(gap => gap.IsFloor ? "floor" : "roof", gap => $"{gap.bay + 1}"))
        {
            var bays = Words.Some(sort);
            findings.Warn($"The frames differ, and do not meet in one plane, so all or part of bay {bays} has no {sort.Key}. "
                + "Make them meet or, if that is meant, list the bay under 'unsheeted'.");
            findings.Omit($"the {sort.Key} in bay {bays}", "its frames do not meet in one plane, so it is left out");
        }
    }

    private void OfPanels()
    {
        var inBays = layout.Diaphragms.SelectMany(plan => plan.Bays.Select(bay => (plan.Path, bay?.Properties.Panel)));
        var inWalls = model.Walls.SelectMany(wall => wall.Panels).Select(panel => ("walls", panel));
        foreach (var (path, panel) in inBays.Concat(inWalls).Distinct())
        {
            foreach (var warning in panel?.Warnings ?? [])
            {
                findings.Warn($"{path}: {warning}");
            }
        }

        var bays = layout.Diaphragms.SelectMany(plan => plan.Bays.OfType<BayPlan>()).ToList();
        if (building.Analysis.Yielding && bays.Exists(bay => bay.IsBrittle))
        {
            findings.Warn("Bays in which a brittle mode governs are not allowed to yield; "
                + "they fail the check at their strength.");
        }

        if (building.LoadFactors is not null && cases.All(each => each.Strength is null))
        {
            findings.Warn("Load factors are given, but no strength to set the factored loads against.");
        }
    }

    /// <summary>Only what carries load bears on the verdict.</summary>
    private void OfStrengths()
    {
        var names = building.DesignCases.Concat(building.StrengthFactors.Keys);
        var design = cases.IntersectBy(names, each => each.Set.Name).ToList();
        foreach (var (d, plan) in layout.Diaphragms.Index())
        {
            bool IsLoaded(int bay) => design.Exists(each => each.State.Bays[d][bay]!.Value.PeakShear > each.LeastForce);
            var loaded = plan.Sheeted.Where(IsLoaded).Select(bay => plan.Bays[bay]!.Properties);
            foreach (var bay in loaded.DistinctBy(bay => (bay.Panel, bay.Mode)))
            {
                Omit(plan.Name, bay.Strength, bay.Panel, isGiven: plan.Sheeting.Strength.Count > 0);
            }
        }

        foreach (var (k, wall) in model.Walls.Index())
        {
            foreach (var storey in Enumerable.Range(0, wall.Storeys))
            {
                if (design.Exists(each => each.State.PeakShear(k, storey) > each.LeastForce))
                {
                    Omit(wall.Name, wall.Strength(storey), wall.Panels[storey], wall.HasGivenStrength);
                }
            }
        }
    }

    /// <param name="isGiven">The model gives a strength, which covers the modes that the panel lacks.</param>
    private void Omit(string name, double? strength, PanelResult? panel, bool isGiven)
    {
        foreach (var why in strength is { } used ? panel?.Doubts(used, isGiven) ?? [] : [Omissions.NoStrength])
        {
            findings.Omit(name, why);
        }

        if (panel is { IsNominal: true })
        {
            OfNominalStrength(name);
        }
    }

    /// <summary>A given strength is no cure, since the connections keep their nominal one.</summary>
    private void OfNominalStrength(string name)
    {
        var unfactored = building.StrengthFactors.Where(each => each.Value > DeckFactors.Greatest).Select(each => each.Key);
        if (Words.Some(unfactored) is [_, ..] names)
        {
            findings.Warn($"A deck is checked against its nominal strength under {names}, which is not safe. "
                + "Give it 'design: lrfd' or 'asd', or give those cases a limit with 'strength': φ, or 1/Ω.");
            findings.Omit(name, $"its strength is nominal, and no limit puts φ or 1/Ω on it under {names}");
        }
    }

    /// <summary>Drift is that of columns, so a limit on it alone does not see a diaphragm sag between them.</summary>
    private void OfSags()
    {
        var asked = building.Asked.ToLookup(each => each.Case, each => each.Limit);
        foreach (var each in cases.Where(each => asked[each.Set.Name].All(limit => limit.Sway is null)))
        {
            foreach (var drift in asked[each.Set.Name].Select(limit => limit.Drift).OfType<Allowance>())
            {
                foreach (var (d, plan) in layout.Diaphragms.Index())
                {
                    double Allowed(int bay) => drift.For(layout.Frames[bay].Columns[plan.Bays[bay]!.Earlier.Level][0].Height);
                    if (plan.Sheeted.Any(bay => each.Moved.Parts.Peak(part => part.Sag(d, bay)) > Allowed(bay)))
                    {
                        findings.Omit(plan.Name, "between frames it sags by more than the limit on drift; limit 'sway' too");
                    }
                }
            }
        }
    }
}
