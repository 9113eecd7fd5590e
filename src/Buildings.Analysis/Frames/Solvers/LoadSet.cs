namespace Buildings.Analysis.Frames;

/// <summary>A case or a combination: load cases by number, each with its factor.</summary>
internal sealed record LoadSet(string Name, bool IsCombination, (int Case, double Factor)[] Parts)
{
    /// <summary>On every strength under these loads, for yielding and its check alike.</summary>
    public double StrengthFactor { get; init; } = 1;

    /// <summary>Its parts as limits on sway and drift take them, each times its drift factor. Null where none has one.</summary>
    public (int Case, double Factor)[]? DriftParts { get; init; }

    /// <summary>It is a set's <see cref="DriftParts"/>.</summary>
    public bool IsForDrift { get; init; }

    public string Title => $"{(IsCombination ? "combination" : "case")} '{Name}'";

    public Effect Unnamed => new(Frozen.List(Parts), StrengthFactor, IsForDrift);

    /// <summary>The model's cases, then its combinations.</summary>
    public static LoadSet[] Of(StructuralModel model)
    {
        var cases = new Names([.. model.Loads.Select(each => each.Name)]);
        var alone = model.Loads.Select((each, k) => new LoadSet(each.Name, false, [(k, 1)]));
        var combined = model.Combinations.Select(each =>
            new LoadSet(each.Name, true, [.. each.Factors.Select(part => (cases.Find(part.Key), part.Value))]));
        var factors = model.StrengthFactors;
        return [.. alone.Concat(combined).Select(set => set with
        {
            StrengthFactor = factors.GetValueOrDefault(set.Name, 1),
            DriftParts = Amplified(model, set.Parts),
        })];
    }

    /// <summary>The set whose movements are the design displacements of this one.</summary>
    public LoadSet ForDrift() => this with { Parts = DriftParts ?? Parts, IsForDrift = true };

    private static (int, double)[]? Amplified(StructuralModel model, (int Case, double Factor)[] parts)
    {
        bool Differs(LoadCase each) => each.DriftFactor is not (null or 1) || each.Motion?.Least is not null;
        return parts.Any(part => part.Factor != 0 && Differs(model.Loads[part.Case]))
            ? Array.ConvertAll(parts, part => (part.Case, part.Factor * (model.Loads[part.Case].DriftFactor ?? 1)))
            : null;
    }

    /// <summary>All of a set that its solution depends on, as a value.</summary>
    public sealed record Effect(IReadOnlyList<(int Case, double Factor)> Parts, double StrengthFactor, bool IsForDrift);
}
