using Buildings.Analysis;

namespace Buildings.IO.Studies;

/// <summary>Analyses each design once, for the bare search and the clad.</summary>
internal sealed class SizeTrials(SizeSpace space, RunOptions options)
{
    /// <summary>Unknowns times cases that one step of a search may solve for, and the bounds on its number of designs.</summary>
    private const long StepWork = 1_500_000, FewestDesigns = 100, MostDesigns = 2_000;

    private readonly RunOptions eachDesign = options.ForVariants();
    private readonly Dictionary<string, SizeTrial> known = [];
    private readonly Reuse reuse = new();
    private long work = 1;

    /// <summary>
    /// The most designs that one step may try. It depends on the model alone, so that every machine answers alike.
    /// </summary>
    public int Budget => (int)Math.Clamp(StepWork / work, FewestDesigns, MostDesigns);

    /// <summary>In the order given, and only a little ahead of the caller.</summary>
    public IEnumerable<SizeTrial> Of(IReadOnlyList<SizeChoice[]> designs)
    {
        static string Key(SizeChoice[] design) => string.Join('\n', design.Select(choice => choice.Name));
        var found = designs.Select(design => known.GetValueOrDefault(Key(design))).ToList();
        SizeTrial Try(long index) => found[(int)index] ?? reuse.For(() => SizeTrial.Of(space, designs[(int)index], eachDesign));
        var batches = InOrder.Batches(0, designs.Count, Try, options.Cancellation);
        foreach (var (index, trial) in batches.SelectMany(batch => batch).Index())
        {
            known[Key(trial.Design)] = trial;
            work = Math.Max(work, trial.Work);
            options.Progress?.Invoke(
                string.Join(", ", trial.Design.Select(choice => choice.Name)), (index + 1.0) / designs.Count);
            yield return trial;
        }
    }
}
