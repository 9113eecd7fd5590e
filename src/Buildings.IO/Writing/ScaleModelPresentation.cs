using System.Text.Json;
using Buildings.Analysis.Diaphragms.Testing;
using Buildings.IO.Kinds;

namespace Buildings.IO.Writing;

internal sealed class ScaleModelPresentation(Run run, ScaleModel model, ScaleModelResult result)
    : Presentation<ScaleModel, ScaleModelResult>(run, model, result)
{
    private const int ValuesInSummary = 24;

    protected override IEnumerable<string> ResultWarnings => Result.Warnings;

    private Similitude Ratios => Result.Ratios;

    public override void WriteJson(Utf8JsonWriter json)
    {
        json.Number("scale", Ratios.Scale);
        json.Number("k1", Ratios.K1);
        json.Number("k2", Ratios.K2);
        json.Number("distortion", Ratios.Distortion);
        json.Number("trueModelI", Result.TrueModelI);
        json.WriteStartObject("ratios");
        foreach (var quantity in ScaleModelKind.Quantities)
        {
            json.Number(quantity.ResultKey, Ratios.Of(quantity.Kind));
        }

        json.WriteEndObject();
        WriteSide(json, "prototype", Result.PrototypeI, value => value.Prototype);
        WriteSide(json, "model", Result.ModelI, value => value.Model);
    }

    public override IEnumerable<Block> Summary()
    {
        yield return new Note(
            $"Scale n = {Figures.Show(Ratios.Scale)}; diaphragms k1 = {Figures.Show(Ratios.K1)}; "
            + $"frames k2 = {Figures.Show(Ratios.K2)}.");
        yield return new Note(
            $"Distortion, k2/(n³·k1): {Figures.Show(Ratios.Distortion)}. A true model has 1, with frames of "
            + $"I = {Show(Result.TrueModelI, Dimension.SecondMoment)}.");
        yield return RatioTable();
        yield return Values(Result.Values.Take(ValuesInSummary));
        if (Result.Values.Count > ValuesInSummary)
        {
            yield return new Note("--detail shows the rest.");
        }
    }

    public override IEnumerable<Table> Tables() => [RatioTable(), Values(Result.Values)];

    public override IEnumerable<SweepRow> SweepRows() =>
    [
        new("", Passes,
        [
            Ratios.Distortion, Ratios.K1, Ratios.K2, Result.TrueModelI, Ratios.Of(ScaledKind.Pressure),
            Ratios.Of(ScaledKind.FrameDeflection),
        ]),
    ];

    private void WriteSide(Utf8JsonWriter json, string side, double inertia, Func<ScaledValue, double> onSide)
    {
        json.WriteStartObject(side);
        json.Number("I", inertia);
        foreach (var quantity in ScaleModelKind.Quantities)
        {
            json.WriteStartObject(quantity.ResultKey);
            foreach (var value in Result.Values.Where(value => value.Given.Kind == quantity.Kind))
            {
                json.Number(value.Given.Name, onSide(value));
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private Table RatioTable() => new(
        "ratios",
        "Prototype over model",
        ["Quantity", "Ratio"],
        ScaleModelKind.Quantities.Select(quantity => new Cell[] { quantity.Key, Ratios.Of(quantity.Kind) }));

    private Table Values(IEnumerable<ScaledValue> values)
    {
        var given = Model.Prototype.I is null ? "model" : Model.Model.I is null ? "prototype" : "both";
        Cell[] frames = ["I", "frames", Result.PrototypeI, Result.ModelI, Units.Label(Dimension.SecondMoment), given];
        var rows =
            from value in values
            join quantity in ScaleModelKind.Quantities on value.Given.Kind equals quantity.Kind
            select new Cell[]
            {
                quantity.Key, value.Given.Name, value.Prototype, value.Model, Units.Label(quantity.Dimension),
                value.GivenForPrototype ? "prototype" : "model",
            };
        return new(
            "values",
            "Values carried across",
            ["Quantity", "Name", "Prototype", "Model", "Unit", "Given for"],
            rows.Prepend(frames));
    }
}
