using System.Text.Json;

namespace Buildings.Cli.Tests;

public sealed class FindCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string model;

    public FindCommandTests() => model = scratch.Write("chain.yaml", Chain.Model);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2..20")]
    [InlineData("2..300")]
    [InlineData("20..2:1")]
    public void TheLongestBuildingIsTheLastWhoseEndBayHolds(string range)
    {
        var longest = Enumerable.Range(2, 19).Last(bays => Chain.EndShear(bays) <= 9);
        var answer = Find("--set", "roof.strength=9", "--largest", $"bays.count={range}").Json;
        Assert.Equal((longest, longest + 1), (Value(answer, "found"), Value(answer, "stoppedAt")));
        Assert.Contains(
            "strength", answer.GetProperty("stoppedAt").GetProperty("message").GetString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void ADecimalIsNarrowedToFourFiguresOnTheSafeSide() =>
        Assert.Equal(Math.Ceiling(Chain.EndShear(4) * 1000), Value(Find("--smallest", "roof.strength=1..50000 N").Json, "found"));

    [Fact]
    public void AStepGivesOnlyItsOwnValues() =>
        Assert.Equal(Math.Ceiling(Chain.EndShear(4) * 2) / 2, Value(Find("--smallest", "roof.strength=1..20:0.5").Json, "found"));

    [Fact]
    public void TheEndsOfTheRangeAreToldApartFromAnAnswer()
    {
        var none = Find("--smallest", "roof.strength=1..2");
        Assert.Equal(
            (1, JsonValueKind.Null, 2), (none.ExitCode, none.Json.GetProperty("found").ValueKind, Value(none.Json, "stoppedAt")));
        Assert.Contains(
            "end of the range",
            Invocation.Of("find", model, "--smallest", "roof.strength=50..60").Output,
            StringComparison.Ordinal);
    }

    [Fact]
    public void AModelWithoutChecksIsRefused()
    {
        var run = Find("--largest", "bays.count=2..9");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("no checks", run.Error, StringComparison.Ordinal);
    }

    private static double Value(JsonElement answer, string name) => answer.GetProperty(name).GetProperty("value").GetDouble();

    private Invocation Find(params string[] args) => Invocation.Of(["find", model, "--json", .. args]);
}
