using System.Diagnostics;
using System.Text.Json;
using Buildings.Analysis;
using Buildings.IO;
using Buildings.IO.Kinds;
using Buildings.IO.Reading;
using Buildings.IO.Writing;

namespace Buildings.Benchmarks;

/// <summary>What a phase costs, summed over all the times that it comes round.</summary>
internal sealed class PhaseCost
{
    public double Seconds { get; set; }

    public long BytesAllocated { get; set; }
}

/// <summary>Where the time and memory of a run go.</summary>
internal sealed class PhaseTimes
{
    private static readonly string[] Names =
        ["read", "build", "order", "factorise", "solve", "buckling", "modes", "recover", "write", "JSON"];

    private readonly Dictionary<string, PhaseCost> costs = Names.ToDictionary(name => name, _ => new PhaseCost());
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private string current = "read";
    private long allocated = GC.GetTotalAllocatedBytes();

    private PhaseTimes() => Phases.Listener = (phase, _) => Enter(phase);

    public static void Print(Launch probe, IEnumerable<Model> models)
    {
        Markdown.Table("Phases on one core: milliseconds / MB allocated", ["Model", .. Names]);
        probe = probe with { Environment = new() { ["DOTNET_PROCESSOR_COUNT"] = "1" } };
        foreach (var model in models)
        {
            PrintRow(model.Name, probe.With(["phases", model.Path, .. model.Settings]));
        }

        PrintRow(Study.Name, probe.With("sweep"));
    }

    /// <summary>Does what <c>buildings run</c> does, and then writes the JSON too.</summary>
    public static Dictionary<string, PhaseCost> OfRun(string path, string[] settings)
    {
        var times = new PhaseTimes();
        var presentation = times.Analyse(Document.Load(path), settings, new RunOptions());
        new Terminal(new StreamWriter(Stream.Null), false).Write(presentation, false);
        times.Enter("JSON");
        JsonOutput.Write(presentation, Stream.Null);
        times.Enter("read");
        return times.costs;
    }

    /// <summary>Analyses each variant and forms its rows.</summary>
    public static Dictionary<string, PhaseCost> OfSweep()
    {
        string[][] variants = [.. Study.Variants];
        var times = new PhaseTimes();
        var document = Document.Load(Model.Luttrell.Path);
        var reuse = new Reuse();
        foreach (var settings in variants)
        {
            reuse.For(() => times.Analyse(document, settings, new RunOptions()).SweepRows().ToList());
            times.Enter("read");
        }

        return times.costs;
    }

    private static void PrintRow(string name, Launch launch)
    {
        var median = Enumerable.Range(0, 3)
            .Select(_ => JsonSerializer.Deserialize<Dictionary<string, PhaseCost>>(launch.Output())!)
            .OrderBy(run => run.Values.Sum(cost => cost.Seconds))
            .ElementAt(1);
        Markdown.Row([name, .. Names.Select(phase => Cell(median[phase]))]);

        static string Cell(PhaseCost cost) =>
            cost.Seconds == 0 ? "" : $"{1e3 * cost.Seconds:N0} / {cost.BytesAllocated / 1e6:N1}";
    }

    private Presentation Analyse(Document document, string[] settings, RunOptions options)
    {
        var model = ModelKinds.Read(
            settings.Aggregate(document, (changed, setting) => changed.With(Setting.Of(Assignment.Parse(setting, "--set")))));
        Enter("build");
        var presentation = model.Analyse(options);
        Enter("write");
        return presentation;
    }

    private void Enter(string phase)
    {
        lock (costs)
        {
            var now = GC.GetTotalAllocatedBytes();
            costs[current].Seconds += clock.Elapsed.TotalSeconds;
            costs[current].BytesAllocated += now - allocated;
            (current, allocated) = (phase, now);
            clock.Restart();
        }
    }
}
