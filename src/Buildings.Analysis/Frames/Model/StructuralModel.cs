using System.Collections.ObjectModel;

namespace Buildings.Analysis.Frames;

/// <summary>What frames and buildings share: loads, analyses and limits. Any consistent units serve.</summary>
public abstract record StructuralModel
{
    private protected StructuralModel()
    {
    }

    /// <summary>The load cases.</summary>
    public IReadOnlyList<LoadCase> Loads { get; init; } = [];

    /// <summary>Factored sums of the load cases.</summary>
    public IReadOnlyList<Combination> Combinations { get; init; } = [];

    /// <summary>Further analyses.</summary>
    public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>Mass (force·s²/length) by joint; in a building, on every frame that has the joint.</summary>
    public IReadOnlyDictionary<string, double> Masses { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The checks to make.</summary>
    public IReadOnlyList<Limit> Limits { get; init; } = [];

    internal bool WantsBuckling => Analysis.Buckling || Limits.Any(limit => limit.Buckling is not null);

    /// <summary>The combinations or, if there are none, the cases: what envelopes and limits cover.</summary>
    internal IReadOnlyList<string> DesignCases =>
        Combinations.Count > 0 ? [.. Combinations.Select(each => each.Name)] : [.. Loads.Select(each => each.Name)];

    /// <summary>Adds every fault that can be found without solving.</summary>
    internal abstract void Validate(Problems problems);
}
