using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using static Buildings.Analysis.Tests.Interaction.Shed;

namespace Buildings.Analysis.Tests.Interaction;

/// <summary>Frames that lean until slack is taken up, or that stand for a time without their cladding.</summary>
public class SlackStabilityTests
{
    private static readonly GridFrame Pinned = new([6], [4], Column, Rafter) { Joints = Fixity.Pinned };

    [Theory]
    [InlineData(200)]
    [InlineData(101)]
    [InlineData(2000)]
    public void Crossed_ties_catch_a_frame_under_uneven_gravity(double heavier)
    {
        var result = (new Building(Pinned, [6])
        {
            Bracing = [new(FrameSet.All, Purlin) { TensionOnly = true }],
            Analysis = new() { SecondOrder = true },
        }).Solve(new NodeLoad("A1", Fy: -100), new NodeLoad("B1", Fy: -heavier));

        // The columns' lean is all that the ties carry.
        var frame = result.Frames[0].Clad;
        var lean = (100 * frame.Nodes["A1"].X + heavier * frame.Nodes["B1"].X) / 4;
        var held = (frame.Members["A0-B1"].Start.N - frame.Members["B0-A1"].Start.N) * 6 / double.Hypot(6, 4);
        Near.Absolute(lean, held, 0.01 * Math.Abs(lean) + 1e-6);
    }

    [Fact]
    public void A_pinned_frame_leans_through_the_slack_of_its_roof()
    {
        const double c = 1e-4, slack = 0.002, weight = 72;
        var result = (Of(Pinned, bays: 4) with
        {
            Roof = new() { Flexibility = [c], Slack = slack },
            Analysis = new() { SecondOrder = true },
        }).Solve(new VerticalLoad("roof", weight / 36), new OnFrames(FrameSet.Of(2), new NodeLoad("A1", Fx: 5)));

        // Each inner frame is held by the difference of its bays' shears.
        Near.Absolute(slack + c * result.Shear(1), result.Sway(2), 1e-9);
        Near.Absolute(5 + weight * result.Sway(2) / 4, result.Shear(1) - result.Shear(2), 1e-3);
        Near.Absolute(weight * result.Sway(3) / 4, result.Shear(2) - result.Shear(3), 1e-3);
    }

    [Fact]
    public void The_buckling_check_covers_the_time_before_cladding()
    {
        // Two cantilevers, linked at the top, each under twice its Euler load.
        var load = 2 * Math.PI * Math.PI * E * Column.Iz!.Value / 64;
        var result = (Of(Pinned with { Bases = Fixity.Rigid }, bays: 2) with
        {
            Roof = new() { Flexibility = [1e-8] },
            BeforeCladding = ["load"],
            Limits = [new() { Buckling = 2 }],
        }).Under(new NodeLoad("A1", Fy: -load), new NodeLoad("B1", Fy: -load)).Analyse();
        Assert.True(result.Cases["load"].Buckling!.Factor > 2);
        Near.Relative(0.5, result.Checks.Single().Result.Value, 1e-5);
        Assert.False(result.Passes);
    }

    [Theory]
    [InlineData(0.4, true)]
    [InlineData(3, false)]
    public void A_column_compressed_only_near_its_foot_is_to_be_divided(double at, bool warns)
    {
        var result = (new Building(Pinned with { Bases = Fixity.Rigid }, [6]) { Analysis = new() { Buckling = true } })
            .Under(new PointLoad("A0-A1", LoadDirection.Y, -1, at)).Analyse();
        Assert.Equal(warns, result.Warnings.Any(warning => warning.Contains("Divide them", StringComparison.Ordinal)));
    }
}
