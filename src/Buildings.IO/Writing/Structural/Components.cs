using Buildings.Analysis.Frames;

namespace Buildings.IO.Writing;

/// <summary>The directions and forces that results give: all six, or the three of a plane frame.</summary>
internal sealed record Components(Direction[] Directions, SectionForce[] Forces)
{
    private static readonly string[] MovementKeys = ["x", "y", "z", "rx", "ry", "rz"];
    private static readonly string[] ReactionKeys = ["fx", "fy", "fz", "mx", "my", "mz"];
    private static readonly string[] ForceKeys = ["N", "Vy", "Vz", "T", "My", "Mz"];

    public static Components Plane { get; } =
        new([Direction.X, Direction.Y, Direction.Rz], [SectionForce.N, SectionForce.Vy, SectionForce.Mz]);

    public static Components Space { get; } = new(Enum.GetValues<Direction>(), Enum.GetValues<SectionForce>());

    public static Components Of(FrameResponse response) => response.IsPlane ? Plane : Space;

    public static string MovementKey(Direction direction) => MovementKeys[(int)direction];

    public static string ReactionKey(Direction direction) => ReactionKeys[(int)direction];

    public static string ForceKey(SectionForce force) => ForceKeys[(int)force];

    public static Dimension MovementDimension(Direction direction) =>
        direction >= Direction.Rx ? Dimension.Rotation : Dimension.Length;

    public static Dimension ReactionDimension(Direction direction) =>
        direction >= Direction.Rx ? Dimension.Moment : Dimension.Force;

    public static Dimension ForceDimension(SectionForce force) => force >= SectionForce.T ? Dimension.Moment : Dimension.Force;
}
