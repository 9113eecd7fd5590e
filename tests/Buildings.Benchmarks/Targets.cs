namespace Buildings.Benchmarks;

/// <summary>Times the published command from start to exit, and sets the figures against the project's targets.</summary>
/// <param name="released">The command of the first release.</param>
internal sealed class Targets(Launch command, Launch released, string folder)
{
    private readonly List<(string What, double? Measured, double Limit)> targets = [];

    /// <param name="solvers">Seconds to order and factorise the large frame.</param>
    public void Print(Model frame, (double Own, double? Cholmod) solvers)
    {
        Markdown.Table("The whole command", "Run", "Seconds", "Peak MB", $"At {Builds.Release}: seconds", "Peak MB");
        targets.Add(("Ordering and factorisation of the large frame / CHOLMOD", solvers.Own / solvers.Cholmod, 1.25));

        var large = Run(frame);
        targets.Add(("Large frame, from file to summary / CHOLMOD", large.Seconds / solvers.Cholmod, 3));
        targets.Add(("Large frame, MB", large.Megabytes, 1000));
        TenTimes("bays", Model.Bays(1_000), Model.Bays(10_000));
        TenTimes("load cases", Model.SpaceFrame(folder, 11, 21, 40, cases: 5), Model.SpaceFrame(folder, 11, 21, 40, cases: 50));
        var (narrow, wide) = (Run(Model.Wide(folder, 50)), Run(Model.Wide(folder, 100)));
        targets.Add(("Twice the spans: ratio of memory", wide.Megabytes / narrow.Megabytes, 2));

        var version = Measure("`--version`", ["--version"]);
        var small = Compare(Model.Luttrell.Name, Model.Luttrell.Run).Now;
        targets.Add(("Luttrell's building / `--version`", small.Seconds / version.Seconds, 3));
        targets.Add(("Luttrell's building, s", small.Seconds, 0.2));

        var sweep = Compare(Study.Name, Study.Arguments);
        targets.Add(($"{Study.Name} / {Builds.Release}", sweep.Ratio, 1 / 2.5));
        targets.Add(($"{Study.Name} / one run", sweep.Now.Seconds / small.Seconds, 15));

        Run(Model.ElevenStoreys);
        var tall = Compare(Model.ElevenStoreysInSpace.Name, Model.ElevenStoreysInSpace.Run).Now;
        targets.Add(($"{Model.ElevenStoreysInSpace.Name}, s", tall.Seconds, 3));
        targets.Add(($"{Model.ElevenStoreysInSpace.Name}, MB", tall.Megabytes, 500));

        var design = Compare(Model.DesignRun.Name, Model.DesignRun.Run);
        targets.Add(($"The 60 combinations / {Builds.Release}", design.Ratio, 1 / 5.0));
        targets.Add(("The 60 combinations, MB", design.Now.Megabytes, 400));

        Run(Model.Shed);
        Run(Model.Office);
        var profiles = SlowProfiles.All.Select(sheet => Model.Written(folder, sheet.Name, sheet.Text)).Prepend(Model.Profile);
        targets.Add(("The slowest profile, s", profiles.Max(profile => Run(profile).Seconds), 0.5));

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

    private static string[] Cells(Cost cost) => [Markdown.Figure(cost.Seconds), Markdown.Figure(cost.Megabytes)];

    private Cost Run(Model model) => Measure(model.Name, model.Run);

    private Cost Measure(string name, string[] arguments)
    {
        var cost = command.With(arguments).Measure();
        Markdown.Row([name, .. Cells(cost), "", ""]);
        return cost;
    }

    /// <summary>Beside the first release. The ratio is of the times.</summary>
    private (Cost Now, double Ratio) Compare(string name, string[] arguments)
    {
        var (now, then) = (command.With(arguments).Measure(), released.With(arguments).Measure());
        Markdown.Row([name, .. Cells(now), .. Cells(then)]);
        return (now, now.Seconds / then.Seconds);
    }
}
