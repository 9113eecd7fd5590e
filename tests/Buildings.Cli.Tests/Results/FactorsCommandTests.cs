namespace Buildings.Cli.Tests.Results;

public class FactorsCommandTests
{
    /// <summary>Three frames between rigid ends: the factor is r/(2 + r), and each bay carries half of the rest.</summary>
    [Fact]
    public void The_text_gives_a_line_for_each_number_of_frames_and_flexibility()
    {
        var run = Invocation.Of("factors", "--frames", "3..4", "--flexibility", "0.5,2");
        Assert.Equal(0, run.ExitCode);
        Assert.Matches(
            @"Frames +c/k +mD +mS +Frame 2\n[- ]+\n +3 +0\.5 +0\.800 +0\.400 +0\.200\n +3 +2 +0\.500 +0\.250 +0\.500\n +4 ",
            run.Output);
    }

    /// <summary>By hand, with the ends at u and the middle at v: 5u - 5(v - u) = 0.5 and v + 10(v - u) = 1.</summary>
    [Fact]
    public void Json_gives_flexible_ends()
    {
        var row =
            Invocation.Of("factors", "--frames", "3", "--flexibility", "0.2", "--ends", "rigid,5", "--json").Json.At("rows/1");
        Near.Relative(5, row.Number("ends"));
        Near.Relative(0.75, row.Number("mD"));
        Near.Relative(0.375, row.Number("mS"));
        Near.Relative(0.175 / 0.5, row.Number("factors/0"));
    }

    [Fact]
    public void Csv_has_a_row_for_each_frame()
    {
        var lines = Invocation.Of("factors", "--frames", "3", "--flexibility", "2", "--csv").Output.TrimEnd().Split('\n');
        Assert.Equal("frames,flexibility,ends,mD,mS,frame,factor", lines[0]);
        Assert.Equal(4, lines.Length);
        Assert.Matches(@"^3,2,rigid,[\d.]+,[\d.]+,2,0\.(5|49999)", lines[2]);
    }

    [Theory]
    [InlineData("--frames", "2", "from 3")]
    [InlineData("--frames", "4.5", "whole")]
    [InlineData("--frames", "rigid", "whole")]
    [InlineData("--frames", "3..100000000", "fewer")]
    [InlineData("--flexibility", "0", "1e-6")]
    [InlineData("--flexibility", "0.2 mm/kN", "plain number")]
    [InlineData("--ends", "stiff", "'rigid'")]
    [InlineData("--csv", "--json", "one of them")]
    public void Bad_arguments_are_refused(string option, string value, string cure)
    {
        var run = Invocation.Of("factors", option, value);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cure, run.Error, StringComparison.Ordinal);
    }
}
