using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Openings;
using Buildings.Analysis.Diaphragms.Sheeting;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Tests.Diaphragms.Sheeting;
using CsCheck;
using static Buildings.Analysis.Tests.Diaphragms.Sheeting.SamplePanels;

namespace Buildings.Analysis.Tests.Diaphragms.Openings;

/// <summary>On a panel 4000 by 6000, with seams every 800 and purlins every 1500.</summary>
public class OpeningDesignTests
{
    /// <summary>Leaves regions 4000 and 1000 long, and cuts the seam at 1600.</summary>
    private static readonly Opening Light = new(1200, 4000, 800, 1000) { TrimmerFasteners = 3 };

    /// <summary>c1.1 of a unit width, without α1 = 0.7.</summary>
    private const double PerWidth = 3.2e6 * 0.2 / (200 * 36e6);

    private static SheetedPanel With(params Opening[] openings) =>
        Davies with { Openings = openings, Purlins = new() { Count = 5, Iy = 160_000, MomentStrength = 500 } };

    [Fact]
    public void One_opening_matches_the_procedure_by_hand()
    {
        var result = With(Light).Analyse(4000, 6000);
        Near.Relative(0.7 * PerWidth * (3200 + 800 * 36 / 17.0), result.Part("distortion"));
        Near.Relative(Davies.Analyse(4000, 6000).Part("seams"), result.Part("seams"));

        // Three purlins, eight seam fasteners and a trimmer in the long region; one, two and a trimmer in the short one.
        var band = Assert.Single(result.Bands);
        Assert.Equal([28, 11], band.Regions.Select(region => region.SeamStrength));
        Near.Relative(16 / 17.0, band.Regions[0].Share);
        Near.Relative(28 * 17 / 16.0, result.Mode("cutSeams"));

        // I^¼ = 20.
        var difference = 1000 * PerWidth * (36 / 17.0 - 0.7);
        Near.Relative(500 / (0.007 * difference * 8000), result.Mode("purlinBending"));
        Near.Relative((5 + 3) * 4 / (5 * 0.010 * difference * 20), result.Mode("openingFasteners"));
    }

    [Fact]
    public void The_fitted_forces_hold_in_metres_and_newtons()
    {
        static Fastener Scale(Fastener x) => x with { Slip = x.Slip * 1e-6, Strength = x.Strength * 1e3, Pitch = x.Pitch / 1e3 };
        var metric = (Davies with
        {
            Sheet = new(new Material(200e9) { Nu = 0.25 }, 0.0005, 0.2, 0.05) { K = 0.2 },
            PurlinFasteners = Scale(Davies.PurlinFasteners),
            SeamFasteners = Scale(Davies.SeamFasteners),
            Connectors = Scale(Davies.Connectors!),
            Purlins = new() { Count = 5, Iy = 16e-8, MomentStrength = 500 },
            Openings = [new Opening(1.2, 4, 0.8, 1) { TrimmerFasteners = 3 }],
            Units = new PanelUnits(0.001, 1000),
        }).Analyse(4, 6);
        Assert.All(With(Light).Analyse(4000, 6000).Modes, mode => Near.Relative(1000 * mode.Strength, metric.Mode(mode.Name)));
    }

    [Fact]
    public void Extra_fasteners_mend_a_cut_seam() =>
        Near.Relative(34 * 17 / 16.0, With(Light with { ExtraSeamFasteners = 4 }).Analyse(4000, 6000).Mode("cutSeams"));

    [Fact]
    public void An_opening_within_one_sheet_cuts_no_seam() =>
        Assert.DoesNotContain(With(new Opening(1000, 2000, 400, 500)).Analyse(4000, 6000).Modes, mode => mode.Name == "cutSeams");

    [Fact]
    public void Openings_in_a_band_leave_three_regions()
    {
        var result = With(Light, Light with { Y = 1000, Length = 500 }).Analyse(4000, 6000);
        Near.Relative(0.8 + 0.2 * 36 / (1 + 6.25 + 1), result.Constants["openingFactor"]);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("procedure holds", StringComparison.Ordinal));
    }

    [Fact]
    public void Sheets_on_rafters_turn_the_strengths_and_share_each_rafter()
    {
        var result = (With(Light) with { Spanning = Spanning.Rafters }).Analyse(4000, 6000);
        Near.Relative((0.5 * 4 + 8 * 1.5 + 4) * 17 / 16 * 4 / 6, result.Mode("cutSeams"));
        Near.Relative(500 / result.Bands[0].PurlinMoment!.Value, result.Mode("purlinBending"));
    }

    [Fact]
    public void The_three_conditions_are_warned_of()
    {
        With(Light with { Y = 1000, Length = 2100 }).Analyse(4000, 6000).Warns("less than a third");
        With(Light, Light with { X = 1600, Y = 500 }).Analyse(4000, 6000).Warns("1 and 2 are staggered");
        With(Light, Light with { X = 2500 }).Analyse(4000, 6000).Warns("1 and 2 are 500 apart");
        (Davies with { Openings = [Light] }).Analyse(4000, 6000).Warns("purlins.Iy");
    }

    [Fact]
    public void Impossible_openings_are_refused_by_number()
    {
        With(Light, Light with { X = 1900 }).IsRefused("openings.2");
        With(Light with { Y = 5500 }).IsRefused("openings.1");
        With(Light with { X = 0 }).IsRefused("openings.1");
        With(Light with { Y = 0, Length = 6000 }).IsRefused("openings.1");
        With(Light with { Bays = [2] }).IsRefused("openings.1.bays");
        (With(Light with { Y = 100 }) with { Seams = SeamPlace.Crest }).IsRefused("openings.1");
        (With(Light) with { Rules = PanelRules.Bryan }).IsRefused("openings");
    }

    [Fact]
    public void Only_the_chosen_bays_have_the_opening()
    {
        var panel = With(Light with { Bays = [2, 4, 5] }, Light with { Y = 500, Bays = [5] });
        int Regions(int bay) =>
            panel.InBay(bay).Analyse(new PanelSetting(4000, 6000, 6, true, "roof.panel")).Bands.Sum(b => b.Regions.Count);
        Assert.Equal([0, 2, 0, 2, 3, 0], Enumerable.Range(1, 6).Select(Regions));
        Assert.Same(panel, panel.InBay(3));
        Assert.Equal(panel.InBay(2), panel.InBay(4));

        var problems = new Problems();
        panel.ValidateBays(problems, "roof.panel", 4);
        Assert.Equal(
            ["roof.panel.openings.1.bays", "roof.panel.openings.2.bays"], problems.Found.Select(problem => problem.Path));
    }

    [Fact]
    public void Any_opening_softens_the_panel_as_much_as_its_mirror_image() =>
        Gen.Select(Gen.Double[100, 2000], Gen.Double[100, 3000], Gen.Double[100, 1800], Gen.Double[100, 2800]).Sample(
            (x, y, width, length) =>
            {
                var result = With(new Opening(x, y, width, length)).Analyse(4000, 6000);
                var mirrored = With(new Opening(4000 - x - width, 6000 - y - length, width, length)).Analyse(4000, 6000);
                Assert.True(result.Flexibility > Davies.Analyse(4000, 6000).Flexibility);
                Near.Relative(result.Flexibility, mirrored.Flexibility);
                Near.Relative(result.Governing!.Strength, mirrored.Governing!.Strength);
                Near.Relative(1, result.Bands[0].Regions.Sum(region => region.Share));
            },
            seed: "0000000000aa", iter: 60);
}
