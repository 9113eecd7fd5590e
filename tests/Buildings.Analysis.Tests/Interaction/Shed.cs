using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;

namespace Buildings.Analysis.Tests.Interaction;

/// <summary>Small buildings in kN and m, for tests.</summary>
internal static class Shed
{
    public const double E = 2.1e8;

    public static Material Steel { get; } = new(E) { Weight = 77 };

    /// <summary>With next to no stiffness out of its plane.</summary>
    public static Section Column { get; } = new(Steel, 0.0123, 2.2e-4) { Iy = 1e-8, J = 1e-10 };

    public static Section Rafter { get; } = new(Steel, 0.0085, 2.9e-4) { Iy = 1e-8, J = 1e-10 };

    public static Section Purlin { get; } = new(Steel, 0.0012);

    public static GridFrame Portal { get; } = new([15], [6], Column, Rafter) { Bases = Fixity.Rigid };

    public static PressureLoad Wind { get; } = new("left-wall", 0.8);

    public static double[] Equal(int count, double length) => [.. Enumerable.Repeat(length, count)];

    /// <summary>Frames of flexibility k joined by bays of flexibility c, between rigid ends.</summary>
    public static Building Chain(int bays, double c, double k) =>
        new(new StiffnessFrame(1 / k) { Span = 10, Height = 5 }, Equal(bays, 4))
        {
            Roof = new() { Flexibility = [c] },
            Walls = [new RigidWall(FrameSet.Ends)],
        };

    public static Building Of(BuildingFrame frame, int bays = 6) =>
        new(frame, Equal(bays, 6)) { Roof = new() { G = [9000], Chord = Purlin }, Walls = [new RigidWall(FrameSet.Ends)] };

    public static Building Under(this Building building, params Load[] loads) => building with { Loads = [new("load", loads)] };

    public static BuildingCaseResult Solve(this Building building, params Load[] loads) =>
        building.Under(loads).Analyse().Cases["load"];

    public static double Sway(this BuildingCaseResult result, int frame, int level = 1) =>
        result.Frames[frame - 1].Levels[level - 1].Sway.Clad;

    public static double Shear(this BuildingCaseResult result, int bay, string diaphragm = "roof") =>
        result.Diaphragms[diaphragm].Bays[bay - 1]!.Shear;

    public static OnFrames At(int frame, Load load) => new(FrameSet.Of(frame), load);
}
