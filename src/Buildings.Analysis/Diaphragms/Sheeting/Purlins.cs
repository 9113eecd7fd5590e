namespace Buildings.Analysis.Diaphragms.Sheeting;

/// <summary>The members on which sheets rest: purlins, or the rafters where the sheets span between those.</summary>
public sealed record Purlins
{
    /// <summary>Evenly spaced, the two at the edges included. Left out, there are just those two.</summary>
    public int? Count { get; init; }

    /// <summary>The second moment of area of one, for bending in the plane of the sheeting. Needed beside openings.</summary>
    public double? Iy { get; init; }

    /// <summary>The moment in that plane that one can take elastically, on top of its other loads.</summary>
    public double? MomentStrength { get; init; }

    /// <summary>Of the flange under the sheets. Needed for the buckling of the profile's webs.</summary>
    public double? Width { get; init; }

    internal void Validate(Problems problems, string path)
    {
        problems.Positive(Iy, $"{path}.Iy");
        problems.Positive(MomentStrength, $"{path}.moment-strength");
        problems.Positive(Width, $"{path}.width");
    }
}
