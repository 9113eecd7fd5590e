using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Sheeting;
using static Buildings.Analysis.Tests.Diaphragms.Sheeting.SamplePanels;

namespace Buildings.Analysis.Tests.Diaphragms.Sheeting;

public class BryanRulesTests
{
    /// <summary>Appendix 3: 12000 across the corrugations, between rafters 4000 apart.</summary>
    private static readonly SheetedPanel RoofDeck = new(
        PanelRules.Bryan,
        new Sheet(Bryan.Sheet.Material, 0.9, 152, 63.5) { K = 15.48 },
        new Fastener(0.12) { Pitch = 152, Strength = 5.4 },
        new Fastener(0.35) { Count = 9, Strength = 2.25 })
    {
        Spanning = Spanning.Rafters,
        Connectors = new Fastener(0.12) { Pitch = 400, Strength = 5.4 },
        SheetWidth = 600,
        EdgeArea = 1592,
    };

    [Theory]
    [InlineData("distortion", 0.706, 0.003)]
    [InlineData("strain", 0.019, 0.0005)]
    [InlineData("purlinFasteners", 0.049, 0.0005)]
    [InlineData("seams", 0.081, 0.0005)]
    [InlineData("connectors", 0.078, 0.0005)]
    [InlineData("chords", 0.020, 0.0005)]
    public void The_components_are_those_of_table_4(string part, double printed, double tolerance) =>
        Near.Absolute(printed, Bryan.Analyse(3670, 3780).Part(part), tolerance);

    [Fact]
    public void The_seams_govern_as_in_section_5_3()
    {
        var result = Bryan.Analyse(3670, 3780);
        Near.Relative(4.08 * 3780 / (304 * 0.9), result.Mode("purlinFasteners"));
        Near.Relative(4.08 * 9, result.Mode("connectors"));
        Near.Relative(1.7 * 9 + 4.08 * 4, result.Governing!.Strength);
        Assert.Equal("seams", result.Governing.Name);
    }

    [Fact]
    public void Three_sheet_lengths_multiply_the_distortion_by_2_8() => Near.Relative(
        2.8 * Bryan.Analyse(3670, 3780).Part("distortion"),
        (Bryan with { SheetLengths = 3 }).Analyse(3670, 3780).Part("distortion"));

    [Fact]
    public void Laps_on_crests_get_no_help_from_the_purlins()
    {
        var result = (Bryan with { Seams = SeamPlace.Crest }).Analyse(3670, 3780);
        Near.Relative(3 * 0.35 / 9, result.Part("seams"));
        Near.Relative(9 * 1.7, result.Mode("seams"));
    }

    [Fact]
    public void The_roof_deck_of_appendix_3_is_turned_to_the_frames()
    {
        var result = RoofDeck.Analyse(new PanelSetting(4000, 12000, 8, true, "roof.panel"));
        Near.Absolute(1.47, result.Part("distortion"), 0.01);
        Near.Absolute(0.014, result.Part("chords"), 0.0005);

        // The pin through each lap counts as 0.35/0.12 rivets.
        Near.Relative(19 * 0.35 / (9 + 0.35 / 0.12), result.Part("seams"));
        Near.Absolute((1.478 + 0.074 + 0.027 + 0.558 + 0.024) / 9 + 0.0144, result.Flexibility, 0.0002);
        Near.Absolute(426, result.Mode("purlinFasteners"), 0.5);
        Near.Relative((9 * 2.25 + 5.4) * 3, result.Mode("seams"));
        Near.Relative(162, result.Mode("connectors"));
        Near.Relative(1, result.Parts.Sum(part => part.Share));
    }

    [Fact]
    public void Chords_are_left_out_where_the_method_bends_them()
    {
        var with = Bryan.Analyse(new PanelSetting(3670, 3780, 6, true, "roof.panel"));
        var without = Bryan.Analyse(new PanelSetting(3670, 3780, 6, false, "roof.panel"));
        Near.Relative(36 * Math.Pow(3670, 3) * 0.9 / (6 * 207 * 494 * 3780.0 * 3780), with.Flexibility - without.Flexibility);
        Assert.DoesNotContain(without.Parts, part => part.Name == "chords");
    }

    [Fact]
    public void What_cannot_be_worked_out_is_named()
    {
        var result = (Bryan with { EdgeArea = null, SeamFasteners = new Fastener(0.35) { Count = 9 } }).Analyse(3670, 3780);
        result.Warns("purlins.A");
        result.Warns("fasteners.seam.strength");
        result.Warns("sheet.yield");
    }
}
