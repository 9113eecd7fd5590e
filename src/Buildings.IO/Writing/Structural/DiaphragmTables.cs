using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Interaction;

namespace Buildings.IO.Writing;

/// <summary>The tables of what a building's diaphragms are, whatever the load.</summary>
internal sealed class DiaphragmTables(Units units, BuildingResult result)
{
    public IEnumerable<Table> All()
    {
        var bays = result.Diaphragms.SelectMany(each => Sheeted(each.Value).Select(at => (Name: each.Key, at.Number, at.Bay)));
        if (bays.Any())
        {
            yield return new Table(
                "diaphragms",
                "What each bay is",
                [
                    "Diaphragm", "Bay", Plain("Length", Dimension.Length),
                    Plain("Depth", Dimension.Length), Plain("Flexibility", Dimension.Flexibility),
                    Plain("Bar area", Dimension.Area), Plain("Strength", Dimension.Force), "Governing mode",
                ],
                bays.Select(Cell[] (at) =>
                [
                    at.Name, at.Number, at.Bay.Length, at.Bay.Depth,
                    at.Bay.Flexibility, at.Bay.BarArea, at.Bay.Strength, at.Bay.Mode,
                ]));
        }

        var panels = bays.Select(at => (at.Name, Bay: (int?)at.Number, at.Bay.Panel))
            .Concat(
                result
                    .Cases.Values.Take(1)
                    .SelectMany(each => each.Walls)
                    .Select(wall => (wall.Name, Bay: (int?)null, wall.Panel)))
            .Where(at => at.Panel is not null);
        if (panels.Any())
        {
            yield return new Table(
                "panel-flexibility",
                "Where each panel's flexibility comes from",
                ["Panel", "Bay", "Part", Plain("Flexibility", Dimension.Flexibility), "Share"],
                panels.SelectMany(
                    at => at.Panel!.Parts.Select(Cell[] (part) => [at.Name, at.Bay, part.Name, part.Flexibility, part.Share])));
        }

        if (panels.Any(at => at.Panel!.Modes.Count > 0))
        {
            yield return new Table(
                "panel-strength",
                "How each panel can fail",
                ["Panel", "Bay", "Mode", Plain("Strength", Dimension.Force), "Failure"],
                panels.SelectMany(at => at.Panel!.Modes.Select(Cell[] (StrengthMode mode) =>
                    [at.Name, at.Bay, mode.Name, mode.Strength, mode.IsBrittle ? "brittle" : "ductile"])));
        }
    }

    /// <summary>The bays that have the diaphragm, each with its number.</summary>
    public static IEnumerable<(int Number, T Bay)> Sheeted<T>(IReadOnlyList<T?> bays)
        where T : class => bays.Select((bay, i) => (i + 1, Bay: bay!)).Where(at => at.Bay is not null);

    private Column Plain(string heading, Dimension dimension) => new(heading, units.Label(dimension));
}
