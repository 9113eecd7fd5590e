using System.ComponentModel;
using System.Diagnostics;

namespace Buildings.Benchmarks;

internal sealed record Cost(double Seconds, double Megabytes);

/// <summary>A program and its arguments. Everything is measured in a fresh process, as a user would meet it.</summary>
internal sealed record Launch(string Program, params string[] Arguments)
{
    /// <summary>Variables to set, or with null to remove.</summary>
    public Dictionary<string, string?> Environment { get; init; } = [];

    public Launch With(params string[] more) => this with { Arguments = [.. Arguments, .. more] };

    public string Output()
    {
        using var process = Start();
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw Failure(process, output + errors.Result);
    }

    /// <summary>The median time from start to exit of at least three runs, and the peak resident memory of one more.</summary>
    public Cost Measure()
    {
        var peak = 0L;
        Run(process =>
        {
            while (!process.WaitForExit(1))
            {
                peak = Math.Max(peak, PeakOf(process));
            }
        });

        var times = new List<double>();
        while (times.Count < 3 || times.Count % 2 == 0 || (times.Sum() < 2 && times.Count < 15))
        {
            times.Add(Run(process => process.WaitForExit()));
        }

        return new(times.Order().ElementAt(times.Count / 2), peak / 1e6);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }

    private double Run(Action<Process> wait)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start();
        var (errors, output) = (
            process.StandardError.ReadToEndAsync(), process.StandardOutput.BaseStream.CopyToAsync(Stream.Null));
        wait(process);
        var seconds = clock.Elapsed.TotalSeconds;
        Task.WaitAll(errors, output);

        // Exit code 1 is a finished analysis with a failed check.
        return process.ExitCode is 0 or 1 ? seconds : throw Failure(process, errors.Result);
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(Program, Arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    private InvalidOperationException Failure(Process process, string said) =>
        new($"{Program} {string.Join(' ', Arguments)} ended with code {process.ExitCode}:\n{said}");
}
