using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;

namespace Buildings.IO.Writing;

/// <summary>The presentations of frames and buildings.</summary>
internal static class Structures
{
    public static IReadOnlyList<SweepColumn> FrameColumns => FramePresentation.SweepColumns;

    public static IReadOnlyList<SweepColumn> BuildingColumns => BuildingPresentation.SweepColumns;

    public static Presentation Present(Run run, FrameModel model, FrameResult result) =>
        new FramePresentation(run, model, result);

    /// <param name="comparison">Null unless <c>--compare</c> asks for it.</param>
    public static Presentation Present(Run run, Building model, BuildingResult result, IReadOnlyList<Assumption>? comparison) =>
        new BuildingPresentation(run, model, result, comparison);
}
