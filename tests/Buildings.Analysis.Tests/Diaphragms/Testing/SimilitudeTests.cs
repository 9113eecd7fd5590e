using Buildings.Analysis.Diaphragms.Testing;

namespace Buildings.Analysis.Tests.Diaphragms.Testing;

public class SimilitudeTests
{
    private static readonly ScaledStructure Prototype = new(74_800, 30e6, 441.8) { SectionDepth = 15 };
    private static readonly ScaledStructure Model = new(2830, 461_000, 0.0406) { SectionDepth = 1.004 };

    [Fact]
    public void EachRatioIsThatOfTwoCantileversWorkedOutSeparately()
    {
        var ratios = Similitude.Analyse(new ScaleModel(20, Prototype, Model)).Ratios;
        var prototype = Cantilever(Prototype, length: 180, pressure: 0.1);
        var model = Cantilever(Model, length: 9, pressure: 0.1 / ratios.Of(ScaledKind.Pressure)!.Value);

        Assert.All(Enum.GetValues<ScaledKind>(), kind => Near.Relative(prototype[kind] / model[kind], ratios.Of(kind)));
    }

    [Fact]
    public void LuttrellsModelIsDistorted()
    {
        var result = Similitude.Analyse(new ScaleModel(20, Prototype, Model));

        Near.Relative(708_000, result.Ratios.K2, 1e-3);
        Near.Relative(88.5 / 26.45, result.Ratios.Distortion, 2e-3);
        Assert.Contains("distorted", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AMissingInertiaIsTheOneThatKeepsTheFramesShareOfTheLoad()
    {
        var forward = Similitude.Analyse(new ScaleModel(20, Prototype, Model with { I = null }));
        var back = Similitude.Analyse(new ScaleModel(20, Prototype with { I = null }, Model with { I = forward.ModelI }));

        Near.Relative(3 * 30e6 * 441.8 / Math.Pow(180, 3) / 74_800, 3 * 461_000 * forward.ModelI / Math.Pow(9, 3) / 2830);
        Near.Relative(441.8, back.PrototypeI);
        Assert.Empty(forward.Warnings);
    }

    [Fact]
    public void ValuesAreCarriedBothWays()
    {
        var values = Similitude.Analyse(new ScaleModel(
            20,
            Prototype with { Values = [new(ScaledKind.Length, "span", 480)] },
            Model with { Values = [new(ScaledKind.Length, "bay", 12)] })).Values;

        Assert.Equal([(480, 24), (240, 12)], values.Select(value => (value.Prototype, value.Model)));
    }

    [Fact]
    public void StressesNeedSectionDepthsAndTheScaleIsNoFraction()
    {
        var model = Model with { SectionDepth = null, Values = [new(ScaledKind.Stress, "knee", 100)] };

        var error = Assert.Throws<InvalidModelException>(() => Similitude.Analyse(new ScaleModel(0.05, Prototype, model)));

        Assert.Equal(["scale", "model"], error.Problems.Select(problem => problem.Path));
    }

    /// <summary>A square wall whose load goes to a cantilever, or to a panel.</summary>
    private static Dictionary<ScaledKind, double> Cantilever(ScaledStructure side, double length, double pressure)
    {
        var force = pressure * length * length;
        return new()
        {
            [ScaledKind.Length] = length,
            [ScaledKind.Pressure] = pressure,
            [ScaledKind.LineLoad] = pressure * length,
            [ScaledKind.Force] = force,
            [ScaledKind.Moment] = force * length / 2,
            [ScaledKind.FrameDeflection] = force * Math.Pow(length, 3) / (8 * side.E * side.I!.Value),
            [ScaledKind.DiaphragmDeflection] = force / side.PanelStiffness,
            [ScaledKind.Inertia] = side.I.Value,
            [ScaledKind.Stress] = force * length / 2 * side.SectionDepth!.Value / 2 / side.I.Value,
        };
    }
}
