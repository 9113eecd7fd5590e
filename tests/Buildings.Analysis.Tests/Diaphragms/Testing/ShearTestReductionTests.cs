using Buildings.Analysis.Diaphragms.Empirical;
using Buildings.Analysis.Diaphragms.Testing;
using Buildings.Analysis.Frames;
using CsCheck;

namespace Buildings.Analysis.Tests.Diaphragms.Testing;

public class ShearTestReductionTests
{
    private static readonly TestedPanel Sheet = new(new Material(30e6), 0.0179, 2.667, 2.813) { SheetLength = 72 };

    [Fact]
    public void ShearStiffnessIsRecoveredFromAFrameThatSlidesTurnsAndBends() =>
        Gen.Select(Gen.Int[40, 200], Gen.Int[40, 200], Gen.Int[2000, 90_000], Gen.Int[0, 9], Gen.Int[0, 9], Gen.Int[0, 9]).Sample(
            (a, b, g, slide, lift, drop) =>
            {
                const double EA = 2e7;
                TestReading At(double load)
                {
                    var (along, turn) = (slide * 1e-6 * load, (lift + drop) * 1e-6 * load / b);
                    var strain = (load * a / g / b) + (load * a * a * a / (3 * EA * b * b / 2));
                    return new(
                        load,
                        new(0.5 + along + (turn * a) + strain, 0.2 + along, 0.1 + (lift * 1e-6 * load), drop * 1e-6 * load));
                }

                var result = ShearTestReduction.Analyse(
                    new ShearTest(
                        a, b, [.. Enumerable.Range(0, 12).Select(k => At(300 * k)), new(3500, null)])
                    { ChordStiffness = EA });

                Near.Relative(g, result.G);
                Near.Relative(g, result.FittedG);
                Near.Relative(3500.0 / b, result.StrengthPerLength);
                Assert.Empty(result.Warnings);
            },
            seed: "0000018ab5Q1", iter: 50, threads: 1);

    [Fact]
    public void StiffnessIsTheSecantAtFourTenthsOfTheUltimateLoadOnFirstLoading()
    {
        var result =
            ShearTestReduction.Analyse(Test((0, 0), (100, 1), (300, 4), (0, 2), (300, 4.5), (500, 8), (1000, 40), (800, 60)));

        Near.Relative(400.0 / 6, result.Stiffness);
        Assert.Contains(result.Warnings, warning => warning.Contains("first loading", StringComparison.Ordinal));
    }

    [Fact]
    public void ASeatingLoadIsTheDatum() =>
        Near.Relative(100, ShearTestReduction.Analyse(Test((50, 0), (250, 2), (450, 4), (1000, 20))).Stiffness);

    [Fact]
    public void K2CarriesTheStiffnessToOtherLengths()
    {
        // Equation 2-16 with K2 = 51.3 in⁴ gives 15,970 lb/in at 6 ft and 38,740 at 10 ft.
        var result = ShearTestReduction.Analyse(Test((0, 0), (15_970, 1)) with { Sheet = Sheet, OtherLengths = [120] });

        Near.Absolute(51.3, result.K2, 0.05);
        Near.Relative(38_740, result.OtherLengths[0].G, 5e-4);
    }

    [Fact]
    public void ATestStifferThanTheUnwarpedSheetHasNoK2()
    {
        var result = ShearTestReduction.Analyse(Test((0, 0), (200_000, 1)) with { Sheet = Sheet });

        Assert.Null(result.K2);
        Assert.Contains(result.Warnings, warning => warning.Contains("no K2", StringComparison.Ordinal));
    }

    [Fact]
    public void AGaugeThatReadsBackwardsIsNamed()
    {
        var result = ShearTestReduction.Analyse(new ShearTest(1, 1, [new(0, new(0, 0, 0, 0)), new(10, new(1, 0.1, 0.1, -0.1))]));

        Assert.StartsWith(
            "Gauge G ",
            Assert.Single(result.Warnings, w => w.StartsWith("Gauge", StringComparison.Ordinal)),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 100, -1, "no shear deflection is left")]
    [InlineData(0, -100, 1, "change its sign")]
    [InlineData(60, 100, 1, "both sides of 0.4")]
    public void ReadingsThatGiveNoStiffnessAreRefused(double first, double last, double deflection, string words) =>
        Assert.Contains(
        words,
        Assert.Throws<InvalidModelException>(() => ShearTestReduction.Analyse(Test((first, 0), (last, deflection)))).Message,
        StringComparison.Ordinal);

    private static ShearTest Test(params (double Load, double E)[] readings) =>
        new(72, 72, [.. readings.Select(reading => new TestReading(reading.Load, new(reading.E, 0, 0, 0)))]);
}
