using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>SVG elements, built as XML so that no text can become markup.</summary>
internal static class Svg
{
    /// <summary>By tenths of a pixel. Threads that race here store equal texts.</summary>
    private static readonly string?[] Written = new string?[8000];

    public static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(name, attributes.Where(each => each.Value is not null)
            .Select(each => new XAttribute(each.Name, each.Value is double pixels ? Pixels(pixels) : each.Value!)));

    public static XElement Holding(this XElement element, params IEnumerable<XElement> children)
    {
        element.Add(children);
        return element;
    }

    public static XElement Text(string text, double x, double y, string style)
    {
        var element = Element("text", ("x", x), ("y", y), ("class", style));
        element.Value = Legible(text);
        return element;
    }

    public static string Path(IEnumerable<IEnumerable<ScreenPoint>> lines, bool closed) => string.Concat(
        lines.Select(line => "M" + Points(line) + (closed ? "Z" : "")));

    public static string Points(IEnumerable<ScreenPoint> points) =>
        string.Join(' ', points.Select(point => Pixels(point.X) + "," + Pixels(point.Y)));

    /// <summary>To a tenth. A page writes the same few thousand many times over, so those are kept.</summary>
    public static string Pixels(double value)
    {
        var tenths = Math.Round(10 * value);
        return tenths >= 0 && tenths < Written.Length ? Written[(int)tenths] ??= Text() : Text();

        string Text() => ((tenths / 10) + 0.0).ToString(CultureInfo.InvariantCulture);
    }

    public static Markup ToMarkup(this XElement element) => new(element.ToString(SaveOptions.DisableFormatting));

    /// <summary>The text with a mark in place of each character that XML cannot hold.</summary>
    public static string Legible(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : "\uFFFD"));

    /// <summary>About the pixels that a label takes, with a little to spare at each end.</summary>
    public static double Width(string text) => 4 + text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or '-' or '(' or ')' or '/' or 'i' or 'j' or 'l' or 'f' or 'r' or 't' => 3.3,
        'm' or 'w' or 'M' or 'W' or '%' or > '\u2000' => 10,
        _ => char.IsUpper(letter) ? 7.4 : 5.9,
    });

    /// <summary>A name cut short to fit a drawing. Tables give it whole.</summary>
    public static string Short(string name, int most = 28) => name.Length <= most ? name : $"{name[..(most - 1)]}…";
}
