namespace Buildings.Analysis.Interaction;

/// <summary>A building worked out under one assumption about its diaphragms.</summary>
/// <param name="Name">bare, tributary, springs, beam, space or rigid.</param>
/// <param name="Cases">Empty if the assumption does not apply.</param>
/// <param name="Note">Why it does not apply, or what it leaves out.</param>
internal sealed record Assumption(string Name, IReadOnlyList<AssumedCase> Cases, string? Note = null);

/// <summary>The largest values anywhere in the building, without sign; null where the assumption gives none.</summary>
internal sealed record AssumedCase(
    string Case, double? Sway, double? Drift, double? FrameMoment, double? PanelShear, double? WallShear);
