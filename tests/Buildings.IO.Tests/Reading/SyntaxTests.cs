using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;
using Buildings.IO.Reading;
using static Buildings.IO.Tests.Reading.Sample;

namespace Buildings.IO.Tests.Reading;

/// <summary>
/// These also hold what is assumed of YamlDotNet: its lines and offsets, its exceptions, and that it leaves aliases alone.
/// </summary>
public class SyntaxTests
{
    [Theory]
    [InlineData("  wind:", "\twind:", 11, "tab")]
    [InlineData("spacing: 20 ft}", "spacing: 20 ft", 7, "'{' is not closed")]
    [InlineData("[40 ft]", "[40 ft", 6, "'[' is not closed")]
    [InlineData("title: Shed", "title: \"Shed", 2, "quotation mark")]
    [InlineData("title: Shed", "title: \"C:\\sheds\"", 2, "backslash")]
    [InlineData("title: Shed", "title: Shed: north", 2, "in quotes")]
    [InlineData("title: Shed", "title: !big Shed", 2, "tag")]
    [InlineData("roof:", " roof:", 8, "indented")]
    [InlineData("{G: 43000 lb/in}", "*deck", 8, "no anchor")]
    [InlineData("{G: 43000 lb/in}", "&self {panel: *self}", 8, "no anchor")]
    [InlineData("roof:", "---\nroof:", 9, "second document")]
    [InlineData("count: 5", "count:5", 7, "colon and a space")]
    [InlineData("roof:", "bays: [1, 2]\nroof:", 8, "also on line 7")]
    [InlineData("roof:", "BAYS: [1, 2]\nroof:", 8, "on line 7")]
    [InlineData("14 psf", "14,5 psf", 11, "splits '14,5 psf'")]
    [InlineData("[40 ft]", "[12,5 m]", 6, "splits '12,5 m'")]
    [InlineData("[40 ft]", "[480,5, 360]", 6, "splits '480,5'")]
    public void AFaultOfSyntaxIsExplainedAtItsLine(string old, string typed, int line, string words) =>
        Refused(ShedWith(old, typed), line, words);

    [Fact]
    public void NoBreakSpacesIndent() => Assert.Equal("wind", Read<Building>(ShedWith(" ", "\u00A0")).Loads[0].Name);

    [Fact]
    public void ACommaAfterWideLettersIsStillSeen() => Refused(ShedWith("Shed", "Hall 🏗 ü", "[40 ft]", "[12,5 m]"), 6, "splits");

    [Fact]
    public void TwoWholeNumbersWithoutASpaceAreTwoWithAWarning()
    {
        var loaded = ModelKinds.Parse(ShedWith("[40 ft]", "[480,360]"));
        Assert.Equal([480, 360], ((GridFrame)((Building)loaded.Model).Frame).Spans);
        Assert.Contains("two numbers", Assert.Single(loaded.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void JsonIsReadWithTabsOrWithNoSpaceAtAll()
    {
        const string Json =
            """{"kind":"building","units":{"length":"m","force":"kN"},"frame":{"stiffness":5},"bays":[6,5],"roof":null}""";
        Assert.Empty(ModelKinds.Parse(Json).Warnings);
        Assert.Equal([6, 5], Read<Building>(Json).Bays);
        Assert.Equal(
            [6, 5],
            Read<Building>(
                Json.Replace(",", ",\n\t", StringComparison.Ordinal).Replace(":", ":\t", StringComparison.Ordinal)).Bays);
    }

    [Fact]
    public void AMapsOwnKeysOverrideMergedOnesInAnyCase()
    {
        var building = Read<Building>(
            ShedWith("roof: {G: 43000 lb/in}", "roof: &deck {G: 5, slack: 2}\nfloors: {<<: *deck, g: 7}"));
        Assert.Equal((7, 2), (building.Floors!.G[0], building.Floors.Slack));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("# nothing\n---\n", "empty")]
    [InlineData("- a\n- b", "not a list")]
    [InlineData("title: a", "'kind' is missing")]
    [InlineData("kind: biulding", "Did you mean 'building'")]
    [InlineData("format: 2\nkind: bridge", "newer")]
    public void WhatIsNoModelIsRefused(string text, string words) => Refused(text, 1, words);

    [Fact]
    public void NestingIsLimited() => Refused("a: " + new string('[', 100_000), 1, "limit of 32 levels");

    [Fact]
    public void LongTextIsLimited() => Refused(ShedWith("Shed", new string('a', InputLimits.TextLength + 1)), 2, "limit");

    [Fact]
    public void AliasesCannotExpandWithoutBound()
    {
        var lines = Enumerable
            .Range(1, 30)
            .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 10))}]");
        Refused(string.Join('\n', lines.Prepend("a0: &a0 x")), 7, "aliases expand past the limit");
    }

    [Fact]
    public void AliasesCannotNestPastTheLimitInWhatIsRead()
    {
        var lines = Enumerable.Range(1, 1000).Select(i => $"a{i}: &a{i} [*a{i - 1}]");
        Assert.NotEmpty(Errors(string.Join('\n', lines.Prepend("a0: &a0 x")) + "\n" + ShedWith("[40 ft]", "*a1000")));
    }
}
