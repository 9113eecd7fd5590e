using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>OxyPlot's SVG, made fit to stand many times over in one page.</summary>
internal static partial class ChartSvg
{
    private const string WordJoiner = "\u2060";

    private static readonly string[] Shared = ["style", "shape-rendering", "dominant-baseline", "text-anchor"];
    private static readonly string[] Own = ["points", "transform", "x", "y", "width", "height"];

    public static OxyColor Rule { get; } = OxyColor.Parse("#98a0a9");

    public static OxyColor Grid { get; } = OxyColor.Parse("#e6e9ed");

    /// <summary>Keeps OxyPlot from reading <c>^{</c> and <c>_{</c> in a name as a superscript or subscript.</summary>
    public static string Plain(string text) =>
        Svg.Legible(text).ReplaceLineEndings(" ").Replace("{", WordJoiner + "{", StringComparison.Ordinal);

    /// <summary>
    /// The chart's shapes. Its clip paths are dropped, since their ids would clash between charts and the axes take in all the
    /// data; its fonts are left to the style sheet; and neighbours of one style are grouped.
    /// </summary>
    public static IEnumerable<XElement> Export(PlotModel model, double width, double height)
    {
        var exported = XElement.Parse(SvgExporter.ExportToString(model, width, height, isDocument: false));
        if (model.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException("A chart could not be drawn.", fault);
        }

        var groups = new List<XElement>();
        foreach (var shape in exported.Descendants().Where(IsShape))
        {
            var style = new XElement("g", shape.Attributes().Where(each => Shared.Contains(each.Name.LocalName)));
            if (groups.Count == 0 || !groups[^1].Attributes().Select(Spelt).SequenceEqual(style.Attributes().Select(Spelt)))
            {
                groups.Add(style);
            }

            groups[^1].Add(new XElement(
                shape.Name.LocalName,
                shape.Attributes()
                    .Where(each => Own.Contains(each.Name.LocalName))
                    .Select(each => new XAttribute(each.Name, Decimals().Replace(each.Value, Shorter))),
                shape.IsEmpty ? null : shape.Value.Replace(WordJoiner, "", StringComparison.Ordinal)));
        }

        return groups;

        static string Spelt(XAttribute attribute) => attribute.ToString();
    }

    private static bool IsShape(XElement element) =>
        element.Name.LocalName is "polyline" or "rect" or "text"
        && element.Parent?.Name.LocalName != "clipPath";

    private static string Shorter(Match number) => Svg.Pixels(double.Parse(number.ValueSpan, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d+\.\d\d+")]
    private static partial Regex Decimals();
}
