using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Diaphragms.Sheeting;

/// <summary>A profiled metal sheet.</summary>
/// <param name="Thickness">t: of the metal, without coatings.</param>
/// <param name="Pitch">d: of the corrugations.</param>
/// <param name="Height">h: of the corrugations.</param>
public sealed record Sheet(Material Material, double Thickness, double Pitch, double Height)
{
    /// <summary>The distortion constant for this fastening. Bryan's and Davies's rules each have their own.</summary>
    public double? K { get; init; }

    /// <summary>l: the width of the crest, or of the widest flat. Needed for local buckling.</summary>
    public double? Crest { get; init; }

    /// <summary>The second moment of area of one corrugation. Needed for overall buckling.</summary>
    public double? I { get; init; }

    /// <summary>The yield stress. Needed for the collapse of the profile's ends.</summary>
    public double? Yield { get; init; }

    /// <summary>d + 2h: the developed width of a corrugation with upright webs, which the strain term takes for any profile.</summary>
    internal double SquarePerimeter => Pitch + 2 * Height;

    internal void Validate(Problems problems, string path)
    {
        Material.Validate(problems);
        if (problems.Positive(Thickness, $"{path}.thickness") & problems.Positive(Pitch, $"{path}.pitch")
            & problems.Positive(Height, $"{path}.height"))
        {
            problems.Require(Thickness < Math.Min(Pitch, Height), $"{path}.thickness",
                "must be less than the height and the pitch of the corrugations. Check its unit");
            problems.Require(!(Crest >= Pitch), $"{path}.crest", "must be less than the pitch");
        }

        problems.Positive(K, $"{path}.K");
        problems.Positive(Crest, $"{path}.crest");
        problems.Positive(I, $"{path}.I");
        problems.Positive(Yield, $"{path}.yield");
    }
}
