using Buildings.Analysis.Diaphragms.Profiles;
using static Buildings.IO.Reading.Shapes;

namespace Buildings.IO.Reading;

/// <summary>Declares the keys of a <c>sheet</c> map that give its shape: a trapezoid's four, or <c>points</c>.</summary>
internal sealed class ProfileShapeKeys(Keys keys)
{
    public Key<double?> Pitch { get; } = keys.Optional("pitch", Length, "The distance between trough centres.");

    public Key<double?> Height { get; } = keys.Optional("height", Length, "From trough to crest.");

    public Key<double?> Crest { get; } = keys.Optional("crest", Length, "The width of the crest.");

    public Key<double?> Angle { get; } =
        keys.Optional("angle", Degrees, "Of the webs from the vertical; negative for a re-entrant profile.");

    public Key<IReadOnlyList<ProfilePoint>?> Points { get; } = keys.Optional(
        "points",
        List(List(Length, 2, 2).Select(xy => new ProfilePoint(xy[0], xy[1]))),
        "The corners [x, y] of one corrugation, from one trough centre to the next, in place of pitch, height, crest and angle.");

    /// <summary>Whether the map goes beyond pitch, height and crest, and so means to give a whole shape.</summary>
    public bool IsGiven(Map map) => map.Has(Angle) || map.Has(Points);

    /// <summary>Refuses a shape that is incomplete, or given in both ways.</summary>
    public ProfileShape Read(Map map) => map.OneOf(Pitch, Points) == Points
        ? new PolylineShape(map.Need(Points))
        : new TrapezoidShape(map.Need(Pitch), map.Need(Height), map.Need(Crest), map.Need(Angle));
}
