using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>A load on some frames only: <c>frames:</c> in a model file. Without it, a frame load acts on every frame.</summary>
/// <param name="Frames">Those that take it, each in full.</param>
/// <param name="Load">Any load but a <see cref="DiaphragmLoad"/> or another of these.</param>
public sealed record OnFrames(FrameSet Frames, Load Load) : Load
{
    /// <summary>Any load, without its choice of frames.</summary>
    internal static Load Inner(Load load) => load is OnFrames chosen ? chosen.Load : load;
}

/// <summary>A load normal to a surface, shared between the frames by tributary width.</summary>
/// <param name="Surface">
/// <c>left-wall</c>, <c>right-wall</c>, <c>floors</c>, <c>roof</c>, <c>left-roof</c>, <c>right-roof</c> or one diaphragm by name;
/// under the space method also <c>first-wall</c> and <c>last-wall</c>, the ends of the building.
/// </param>
/// <param name="Pressure">Force/area, positive onto the surface.</param>
public sealed record PressureLoad(string Surface, double Pressure) : Load
{
    /// <summary>Null is the whole surface.</summary>
    public SurfacePart? Part { get; init; }
}

/// <summary>A vertical load on a roof or floor, shared between the frames by tributary width.</summary>
/// <param name="Surface">A roof or floor, named as for a <see cref="PressureLoad"/>.</param>
/// <param name="Vertical">Force per plan area, positive downward.</param>
public sealed record VerticalLoad(string Surface, double Vertical) : Load
{
    /// <summary>Null is the whole surface.</summary>
    public SurfacePart? Part { get; init; }
}

/// <summary>The part of a surface that a load covers.</summary>
public sealed record SurfacePart
{
    /// <summary>Where it begins: a height on a wall, or a distance along each slope or floor from its left edge.</summary>
    public double From { get; init; }

    /// <summary>Where it ends; null is the top, or the right edge.</summary>
    public double? To { get; init; }

    /// <summary>Bays, from 1; empty is all.</summary>
    public IReadOnlyList<int> Bays { get; init => field = Frozen.List(value); } = [];

    /// <summary>On an end wall, the distances from line A between which it lies; null is the whole width.</summary>
    internal Interval? Across { get; init; }
}

/// <summary>A load that is spread along a diaphragm and acts in its plane.</summary>
/// <param name="Diaphragm">Its name, such as <c>roof</c> or <c>floor1</c>.</param>
/// <param name="Uniform">Force per length of building, positive to the right.</param>
public sealed record DiaphragmLoad(string Diaphragm, double Uniform) : Load
{
    /// <summary>Force in z per length of building, spread over the diaphragm's depth. Only for the space method.</summary>
    public double Along { get; init; }

    /// <summary>Bays, from 1; empty is all. In one that is not sheeted, the load goes to its two frames.</summary>
    public IReadOnlyList<int> Bays { get; init => field = Frozen.List(value); } = [];
}
