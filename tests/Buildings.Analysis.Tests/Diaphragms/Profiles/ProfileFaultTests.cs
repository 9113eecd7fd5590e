using Buildings.Analysis.Diaphragms.Profiles;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Tests.Diaphragms.Profiles;

public class ProfileFaultTests
{
    private static readonly ProfileModel Sound = new(new Material(205), new TrapezoidShape(150, 45, 75, 0), 0.7, 6000, 2);

    [Theory]
    [InlineData(45, 75, 45, "sheet.crest", "cannot close")]
    [InlineData(45, 150, 0, "sheet.crest", "cannot close")]
    [InlineData(45, 45, -45, "sheet.angle", "crosses")]
    [InlineData(45, 165, -30, "sheet.angle", "crosses")]
    [InlineData(45, 75, 90, "sheet.angle", "between")]
    [InlineData(0, 75, 0, "sheet.height", "greater than zero")]
    [InlineData(45, double.NaN, 0, "sheet.crest", "number")]
    public void An_impossible_trapezoid_is_refused(double height, double crest, double angle, string path, string words) =>
        Refused(Sound with { Shape = new TrapezoidShape(150, height, crest, angle) }, path, words);

    [Theory]
    [InlineData("cannot close", new double[] { 0, 0, 50, 40, 150, 5 })]
    [InlineData("cannot close", new double[] { 150, 0, 50, 40, 0, 0 })]
    [InlineData("into the purlin", new double[] { 0, 0, 50, -40, 150, 0 })]
    [InlineData("crosses", new double[] { 0, 0, 100, 40, 50, 40, 150, 0 })]
    [InlineData("crosses", new double[] { 0, 0, 50, 0, 50, 40, 50, 20, 100, 20, 150, 0 })]
    [InlineData("crosses", new double[] { 0, 0, 50, 0, 50, 40, 220, 40, 100, 10, 150, 0 })]
    [InlineData("height", new double[] { 0, 0, 50, 0, 150, 0 })]
    [InlineData("narrower", new double[] { 0, 0, 50, 40, 50.01, 40, 150, 0 })]
    [InlineData("from 3", new double[] { 0, 0, 150, 0 })]
    public void An_impossible_polyline_is_refused(string words, double[] points) =>
        Refused(Sound with { Shape = DistortionTests.Polyline(points) }, "sheet.points", words);

    [Fact]
    public void Sizes_in_the_wrong_unit_are_refused()
    {
        Refused(Sound with { Length = 6 }, "length", "pitches long");
        Refused(Sound with { Thickness = 0.0007 }, "sheet.thickness", "unit");
    }

    [Fact]
    public void Fastenings_that_cannot_be_built_are_refused()
    {
        Refused(Sound with { FastenedEvery = 0 }, "fastened-every", "troughs apart");
        Refused(Sound with { Corrugations = 5 }, "corrugations", "multiple");
    }

    private static void Refused(ProfileModel model, string path, string words)
    {
        var problem = Assert.Single(Assert.Throws<InvalidModelException>(model.Analyse).Problems);
        Assert.Equal(path, problem.Path);
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
    }
}
