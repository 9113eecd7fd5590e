namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>The four movements of a line that runs along a folded plate.</summary>
internal enum LineMovement
{
    Sideways,
    Lengthwise,
    Vertical,

    /// <summary>About the line, from sideways towards vertical.</summary>
    Rotation,
}

/// <summary>The lengthwise functions in the strains: Y carries movement in the cross-section, X that along the length.</summary>
internal enum Lengthwise { Y, YSlope, YCurvature, X, XSlope }

/// <summary>
/// One term of the series along a plate with free ends (Fisher 1981, equation 3.15). With s the distance over the length,
/// a wave has Y = sin(mπs) and X = cos(mπs). The two straight terms, which alone move the ends within the cross-section, have
/// Y = 1 with X = 1 - 2s, and Y = 1 - 2s with X = 1.
/// </summary>
/// <param name="HalfWaves">m; zero for a straight term.</param>
/// <param name="IsSymmetric">Y is symmetric about mid-length. Symmetric and antisymmetric terms do not interact.</param>
internal readonly record struct StripTerm(int HalfWaves, bool IsSymmetric)
{
    public bool IsStraight => HalfWaves == 0;

    /// <summary>The term that slides a line along itself without stretching it.</summary>
    public bool IsSlide => IsStraight && !IsSymmetric;

    /// <summary>Whether every wave is zero there: sines are at the ends, and cosines are in the mean.</summary>
    public static bool WavesVanish(LineMovement movement, double? at) =>
        movement == LineMovement.Lengthwise ? at is null : at is 0 or 1;

    /// <param name="at">The distance from the first end over the length; null gives the mean over the length.</param>
    public double At(LineMovement movement, double? at)
    {
        var f = Parts(movement == LineMovement.Lengthwise ? Lengthwise.X : Lengthwise.Y, 1);
        return at is { } s
            ? f.Constant + f.Taper * (1 - 2 * s) + f.Sine * double.SinPi(HalfWaves * s) + f.Cosine * double.CosPi(HalfWaves * s)
            : MeanProduct(new(1, 0, 0, 0), f);
    }

    /// <summary>The integral of f of this term times g of the other, which is a straight term or this one again.</summary>
    public double Integral(Lengthwise f, StripTerm other, Lengthwise g, double length)
    {
        var (own, theirs) = (Parts(f, length), other.Parts(g, length));
        return length * (MeanProduct(theirs, own) + (own.Sine * theirs.Sine + own.Cosine * theirs.Cosine) / 2);
    }

    /// <summary>The mean of the straight part of one function times the whole of a function of this term.</summary>
    private double MeanProduct(Function straight, Function own)
    {
        if (IsStraight)
        {
            return straight.Constant * own.Constant + straight.Taper * own.Taper / 3;
        }

        var angle = HalfWaves * Math.PI;
        return int.IsOddInteger(HalfWaves)
            ? straight.Constant * own.Sine * 2 / angle + straight.Taper * own.Cosine * 4 / (angle * angle)
            : straight.Taper * own.Sine * 2 / angle;
    }

    private Function Parts(Lengthwise function, double length)
    {
        var k = HalfWaves * Math.PI / length;
        return (IsStraight, function, IsSymmetric) switch
        {
            (false, Lengthwise.Y, _) => new(0, 0, 1, 0),
            (false, Lengthwise.YSlope, _) => new(0, 0, 0, k),
            (false, Lengthwise.YCurvature, _) => new(0, 0, -k * k, 0),
            (false, Lengthwise.X, _) => new(0, 0, 0, 1),
            (false, Lengthwise.XSlope, _) => new(0, 0, -k, 0),
            (true, Lengthwise.Y, true) or (true, Lengthwise.X, false) => new(1, 0, 0, 0),
            (true, Lengthwise.Y, false) or (true, Lengthwise.X, true) => new(0, 1, 0, 0),
            (true, Lengthwise.YSlope, false) or (true, Lengthwise.XSlope, true) => new(-2 / length, 0, 0, 0),
            (true, Lengthwise.YSlope, true) or (true, Lengthwise.XSlope, false) or (true, Lengthwise.YCurvature, _) => default,
        };
    }

    /// <summary>The multiples of 1, 1 - 2s, sin(mπs) and cos(mπs) in a function.</summary>
    private readonly record struct Function(double Constant, double Taper, double Sine, double Cosine);
}
