using System.Globalization;
using System.Text.Json;
using Buildings.Analysis.Interaction;

namespace Buildings.IO.Writing;

/// <summary>The design table of reduction factors, for people and for programs.</summary>
internal static class FactorTable
{
    /// <summary>More frames than this would not fit a line, so the last column jumps to the middle frame.</summary>
    private const int MostColumns = 10;

    /// <summary>
    /// One table for each stiffness of the ends. The building is symmetric, so the factors stop at the middle frame.
    /// </summary>
    public static IEnumerable<Block> Blocks(IReadOnlyList<ReductionFactors> lines)
    {
        foreach (var group in lines.GroupBy(line => line.EndStiffness))
        {
            var first = group.Key is null ? 2 : 1;
            var half = group.Max(Middle);
            var frames = Enumerable.Range(first, Math.Min(half - first + 1, MostColumns)).ToList();
            var hasMiddle = frames[^1] < half ? 1 : 0;
            yield return new Table(
                "factors",
                "Sway reduction factors, with "
                    + (group.Key is { } stiffness ? $"ends {Plain(stiffness)} times as stiff as a frame" : "rigid ends"),
                [
                    "Frames", "c/k", "mD", "mS", .. frames.Select(frame => (Column)$"Frame {frame}"),
                    .. Enumerable.Repeat<Column>("Middle", hasMiddle),
                ],
                group.Select(Cell[] (line) =>
                [
                    line.Frames, Plain(line.Flexibility), Fixed(line.RoofShare), Fixed(line.EndBayShear),
                    .. frames.Select(frame => frame <= Middle(line) ? Fixed(line.Factors[frame - 1]) : ""),
                    .. Enumerable.Repeat(Fixed(line.Factors[Middle(line) - 1]), hasMiddle),
                ]));
        }

        yield return new Note(
            "A factor is clad sway over bare sway; frames past the middle mirror these. Each inner frame has the same load, "
            + "and each end frame half of it. c/k is the flexibility of a bay over that of a frame. mD is the share of the "
            + "middle frame's load that the roof takes. mS is the shear of an end bay over the load on one frame; an end "
            + "takes mS + 0.5 of that load.");
    }

    /// <summary>One row for each frame of each line.</summary>
    public static Table Tidy(IReadOnlyList<ReductionFactors> lines) => new(
        "factors",
        "Sway reduction factors",
        ["frames", "flexibility", "ends", "mD", "mS", "frame", "factor"],
        lines.SelectMany(line => line.Factors.Select(Cell[] (factor, i) =>
        [
            line.Frames, line.Flexibility, line.EndStiffness ?? (Cell)"rigid", line.RoofShare, line.EndBayShear, i + 1, factor,
        ])));

    public static void WriteJson(List<ReductionFactors> lines, Utf8JsonWriter json) => json.Objects("rows", lines, line =>
    {
        json.WriteNumber("frames", line.Frames);
        json.Number("flexibility", line.Flexibility);
        json.Number("ends", line.EndStiffness);
        json.Number("mD", line.RoofShare);
        json.Number("mS", line.EndBayShear);
        json.Numbers("factors", line.Factors, factor => factor);
    });

    private static int Middle(ReductionFactors line) => (line.Frames + 1) / 2;

    private static string Plain(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private static Cell Fixed(double value) => (Math.Round(value, 3) + 0.0).ToString("F3", CultureInfo.InvariantCulture);
}
