using Buildings.Analysis.Diaphragms.Testing;
using Buildings.IO.Writing;

namespace Buildings.IO.Reports;

/// <summary>The page of a scale model.</summary>
internal static class ScaleModelPage
{
    public static PageContent Of(ScaleModelResult result, Units units)
    {
        var ratios = result.Ratios;
        var frames = Bars.Of(units.Heading("Second moment of area I", Dimension.SecondMoment),
        [
            new("In this model", result.ModelI, Figures.Show(result.ModelI), Pen.Governing.Named(null)),
            new("In a true model", result.TrueModelI, Figures.Show(result.TrueModelI), Pen.Bar),
        ]);
        return new(
            [
                new("Scale n", ratios.Scale, "", "prototype over model"),
                new("Diaphragms k1", ratios.K1, "", "ratio of panel stiffness"),
                new("Frames k2", ratios.K2, "", "ratio of EI"),
                new(
                    "Distortion",
                    ratios.Distortion,
                    "",
                    ratios.IsTrue ? "near enough to a true model's 1" : "a true model has 1"),
            ],
            Blocks.Section("How true the model is", frames.Figure(
                "The model's frames", "In a true model, frames and diaphragms share the load as they do in the prototype.")));
    }
}
