namespace Buildings.Analysis.Frames;

/// <summary>What is worked out besides the linear static answer.</summary>
public sealed record AnalysisOptions
{
    /// <summary>Equilibrium in the deflected shape, between the joints too. Each combination is solved as a whole.</summary>
    public bool SecondOrder { get; init; }

    /// <summary>The elastic buckling factor and shape of each case and combination.</summary>
    public bool Buckling { get; init; }

    /// <summary>The number of natural periods, longest first.</summary>
    public int Modes { get; init; }

    /// <summary>Panels and springs yield at their strength and shed load.</summary>
    public bool Yielding { get; init; }

    /// <summary>The case or combination whose downward loads are taken as mass. Needs <see cref="Gravity"/>.</summary>
    public string? MassFrom { get; init; }

    /// <summary>The acceleration of gravity, length/s². A model file needs none: it follows from the units.</summary>
    public double? Gravity { get; init; }
}

/// <summary>Limits that some cases or combinations must keep.</summary>
public sealed record Limit
{
    /// <summary>Their names; empty means every combination or, if there are none, every case.</summary>
    public IReadOnlyList<string> Cases { get; init; } = [];

    /// <summary>On the sway of any level (in a lone frame, any node), against its height above the base: <c>h/500</c>.</summary>
    public Allowance? Sway { get; init; }

    /// <summary>On the drift of any storey of a building, against its height: <c>h/300</c>.</summary>
    public Allowance? Drift { get; init; }

    /// <summary>On the difference in sway between neighbouring frames, against the bay's length: <c>bay/200</c>.</summary>
    public Allowance? RelativeSway { get; init; }

    /// <summary>The least elastic buckling factor. Giving it switches the buckling analysis on.</summary>
    public double? Buckling { get; init; }
}

/// <summary>An allowed movement: a length, or a part of the height or bay that the limit refers to.</summary>
public sealed record Allowance
{
    private Allowance(double value, bool isDivisor) => (Value, IsDivisor) = (value, isDivisor);

    internal double Value { get; }

    internal bool IsDivisor { get; }

    /// <summary>So much, whatever the height.</summary>
    public static Allowance Length(double length) => new(length, false);

    /// <summary>The height or bay over <paramref name="divisor"/>: 300 for h/300.</summary>
    public static Allowance OneIn(double divisor) => new(divisor, true);

    internal double For(double reference) => IsDivisor ? reference / Value : Value;
}
