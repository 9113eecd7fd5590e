using System.Text.Json;
using Buildings.Analysis.Diaphragms.Profiles;
using Buildings.IO.Kinds;
using static System.FormattableString;

namespace Buildings.IO.Writing;

internal sealed class ProfilePresentation(Run run, ProfileModel model, ProfileResult result)
    : Presentation<ProfileModel, ProfileResult>(run, model, result)
{
    private static readonly Quantity[] Constants =
    [
        new("K", "K, propped by the end purlins", result => result.K),
        new("unproppedK", "K, unpropped", result => result.UnproppedK),
        new("proppingFactor", "Propping factor k", result => result.ProppingFactor),
        new("edgeFactor", "Factor on K for edge members", result => result.EdgeFactor),
        new("KWithEdgeMembers", "K with edge members", result => result.KWithEdgeMembers),
    ];

    private static readonly Quantity[] Forces =
    [
        new("propping", "Purlin on the foot of a web", result => result.ForcesPerShear?.Propping),
        new("fastenerShear", "Shear on a fastener, along the purlin", result => result.ForcesPerShear?.FastenerShear),
        new("fastenerTension", "Tension on a fastener", result => result.ForcesPerShear?.FastenerTension),
    ];

    private static readonly Quantity[] Failures =
    [
        new("fasteners", "A sheet/purlin fastener tears", result => result.Ends.Fasteners),
        new("webBuckling", "A web buckles", result => result.Ends.WebBuckling),
        new("plasticSway", "The profile starts to sway plastically (in service)", result => result.Ends.PlasticSway),
        new("swayLimit", "A fold moves sideways by height/20 (in service)", result => result.Ends.SwayLimitShear),
    ];

    public static IReadOnlyList<SweepColumn> SweepColumns =>
    [
        .. Constants.Select(constant => new SweepColumn(constant.Key)),
        .. Failures.Select(failure => new SweepColumn(failure.Key, Dimension.Force)),
    ];

    protected override IEnumerable<string> ResultWarnings => Result.Warnings;

    public override void WriteJson(Utf8JsonWriter json)
    {
        Write(json, Constants);
        json.Number("pitch", Result.Pitch);
        json.Number("height", Result.Height);
        json.Number("developedWidth", Result.DevelopedWidth);

        json.WriteStartObject("convergence");
        json.WriteBoolean("converged", Result.Convergence.IsConverged);
        json.WriteNumber("strips", Result.Convergence.Strips);
        json.WriteNumber("terms", Result.Convergence.Terms);
        json.Number("stripsChange", Result.Convergence.StripsChange);
        json.Number("termsChange", Result.Convergence.TermsChange);
        json.WriteEndObject();

        json.WriteStartObject("endForces");
        Write(json, Forces);
        json.WriteEndObject();

        json.WriteStartObject("endFailures");
        Write(json, Failures);
        json.Number("effectiveLengthRatio", Result.Ends.EffectiveLengthRatio);
        json.WriteEndObject();

        json.WriteStartArray("endSection");
        foreach (var point in Result.EndSection)
        {
            json.WriteStartObject();
            json.Number("x", point.X);
            json.Number("y", point.Y);
            json.Number("dx", point.Dx);
            json.Number("dy", point.Dy);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public override IEnumerable<Block> Summary()
    {
        var (strips, terms, stripsChange, termsChange) = Result.Convergence;
        var troughs = Model.FastenedEvery switch
        {
            1 => "every trough",
            2 => "alternate troughs",
            var count => Invariant($"one trough in {count}"),
        };
        yield return new Note($"Pitch {Show(Result.Pitch, Dimension.Length)}, height {Show(Result.Height, Dimension.Length)}, "
            + $"length {Show(Model.Length, Dimension.Length)}, fastened in {troughs}.");
        foreach (var table in Values())
        {
            yield return table;
        }

        yield return new Note(
            Invariant($"{strips} strips and {terms} terms. K last moved by {100 * stripsChange:F2}% with more strips ")
            + Invariant($"and by {100 * termsChange:F2}% with more terms."));
        if (Unasked().ToList() is { Count: > 0 } unasked)
        {
            yield return new Note($"Not worked out: {string.Join(", ", unasked)}.");
        }

        if (Result.Ends.EffectiveLengthRatio is { } ratio && Model.Ends.EffectiveLengthRatio is null)
        {
            yield return new Note(
                $"The web's effective length, {Figures.Show(ratio)} of its length, is interpolated between tests; "
                + "sheet.effective-length-ratio overrides it.");
        }
    }

    public override IEnumerable<Table> Tables() =>
    [
        .. Values(),
        new("end-section", "The end of the sheet, and its movement under unit shear",
            [Column("x", Dimension.Length), Column("y", Dimension.Length), Column("dx", Dimension.Flexibility),
                Column("dy", Dimension.Flexibility)],
            Result.EndSection.Select(point => new Cell[] { point.X, point.Y, point.Dx, point.Dy })),
    ];

    public override IEnumerable<SweepRow> SweepRows() =>
        [new("", true, [.. Constants.Concat(Failures).Select(quantity => (Cell)quantity.Of(Result))])];

    private IEnumerable<Table> Values() => new Table[]
    {
        new("profile-constant", "Distortion of the profile", ["Quantity", "Value"], Rows(Constants)),
        new("end-forces", "Forces at the end of the sheet", ["Force", "Per unit shear"], Rows(Forces)),
        new("end-failures", "Shear along the corrugations at which", ["Event", Column("Shear", Dimension.Force)], Rows(Failures)),
    }.Where(table => table.Rows.Any());

    private IEnumerable<string> Unasked() => new (double? Given, string Mode)[]
    {
        (Model.Ends.FastenerStrength, "fasteners (give fastener.strength)"),
        (Model.Ends.PurlinWidth, "web buckling (purlin.width)"),
        (Model.Ends.YieldStress, "plastic sway (sheet.yield)"),
    }.Where(mode => mode.Given is null).Select(mode => mode.Mode);

    private IEnumerable<Cell[]> Rows(Quantity[] quantities) =>
        quantities.Where(quantity => quantity.Of(Result) is not null)
            .Select(quantity => new Cell[] { quantity.Label, quantity.Of(Result) });

    private void Write(Utf8JsonWriter json, Quantity[] quantities)
    {
        foreach (var quantity in quantities)
        {
            json.Number(quantity.Key, quantity.Of(Result));
        }
    }

    /// <param name="Key">In JSON and in a sweep's CSV.</param>
    private sealed record Quantity(string Key, string Label, Func<ProfileResult, double?> Of);
}
