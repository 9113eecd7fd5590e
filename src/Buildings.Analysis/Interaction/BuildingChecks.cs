using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Sets a building's limits against its results, clad and bare.</summary>
internal static class BuildingChecks
{
    private const string Fallen = "the bare frames cannot stand";

    public static IEnumerable<Check> Of(
        Building building, IReadOnlyDictionary<string, BuildingCaseResult> cases, bool bareIsMechanism)
    {
        foreach (var (limit, name) in Checks.Asked(building))
        {
            var result = cases[name];
            foreach (
                var (kind, allowed) in new[]
                {
                    (CheckKind.Sway, limit.Sway),
                    (CheckKind.Drift, limit.Drift),
                    (CheckKind.RelativeSway, limit.RelativeSway),
                })
            {
                if (allowed is null)
                {
                    continue;
                }

                CheckValue? Worst(bool bare) => Checks.Governing(Places(building, result, kind, allowed, bare));
                if (Worst(bare: false) is { } clad)
                {
                    yield return new Check(
                        kind,
                        name,
                        clad,
                        result.Frames.Any(frame => frame.Bare is null) ? new(Fallen, null, clad.Limit, null) : Worst(bare: true));
                }
            }

            if (limit.Buckling is { } least)
            {
                var fallen = bareIsMechanism || (result.BareBuckling is null && result.Frames.Any(frame => frame.Bare is null));
                yield return new Check(
                    CheckKind.Buckling,
                    name,
                    Checks.Of(result.Buckling, least),
                    fallen ? new(Fallen, null, least, null) : Checks.Of(result.BareBuckling, least));
            }
        }
    }

    private static IEnumerable<(Func<string> Place, double Value, double Limit)> Places(
        Building building, BuildingCaseResult result, CheckKind kind, Allowance allowed, bool bare)
    {
        double Sway(LevelResult? level) => (bare ? level?.Sway.Bare : level?.Sway.Clad) ?? 0;
        foreach (var frame in result.Frames)
        {
            var next =
                kind == CheckKind.RelativeSway && !building.Unsheeted.Contains(frame.Number)
                    ? result.Frames.ElementAtOrDefault(frame.Number)
                    : null;
            for (var k = 0; k < frame.Levels.Count; k++)
            {
                var (level, number) = (frame.Levels[k], k + 1);
                if (kind == CheckKind.RelativeSway)
                {
                    if (next?.Levels.Count > k)
                    {
                        yield return (
                            () => $"bay {frame.Number}, level {number}",
                            Sway(next.Levels[k]) - Sway(level),
                            allowed.For(next.Position - frame.Position));
                    }

                    continue;
                }

                var below = kind == CheckKind.Drift && k > 0 ? frame.Levels[k - 1] : null;
                var limit = allowed.For((level.Height ?? 0) - (below?.Height ?? 0));
                string Place() => $"frame {frame.Number}, {(kind == CheckKind.Drift ? "storey" : "level")} {number}";
                yield return (Place, Sway(level) - Sway(below), limit);
                if (!bare && level.SwayAlong is { } along)
                {
                    yield return (() => $"{Place()}, along the building", along - (below?.SwayAlong ?? 0), limit);
                }
            }
        }
    }
}
