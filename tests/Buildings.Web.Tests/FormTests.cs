using Buildings.IO;
using Buildings.Web.Editing;
using CsCheck;

namespace Buildings.Web.Tests;

public class FormTests
{
    [Theory]
    [InlineData("a: {b: 40 ft}  # span", "a.b", "50", "a: {b: 50 ft}  # span")]
    [InlineData("a: {b: 40 ft}", "a.b", "12 m", "a: {b: 12 m}")]
    [InlineData("a: {b: 40ft}", "a.b", " 1e2 ", "a: {b: 1e2 ft}")]
    [InlineData("a: {b: 40 ft}", "a.b", "40 1/2", "a: {b: 40 1/2 ft}")]
    [InlineData("a: {b: 40 ft}", "a.b", "−4 x 10^2", "a: {b: −4 x 10^2 ft}")]
    [InlineData("a: {b: 40 ft}", "a.b", "40'-6\"", "a: {b: 40'-6\"}")]
    [InlineData("a: [6 m, 6 m]", "a.2", "6,5", "a: [6 m, 6.5 m]")]
    [InlineData("a: [6 m, 6 m]", "a.2", "1,500", "a: [6 m, \"1,500 m\"]")]
    [InlineData("a: 3e7 lb/in", "a", "4e7", "a: 4e7 lb/in")]
    [InlineData("a: 5%", "a", "8", "a: 8 %")]
    [InlineData("a: \"4:12\" # slope", "a", "5:12", "a: 5:12 # slope")]
    [InlineData("# 😀\ta\na:\u00A06\nb: 6", "a", "7", "# 😀\ta\na:\u00A07\nb: 6")]
    [InlineData("a:\n\t\n\t# b\n  b: 6", "a.b", "7", "a:\n\t\n\t# b\n  b: 7")]
    [InlineData("a: IPE 300", "a", "x, b: 2 # c", "a: \"x, b: 2 # c\"")]
    [InlineData("{\"a\": \"6 m\", \"b\": 6}", "a", "7", "{\"a\": \"7 m\", \"b\": 6}")]
    [InlineData("{\"a\": \"6 m\", \"b\": 6}", "b", "7", "{\"a\": \"6 m\", \"b\": 7}")]
    public void An_entry_changes_one_value_and_keeps_its_unit(string text, string path, string typed, string expected)
    {
        var changed = Enter(text, path, typed);
        Assert.Null(changed.Refusal);
        Assert.Equal(expected, changed.In(text));
    }

    [Theory]
    [InlineData("a: 20 ft 6 in", "a", "21", "its unit")]
    [InlineData("a: 20'-6\"", "a", "21", "its unit")]
    [InlineData("a: 20ft6in", "a", "21", "its unit")]
    [InlineData("a: 4:12", "a", "5", "its unit")]
    [InlineData("a: 1 in 10", "a", "5", "its unit")]
    [InlineData("a: 2×10^3 kN/m", "a", "5", "its unit")]
    [InlineData("a: 6", "a", " ", "needs a value")]
    [InlineData("floors: &deck {G: 5}\nroof: *deck", "floors.G", "6", "anchor")]
    [InlineData("a: &span 5\nb: *span", "a", "6", "anchor")]
    [InlineData("a: {b: 1}\na.b: 1", "a.b", "2", "Edit it there")]
    public void An_entry_that_could_mislead_is_refused(string text, string path, string typed, string words) =>
        Assert.Contains(words, Enter(text, path, typed).Refusal, StringComparison.Ordinal);

    [Theory]
    [InlineData("frame.storeys.1", "o30")]
    [InlineData("frame.storeys.1", "30 fet")]
    [InlineData("frame.storeys.1", "30 kip")]
    [InlineData("bays.count", "9o")]
    [InlineData("roof.G", "x")]
    [InlineData("frame.columns", "W14X49X")]
    public void A_slip_never_reaches_the_text_where_it_would_displace_the_unit(string path, string typed) =>
        Assert.StartsWith($"{path}: ", Enter(ModelFile.Template("gable")!, path, typed).Refusal, StringComparison.Ordinal);

    [Theory]
    [InlineData("a: 7")]
    [InlineData("b: 6")]
    [InlineData("a: [6")]
    public void An_entry_for_a_text_that_has_moved_on_is_refused(string text) =>
        Assert.NotNull(new Change(text, "a", "6", "8").Apply().Refusal);

    [Fact]
    public void The_form_has_the_main_values_in_the_units_in_which_they_are_read()
    {
        var form = ModelValues.Of(
            """
            Kind: Building
            units: {length: m, force: kN}
            frame: {spans: [20, 60 ft], Stories: 7, pitch: 6, columns: IPE 500, beams: IPE 400}
            bays: {count: 8, spacing: 6}
            floors: &deck {G: 9}
            roof: {<<: *deck, strength: 9 kN/m}
            wind: {speed: 24}
            loads: {wind: [{surface: left-wall, pressure: 0.6}], snow: [{surface: roof, pressure: 1}]}
            """)!.Form;
        Assert.Equal(
            [
                "Span 1=20 m", "Span 2=60 ft", "Height=7 m", "Pitch=6 deg", "Bays=8", "Bay spacing=6 m", "Columns=IPE 500",
                "Beams=IPE 400", "Roof strength=9 kN/m", "Floor stiffness G=9 kN/m", "Wind speed=24 m/s",
                "Wind, left-wall=0.6 kN/m2",
            ],
            form.Select(field => $"{field.Label}={field.Text} {field.ShownUnit}".Trim()));
    }

    /// <summary>The second method is the library's own, which changes the parsed tree.</summary>
    [Fact]
    public void Any_number_of_the_form_gives_the_model_that_set_gives()
    {
        var fields = (
            from name in (string[])["gable", "portal", "post-frame", "multi-storey"]
            let text = ModelFile.Template(name)!
            from field in ModelValues.Of(text)!.Form
            where Written.Of(field.Value).IsNumber
            select (text, field)).ToArray();
        Gen.Select(Gen.OneOfConst(fields), Gen.Int[8, 12]).Sample(
            (each, number) =>
            {
                var (text, field) = each;
                var edited = Enter(text, field.Path, $"{number}").In(text);
                var set = ModelFile.Parse<object>(text).With(field.Path, number, field.ShownUnit);
                Assert.Equal(Comments(text), Comments(edited));
                Assert.Equal(set.Model, ModelFile.Parse<object>(edited).Model);
            },
            seed: "0000000000000",
            iter: 100,
            threads: 1);

        static string[] Comments(string text) =>
            [.. text.Split('\n').Select(line => line.Split('#', 2).ElementAtOrDefault(1) ?? "")];
    }

    [Fact]
    public void A_study_is_offered_every_number_but_those_that_only_label() => Assert.Equal(
        ["bays.count", "walls.1.G kip/in", "combinations.1.2D.dead"],
        ModelValues.Of("job: 7\nbays: {count: 5}\nwalls: [{at: ends, G: 4 kip/in}]\ncombinations: {1.2D: {dead: 1.2}}")!
            .Numbers.Select(field => $"{field.Path} {field.Unit}".Trim()));

    private static Changed Enter(string text, string path, string typed) =>
        new Change(text, path, Outline.Of(text)!.Leaves.First(leaf => leaf.Path == path).Value, typed).Apply();
}
