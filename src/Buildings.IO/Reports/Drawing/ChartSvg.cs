using System.Xml.Linq;
using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>
/// Takes what OxyPlot draws as SVG that can stand many times over in one page. Nothing is clipped, since the ids of clip paths
/// would clash between charts and the axes take in all the data; fonts are left to the style sheet; and neighbours of one style
/// are grouped.
/// </summary>
internal sealed class ChartSvg : ClippingRenderContext
{
    private const string WordJoiner = "\u2060";

    private readonly List<XElement> groups = [];
    private object? lastStyle;

    private ChartSvg()
    {
    }

    public static OxyColor Rule { get; } = OxyColor.Parse("#98a0a9");

    public static OxyColor Grid { get; } = OxyColor.Parse("#e6e9ed");

    /// <summary>Keeps OxyPlot from reading <c>^{</c> and <c>_{</c> in a name as a superscript or subscript.</summary>
    public static string Plain(string text) =>
        Svg.Legible(text).ReplaceLineEndings(" ").Replace("{", WordJoiner + "{", StringComparison.Ordinal);

    public static IEnumerable<XElement> Export(PlotModel model, double width, double height)
    {
        var svg = new ChartSvg();
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(svg, new OxyRect(0, 0, width, height));
        return model.GetLastPlotException() is { } fault
            ? throw new InvalidOperationException("A chart could not be drawn.", fault)
            : svg.groups;
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin)
    {
        var isCrisp = edgeRenderingMode == EdgeRenderingMode.PreferSharpness;
        var pattern = dashArray is [_, ..] ? $";stroke-dasharray:{string.Join(',', dashArray.Select(Svg.Pixels))}" : "";
        var line = new XElement("polyline", new XAttribute("points", Svg.Points(points)));
        Add(line, (stroke, thickness, pattern, lineJoin, isCrisp), () =>
        [
            ("style", $"fill:none;stroke:rgb({stroke.R},{stroke.G},{stroke.B});stroke-width:{Svg.Pixels(thickness)}"
                + (lineJoin == LineJoin.Bevel ? ";stroke-linejoin:bevel" : "") + pattern),
            ("shape-rendering", isCrisp ? "crispEdges" : null),
        ]);
    }

    /// <summary>The only polygon is the border, which has no fill.</summary>
    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin) => DrawLine([.. points, points[0]], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);

    /// <summary>The only texts are the labels of ticks, which are level.</summary>
    public override void DrawText(
        ScreenPoint at,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment across,
        VerticalAlignment up,
        OxySize? largest)
    {
        var place = new XAttribute("transform", $"translate({Svg.Points([at])})");
        Add(new XElement("text", place, text.Replace(WordJoiner, "", StringComparison.Ordinal)), (across, up), () =>
        [
            ("dominant-baseline", up == VerticalAlignment.Top ? "hanging" : up == VerticalAlignment.Middle ? "middle" : "auto"),
            ("text-anchor",
                across == HorizontalAlignment.Center ? "middle" : across == HorizontalAlignment.Right ? "end" : "start"),
        ]);
    }

    /// <summary>The missing title must measure nothing, or the axes would make room for it.</summary>
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Svg.Width(text), fontSize);

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }

    private void Add(XElement shape, object style, Func<(string Name, object? Value)[]> attributes)
    {
        if (!style.Equals(lastStyle))
        {
            groups.Add(Svg.Element("g", attributes()));
            lastStyle = style;
        }

        groups[^1].Add(shape);
    }
}
