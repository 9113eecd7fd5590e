using Buildings.Analysis.Frames;
using static Buildings.Analysis.Tests.Frames.Sample;

namespace Buildings.Analysis.Tests.Frames;

/// <summary>Faulty frames are refused with the path of the fault.</summary>
public class FrameRuleTests
{
    private static FrameModel Sound => Span(5, 0, Support.Fixed("A")).Under(new NodeLoad("B", Fy: -1));

    private static Dictionary<string, FrameModel> Faulty { get; } = new()
    {
        ["members.AB.to"] = Sound.Each(m => m with { To = "C" }),
        ["members.AB"] = Sound with { Nodes = [new("A", 1, 1), new("B", 1, 1)] },
        ["members.AB.roll"] = Sound.Each(m => m with { Roll = 90 }),
        ["members.AB.taper.1"] = Sound.Each(m => m with { Taper = [new(Bar, 6)] }),
        ["nodes.B"] = Sound with { Nodes = [new("A", 0, 0), new("B", 5, 0, 0)] },
        ["sections.section"] = Sound.Each(m => m with { Section = new(Steel, A) }),
        ["sections.section.A"] = Sound.Each(m => m with { Section = Bar with { A = double.NaN } }),
        ["supports.B.y"] = Sound with { Supports = [Support.Fixed("A"), new("B") { Y = -1 }] },
        ["loads.load.1.fz"] = Sound.Under(new NodeLoad("B", Fz: 1)),
        ["loads.load.1.at"] = Sound.Under(new PointLoad("AB", LoadDirection.Y, 1, 5.1)),
        ["loads.load.1.direction"] = Sound.Under(new PointMoment("AB", LoadDirection.Y, 1, 1)),
        ["loads.load.1.support"] = Sound.Under(new Settlement("B", Y: 1)),
        ["loads.load.1"] = Sound.Each(m => m with { Section = new(new(E), A, I) }).Under(new SelfWeight()),
        ["combinations.both.wind"] = Sound with { Combinations = [new("both", new Dictionary<string, double> { ["wind"] = 1 })] },
        ["combinations.load"] = Sound with { Combinations = [new("load", new Dictionary<string, double> { ["load"] = 1 })] },
        ["analysis.modes"] = Sound with { Analysis = new() { Modes = 2 } },
        ["limits.1"] = Sound with { Limits = [new() { Drift = Allowance.OneIn(300) }] },
    };

    public static TheoryData<string> Paths => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Paths))]
    public void The_fault_is_located(string path) =>
        Assert.Equal(path, Assert.Single(Assert.Throws<InvalidModelException>(Faulty[path].Analyse).Problems).Path);

    [Fact]
    public void A_rounded_length_may_overrun_its_member() =>
        Near.Relative(
            Math.Sqrt(2),
            Span(1, 1, Support.Fixed("A")).Solve(Uniform("AB", LoadDirection.Y, -1) with { To = 1.415 }).Reactions["A"].Fy);
}
