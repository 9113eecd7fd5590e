using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Sets a building's limits against its results, clad and bare.</summary>
internal static class BuildingChecks
{
    private const string Fallen = "the bare frames cannot stand";

    public static IEnumerable<Check> Of(
        BuildingLayout layout, IReadOnlyDictionary<string, BuildingCaseResult> cases, bool bareIsMechanism)
    {
        foreach (var (limit, name) in Checks.Asked(layout.Building))
        {
            var result = cases[name];
            var hasFallen = result.Frames.Any(frame => frame.Bare is null);
            (CheckKind, Allowance?)[] asked =
                [(CheckKind.Sway, limit.Sway), (CheckKind.Drift, limit.Drift), (CheckKind.RelativeSway, limit.RelativeSway)];
            foreach (var (kind, allowed) in asked)
            {
                if (allowed is null)
                {
                    continue;
                }

                CheckValue? Worst(bool bare) => Checks.Governing(result.Frames.SelectMany(frame => kind == CheckKind.RelativeSway
                    ? BetweenFrames(layout.Building, result, frame, allowed, bare)
                    : InFrame(layout.Frames[frame.Number - 1].Grid, frame, kind == CheckKind.Drift, allowed, bare)));
                if (Worst(bare: false) is { } clad)
                {
                    yield return new Check(kind, name, clad, hasFallen ? new(Fallen, null, clad.Limit, null) : Worst(bare: true));
                }
            }

            if (limit.Buckling is { } least)
            {
                var (clad, early) = (Checks.Of(result.Buckling, least), Checks.Of(result.BucklingBeforeCladding, least));
                yield return new Check(
                    CheckKind.Buckling,
                    name,
                    early.Utilisation > (1 + 1e-6) * clad.Utilisation
                        ? early with
                        {
                            Place = $"{early.Place}, before cladding",
                        }
                        : clad,
                    bareIsMechanism || (result.BareBuckling is null && hasFallen)
                        ? new(Fallen, null, least, null)
                        : Checks.Of(result.BareBuckling, least));
            }
        }
    }

    private static double Sway(LevelResult? level, bool bare) => (bare ? level?.Sway.Bare : level?.Sway.Clad) ?? 0;

    private static IEnumerable<CheckedPlace> BetweenFrames(
        Building building, BuildingCaseResult result, FrameInBuilding frame, Allowance allowed, bool bare)
    {
        if (building.Unsheeted.Contains(frame.Number) || result.Frames.ElementAtOrDefault(frame.Number) is not { } next)
        {
            yield break;
        }

        static double[] Heights(FrameInBuilding each) => [.. each.Levels.Select(level => level.Height ?? 0)];
        var (own, other, limit) = (Heights(frame), Heights(next), allowed.For(next.Position - frame.Position));
        foreach (var k in Enumerable.Range(0, own.Length))
        {
            if (LevelPairs.Facing(k, own, other) is { } facing)
            {
                var difference = Sway(next.Levels[facing], bare) - Sway(frame.Levels[k], bare);
                yield return new(() => $"bay {frame.Number}, level {k + 1}", difference, limit);
            }
        }
    }

    private static IEnumerable<CheckedPlace> InFrame(
        Grid? grid, FrameInBuilding frame, bool isDrift, Allowance allowed, bool bare)
    {
        foreach (var k in Enumerable.Range(0, frame.Levels.Count))
        {
            var (level, below) = (frame.Levels[k], isDrift && k > 0 ? frame.Levels[k - 1] : null);
            var limit = allowed.For((level.Height ?? 0) - (below?.Height ?? 0));
            string Place() => $"frame {frame.Number}, {(isDrift ? "storey" : "level")} {k + 1}";
            yield return new(Place, Sway(level, bare) - Sway(below, bare), limit);
            if (!bare && level.SwayAlong is { } along)
            {
                yield return new(() => $"{Place()}, along the building", along - (below?.SwayAlong ?? 0), limit);
            }

            // Towers that stand apart are each checked, since their movements can cancel in the level's mean.
            foreach (var (first, count) in grid?.Towers(k + 1) is [_, _, ..] towers ? towers : [])
            {
                var nodes = (bare ? frame.Bare! : frame.Clad).Nodes;
                double Mean(int at) =>
                    Enumerable.Range(first, count + 1).Average(line => nodes[grid!.Nodes[grid.Joint(line, at)].Name].X);
                yield return new(
                    () => $"{Place()}, lines {Grid.LineName(first)} to {Grid.LineName(first + count)}",
                    Mean(k + 1) - (below is null ? 0 : Mean(k)),
                    limit);
            }
        }
    }
}
