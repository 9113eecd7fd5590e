using Buildings.IO.Reports;

namespace Buildings.IO.Tests.Reports;

public class ChartSvgTests
{
    /// <summary>OxyPlot places the curve and the ticks, and we place the markers. The plot's area is 62..746 by 10..208.</summary>
    [Fact]
    public void A_curve_its_markers_and_the_ticks_share_one_scale()
    {
        var plot = new Plot(new Scale("x", 0, 10), new Scale("y", 0, 4));
        plot.Curve(Pen.Clad, [new(0, 0), new(5, 4), new(10, 1)]);
        var html = plot.Figure("Curve").Html;
        Assert.Contains("points=\"62,208 404,10 746,158.5\"", html, StringComparison.Ordinal);
        Assert.Contains("M404,10m", html, StringComparison.Ordinal);
        Assert.Contains("translate(54,10)\">4<", html, StringComparison.Ordinal);
        Assert.Contains("translate(404,216)\">5<", html, StringComparison.Ordinal);
    }
}
