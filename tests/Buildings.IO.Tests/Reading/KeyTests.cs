using System.Globalization;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;
using static Buildings.IO.Tests.Reading.Sample;

namespace Buildings.IO.Tests.Reading;

public class KeyTests
{
    private const string Post = """
        kind: frame
        units: {length: m, force: kN}
        materials: {steel: {E: 2e8, expansion: 1.2e-5}}
        sections: {bar: {material: steel, A: 0.01, I: 5e-5}}
        nodes: {A: [0, 0], B: [0, 4]}
        members:
          post: {from: A, to: B, section: bar}
        supports: {A: fixed}
        loads:
          wind:
            - {node: B, fx: 10}

        """;

    [Theory]
    [InlineData("spacing", "spaceing", 7, "Did you mean 'spacing'")]
    [InlineData("pinned", "pined", 6, "Did you mean 'pinned'")]
    [InlineData("beams: I15", "beams: i15", 6, "Did you mean 'I15'")]
    [InlineData("10 ft", "10 kN", 6, "frame.rise: must be a length, but '10 kN' is a force")]
    [InlineData("10 ft", "", 6, "not nothing")]
    [InlineData("30e6 psi", ".inf", 4, "materials.steel.E")]
    [InlineData("30e6 psi", "-1", 4, "greater than zero")]
    [InlineData("count: 5", "count: 2.5", 7, "whole number")]
    [InlineData("count: 5", "count: 2000000000", 7, "limit")]
    [InlineData("count: 5", "count: 1e20", 7, "limit")]
    [InlineData("count: 5, ", "", 7, "'count' is missing")]
    [InlineData("I: 441.8 in4", "I: 441.8 in4, Iz: 5", 5, "together with 'I'")]
    [InlineData("force: lbf", "force: kg", 3, "not a unit of a force")]
    [InlineData("rigid: true", "rigid: true, stiffness: 5", 9, "walls.1.stiffness: does not go with")]
    [InlineData("fx: 100", "fx: 100, pressure: 5", 11, "loads.wind.2.pressure: does not go with")]
    [InlineData(", fx: 100", "", 11, "needs one of the keys fx")]
    [InlineData("columns: I15", "columns: [I15, I15]", 6, "2 sections for 1 storeys")]
    [InlineData("loads:", "limits: {relative-sway: h/300}\nloads:", 10, "bay/300")]
    public void AFaultNamesItsLineKeyAndCure(string old, string typed, int line, string words) =>
        Refused(ShedWith(old, typed), line, words);

    [Fact]
    public void AllFaultsComeTogetherInTheOrderOfTheFile() => Assert.Equal(
        [(5, "sections.I15.A"), (7, "bays"), (8, "roof.G"), (9, "walls.1.at"), (11, "loads.wind.1.pressure")],
        Errors(ShedWith("12.49 in2", "12.49 in", "spacing", "spaceing", "43000 lb/in", "soft", "ends", "end", "14 psf", "14 plf"))
            .Select(error => (error.Line, error.Path)));

    [Fact]
    public void TheLibrarysFaultsComeWithTheReaders()
    {
        var text = Post.Replace("to: B", "to: Q", StringComparison.Ordinal)
            .Replace("fx: 10", "fx: 10 m", StringComparison.Ordinal);
        Assert.Equal([(7, "members.post.to"), (11, "loads.wind.1.fx")], Errors(text).Select(error => (error.Line, error.Path)));
    }

    [Fact]
    public void WhatOnlyFollowsFromAFaultIsNotReported() =>
        Refused(Post.Replace("[0, 4]", "[0, 4 kN]", StringComparison.Ordinal) + "combinations: {all: {wind: 1}}", 5, "nodes.B.2");

    [Fact]
    public void AFaultThatTheLibraryFindsGetsTheLineOfItsKey()
    {
        var loaded = ModelKinds.Parse(
            Post + "    - {member: pots, direction: x, uniform: 1}\ncombinations:\n  1.2D+1.6W:\n    wnd: 1\n");
        Assert.Equal([12, 15], Assert.Throws<InputException>(() => loaded.Analyse()).Errors.Select(error => error.Line));
    }

    [Fact]
    public void FahrenheitIsNeverMixedWithBareDegreesUnasked()
    {
        var text = Post + "    - {member: post, temperature: 90 F}\n";
        Refused(text, 3, "°F");
        Near.Relative(50, Rise("units.temperature=C"));
        Near.Relative(90, Rise("units.temperature=F"));

        double Rise(string setting) => ((TemperatureLoad)Read<FrameModel>(text, setting).Loads[0].Loads[1]).Rise;
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void KeysAndWordsMayBeInAnyCaseInAnyLocale(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            var file = ModelFile.Parse<Building>(
                Shed.ToUpperInvariant().Replace("14 PSF", "-14.4 PSF", StringComparison.Ordinal));
            var frame = (GridFrame)file.Model.Frame;
            Assert.Equal(("SHED", "in", "lbf"), (file.Title, file.LengthUnit, file.ForceUnit));
            Assert.Equal((441.8, Fixity.Pinned, "WIND"), (frame.Columns.Iz, frame.Bases, file.Model.Loads[0].Name));
            Near.Relative(-0.1, ((PressureLoad)file.Model.Loads[0].Loads[0]).Pressure);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void TheLibrarysReaderChecksTheKindAndTheModel()
    {
        Assert.Equal(1, Assert.Throws<InputException>(() => ModelFile.Parse<Building>(Post)).Errors[0].Line);
        Assert.Equal(
            11,
            Assert
                .Throws<InputException>(() =>
                    ModelFile.Parse<FrameModel>(Post.Replace("node: B", "node: C", StringComparison.Ordinal)))
                .Errors[0]
                .Line);
        Assert.IsType<FrameModel>(ModelFile.Parse<StructuralModel>(Post).Model);
    }
}
