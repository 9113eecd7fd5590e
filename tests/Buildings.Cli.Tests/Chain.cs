namespace Buildings.Cli.Tests;

/// <summary>
/// Frames of flexibility k in a row between rigid ends, joined by bays of flexibility c, each inner one loaded by P.
/// </summary>
internal static class Chain
{
    public const double K = 0.5;
    public const double C = 0.2;
    public const double P = 8;

    public const string Model = """
        kind: building
        units: {length: mm, force: kN}
        frame: {flexibility: 0.5}
        bays: {count: 4, spacing: 4000}
        roof: {flexibility: 0.2}
        walls: [{at: ends, rigid: true}]
        loads:
          wind: [{node: A1, fx: 8, frames: interior}]

        """;

    /// <summary>The closed form of the difference equation, where cosh a = 1 + c/(2k).</summary>
    public static double Sway(int bays, int fromEnd, double c = C)
    {
        var a = Math.Acosh(1 + c / (2 * K));
        return P * K * (1 - Math.Cosh(a * (fromEnd - bays / 2.0)) / Math.Cosh(a * bays / 2));
    }

    public static double EndShear(int bays, double c = C) => Sway(bays, 1, c) / c;
}
