using Buildings.Analysis.Diaphragms.Wood;
using CsCheck;

namespace Buildings.Analysis.Tests.Diaphragms.Wood;

public class VierendeelMethodTests
{
    private const string Seed = "0000018ab5Q1";
    private static readonly WoodOpening Opening = new(6, 4, 3, 10);
    private static readonly WoodDiaphragm Example = new(30, 20, 22.1, [Opening]) { Spread = 6 };

    /// <summary>One to four rows of one or two openings, each row in its own part of the span.</summary>
    private static readonly Gen<WoodDiaphragm> Layouts =
        from span in Gen.Int[10, 60]
        from depth in Gen.Int[5, 30]
        from spread in Gen.Int[1, 40]
        from share in Gen.Int[0, 10]
        from rows in Gen.Select(Gen.Int[1, 40], Gen.Int[5, 50], Gen.Int[2, 20], Gen.Int[5, 25], Gen.Bool).Array[1, 4]
        let slot = span / 100.3 / rows.Length
        select new WoodDiaphragm(span, depth, 7.3,
        [
            .. rows.SelectMany((row, k) => Enumerable.Range(0, row.Item5 ? 2 : 1).Select(j => new WoodOpening(
                ((100 * k) + row.Item1) * slot, ((50 * j) + row.Item3) * depth / 100.0, row.Item2 * slot,
                row.Item4 * depth / 100.0))),
        ])
        { Spread = spread, WindwardShare = share / 10.0 };

    [Fact]
    public void DesignExampleGivesItsForcesFromBothEdges()
    {
        var opening = VierendeelMethod.Analyse(Example).Openings[0];

        Near.Relative(21.5475, opening.FromFarEdge.MaxUnitShear);
        Near.Relative(29.2134375, opening.FromFarEdge.StrapForce);
        Near.Relative(65.47125, opening.FromFarEdge.CollectorForce);
        Near.Relative(19.89, opening.FromNearEdge.MaxUnitShear);
        Near.Relative(27.763125, opening.FromNearEdge.StrapForce);
        Near.Relative(73.75875, opening.FromNearEdge.CollectorForce);
        Near.Relative(21.5475, opening.Envelope.MaxUnitShear);
        Near.Relative(73.75875, opening.Envelope.CollectorForce);
    }

    [Fact]
    public void WithoutOpeningsItIsASimpleBeam()
    {
        var result = VierendeelMethod.Analyse(Example with { Openings = [], Strength = 20 });

        Near.Relative(22.1 * 30 / 2 / 20, result.MaxUnitShear);
        Near.Relative(22.1 * 30 * 30 / 8 / 20, result.MaxChordForce);
        Near.Relative(16.575 / 20, result.Utilisation);
    }

    [Fact]
    public void EverySectionCarriesTheShearAndMomentOfTheBeam() => Layouts.Sample(
        diaphragm =>
        {
            var result = VierendeelMethod.Analyse(diaphragm);
            var (w, span) = (diaphragm.Load, diaphragm.Span);
            foreach (var regions in new[] { result.FromFarEdge.Regions, result.FromNearEdge.Regions })
            {
                foreach (var column in regions.GroupBy(region => region.Left))
                {
                    var (left, right) = (column.Key, column.First().Right);
                    Near.Absolute(w * ((span / 2) - left), column.Sum(r => r.LeftShear * (r.Top - r.Bottom)), 1e-7);
                    Near.Absolute(w * ((span / 2) - right), column.Sum(r => r.RightShear * (r.Top - r.Bottom)), 1e-7);
                }

                // Chords and straps end free of force, so the shear along any level adds up to nothing.
                foreach (var y in regions.Select(region => (0.37 * region.Bottom) + (0.63 * region.Top) + 1e-7).Distinct())
                {
                    Near.Absolute(0, Gathered(regions, y, span), 1e-6);
                }

                Near.Relative(
                    (span * diaphragm.Depth) - diaphragm.Openings.Sum(opening => opening.Length * opening.Depth),
                    regions.Sum(r => (r.Right - r.Left) * (r.Top - r.Bottom)));
            }
        },
        seed: Seed, iter: 60, threads: 1);

    [Fact]
    public void StrapsAndChordsCarryTheShearGatheredAlongThem() => Layouts.Sample(
        diaphragm =>
        {
            var result = VierendeelMethod.Analyse(diaphragm);
            var regions = result.FromNearEdge.Regions;
            double Member(double y, double x) => Math.Abs(Gathered(regions, y + 1e-7, x) - Gathered(regions, y - 1e-7, x));

            foreach (var (opening, _, _, _, forces, _) in result.Openings)
            {
                double[] edges = [opening.X, opening.Right];
                Near.Absolute(0, Member(opening.Y, opening.X + (opening.Length / 2)), 1e-6);
                Near.Absolute(edges.Max(x => Math.Max(Member(opening.Y, x), Member(opening.Top, x))), forces.StrapForce, 1e-6);
                Near.Absolute(edges.Max(x => Math.Max(Member(0, x), Member(diaphragm.Depth, x))), forces.ChordForce, 1e-6);
            }

            var stations = Enumerable.Range(0, 200).Select(k => diaphragm.Span * k / 200).Concat(regions.Select(r => r.Left));
            Near.Relative(
                stations.Max(x => Math.Max(Member(0, x), Member(diaphragm.Depth, x))), result.FromNearEdge.MaxChordForce, 5e-3);
        },
        seed: Seed, iter: 40, threads: 1);

    [Fact]
    public void MirroringInEitherDirectionChangesNoForce() => Layouts.Sample(
        diaphragm =>
        {
            var mirrored = diaphragm with
            {
                WindwardShare = 1 - diaphragm.WindwardShare,
                Openings =
                [
                    .. diaphragm.Openings.Select(o => o with { X = diaphragm.Span - o.Right, Y = diaphragm.Depth - o.Top }),
                ],
            };

            foreach (var (a, b) in VierendeelMethod.Analyse(diaphragm).Openings.Zip(VierendeelMethod.Analyse(mirrored).Openings))
            {
                foreach (var (one, other) in new[] { (a.FromFarEdge, b.FromFarEdge), (a.FromNearEdge, b.FromNearEdge) })
                {
                    Near.Relative(one.MaxUnitShear, other.MaxUnitShear, 1e-8);
                    Near.Absolute(one.NearEdge.StrapForce, other.NearEdge.StrapForce, 1e-6);
                    Near.Absolute(one.FarEdge.CollectorForce, other.FarEdge.CollectorForce, 1e-6);
                }
            }
        },
        seed: Seed, iter: 60, threads: 1);

    [Fact]
    public void StrapsThatMeetAtMidSpanLeaveBothOpeningsAsIfAlone()
    {
        const double Foot = 1 / 0.3048;
        var inFeet = new WoodDiaphragm(
            30 * Foot, 20 * Foot, 22.1 / Foot,
            [new(6 * Foot, 4 * Foot, 3 * Foot, 10 * Foot), new(21 * Foot, 4 * Foot, 3 * Foot, 10 * Foot)])
        { Spread = 6 * Foot };

        var result = VierendeelMethod.Analyse(inFeet);

        Assert.Equal(16, result.Envelope.Count);
        Assert.Empty(result.Warnings);
        Assert.All(result.Openings, opening => Near.Relative(65.47125, opening.FromFarEdge.CollectorForce));
    }

    [Fact]
    public void StrapsStopAtTheNextOpeningWithAWarning()
    {
        var result = VierendeelMethod.Analyse(Example with { Openings = [Opening, new(11, 8, 2, 2)] });

        Assert.Equal((0, 11), (result.Openings[0].StrapsFrom, result.Openings[0].StrapsTo));
        Assert.Equal((9, 19), (result.Openings[1].StrapsFrom, result.Openings[1].StrapsTo));
        Assert.Contains(result.Warnings, warning => warning.Contains("opening 1 is cut to 2", StringComparison.Ordinal));
        Assert.Contains(result.Warnings, warning => warning.Contains("needs 5 or more", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(12, 9, 2, 2, true, true, true, true)]
    [InlineData(12, 8, 2, 3.1, false, true, false, true)]
    [InlineData(12, 9, 4.6, 2, true, false, false, true)]
    [InlineData(12, 5, 2, 2, true, true, false, true)]
    [InlineData(4, 9, 1, 1, true, true, true, false)]
    public void FourPointTestNamesWhatFails(double x, double y, double length, double depth, bool a, bool b, bool c, bool d)
    {
        var test = VierendeelMethod.Analyse(Example with { Openings = [new(x, y, length, depth)] }).Openings[0].Test;

        Assert.Equal((a, b, c, d), (test.SmallDepth, test.SmallLength, test.ClearOfEdges, test.StockyParts));
        Assert.Equal(!(a && b && c && d), test.AnalysisNeeded);
        Near.Absolute(a && b && c && d ? 1.1 * 16.575 : 0, test.SimplifiedUnitShear ?? 0, 1e-9);
    }

    [Theory]
    [InlineData(8, 10, 3, 2, "openings.2", "overlaps or touches opening 1")]
    [InlineData(9, 4, 3, 10, "openings.2", "overlaps or touches opening 1")]
    [InlineData(7, 16, 3, 2, "openings.2", "staggered")]
    [InlineData(28, 4, 3, 2, "openings.2.x", "leaves an end")]
    [InlineData(20, 0, 3, 2, "openings.2.y", "leaves an edge")]
    [InlineData(20, 4, -3, 2, "openings.2.length", "greater than zero")]
    [InlineData(double.NaN, 4, 3, 2, "openings.2.x", "opening 2")]
    public void ImpossibleOpeningsAreRefusedByName(double x, double y, double length, double depth, string path, string words)
    {
        var error = Assert.Throws<InvalidModelException>(
            () => VierendeelMethod.Analyse(Example with { Openings = [Opening, new(x, y, length, depth)] }));

        var problem = Assert.Single(error.Problems);
        Assert.Equal(path, problem.Path);
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
    }

    /// <summary>The integral of the unit shear along the level y, from the left support to x.</summary>
    private static double Gathered(IEnumerable<ShearRegion> regions, double y, double x) => regions
        .Where(region => region.Bottom < y && y < region.Top && region.Left < x)
        .Sum(region =>
        {
            var length = Math.Min(x, region.Right) - region.Left;
            return length * (
                region.LeftShear + ((region.RightShear - region.LeftShear) * length / (region.Right - region.Left) / 2));
        });
}
