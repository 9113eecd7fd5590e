using Buildings.Analysis;
using Buildings.IO.Kinds;
using Buildings.IO.Reading;

namespace Buildings.IO.Studies;

/// <summary>One input of a study, and the values that it takes.</summary>
internal sealed record Axis(Assignment Input, ValueList Values)
{
    public string[] Steps => Input.Steps;

    public string Path => Input.Path;

    /// <param name="document">Its catalogues serve a range of sections.</param>
    public static Axis Of(Assignment input, Document document) => new(input, new ValueList(input.Value, input.Source, item =>
        item.Contains("..", StringComparison.Ordinal) && item.Any(char.IsLetter)
            ? CatalogueKeys.Of(document).Range(item, input.Source)?.Select(section => section.Name)
            : null));
}

/// <summary>
/// Every combination of some inputs' values on one parsed model, numbered from 0. The last input changes fastest.
/// </summary>
internal sealed class Grid
{
    private readonly Document document;
    private readonly RunOptions eachVariant;
    private readonly Reuse reuse = new();

    /// <exception cref="InputException">The file or an option has a fault that no choice of values explains.</exception>
    public Grid(Document document, IReadOnlyList<Axis> axes, RunOptions options)
    {
        using var scope = new InvariantScope();
        this.document = document;
        eachVariant = options.ForVariants();
        Options = options;
        Axes = axes;
        Kind = ModelKinds.Of(document);
        for (var i = 0; i < axes.Count; i++)
        {
            var axis = axes[i];
            var fault =
                axis.Steps[0].ToUpperInvariant() is "KIND" or "FORMAT" or "UNITS"
                    ? "this cannot be varied: the columns depend on it."
                : axes.Take(i).FirstOrDefault(earlier => Covers(axis, earlier)) is { } lost
                    ? $"this would replace {lost.Path}, which is varied too."
                : axis.Values.Count > ValueList.Limit / Count ? $"the study passes the limit of {ValueList.Limit} variants."
                : null;
            Count *= fault is null ? axis.Values.Count : throw new InputException(axis.Input.Source, 0, fault);
        }

        Sample = Probe();
    }

    public RunOptions Options { get; }

    public Kind Kind { get; }

    public IReadOnlyList<Axis> Axes { get; }

    public long Count { get; } = 1;

    /// <summary>One variant as read, for the title and units.</summary>
    public LoadedModel Sample { get; }

    /// <summary>Its hash is that of the model before anything is varied.</summary>
    public TitleBlock TitleBlock => (Sample with { Document = document }).TitleBlock;

    /// <summary>The files that the variants are read from.</summary>
    public List<string> Files { get; } = [];

    public (string Text, TreeNode Node)[] Values(long index)
    {
        var values = new (string, TreeNode)[Axes.Count];
        for (var i = values.Length - 1; i >= 0; i--)
        {
            (index, var position) = Math.DivRem(index, Axes[i].Values.Count);
            values[i] = Axes[i].Values[position];
        }

        return values;
    }

    public Variant Analyse((string Text, TreeNode Node)[] values) =>
        reuse.For(() => Variant.Of(Kind, () => With(values), eachVariant));

    /// <summary>Throws a variant's fault if the file as it stands, the first variant and the last all have it.</summary>
    public void RefuseIfInFile(InputException? fault)
    {
        if (fault is not null && fault.Errors.Intersect(Errors(Variant.Of(Kind, () => document, eachVariant)))
            .Intersect(Errors(Analyse(Values(0)))).Intersect(Errors(Analyse(Values(Count - 1)))).Any())
        {
            throw fault;
        }

        static IReadOnlyList<InputError> Errors(Variant variant) => variant.Fault?.Errors ?? [];
    }

    /// <summary>The last of two equal paths would win, as would a map over a key that is set within it.</summary>
    private static bool Covers(Axis later, Axis earlier) =>
        earlier.Steps.Take(later.Steps.Length).SequenceEqual(later.Steps, StringComparer.OrdinalIgnoreCase);

    private Document With((string Text, TreeNode Node)[] values)
    {
        var changed = document;
        for (var i = 0; i < values.Length; i++)
        {
            changed = changed.With(new Setting(Axes[i].Steps, values[i].Node));
        }

        return changed;
    }

    /// <summary>Reads each input's landmarks, so that a misspelt path, word or unit stops the study before it starts.</summary>
    private LoadedModel Probe()
    {
        List<long> probes = [Count - 1];
        var stride = Count;
        foreach (var axis in Axes)
        {
            var step = stride /= axis.Values.Count;
            probes.AddRange(axis.Values.Landmarks.Select(position => position * step));
        }

        LoadedModel? sample = null;
        InputException? refusal = null;
        foreach (var index in probes.Distinct().Order())
        {
            try
            {
                var loaded = Kind.Read(With(Values(index)));
                Files.AddRange(loaded.Files.Except(Files).ToList());
                sample ??= loaded;
            }
            catch (InputException fault) when (fault.IsAboutValues)
            {
                refusal ??= fault;
            }
        }

        return sample ?? throw refusal!;
    }
}
