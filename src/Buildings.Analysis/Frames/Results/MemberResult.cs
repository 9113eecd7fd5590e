namespace Buildings.Analysis.Frames;

/// <summary>The forces and deflections of one member under one case, exact anywhere along it.</summary>
public sealed class MemberResult
{
    internal MemberResult()
    {
    }

    /// <summary>Its length.</summary>
    public double Length { get; }

    /// <summary>Just inside the start.</summary>
    public SectionForces Start => ForcesAt(0);

    /// <summary>Just inside the end.</summary>
    public SectionForces End => ForcesAt(Length);

    /// <summary>The true greatest value of each force.</summary>
    public SectionForces Max { get; }

    /// <summary>The true least value of each force.</summary>
    public SectionForces Min { get; }

    /// <summary>The largest distance, without sign, of the deflected member from the line between its displaced ends.</summary>
    public double MaxDeflection { get; }

    internal Vector3D From { get; }

    internal Vector3D To { get; }

    /// <summary>Local y in global axes, on which side a moment diagram is drawn.</summary>
    internal Vector3D LocalY { get; }

    internal Vector3D LocalZ { get; }

    /// <summary>The distances at which a diagram may kink or jump, both ends included.</summary>
    internal IReadOnlyList<double> Breaks { get; } = [];

    /// <summary>The forces at distance <paramref name="x"/> from the start; at a point load, just past it.</summary>
    public SectionForces ForcesAt(double x) => throw new NotImplementedException($"{Length}");

    /// <summary>The movement, in global axes, of the point at distance <paramref name="x"/> from the start.</summary>
    public Vector3D DeflectionAt(double x) => throw new NotImplementedException($"{Length}");
}
