using Buildings.IO;
using Buildings.Web.Editing;
using CsCheck;

namespace Buildings.Web.Tests;

/// <summary>In each text, | stands for the cursor.</summary>
public class KeyHelpTests
{
    private const string Building = "kind: building\n";

    [Theory]
    [InlineData("|", "kind", "roof")]
    [InlineData("kind: |", "shear-test", "kind")]
    [InlineData(Building + "ro|\nbays: 6", "roof", "bays")]
    [InlineData("kind: frame\n|", "nodes", "roof")]
    [InlineData(Building + "roof: {G: 4, |}", "strength", "G")]
    [InlineData(Building + "roof: {G: 4, st|", "strength", "spans")]
    [InlineData(Building + "roof:\n  G: 4  # {[\n  |\nbays: 6", "strength", "frame")]
    [InlineData(Building + "ROOF:\n  panel: {sheet: {|}}", "thickness", "G")]
    [InlineData(Building + "frame: {spans: [1, 2], |}", "storeys", "stories")]
    [InlineData(Building + "frame: {bases: |}", "pinned", "spans")]
    [InlineData(Building + "walls:\n  - at: ends\n    |", "stiffness", "at")]
    [InlineData(Building + "walls:\n- {at: ends}\n- {|}", "at", "roof")]
    [InlineData(Building + "walls: [{at: ends}, {at: 1, rigid: |}]", "true", "at")]
    [InlineData(Building + "loads:\n  gust:\n    - {surface: roof, |}", "pressure", "surface")]
    [InlineData(Building + "loads:\n  gust: {|}", "surface", "gust")]
    [InlineData(Building + "bays: {count: [\nmethod: |", "space", "count")]
    [InlineData("{\"kind\": \"building\",\n\"roof\": {\"|\"}}", "strength", "frame")]
    public void Completion_offers_what_may_stand_at_the_cursor(string text, string offered, string left)
    {
        string[] labels = [.. KeyHelp.Complete(At(text)).Suggestions.Select(suggestion => suggestion.Label)];
        Assert.Contains(offered, labels);
        Assert.DoesNotContain(left, labels);
    }

    [Theory]
    [InlineData(Building + "roof:\n  # a |")]
    [InlineData(Building + "title: A |")]
    [InlineData(Building + "nonsense: {|}")]
    [InlineData(Building + "frame:\n  bases: pinned |")]
    public void Nothing_is_offered_where_no_key_or_word_can_stand(string text) =>
        Assert.Empty(KeyHelp.Complete(At(text)).Suggestions);

    [Theory]
    [InlineData("bays: {cou|nt: 5}", "How many there are.")]
    [InlineData("bays: {count: |5}", "How many there are.")]
    [InlineData("frame:\n  Sto|ries: [4]", "The storey heights")]
    [InlineData("frame: {spans: [4, 5 f|t]}", "The spans, from left to right.")]
    public void A_key_and_its_value_have_the_help_of_the_key(string text, string help) =>
        Assert.StartsWith(help, KeyHelp.Explain(At(Building + text)), StringComparison.Ordinal);

    [Fact]
    public void Help_can_be_asked_anywhere_in_a_text_with_any_piece_cut_out()
    {
        var model = ModelFile.Template("post-frame")!;
        Gen.Select(Gen.Int[0, model.Length - 30], Gen.Int[0, 30]).Sample(
            (offset, cut) =>
            {
                var cursor = new Cursor(model.Remove(offset, cut), offset);
                Assert.InRange(KeyHelp.Complete(cursor).Start, 0, offset);
                Assert.NotEqual("", KeyHelp.Explain(cursor));
            },
            seed: "0000000000000",
            iter: 500,
            threads: 1);
    }

    private static Cursor At(string text) =>
        new(text.Replace("|", "", StringComparison.Ordinal), text.IndexOf('|', StringComparison.Ordinal));
}
