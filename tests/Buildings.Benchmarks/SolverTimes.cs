using System.Diagnostics;
using System.Text.Json;
using Buildings.Analysis.Numerics;

namespace Buildings.Benchmarks;

/// <summary>One ordering and factorisation, in seconds, with the largest error in a known solution of size one.</summary>
internal sealed record SolverRun(string Solver, double Order, double Factorise, double Megabytes, double Error)
{
    public double Total => Order + Factorise;
}

/// <summary>Three solvers on one matrix.</summary>
internal static class SolverTimes
{
    // A solver that is further out than this has not done the work that it is timed for.
    private const double MostError = 1e-6;

    /// <summary>Returns the best times of the product and, if it is installed, of CHOLMOD.</summary>
    public static (double Own, double? Cholmod) Print(Launch probe, Model frame, bool withCSparse)
    {
        var (matrix, path) = (StiffnessMatrix.Of(frame), Path.ChangeExtension(frame.Path, "matrix"));
        matrix.Save(path);
        Markdown.Table(
            $"Solvers: {frame.Name}, {matrix.Pattern.Size:N0} unknowns",
            "Solver", "Threads", "Order, s", "Factorise, s", "Both, s", "Peak MB", "Error");
        int[] counts = [.. Enumerable.Range(0, 12).Select(power => Math.Min(1 << power, Environment.ProcessorCount)).Distinct()];
        var own = counts.Min(threads => Best("Buildings", threads, new() { ["DOTNET_PROCESSOR_COUNT"] = $"{threads}" }));
        double? cholmod = Cholmod.IsInstalled
            ? counts.Min(threads => Settings(threads).Min(each => Best("CHOLMOD", threads, each)))
            : null;
        if (withCSparse)
        {
            Best("CSparse", 1, []);
        }

        return (own, cholmod);

        double Best(string solver, int threads, Dictionary<string, string?> environment)
        {
            var launch = probe.With("solver", solver, path) with { Environment = environment };
            var run = Enumerable.Range(0, solver == "CSparse" ? 1 : 3)
                .Select(_ => JsonSerializer.Deserialize<SolverRun>(launch.Output())!)
                .MinBy(each => each.Total)!;
            double[] figures = [run.Order, run.Factorise, run.Total, run.Megabytes];
            Markdown.Row([run.Solver, $"{threads}", .. figures.Select(Markdown.Figure), $"{run.Error:0e0}"]);
            return run.Error <= MostError ? run.Total : throw new InvalidOperationException($"{run.Solver} gave a wrong answer.");
        }
    }

    public static SolverRun Probe(string solver, string path)
    {
        var matrix = StiffnessMatrix.Load(path);
        double[] known = [.. matrix.Groups.Select((_, i) => Math.Sin(i))];
        var solution = matrix.Times(known);
        var (order, factorise) = solver switch
        {
            "CHOLMOD" => Cholmod.Solve(matrix.Pattern, matrix.Values, solution),
            "CSparse" => Time(
                () => SimpleFactor.Order(matrix.Pattern), plan => SimpleFactor.Create(matrix.Pattern, matrix.Values, plan)),
            _ => Time(() => CholeskyPlan.For(matrix.Pattern, matrix.Groups), plan => plan.Factorise(matrix.Values)),
        };
        return new SolverRun(
            solver == "CHOLMOD" ? $"CHOLMOD ({Cholmod.Kernels})" : solver,
            order,
            factorise,
            Process.GetCurrentProcess().PeakWorkingSet64 / 1e6,
            known.Zip(solution, (a, b) => Math.Abs(a - b)).Aggregate(Math.Max));

        (double, double) Time<TPlan>(Func<TPlan> makePlan, Func<TPlan, IFactor?> makeFactor)
        {
            var clock = Stopwatch.StartNew();
            var plan = makePlan();
            var ordered = clock.Elapsed.TotalSeconds;
            var factor = makeFactor(plan)!;
            var times = (ordered, clock.Elapsed.TotalSeconds - ordered);
            factor.Solve(solution);
            return times;
        }
    }

    // CHOLMOD's own OpenMP threads compete with those of OpenBLAS, and it is faster without them. Where the environment
    // holds OpenBLAS to the kernels of one processor, it is also left to choose its own.
    private static IEnumerable<Dictionary<string, string?>> Settings(int threads)
    {
        Dictionary<string, string?> given = new() { ["OPENBLAS_NUM_THREADS"] = $"{threads}", ["OMP_THREAD_LIMIT"] = "1" };
        yield return given;
        if (Environment.GetEnvironmentVariable("OPENBLAS_CORETYPE") is not null)
        {
            yield return new(given) { ["OPENBLAS_CORETYPE"] = null, ["OPENBLAS_L2_SIZE"] = null };
        }
    }
}
