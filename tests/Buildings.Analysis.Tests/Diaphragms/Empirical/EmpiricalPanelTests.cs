using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Empirical;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Tests.Diaphragms.Sheeting;

namespace Buildings.Analysis.Tests.Diaphragms.Empirical;

public class EmpiricalPanelTests
{
    /// <summary>Luttrell's 26 gauge corrugated sheet, in lb and in.</summary>
    private static readonly TestedPanel Corrugated = new(new Material(30e6), 0.0179, 2.667, 2.813) { K2 = 51.3 };

    [Theory]
    [InlineData(72, 15_970)]
    [InlineData(120, 38_740)]
    [InlineData(144, 51_320)]
    public void Equation_2_16_gives_the_stiffness_at_each_length(double length, double g) =>
        Near.Relative(g, Corrugated.Analyse(100, length).G, 3e-4);

    [Fact]
    public void A_test_is_carried_to_other_lengths()
    {
        var tested = Corrugated with { K2 = null, Test = new TestedStiffness(15_970, 72) };
        Near.Relative(15_970, tested.Analyse(50, 72).G);
        Near.Relative(51_320, (tested with { SheetLength = 144 }).Analyse(50, 500).G, 5e-4);
        tested.Analyse(50, 300).Warns("times as long as those tested");
        (tested with { Test = new TestedStiffness(200_000, 72) }).IsRefused("test.G");
    }

    [Fact]
    public void Sheets_on_rafters_are_as_long_as_the_bay()
    {
        var result = (Corrugated with { Spanning = Spanning.Rafters, UnitStrength = 30 })
            .Analyse(new PanelSetting(120, 400, 4, false, "p"));
        Near.Relative(120 / (38_740.0 * 400), result.Flexibility, 3e-4);
        Near.Relative(12_000, result.Governing!.Strength);
    }

    [Fact]
    public void The_deck_expression_gives_the_example_in_Hiltis_guide()
    {
        var deck = new DeckPanel(
            new Material(29_500), 0.0358, 6, 6 * 3.78 / 2.6, 36, 924, new(0.0066), new(0.0159) { Pitch = 12 }, 2)
        {
            InteriorSupports = 2,
            SupportFactor = 0.9,
        };
        Near.Absolute(93.66, deck.Analyse(360, 216).G, 0.005);
    }
}
