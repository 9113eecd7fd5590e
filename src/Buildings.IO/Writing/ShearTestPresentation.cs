using System.Text.Json;
using Buildings.Analysis.Diaphragms.Testing;
using Buildings.IO.Kinds;

namespace Buildings.IO.Writing;

internal sealed class ShearTestPresentation(Run run, ShearTest model, ShearTestResult result)
    : Presentation<ShearTest, ShearTestResult>(run, model, result)
{
    protected override IEnumerable<string> ResultWarnings => Result.Warnings;

    public override void WriteJson(Utf8JsonWriter json)
    {
        json.Number("G", Result.G);
        json.Number("fittedG", Result.FittedG);
        json.Number("stiffness", Result.Stiffness);
        json.Number("ultimate", Result.Ultimate);
        json.Number("strengthPerLength", Result.StrengthPerLength);
        json.Number("K2", Result.K2);
        json.WriteStartArray("otherLengths");
        foreach (var (length, g) in Result.OtherLengths)
        {
            json.WriteStartObject();
            json.Number("length", length);
            json.Number("G", g);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WritePropertyName("working");
        Write(json, Result.Working);
        json.WriteStartArray("readings");
        foreach (var point in Result.Points)
        {
            Write(json, point);
        }

        json.WriteEndArray();
    }

    public override IEnumerable<Block> Summary()
    {
        yield return Results();
        yield return Readings("Deflection at 0.4 of the ultimate load", [Result.Working]);
        if (Result.OtherLengths.Count > 0)
        {
            yield return OtherLengths();
        }
    }

    public override IEnumerable<Table> Tables() => Result.OtherLengths.Count > 0
        ? [Results(), Readings("Readings", Result.Points), OtherLengths()]
        : [Results(), Readings("Readings", Result.Points)];

    public override IEnumerable<SweepRow> SweepRows() =>
        [new("", Passes, [Result.G, Result.StrengthPerLength, Result.K2, Result.Ultimate])];

    private static void Write(Utf8JsonWriter json, TestPoint point)
    {
        json.WriteStartObject();
        json.Number("load", point.Load);
        json.Number("measured", point.Measured);
        json.Number("supports", point.Supports);
        json.Number("bending", point.Bending);
        json.Number("shear", point.Shear);
        json.WriteBoolean("firstLoading", point.IsFirstLoading);
        json.WriteEndObject();
    }

    private Table Results() => new("results", "Stiffness and strength", ["Quantity", "Value", "Unit"],
    [
        ["Shear stiffness G', secant to 0.4 Pu", Result.G, Units.Label(Dimension.ForcePerLength)],
        ["G' of a fitted line", Result.FittedG, Units.Label(Dimension.ForcePerLength)],
        ["Load over shear deflection", Result.Stiffness, Units.Label(Dimension.ForcePerLength)],
        ["Ultimate load Pu", Result.Ultimate, Units.Label(Dimension.Force)],
        ["Strength per length", Result.StrengthPerLength, Units.Label(Dimension.ForcePerLength)],
        ["K2", Result.K2, Units.Label(Dimension.SecondMoment)],
    ]);

    private Table Readings(string title, IEnumerable<TestPoint> points) => new(
        "readings",
        title,
        [
            Column("Load", Dimension.Force), Column("Gauge E", Dimension.Length), Column("From supports", Dimension.Length),
            Column("From bending", Dimension.Length), Column("From shear", Dimension.Length), "First loading",
        ],
        points.Select(point => new Cell[]
        {
            point.Load, point.Measured, point.Supports, point.Bending, point.Shear, point.IsFirstLoading ? "yes" : "no",
        }));

    private Table OtherLengths() => new(
        "other-lengths",
        "The same sheeting in other lengths",
        [Column("Sheet length", Dimension.Length), Column("G'", Dimension.ForcePerLength)],
        Result.OtherLengths.Select(each => new Cell[] { each.Length, each.G }));
}
