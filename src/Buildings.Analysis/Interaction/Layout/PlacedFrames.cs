using System.Diagnostics;

namespace Buildings.Analysis.Interaction;

/// <summary>The frame at each place along a building, and the faces between them.</summary>
/// <param name="Members">How many the whole building has, a frame without any counting as one.</param>
internal sealed record PlacedFrames(FrameOutline[] Frames, long Members)
{
    /// <summary>Each type of frame once.</summary>
    public FrameOutline[] Outlines { get; } = [.. Frames.Distinct()];

    /// <summary>By bay.</summary>
    public List<BayFace>[] Faces { get; } = FacesOf(Frames);

    /// <summary>Adds the faults of the frames; null if they or the building have any.</summary>
    public static PlacedFrames? Of(Building building, DiaphragmMethod method, Problems problems, Func<bool> isSound)
    {
        var key = new Key(building.Framework() with { Loads = [], Combinations = [], Limits = [] }, method);
        PlacedFrames? Place() => LayOut(key.Framework, method, problems, isSound);
        return isSound() ? Reuse.Of(key, Place) : Place();
    }

    /// <summary>
    /// A face is named by <c>frame</c>, or else by the commoner type, so that an odd gable does not rename the roof.
    /// </summary>
    private static List<BayFace>[] FacesOf(FrameOutline[] frames)
    {
        var rank = frames.CountBy(frame => frame.Path).OrderByDescending(type => type.Key == "frame")
            .ThenByDescending(type => type.Value)
            .Index().ToDictionary(type => type.Item.Key, type => type.Index);
        var pairs = frames.Zip(frames.Skip(1)).ToList();
        var faces = pairs.Distinct().ToDictionary(pair => pair, pair =>
            BayFace.Between(pair.First, pair.Second, prefersLater: rank[pair.Second.Path] < rank[pair.First.Path]));
        return [.. pairs.Select(pair => faces[pair])];
    }

    private static PlacedFrames? LayOut(Building building, DiaphragmMethod method, Problems problems, Func<bool> isSound)
    {
        var count = building.Bays.Count + 1;
        List<(BuildingFrame Frame, string Path)> types =
            [(building.Frame, "frame"), .. building.FrameTypes.Select((type, k) => (type.Frame, $"frame-types.{k + 1}"))];
        var grids = types.ConvertAll(type =>
            type.Frame is GridFrame grid ? GridValidator.Check(grid, type.Path, isMain: type == types[0], problems) : null);
        var others = types.ConvertAll(type => type.Frame switch
        {
            CustomFrame custom => CustomOutline.Of(custom, type.Path, problems),
            StiffnessFrame spring => CustomOutline.Of(spring, type.Path, problems),
            GridFrame => null,
            _ => throw new UnreachableException(),
        });
        if (!isSound())
        {
            return null;
        }

        var typeOf = new int[count];
        for (var k = 0; k < building.FrameTypes.Count; k++)
        {
            Array.ForEach(building.FrameTypes[k].At.In(count), number => typeOf[number - 1] = k + 1);
        }

        var isSpace = method == DiaphragmMethod.Space;
        var gridOf = Array.ConvertAll(typeOf, type => grids[type]);
        if (SizeValidator.Check(building, isSpace, gridOf, [.. typeOf.Select(type => others[type])], problems) is not { } size)
        {
            return null;
        }

        var bracingOf = Array.ConvertAll(typeOf, _ => new List<int>());
        for (var k = 0; k < building.Bracing.Count; k++)
        {
            foreach (var number in (building.Bracing[k].At as FrameSet)?.In(count) ?? [])
            {
                bracingOf[number - 1].Add(k);
                PlacementValidator.CheckBracing(building.Bracing[k], gridOf[number - 1], $"bracing.{k + 1}", problems);
            }
        }

        if (!isSound())
        {
            return null;
        }

        // A wind girder has a joint behind every gable post.
        var used = building.RoofBracing.Count > 0 ? gridOf.Distinct().OfType<Grid>() : [];
        List<double> struts = [.. used.SelectMany(grid => grid.Frame.Posts).Distinct().Order()];
        FrameOutline Outline(FrameKey key)
        {
            var outline = grids[key.Type] is not { } grid ? others[key.Type]!
                : new GridOutline(grid, new SpanFraming(grid, struts), types[key.Type].Path, problems)
                    .Build(key.Bracing.Select(b => building.Bracing[b]));
            BuildingValidator.CheckSections(outline, method, problems);
            return outline;
        }

        List<FrameKey> keys = [.. typeOf.Zip(bracingOf, (type, bracing) => new FrameKey(type, Frozen.List(bracing)))];
        var outlines = keys.Distinct().ToDictionary(key => key, Outline);
        return isSound() ? new([.. keys.Select(key => outlines[key])], size + count) : null;
    }

    /// <summary>Frames of one type with the same entries of bracing share an outline.</summary>
    private sealed record FrameKey(int Type, IReadOnlyList<int> Bracing);

    private sealed record Key(Building Framework, DiaphragmMethod Method);
}
