namespace Buildings.Analysis.Frames;

/// <summary>∫w·f dx for some fixed functions f, under one weight w after another.</summary>
/// <remarks>
/// From one iteration to the next a weight changes in size but not in its pieces, so the functions' moments are kept.
/// </remarks>
internal sealed class WeightedIntegrals(Piecewise[] functions)
{
    private Kept? latest;

    public void Under(Piecewise weight, Span<double> integrals)
    {
        if (latest is not { } kept || !kept.Like.IsLike(weight))
        {
            kept = new Kept(weight, Array.ConvertAll(functions, function => function.Moments(weight)));
            latest = kept;
        }

        for (var k = 0; k < integrals.Length; k++)
        {
            integrals[k] = weight.Against(kept.Moments[k]);
        }
    }

    private sealed record Kept(Piecewise Like, double[][] Moments);
}
