using Buildings.Analysis.Frames;
using Buildings.IO.Writing;

namespace Buildings.IO.Studies;

/// <summary>Counts how the variants of a sweep come out, and keeps the first few of their warnings.</summary>
internal sealed class SweepTally(IReadOnlyList<Axis> axes)
{
    private const int WarningsShown = 10;
    private const int OmissionsKept = 50;

    /// <summary>By their text without its figures, so that one warning does not crowd out the rest.</summary>
    private readonly OrderedDictionary<string, string> warnings = [];
    private readonly long[] counts = new long[Enum.GetValues<VariantStatus>().Length];
    private long partlyChecked;

    public long Count => counts.Sum();

    public List<Omission> Unchecked { get; } = [];

    public long this[VariantStatus status] => counts[(int)status];

    public void Add(Variant variant, IReadOnlyList<StudyInput> inputs)
    {
        counts[(int)variant.Status]++;
        var isPartlyChecked = variant.Conclusion is { Verdicts.Count: > 0, Unchecked.Count: > 0 };
        partlyChecked += variant.Status == VariantStatus.Ok && isPartlyChecked ? 1 : 0;
        Unchecked.AddRange([.. variant.Conclusion.Unchecked.Where(each => !Unchecked.Contains(each))
            .Take(OmissionsKept - Unchecked.Count)]);
        foreach (var warning in variant.Warnings.TakeWhile(_ => warnings.Count < WarningsShown))
        {
            var wording = string.Concat(warning.Where(letter => !char.IsAsciiDigit(letter) && letter != '.'));
            if (!warnings.ContainsKey(wording))
            {
                var values = axes.Zip(inputs, (axis, input) => $"{axis.Path}={input.Text}");
                warnings.Add(wording, $"first at {string.Join(", ", values)}: {warning}");
            }
        }
    }

    public List<string> Warnings()
    {
        List<string> all = [.. warnings.Values];
        if (warnings.Count == WarningsShown)
        {
            all.Add($"only the first {WarningsShown} warnings are shown. Run a variant alone to see all of its own.");
        }

        if (partlyChecked > 0)
        {
            all.Add($"{partlyChecked} of the variants that are ok pass only the checks made. Run one alone to see what "
                + "is not checked.");
        }

        if (this[VariantStatus.Ok] < Count)
        {
            all.Add($"of {Count} variants, {this[VariantStatus.Fails]} fail a check, {this[VariantStatus.Unstable]} are unstable "
                + $"and {this[VariantStatus.Invalid]} are invalid.");
        }

        return all;
    }
}
