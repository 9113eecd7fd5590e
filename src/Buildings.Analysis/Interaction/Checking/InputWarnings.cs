using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Warnings about a building as it is described: what is valid, but seldom meant.</summary>
internal sealed class InputWarnings(CladBuilding clad, Findings findings)
{
    /// <summary>A part of a surface may reach this many times as far as the surface does, for a rounded figure.</summary>
    private const double Overrun = 1.05;

    private readonly BuildingLayout layout = clad.Model.Layout;
    private readonly Building building = clad.Model.Layout.Building;

    private readonly HashSet<Load> landed = new(
        clad.Loads.Landed.Select(at => OnFrames.Inner(clad.Model.Layout.Building.Loads[at.Case].Loads[at.Load])),
        ReferenceEqualityComparer.Instance);

    public void Find()
    {
        foreach (var outline in layout.Outlines.Where(outline => outline.Grid is null))
        {
            ModelWarnings.OfJoints(clad.Bare.Types[outline].Structure, findings);
        }

        ModelWarnings.OfPlaneSections(
            layout.Outlines.SelectMany(outline => outline.Model.Members.Except(outline.PostMembers)), findings);
        ModelWarnings.OfLoads(building, LandsNowhere, findings);
        foreach (var each in building.Loads)
        {
            foreach (var load in each.Loads.OfType<DiaphragmLoad>().Where(load => LandsNowhere(load) is not null))
            {
                findings.Omit(
                    $"part of the load on {load.Diaphragm} in '{each.Name}'", "some bays have no such diaphragm; give 'bays'");
            }

            foreach (var (k, load) in each.Loads.Index())
            {
                OfSurface(OnFrames.Inner(load), $"loads.{each.Name}.{k + 1}");
            }
        }

        foreach (var (path, why) in IdleFrames().Concat(IdleParts()))
        {
            findings.Warn($"{path} has no effect: {why}.");
        }
    }

    private void OfSurface(Load load, string path)
    {
        if (SurfaceLoad.Of(load) is not { } area)
        {
            return;
        }

        if (!landed.Contains(load))
        {
            findings.Omit(path, "it lands nowhere; correct its surface, 'bays', 'from' and 'to'");
            return;
        }

        var covered = layout.Faces.Distinct().SelectMany(faces => faces)
            .Where(face => area.Surface.Covers(face.Named, face.Named.IsFloor));
        var extent = area.Surface.IsWall
            ? layout.Outlines.Max(outline => Enumerable.Range(0, outline.Model.Nodes.Count).Max(outline.Height))
            : covered.Max(face => face.Depth);
        if (area.Part.To > Overrun * extent)
        {
            findings.Warn($"{path}.to is past the end of that surface, so the load stops at {Words.Number(extent!.Value, 4)}."
                + (area.Surface.IsWall ? "" : " Distances run along each slope or floor from its own left edge."));
        }
    }

    private string? LandsNowhere(Load load)
    {
        var (frames, inner) = load is OnFrames chosen ? (chosen.Frames, chosen.Load) : (FrameSet.All, load);
        if (inner is DiaphragmLoad { Bays.Count: 0 } along)
        {
            var plan = layout.Diaphragms.First(each => each.IsNamed(along.Diaphragm));
            var missing = Enumerable.Range(0, plan.Bays.Length).Where(bay => SpreadLoads.LinesOf(layout, along, bay) is null);
            return missing.Select(k => $"{k + 1}").ToList() is [_, ..] open
                ? $"the frames have no {plan.Name} in bay {Words.Some(open)}, and the part of the load there is left out"
                : null;
        }

        if (inner is DistributedLoad { Projected: true })
        {
            var types = layout.FramesAt([frames]).Select(clad.Model.Frame).Distinct();
            return types.Select(type => ModelWarnings.Misses(inner, type)).FirstOrDefault(why => why is not null);
        }

        var isLost = inner is PressureLoad or VerticalLoad && !landed.Contains(inner);
        return isLost ? "no part of that surface bears on these frames" : null;
    }

    private IEnumerable<(string Path, string Why)> IdleFrames()
    {
        var first = building.Frame as GridFrame;
        for (var k = 0; k <= building.FrameTypes.Count; k++)
        {
            var path = k == 0 ? "frame" : $"frame-types.{k}";
            var outline = Array.Find(layout.Outlines, each => each.Path == path);
            if (k > 0 && (outline is null || (building.FrameTypes[k - 1].Frame == building.Frame && IsOnlyOverride(k - 1))))
            {
                yield return (path, outline is null ? "no frame is left of this type" : "it is the same as 'frame'");
            }

            if (outline?.Grid?.Frame is not { } frame)
            {
                continue;
            }

            const string Replaced = "a rule under 'sections' sets every member that it covers";
            if (k > 0 && frame.Columns != first?.Columns && !outline.Uses(frame.Columns))
            {
                yield return ($"{path}.columns", Replaced);
            }

            if (k > 0 && frame.Beams != first?.Beams && !outline.Uses(frame.Beams))
            {
                yield return ($"{path}.beams", Replaced);
            }

            if (frame.PostSection is not null && layout.Outlines.All(each => each.Posts.Count == 0))
            {
                yield return ($"{path}.post-section", "no frame has 'posts'");
            }

            var isTrussed = Enumerable.Range(0, outline.Grid.Spans)
                .Any(span => outline.Grid.Ridge(span) is not null && outline.Posts.All(post => post.Span != span));
            if (frame.Truss is not null && !isTrussed && (k == 0 || frame.Truss != first?.Truss))
            {
                yield return ($"{path}.truss", "no span has a ridge and is free of posts");
            }

            // A type may rightly have no member for a rule that it takes over.
            foreach (var (number, rule) in frame.Sections.Index())
            {
                if ((k == 0 || first?.Sections.Contains(rule) != true) && !layout.Outlines.Any(each => each.Rules.Contains(rule)))
                {
                    yield return ($"{path}.sections.{number + 1}", "later rules set every member that it covers");
                }
            }
        }
    }

    /// <summary>No earlier type stands at the frames of this one, which it might be meant to undo.</summary>
    private bool IsOnlyOverride(int type) => !layout.FramesAt(building.FrameTypes.Take(type).Select(earlier => earlier.At))
        .Intersect(layout.FramesAt([building.FrameTypes[type].At])).Any();

    private IEnumerable<(string Path, string Why)> IdleParts()
    {
        foreach (var (path, diaphragm) in DiaphragmPlan.Described(building))
        {
            var plans = layout.Diaphragms.Where(plan => plan.Path == path).ToList();
            if (plans.Count == 0)
            {
                yield return (path, "no sheeted bay takes it");
            }

            bool Cuts(DiaphragmVoid hole) => hole.Bays.Any(bay => layout.Faces[bay - 1].Exists(face =>
                DiaphragmPlan.SheetingOf(building, face.Named).Path == path
                && hole.Spans.Any(span => layout.SpansOf(bay - 1)!.Extent(span - 1).Overlaps(face.Extent))));
            foreach (var (k, _) in diaphragm.Voids.Index().Where(each => !Cuts(each.Item)))
            {
                yield return ($"{path}.voids.{k + 1}", "this diaphragm does not reach there");
            }
        }

        var walls = building.Walls.Select((wall, k) => (Path: $"walls.{k + 1}", wall.At));
        foreach (var (path, at) in walls.Concat(building.Bracing.Select((brace, k) => ($"bracing.{k + 1}", brace.At))))
        {
            if (at is FrameSet && layout.FramesAt([at]).Length == 0)
            {
                yield return (path, "the building has no such frames");
            }
        }
    }
}
