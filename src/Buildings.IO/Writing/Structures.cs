using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;

namespace Buildings.IO.Writing;

/// <summary>The presentations of frames and buildings.</summary>
internal static class Structures
{
    public static IReadOnlyList<SweepColumn> FrameColumns => [];

    public static IReadOnlyList<SweepColumn> BuildingColumns => [];

    public static Presentation Present(Run run, FrameModel model, FrameResult result) =>
        throw new OutputException($"{run.Input.Kind.Name}: no presentation of {model.GetType().Name} and {result}.");

    /// <param name="comparison">Null unless <c>--compare</c> asks for it.</param>
    public static Presentation Present(Run run, Building model, BuildingResult result, IReadOnlyList<Assumption>? comparison) =>
        throw new OutputException($"{run.Input.Kind.Name}: no presentation of {model.GetType().Name}, {result} and {comparison}.");
}
