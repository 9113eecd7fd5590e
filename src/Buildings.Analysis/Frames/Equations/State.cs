using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The movements of the joints, and the elastic deformations of the members and links.</summary>
/// <remarks>
/// Deformations are summed step by step and never formed anew from the total movements. So the small stretch of a stiff part
/// is not lost in a large sway, and cladding fixed to a frame that has already moved starts from zero.
/// </remarks>
internal sealed record State(double[] Movements, double[] Deformations)
{
    public static State Unloaded(Structure structure) => new(new double[structure.Freedoms], new double[structure.Deformations]);

    public static State Of(Structure structure, double[] movements) => new(movements, structure.Deform(movements));

    public State Copy() => new([.. Movements], [.. Deformations]);

    public void Add(State step, double times = 1)
    {
        Vectors.Add(times, step.Movements, Movements);
        Vectors.Add(times, step.Deformations, Deformations);
    }
}
