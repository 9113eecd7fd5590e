namespace Buildings.Analysis.Frames;

/// <summary>Which way a result is taken to swing from its static value.</summary>
internal enum Side
{
    /// <summary>Away from zero; the positive way where the static value is nil.</summary>
    Worst,
    Greatest,
    Least,
}

/// <summary>What one response spectrum adds: parts that peak independently, so that their squares add.</summary>
/// <param name="Factor">Without sign.</param>
/// <param name="Parts">That with the largest base shear comes first.</param>
internal sealed record Swing<T>(double Factor, IReadOnlyList<T> Parts);

/// <summary>
/// A static state, and the response spectra that swing about it. Any result that is linear in the state is read from every part
/// and only then combined: r = r₀ ± Σ f·√(Σ rₖ²). Without spectra it is just the static value.
/// </summary>
/// <remarks>
/// A result that is the largest of several linear ones is given as their list, to
/// <see cref="Peak(Func{T, IEnumerable{double}})"/>.
/// Reading the largest of each part instead gives an upper bound, which is exact if they all peak at one place.
/// </remarks>
internal sealed record Superposed<T>(T Static, IReadOnlyList<Swing<T>> Swings, Side Side = Side.Worst)
{
    /// <summary>The static state, and every part.</summary>
    public IEnumerable<T> All => Swings.SelectMany(swing => swing.Parts).Prepend(Static);

    /// <summary>The static state, and the part that matters most in each spectrum.</summary>
    public IEnumerable<T> Leading => Swings.SelectMany(swing => swing.Parts.Take(1)).Prepend(Static);

    public Superposed<TOther> Map<TOther>(Func<T, TOther> of) => Swings.Count == 0
        ? new(of(Static), [], Side)
        : new(of(Static), [.. Swings.Select(swing => new Swing<TOther>(swing.Factor, [.. swing.Parts.Select(of)]))], Side);

    /// <summary>How far a result swings each way.</summary>
    public double Amplitude(Func<T, double> linear)
    {
        var amplitude = 0.0;
        for (var s = 0; s < Swings.Count; s++)
        {
            var squares = 0.0;
            for (var k = 0; k < Swings[s].Parts.Count; k++)
            {
                var value = linear(Swings[s].Parts[k]);
                squares += value * value;
            }

            amplitude += Swings[s].Factor * Math.Sqrt(squares);
        }

        return amplitude;
    }

    public double Read(Func<T, double> linear) => Swings.Count == 0 ? linear(Static) : Swung(linear(Static), Amplitude(linear));

    public Vector3D Read(Func<T, Vector3D> linear)
    {
        if (Swings.Count == 0)
        {
            return linear(Static);
        }

        var vectors = Map(linear);
        return new(vectors.Read(each => each.X), vectors.Read(each => each.Y), vectors.Read(each => each.Z));
    }

    public Reaction Read(Func<T, Reaction> linear)
    {
        var reactions = Map(linear);
        return Reaction.Of(way => reactions.Read(each => each[way]));
    }

    /// <summary>
    /// Without sign, the largest of some linear results, which every part lists in the same order. Zero if none.
    /// </summary>
    public double Peak(Func<T, IEnumerable<double>> linear)
    {
        if (Swings.Count == 0)
        {
            return linear(Static).Aggregate(0.0, (peak, value) => Math.Max(peak, Math.Abs(value)));
        }

        var lists = Map(part => linear(part).ToArray());
        return lists.Static.Select((value, k) => Math.Abs(value) + lists.Amplitude(list => list[k])).DefaultIfEmpty().Max();
    }

    /// <summary>Without sign, the largest value anywhere along a diagram.</summary>
    public double Peak(Func<T, Piecewise> linear)
    {
        var (min, max) = Range(linear);
        return Math.Max(-min, max);
    }

    /// <summary>The least and greatest values anywhere along a diagram: swung both ways, unless a side is chosen.</summary>
    public (double Min, double Max) Range(Func<T, Piecewise> linear)
    {
        if (Swings.Count == 0)
        {
            return linear(Static).Range();
        }

        var curves = Map(linear);
        var upper = Side == Side.Worst ? curves with { Side = Side.Greatest } : curves;
        var lower = Side == Side.Worst ? curves with { Side = Side.Least } : curves;
        var min = -PeakSearch.Along(curves.All, valueOf => -lower.Read(valueOf));
        return (min, PeakSearch.Along(curves.All, valueOf => upper.Read(valueOf)));
    }

    /// <summary>A static value that is only round-off has no sign to follow.</summary>
    private double Swung(double value, double amplitude) =>
        Side == Side.Least || (Side == Side.Worst && value < -Margins.RoundOff * amplitude)
            ? value - amplitude
            : value + amplitude;
}
