using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Sheeting;
using static Buildings.Analysis.Tests.Diaphragms.Sheeting.SamplePanels;

namespace Buildings.Analysis.Tests.Diaphragms.Sheeting;

/// <summary>How many fasteners a panel holds, and parts that cannot be built.</summary>
public class SheetedFitTests
{
    [Theory]
    [InlineData(Spanning.Rafters, SeamPlace.Trough, 400, 9)] // Bryan 1975, Appendix 3
    [InlineData(Spanning.Purlins, SeamPlace.Trough, 1000, 0)]
    [InlineData(Spanning.Purlins, SeamPlace.Trough, 500, 4)]
    [InlineData(Spanning.Purlins, SeamPlace.Crest, 500, 8)]
    public void A_seam_pitch_leaves_out_the_places_at_supports(Spanning spanning, SeamPlace seams, double pitch, int count)
    {
        var panel = Davies with { Spanning = spanning, Seams = seams, SeamFasteners = new(0.25) { Pitch = pitch } };
        Assert.Equal(count, panel.Analyse(5000, 4000).Constants["seamFasteners"]);
    }

    [Fact]
    public void A_narrow_last_sheet_has_only_its_seam_fasteners()
    {
        var result = (Davies with { SheetCount = null, SheetWidth = 1000, Seams = SeamPlace.Crest }).Analyse(4080, 6000);
        Near.Relative(12 * 1.5, result.Mode("seams"));
        result.Warns("last sheet");
    }

    [Fact]
    public void Slips_of_unit_are_refused()
    {
        (Davies with { Sheet = Davies.Sheet with { Yield = 350 } }).IsRefused("sheet.yield");
        (Davies with { Sheet = Davies.Sheet with { I = 3e5 } }).IsRefused("sheet.I");
        (Davies with { SeamFasteners = new(0.25) { Pitch = 0.5 } }).IsRefused("fasteners.seam.pitch");
        (Davies with { PurlinFasteners = new(0.15) { Pitch = 0.2 } }).IsRefused("fasteners.purlin.pitch");
        (Davies with { SheetLengths = 5 }).IsRefused("sheet.lengths");
    }

    [Fact]
    public void A_narrow_crest_is_not_taken_quietly_for_the_widest_flat() =>
        (Davies with { Sheet = Davies.Sheet with { Crest = 20 } }).Analyse(4000, 6000).Warns("troughs look wider");
}
