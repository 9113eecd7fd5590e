using Buildings.Analysis.Diaphragms;

namespace Buildings.Analysis.Interaction;

/// <summary>One wall under one case. Its shears are positive under load in +x, or in +z for a wall along the building.</summary>
/// <param name="Name">Such as <c>wall at frame 1</c> or <c>wall on line A, bays 2-3</c>.</param>
/// <param name="StoreyShears">From the ground up.</param>
public sealed record WallResult(string Name, IReadOnlyList<double> StoreyShears)
{
    /// <summary>The frame's number; null for a wall along the building.</summary>
    public int? Frame { get; internal init; }

    /// <summary>The column line of a wall along the building.</summary>
    public string? Line { get; internal init; }

    /// <summary>The bays, from 1, of a wall along the building.</summary>
    public IReadOnlyList<int> Bays { get; internal init; } = [];

    /// <summary>The shear of the lowest storey.</summary>
    public double BaseShear => StoreyShears[0];

    /// <summary>The moment about the base of the horizontal forces on the wall; null if the frame has no height.</summary>
    public double? BaseMoment { get; internal init; }

    /// <summary>Shear over strength in the storey that governs, if a strength is known.</summary>
    public double? Utilisation { get; internal init; }

    /// <summary>The components of its lowest panel, if it is described by its parts.</summary>
    public PanelResult? Panel { get; internal init; }
}
