namespace Buildings.IO.Reports;

/// <summary>How much movements are enlarged to be seen.</summary>
internal static class Magnification
{
    /// <summary>The round number that draws a movement at most so long, and at least half that; 1 where nothing moves.</summary>
    public static double For(double movement, double drawnLength)
    {
        var exact = drawnLength / movement;
        if (!double.IsNormal(exact))
        {
            return 1;
        }

        var power = Math.Pow(10, Math.Floor(Math.Log10(exact)));
        return power * ((exact / power) switch { >= 5 => 5, >= 3 => 3, >= 2 => 2, >= 1.5 => 1.5, _ => 1 });
    }
}
