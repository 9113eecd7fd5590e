namespace Buildings.Cli.Tests;

public class WoodAndScaleModelTests
{
    private static readonly string Wood = Repository.PathTo("models", "wood-openings.yaml");

    [Fact]
    public void TheMirroredOpeningHasTheDesignExamplesForces()
    {
        var opening = Invocation.Of("run", Wood, "--json").Json.GetProperty("openings")[1];

        Near.Absolute(21.5, opening.GetProperty("fromFarEdge").GetProperty("maxUnitShear").GetDouble(), 0.05);
        Near.Absolute(29.2, opening.GetProperty("fromFarEdge").GetProperty("strapForce").GetDouble(), 0.05);
        Near.Absolute(73.8, opening.GetProperty("fromNearEdge").GetProperty("collectorForce").GetDouble(), 0.05);
    }

    [Fact]
    public void WeakSheathingFailsItsCheck() =>
        Assert.Equal(1, Invocation.Of("run", Wood, "--set", "strength=21", "--detail").ExitCode);

    [Fact]
    public void OpeningsThatLeaveTheDiaphragmAreRefusedAtTheirLine()
    {
        var run = Invocation.Of("run", Wood, "--set", "span=23");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("wood-openings.yaml:10: openings.2.x: opening 2", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheModelAsBuiltSwaysAsSimilitudeSaysOnlyWhenBare()
    {
        var similitude = Invocation.Of("run", Repository.PathTo("models", "luttrell-similitude.yaml"), "--json").Json;
        var level = Invocation.Of("run", Repository.PathTo("models", "luttrell-model.yaml"), "--json").Json
            .GetProperty("cases").GetProperty("wind").GetProperty("frames")[2].GetProperty("levels")[0];
        var ratio = similitude.GetProperty("ratios").GetProperty("frameDeflections").GetDouble();

        // The prototype's middle frame sways 0.8145 in bare and 0.2523 in clad.
        Near.Relative(0.8145, ratio * level.GetProperty("bareSway").GetDouble(), 0.003);
        Assert.True(ratio * level.GetProperty("sway").GetDouble() < 0.2523 / 2);
        Near.Absolute(
            22.68, 144 * similitude.GetProperty("model").GetProperty("pressures").GetProperty("snow").GetDouble(), 0.03);
    }
}
