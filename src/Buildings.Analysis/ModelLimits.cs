namespace Buildings.Analysis;

/// <summary>Sizes past which a model is refused at once. All are well above real use.</summary>
internal static class ModelLimits
{
    public const int Bays = 20_000;
    public const int Spans = 200;
    public const int Storeys = 300;
    public const int Joints = 500_000;
    public const int Members = 1_500_000;

    /// <summary>Load cases and combinations together.</summary>
    public const int Cases = 2_000;

    /// <summary>Members times cases, which is what the results hold.</summary>
    public const long MemberResults = 30_000_000;
    public const int Modes = 200;

    /// <summary>Faults reported for one model.</summary>
    public const int Problems = 100;
}
