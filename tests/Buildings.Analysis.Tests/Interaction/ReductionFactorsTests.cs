using Buildings.Analysis.Interaction;
using CsCheck;

namespace Buildings.Analysis.Tests.Interaction;

public class ReductionFactorsTests
{
    /// <summary>
    /// Inner frames obey u + (2u - before - after)/r = 1, so u = 1 - A·cosh(λ·distance from the middle) with cosh λ = 1 + r/2.
    /// A follows from the end frame, e·u + (u - next)/r = 1/2, or from u = 0 at a rigid end.
    /// </summary>
    [Fact]
    public void The_table_is_the_closed_form_of_a_chain_of_springs() =>
        Gen.Select(Gen.Int[3, 40], Gen.Double[-4, 2], Gen.Double[0, 4], Gen.Int[0, 2]).Sample(
            (frames, logRatio, logEnds, sort) =>
            {
                var (r, ends) =
                    (Math.Pow(10, logRatio), sort switch { 0 => default(double?), 1 => 1, _ => Math.Pow(10, logEnds) });
                double Wave(int frame) => Math.Cosh(Math.Acosh(1 + r / 2) * (frame - (frames - 1) / 2.0));
                var a = ends is { } e ? (e - 0.5) / (e * Wave(0) + (Wave(0) - Wave(1)) / r) : 1 / Wave(0);

                var line = ReductionFactors.Of(frames, r, ends);

                Assert.Equal(frames, line.Frames);
                for (var i = 0; i < frames; i++)
                {
                    Near.Absolute((1 - a * Wave(i)) / (i == 0 || i == frames - 1 ? 0.5 : 1), line.Factors[i], 1e-8);
                }

                Near.Absolute(a * Wave(frames / 2), line.RoofShare, 1e-8);
                Near.Absolute(a * (Wave(0) - Wave(1)) / r, line.EndBayShear, 1e-6);
            },
            seed: "0000000000aa");

    [Theory]
    [InlineData(1e-6, 1.0)]
    [InlineData(1e6, 1e6)]
    [InlineData(1e-6, 1e6)]
    public void The_extremes_of_the_table_keep_equilibrium(double flexibility, double ends)
    {
        var factors = ReductionFactors.Of(1000, flexibility, ends).Factors;
        Near.Relative(999, factors.Skip(1).SkipLast(1).Sum() + ends * (factors[0] + factors[^1]) / 2, 1e-7);
    }
}
