using Buildings.Analysis.Frames;
using static Buildings.Analysis.Tests.Frames.Sample;

namespace Buildings.Analysis.Tests.Frames;

/// <summary>Members against the closed forms of beam theory.</summary>
public class BeamTests
{
    private const double L = 6;

    private static FrameModel Simple => Span(L, 0, Support.Pinned("A"), Roller("B"));

    private static FrameModel Encastre => Span(L, 0, Support.Fixed("A"), Support.Fixed("B"));

    [Fact]
    public void A_simple_span_under_uniform_load()
    {
        var span = Simple.Solve(Uniform("AB", LoadDirection.Y, -10)).Members["AB"];
        Near.Relative(10 * L * L / 8, span.Max.Mz);
        Near.Relative(10 * L / 2, span.Start.Vy);
        Near.Relative(5 * 10 * Math.Pow(L, 4) / (384 * EI), span.MaxDeflection);
        Near.Relative(-10 * 1.5 * (Math.Pow(L, 3) - 2 * L * 1.5 * 1.5 + Math.Pow(1.5, 3)) / (24 * EI), span.DeflectionAt(1.5).Y);
    }

    [Fact]
    public void A_triangular_load_peaks_between_any_stations()
    {
        var span = Simple.Solve(new DistributedLoad("AB", LoadDirection.Y, 0, -9)).Members["AB"];
        Near.Relative(9 * L * L / (9 * Math.Sqrt(3)), span.Max.Mz);
        Near.Relative(0.00652218 * 9 * Math.Pow(L, 4) / EI, span.MaxDeflection, 1e-5);
    }

    [Fact]
    public void A_point_load_on_a_fixed_span()
    {
        const double P = 50, a = 2, b = L - a;
        var span = Encastre.Solve(new PointLoad("AB", LoadDirection.Y, -P, a)).Members["AB"];
        Near.Relative(-P * a * b * b / (L * L), span.Start.Mz);
        Near.Relative(-P * a * a * b / (L * L), span.End.Mz);
        Near.Relative(2 * P * a * a * b * b / Math.Pow(L, 3), span.Max.Mz);
        Near.Relative(-P * Math.Pow(a * b / L, 3) / (3 * EI), span.DeflectionAt(a).Y);
    }

    [Fact]
    public void A_couple_makes_the_moment_jump()
    {
        var span = Simple.Solve(new PointMoment("AB", LoadDirection.Z, 12, 2)).Members["AB"];
        Near.Relative(12 * 2 / L, span.Max.Mz);
        Near.Relative(-12 * 4 / L, span.Min.Mz);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(L)]
    public void A_load_on_the_very_end_goes_straight_to_the_joint(double at)
    {
        var response = Encastre.Solve(
            new PointLoad("AB", LoadDirection.Y, -5, at), new PointMoment("AB", LoadDirection.Z, 3, at));
        var reaction = response.Reactions[at == 0 ? "A" : "B"];
        Near.Relative(5, reaction.Fy);
        Near.Relative(-3, reaction.Mz);
        Near.Absolute(0, response.Members["AB"].Max.Mz, 1e-12);
    }

    [Fact]
    public void A_release_makes_a_propped_cantilever()
    {
        var span = Encastre.Each(m => m with { FromEnd = MemberEnd.Hinged }).Solve(Uniform("AB", LoadDirection.Y, -10)).Members[
            "AB"
        ];
        Near.Absolute(0, span.Start.Mz, 1e-12);
        Near.Relative(-10 * L * L / 8, span.End.Mz);
        Near.Relative(9 * 10 * L * L / 128, span.Max.Mz);
    }

    [Fact]
    public void Semi_rigid_ends_keep_part_of_the_fixed_moment()
    {
        const double k = 4000;
        var model = Encastre.Each(m => m with { FromEnd = new(Rz: k), ToEnd = new(Rz: k) });
        Near.Relative(
            -10 * L * L / 12 / (1 + 2 * EI / (k * L)), model.Solve(Uniform("AB", LoadDirection.Y, -10)).Members["AB"].Start.Mz);
    }

    [Fact]
    public void Shear_deformation_adds_to_a_cantilever()
    {
        var model = Span(L, 0, Support.Fixed("A")).Each(m => m with { Section = Bar with { Asy = 1e-4 } });
        var shearRigidity = E / 2.6 * 1e-4;
        var expected = 2 * Math.Pow(L, 4) / (8 * EI) + 2 * L * L / (2 * shearRigidity);
        Near.Relative(-expected, model.Solve(Uniform("AB", LoadDirection.Y, -2)).Nodes["B"].Y);
    }

    [Fact]
    public void A_rectangle_that_tapers_to_half_its_depth()
    {
        // δ = P/(E·I0) ∫ (L - x)² / (1 - x/2L)³ dx = (8 ln 2 - 5) P L³ / (E·I0).
        var model = Span(L, 0, Support.Fixed("A")).Each(m => m with { Taper = [new(Bar with { A = A / 2, Iz = I / 8 })] });
        var response = model.Solve(new NodeLoad("B", Fx: 100, Fy: 1));
        Near.Relative((8 * Math.Log(2) - 5) * Math.Pow(L, 3) / EI, response.Nodes["B"].Y, 1e-7);
        Near.Relative(100 * L * 2 * Math.Log(2) / (E * A), response.Nodes["B"].X, 1e-7);
        Near.Relative(77 * 0.75 * A * L, model.Solve(new SelfWeight()).Reactions["A"].Fy);
    }

    [Fact]
    public void A_step_in_section_is_two_members()
    {
        var model = Span(L, 0, Support.Fixed("A")).Each(m => m with { Taper = [new(Bar, 2), new(Bar with { Iz = I / 3 }, 2)] });
        Near.Relative((216 - 64) / (3 * EI) + 64 / EI, model.Solve(new NodeLoad("B", Fy: 1)).Nodes["B"].Y);
    }

    [Fact]
    public void Settlement_and_heat_strain_a_fixed_span()
    {
        var response = Encastre.Solve(new Settlement("B", Y: -0.01), new TemperatureLoad("AB", 30));
        Near.Relative(6 * EI * 0.01 / (L * L), response.Reactions["A"].Mz);
        Near.Relative(-E * A * 1.2e-5 * 30, response.Members["AB"].Start.N);
    }

    [Fact]
    public void Settlement_and_heat_only_move_a_simple_span()
    {
        var response = Simple.Solve(new Settlement("B", Y: -0.01), new TemperatureLoad("AB", 30));
        Near.Relative(-0.01 / L, response.Nodes["A"].Rz);
        Near.Relative(1.2e-5 * 30 * L / 2, response.Members["AB"].DeflectionAt(L / 2).X);
        Near.Absolute(0, response.Reactions["B"].Fy, 1e-10);
    }

    [Fact]
    public void The_ground_under_a_spring_support_can_settle()
    {
        const double k = 100;
        var response = Span(L, 0, Support.Fixed("A"), new Support("B") { Y = k }).Solve(new Settlement("B", Y: -0.02));
        Near.Relative(-0.02 / (1 / k + Math.Pow(L, 3) / (3 * EI)), response.Reactions["B"].Fy);
    }

    [Fact]
    public void Snow_is_given_on_plan_and_local_y_points_up_either_way()
    {
        var model = new FrameModel
        {
            Nodes = [new("A", 4, 0), new("B", 0, 3)],
            Members = [Rigid("A", "B")],
            Supports = [Support.Pinned("A"), Roller("B")],
        };
        Near.Relative(
            2 * 16 / 8.0, model.Solve(Uniform("AB", LoadDirection.Y, -2) with { Projected = true }).Members["AB"].Max.Mz);
        Near.Relative(2 * 25 / 8.0, model.Solve(Uniform("AB", LoadDirection.LocalY, -2)).Members["AB"].Max.Mz);
    }

    [Fact]
    public void A_bent_cantilever_bends_and_twists()
    {
        var model = new FrameModel
        {
            Nodes = [new("A", 0, 0, 0), new("B", 3, 0, 0), new("C", 3, 0, 2)],
            Members = [Rigid("A", "B"), Rigid("B", "C")],
            Supports = [Support.Fixed("A")],
        };
        var response = model.Solve(new NodeLoad("C", Fy: -1));
        Near.Relative(-((27 + 8) / (3 * EI) + 4 * 3 / (E / 2.6 * 2e-6)), response.Nodes["C"].Y);
        Near.Relative(2, response.Members["AB"].Start.T);
        var sideways = model.Solve(new NodeLoad("B", Fz: 1));
        Near.Relative(27 / (3 * EI / 4), sideways.Nodes["B"].Z);
        Near.Relative(3, sideways.Members["AB"].Start.My);
        Near.Relative(-1, sideways.Members["AB"].Start.Vz);
    }

    [Fact]
    public void A_roll_of_a_right_angle_swaps_the_axes()
    {
        var model = new FrameModel
        {
            Nodes = [new("A", 0, 0, 0), new("B", 0, 3, 0)],
            Members = [Rigid("A", "B") with { Roll = 90 }],
            Supports = [Support.Fixed("A")],
        };
        Near.Relative(27 / (3 * EI), model.Solve(new NodeLoad("B", Fz: 1)).Nodes["B"].Z);
    }

    [Fact]
    public void An_envelope_names_the_governing_combination()
    {
        var model = Simple with
        {
            Loads = [new("dead", [Uniform("AB", LoadDirection.Y, -4)]), new("wind", [Uniform("AB", LoadDirection.Y, 6)])],
            Combinations =
            [
                new("down", new Dictionary<string, double> { ["dead"] = 1.35 }),
                new("up", new Dictionary<string, double> { ["dead"] = 1, ["wind"] = 1.5 }),
            ],
        };
        var moment = model.Analyse().Envelope!.Member("AB")[SectionForce.Mz];
        Assert.Equal(("down", "up"), (moment.MaxCase, moment.MinCase));
        Near.Relative(1.35 * 4 * L * L / 8, moment.Max);
        Near.Relative(-5 * L * L / 8, moment.Min);
    }
}
