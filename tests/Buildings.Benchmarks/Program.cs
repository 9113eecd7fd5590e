using System.Runtime.InteropServices;
using System.Text.Json;
using Buildings.Benchmarks;
using Buildings.Tests;

// The benchmarks start a published copy of this program with "probe" to take one measurement.
switch (args)
{
    case ["probe", "phases", var path, .. var settings]:
        Console.WriteLine(JsonSerializer.Serialize(PhaseTimes.OfRun(path, settings)));
        return 0;
    case ["probe", "sweep"]:
        Console.WriteLine(JsonSerializer.Serialize(PhaseTimes.OfSweep()));
        return 0;
    case ["probe", "solver", var solver, var path]:
        Console.WriteLine(JsonSerializer.Serialize(SolverTimes.Probe(solver, path)));
        return 0;
    case ["workbench"]:
        return await WorkbenchTimes.Print();
    case [] or ["--quick"]:
        return Benchmark(quick: args.Length > 0);
    default:
        Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/Buildings.Benchmarks [-- --quick | workbench]");
        return 2;
}

static int Benchmark(bool quick)
{
    try
    {
        var folder = Directory.CreateDirectory(Repository.PathTo("out", "benchmarks")).FullName;
        var (command, released, probe) = (Builds.Command(), Builds.Released(folder), Builds.Probe(folder));
        Console.WriteLine(
            $"{Processor()}, {Environment.ProcessorCount} cores, {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1e9:F0} GB, "
            + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.");

        var frame = Model.SpaceFrame(folder, 11, 21, 40);
        PhaseTimes.Print(probe, [Model.Luttrell, Model.ElevenStoreysInSpace, frame]);
        SolverTimes.Print(probe, Model.SpaceFrame(folder, 7, 9, 20), withCSparse: true);
        new Targets(command, released, folder).Print(frame, SolverTimes.Print(probe, frame, withCSparse: !quick));
        return 0;
    }
    catch (InvalidOperationException failure)
    {
        Console.Error.WriteLine(failure.Message);
        return 1;
    }
}

static string Processor()
{
    var lines = File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [];
    var name = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim();
    var bits = System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 512 : 8 * System.Numerics.Vector<byte>.Count;
    return $"{name ?? RuntimeInformation.ProcessArchitecture.ToString()} with {bits}-bit vectors";
}
