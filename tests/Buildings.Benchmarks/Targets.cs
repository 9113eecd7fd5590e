namespace Buildings.Benchmarks;

/// <summary>Times the published command from start to exit, and sets the figures against the project's targets.</summary>
internal sealed class Targets(Launch command, string folder)
{
    private readonly List<(string What, double? Measured, double Limit)> targets = [];

    /// <param name="solvers">Seconds to order and factorise the large frame.</param>
    public void Print(Model frame, (double Own, double? Cholmod) solvers)
    {
        Markdown.Table("The whole command", "Run", "Seconds", "Peak MB");
        targets.Add(("Ordering and factorisation of the large frame / CHOLMOD", solvers.Own / solvers.Cholmod, 1.25));

        var large = Run(frame);
        targets.Add(("Large frame, from file to summary / CHOLMOD", large.Seconds / solvers.Cholmod, 3));
        targets.Add(("Large frame, MB", large.Megabytes, 1000));
        TenTimes("bays", Model.Bays(1_000), Model.Bays(10_000));
        TenTimes("load cases", Model.SpaceFrame(folder, 11, 21, 40, cases: 5), Model.SpaceFrame(folder, 11, 21, 40, cases: 50));

        var (version, small) = (Measure("`--version`", "--version"), Run(Model.Luttrell));
        targets.Add(("Luttrell's building / `--version`", small.Seconds / version.Seconds, 3));
        targets.Add(("Luttrell's building, s", small.Seconds, 0.2));

        var sweep = Measure(
            Study.Name, ["sweep", Model.Luttrell.Path, .. Study.Axes.SelectMany(axis => new[] { "--vary", axis })]);
        targets.Add(($"{Study.Name} / one run", sweep.Seconds / small.Seconds, 15));

        Run(Model.ElevenStoreys);
        var tall = Run(Model.ElevenStoreysInSpace);
        targets.Add(($"{Model.ElevenStoreysInSpace.Name}, s", tall.Seconds, 3));
        targets.Add(($"{Model.ElevenStoreysInSpace.Name}, MB", tall.Megabytes, 500));

        var alternate = Model.Profile with { Name = "A profile fastened in alternate troughs", Settings = ["fastened-every=2"] };
        targets.Add(("The slower profile, s", Math.Max(Run(Model.Profile).Seconds, Run(alternate).Seconds), 0.5));

        Markdown.Table("Targets", "Target", "Measured", "At most", "Measured / limit", "Verdict");
        foreach (var (what, measured, limit) in targets)
        {
            Markdown.Row(measured is { } value
                ? [what, Markdown.Figure(value), $"{limit}", $"{value / limit:F2}", value <= limit ? "met" : "**missed**"]
                : [what, "", $"{limit}", "", "not measured: CHOLMOD is not installed"]);
        }
    }

    private void TenTimes(string what, Model once, Model tenfold)
    {
        var (less, more) = (Run(once), Run(tenfold));
        targets.Add(($"Ten times the {what}: ratio of time", more.Seconds / less.Seconds, 12));
        targets.Add(($"Ten times the {what}: ratio of memory", more.Megabytes / less.Megabytes, 12));
    }

    private (double Seconds, double Megabytes) Run(Model model) =>
        Measure(model.Name, ["run", model.Path, .. model.Settings.SelectMany(setting => new[] { "--set", setting })]);

    private (double Seconds, double Megabytes) Measure(string name, params string[] arguments)
    {
        var cost = command.With(arguments).Measure();
        Markdown.Row(name, Markdown.Figure(cost.Seconds), Markdown.Figure(cost.Megabytes));
        return cost;
    }
}
