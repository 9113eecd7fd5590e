using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Buildings.Cli.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string model;

    public SweepCommandTests() => model = scratch.Write("chain.yaml", Chain.Model);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AGridComesInOrderWithTheClosedFormsValues()
    {
        var rows = Rows("--vary", "bays.count=2..40:2", "--vary", "roof.flexibility=0.1..0.5:0.1 mm/kN");
        Assert.Equal(100, rows.Count);
        for (var i = 0; i < rows.Count; i++)
        {
            var (bays, c) = (2 + 2 * (i / 5), (1 + i % 5) / 10.0);
            Assert.Equal(
                (bays, FormattableString.Invariant($"{c} mm/kN")), (Number(rows[i]["bays.count"]), rows[i]["roof.flexibility"]));
            Assert.Equal(("wind", "ok"), (rows[i]["case"], rows[i]["status"]));
            Near.Relative(Chain.Sway(bays, bays / 2, c), Number(rows[i]["maxSway"]), 1e-6);
            Near.Relative(Chain.EndShear(bays, c), Number(rows[i]["maxShear"]));
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    public void TheShardsAddUpToTheWhole(int count)
    {
        string[] sweep = ["sweep", model, "--vary", "bays.count=2..12"];
        var whole = Invocation.Of(sweep).Output.Split('\n', 2);
        var shards = Enumerable
            .Range(1, count)
            .Select(i => Invocation.Of([.. sweep, "--shard", $"{i}/{count}"]).Output.Split('\n', 2))
            .ToList();
        Assert.All(shards, shard => Assert.Equal(whole[0], shard[0]));
        Assert.Equal(whole[1], string.Concat(shards.Select(shard => shard[1])));
    }

    [Fact]
    public void AVariantWithoutAnAnswerIsARowAndTheSweepGoesOn()
    {
        Assert.Equal(["invalid", "fails", "ok"], Rows("--vary", "roof.strength=-1,1,100").Select(row => row["status"]));
        Assert.Equal(["invalid", "ok"], Rows("--vary", "bays.count=0,2").Select(row => row["status"]));
        File.WriteAllText(model, Invocation.Of("new", "frame").Output);
        var rows = Rows("--set", "supports={A: fixed, F: pinned}", "--vary", "supports.A=pinned,fixed")
            .Where(row => row["case"] == "dead");
        Assert.Equal([("unstable", true), ("ok", false)], rows.Select(row => (row["status"], row["maxSway"].Length == 0)));
    }

    [Theory]
    [InlineData("Did you mean 'count'", "--vary", "bays.cuont=2..4")]
    [InlineData("Did you mean 'beam'", "--vary", "method=springs,baem,rigid")]
    [InlineData("whole number", "--vary", "bays.count=2..4:0.5")]
    [InlineData("must be a length", "--vary", "bays.spacing=2..4 kN")]
    [InlineData("varied too", "--vary", "bays.count=2..4", "--vary", "bays.count=5")]
    [InlineData("cannot be varied", "--vary", "units.length=m,mm")]
    [InlineData("limit", "--vary", "bays.spacing=1..1e6", "--vary", "roof.slack=1..1e6")]
    [InlineData("I from 1 to N", "--vary", "bays.count=2..4", "--shard", "0/2")]
    [InlineData("'B7'", "--vary", "bays.count=2..4", "--set", "loads.wind.1.node=B7")]
    public void AMistakeStopsTheSweepBeforeAnyRow(string words, params string[] args)
    {
        var run = Invocation.Of(["sweep", model, .. args]);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AnInterruptedSweepLeavesWholeRowsAndNoReport()
    {
        using var stop = new CancellationTokenSource();
        using var output = new StoppingStream(stop);
        var exitCode = CommandLine.Run(
            ["sweep", model, "--vary", "bays.spacing=1..1e8", "--html", scratch.PathTo("study.html")],
            new Host(output, TextWriter.Null) { Stop = stop.Token });
        var lines = Encoding.UTF8.GetString(output.ToArray()).Split('\n');
        Assert.Equal((130, ""), (exitCode, lines[^1]));
        Assert.Single(lines[..^1].Select(line => line.Count(letter => letter == ',')).Distinct());
        Assert.Single(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public async Task ASweepEndsQuietlyWhenItsPipeIsClosed()
    {
        var program = Path.Combine(AppContext.BaseDirectory, "buildings.dll");
        var last = OperatingSystem.IsWindows() ? "1000" : "1e9";
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [program, "sweep", model, "--vary", $"bays.spacing=1..{last}:2"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        try
        {
            Assert.StartsWith("bays.spacing,case,status", await process.StandardOutput.ReadLineAsync(), StringComparison.Ordinal);
            process.StandardOutput.Close();
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal((0, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
        }
        finally
        {
            process.Kill();
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private List<Dictionary<string, string>> Rows(params string[] args)
    {
        var run = Invocation.Of(["sweep", model, .. args]);
        Assert.True(run.ExitCode == 0, run.Error);
        var lines = run.Output.TrimEnd('\n').Split('\n').Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(line => lines[0].Zip(line).ToDictionary())];
    }

    /// <summary>Asks for a stop once some rows have come.</summary>
    private sealed class StoppingStream(CancellationTokenSource stop) : MemoryStream
    {
        public override void Flush()
        {
            if (Length > 5000)
            {
                stop.Cancel();
            }
        }
    }
}
