using Buildings.IO;
using Buildings.Web.Running;

namespace Buildings.Web.Tests;

public class StudyBannerTests
{
    [Theory]
    [InlineData("1,a,ok,0.5,\n2,a,ok,0.9,", "unchecked", "No check fails")]
    [InlineData("1,a,ok,,\n2,a,ok,,", "unchecked", "Nothing checked")]
    [InlineData("1,a,ok,0.5,\n2,a,ok,0.6,\n2,b,fails,1.1,sway\n3,a,fails,1.2,sway", "fails", "First fails at n = 2")]
    [InlineData("1,a,ok,,\n2,a,unstable,,it buckles", "fails", "First unstable at n = 2")]
    [InlineData("0,a,invalid,,too few\n1,a,ok,0.5,", "fails", "1 of 2 variants are invalid")]
    public void The_headline_is_that_of_the_first_variant_that_does_not_stand(string rows, string tone, string headline) =>
        Assert.Equal((tone, headline), (Of(rows).Tone, Of(rows).Headline));

    [Fact]
    public void Every_variant_that_is_not_ok_is_listed_as_what_it_is()
    {
        var banner = Of("0,a,invalid,,\"few, or none\"\n1,a,fails,2,sway\n2,a,unstable,,it buckles\n3,a,ok,0.5,");
        Assert.Equal("Not met: sway. No check fails at 3, further on.", banner.Detail);
        Assert.Equal(
            [new("invalid", "n = 0: few, or none"), new("FAIL", "n = 1: sway"), new("unstable", "n = 2: it buckles")],
            banner.Remarks);
    }

    [Fact]
    public void What_a_study_leaves_unchecked_is_listed_and_qualifies_its_pass()
    {
        var sweep = ModelFile.Parse<object>(ModelFile.Template("gable")!).With("roof.strength", "null")
            .Sweep([new Assignment("bays.count", "2..3")]);
        using var csv = new StringWriter();
        sweep.Write(csv);
        var banner = StudyBanner.Of("bays.count", csv.ToString(), sweep.Unchecked, sweep.Warnings);
        Assert.Equal("Passes the checks made", banner.Headline);
        Assert.Contains(banner.Remarks, remark => remark.Sort == "not checked" && remark.Text.Contains("roof1-left"));
    }

    private static Banner Of(string rows) => StudyBanner.Of("n", $"n,case,status,utilisation,message\n{rows}\n", [], []);
}
