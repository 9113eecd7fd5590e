using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Composite;
using Buildings.Analysis.Diaphragms.Sheeting;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Tests.Diaphragms.Sheeting;

namespace Buildings.Analysis.Tests.Diaphragms.Composite;

public class CompositePanelTests
{
    /// <summary>After Fisher's test 2, in kN and mm. The thesis gives no yield stress.</summary>
    private static readonly CompositePanel Slab = new(
        new Sheet(new Material(205), 1.5, 300, 80) { Yield = 0.28 }, new Material(24.2) { Nu = 0.15 }, 70,
        new Fastener(0.058) { Strength = 10.38 }, 3500.0 / 6, 3500.0 / 6)
    { Units = new PanelUnits(1, 1) };

    [Theory]
    [InlineData(3, 1.67, 1.37, 1.22)]
    [InlineData(6, 3.0, 2.56, 2.11)]
    [InlineData(11, 5.55, 4.61, 3.73)]
    public void Beta_is_that_of_table_2_3(int spaces, double plastic, double quadratic, double linear)
    {
        Near.Absolute(plastic, SlabMechanisms.Beta(spaces, FastenerForces.Plastic), 0.005);
        Near.Absolute(quadratic, SlabMechanisms.Beta(spaces, FastenerForces.Quadratic), 0.005);
        Near.Absolute(linear, SlabMechanisms.Beta(spaces, FastenerForces.Linear), 0.005);
    }

    [Fact]
    public void The_flexibility_is_equation_2_37()
    {
        var result = (Slab with { EdgeArea = 3000 }).Analyse(3500, 7000, 4);
        Near.Relative(
            2 * 1.3 * 1.15 * 460 * 3500 / ((205 * 1.5 * 1.15 * 300 + 24.2 * 70 * 1.3 * 460) * 7000), result.Part("strain"));
        Near.Relative(7000 * 0.058 * 3500 / 6 / 49e6, result.Part("purlinFasteners"));
        Near.Relative(0.116 / 12, result.Part("connectors"));
        Near.Relative(16 * Math.Pow(3500, 3) / (6 * 205 * 3000 * 49e6), result.Part("chords"));
        result.Warns("reloading");
    }

    [Fact]
    public void A_long_cantilever_turns_and_a_slab_in_a_building_cannot()
    {
        var plastic = Slab with { Forces = FastenerForces.Plastic, IsReEntrant = true };
        var alone = plastic.Analyse(7000, 3500);
        Near.Relative((6 + 6) * 10.38, alone.Mode("mechanism1"));
        Near.Relative(0.5 * (12 + 3) * 10.38, alone.Mode("mechanism2"));
        Assert.Equal("mechanism1", Assert.Single(Slab.Analyse(new PanelSetting(7000, 3500, 1, true, "floors.panel")).Modes).Name);
        plastic.Analyse(3500, 3500, 2).Warns("Only linear");
        alone.Warns("reloading");
        plastic.Analyse(7000, 3500, 2).Warns("28.6 kN/m");
    }

    [Theory]
    [InlineData(FastenerForces.Plastic, 0, 2.5)]
    [InlineData(FastenerForces.Linear, 0, 55.0 / 36)]
    [InlineData(FastenerForces.Plastic, 2, 7.0 / 6)]
    [InlineData(FastenerForces.Linear, 2, 15.0 / 36)]
    public void The_third_mechanism_follows_equations_2_23_to_2_32(FastenerForces forces, double j, double sum) => Near.Relative(
        (6 + sum) * 10.38 + 2.25 * 3500 * Math.Pow(1 - j / 6, 2) * 0.28 / 320,
        (Slab with { Forces = forces, RotationCentre = j * 3500 / 6 }).Analyse(3500, 3500).Mode("mechanism3"));

    [Fact]
    public void The_weakest_centre_is_where_the_linear_load_is_stationary()
    {
        // With x = centre/b: F Σ(i/6 - x) + W (1 - x) = 0, where W = t² b σy / 4h.
        const double W = 2.25 * 3500 * 0.28 / 320;
        Near.Relative(3500 * (2.5 * 10.38 + W) / (5 * 10.38 + W), Slab.Analyse(3500, 3500).Constants["rotationCentre"], 1e-6);
    }

    [Fact]
    public void Fasteners_that_do_not_fit_are_refused()
    {
        (Slab with { EdgeBeamPitch = 3000 }).IsRefused("fasteners.edge-beam-pitch");
        (Slab with { RotationCentre = 7000 }).IsRefused("rotation-centre");
    }
}
