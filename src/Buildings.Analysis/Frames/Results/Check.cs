namespace Buildings.Analysis.Frames;

/// <summary>What a check limits.</summary>
public enum CheckKind
{
    /// <summary>The shear of a panel, wall or spring against its strength.</summary>
    Strength,

    /// <summary>Total sway.</summary>
    Sway,

    /// <summary>Storey drift.</summary>
    Drift,

    /// <summary>The difference in sway between neighbouring frames.</summary>
    RelativeSway,

    /// <summary>The elastic buckling factor, which must be at least the limit.</summary>
    Buckling,
}

/// <summary>One limit under one case.</summary>
/// <param name="Result">For the structure as it is described; in a building, clad. This decides whether the check passes.</param>
/// <param name="Bare">For the bare frames of a building; null for a lone frame and for strength.</param>
public sealed record Check(CheckKind Kind, string Case, CheckValue Result, CheckValue? Bare = null)
{
    /// <summary>The verdict.</summary>
    public bool Passes => Result.Passes;
}

/// <summary>A checked quantity at the place that governs.</summary>
/// <param name="Place">Such as <c>frame 3, level 2</c>.</param>
/// <param name="Value">Without sign. Null if bare frames cannot stand, or if nothing can buckle.</param>
/// <param name="Limit">What is allowed at that place.</param>
/// <param name="Utilisation">Above 1 it fails. Null if bare frames cannot stand, which fails too.</param>
public sealed record CheckValue(string Place, double? Value, double Limit, double? Utilisation)
{
    /// <summary>The verdict. Round-off is allowed for, so that a panel that has yielded at its strength passes.</summary>
    public bool Passes => Utilisation <= 1 + 1e-7;
}
