using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>
/// One line of the design table: equal frames in equal bays, with one load on each inner frame and half of it on each end frame.
/// </summary>
/// <param name="Flexibility">c/k: the flexibility of a bay over that of a frame.</param>
/// <param name="EndStiffness">The stiffness of an end frame with its wall over that of an inner frame; null is rigid.</param>
/// <param name="Factors">Clad sway over bare sway, for every frame.</param>
/// <param name="EndBayShear">mS: the shear of an end bay over the load on one inner frame.</param>
internal sealed record ReductionFactors(
    double Flexibility, double? EndStiffness, IReadOnlyList<double> Factors, double EndBayShear)
{
    public int Frames => Factors.Count;

    /// <summary>mD: the share of the middle frame's load that the roof takes.</summary>
    public double RoofShare => 1 - Factors[Frames / 2];

    /// <summary>Solves a building of frames with unit stiffness under unit loads.</summary>
    public static ReductionFactors Of(int frames, double flexibility, double? endStiffness = null)
    {
        var building = new Building(new StiffnessFrame(1), [.. Enumerable.Repeat(1.0, frames - 1)])
        {
            Roof = new Diaphragm { Flexibility = [flexibility] },
            Walls = endStiffness switch
            {
                null => [new RigidWall(FrameSet.Ends)],
                1 => [],
                { } stiffness => [new SpringWall(FrameSet.Ends, [stiffness - 1])],
            },
            Loads = [new LoadCase("sway", [Push(FrameSet.Interior, 1), Push(FrameSet.Ends, 0.5)])],
        };
        var result = building.Analyse().Cases["sway"];
        double[] factors = [.. result.Frames.Select(frame => frame.Levels[0].Sway.Factor!.Value)];
        return new ReductionFactors(flexibility, endStiffness, factors, result.Diaphragms["roof"].Bays[0]!.Shear);

        static OnFrames Push(FrameSet frames, double force) => new(frames, new NodeLoad("A1", force));
    }
}
