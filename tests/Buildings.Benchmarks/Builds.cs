using System.Formats.Tar;
using Buildings.Tests;

namespace Buildings.Benchmarks;

/// <summary>The programs that are timed. The checkout's own bin and obj folders stay as they are.</summary>
internal static class Builds
{
    /// <summary>The first release, against which the targets for speed are set.</summary>
    public const string Release = "96d6e3a";

    /// <summary>The command, as the README builds it.</summary>
    public static Launch Command()
    {
        Console.Error.WriteLine("Building the command...");
        new Launch("bash", Repository.PathTo("run-examples.sh"), "--build-only").Output();
        return Program(Repository.PathTo("out", "bin"), "buildings");
    }

    /// <summary>The command of that release, compiled ahead like this one.</summary>
    public static Launch Released(string folder)
    {
        var source = Directory.CreateDirectory(Path.Combine(folder, Release)).FullName;
        new Launch("git", "-C", Repository.Root, "archive", "--output", source + ".tar", Release).Output();
        TarFile.ExtractToDirectory(source + ".tar", source, overwriteFiles: true);
        return Publish(Path.Combine(source, "src", "Buildings.Cli"), "buildings", Path.Combine(source, "out"));
    }

    public static Launch Probe(string folder) =>
        Publish(Repository.PathTo("tests", "Buildings.Benchmarks"), "Buildings.Benchmarks", folder).With("probe");

    private static Launch Publish(string project, string name, string folder)
    {
        Console.Error.WriteLine($"Publishing {project}...");
        var output = Path.Combine(folder, name);
        new Launch("dotnet", "publish", project, "-c", "Release", "--use-current-runtime", "-o", output)
            .With("--artifacts-path", Path.Combine(folder, "build"), "-p:PublishReadyToRun=true", "-p:RunAnalyzers=false")
            .Output();
        return Program(output, name);
    }

    private static Launch Program(string folder, string name) =>
        new(Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name));
}
