using System.Xml.Linq;
using OxyPlot;

namespace Buildings.IO.Reports;

/// <summary>
/// The labels of one plot, in pixels. None overlaps another, and each has a white ground, so that no line reads as a minus.
/// </summary>
/// <param name="bounds">Where labels may stand.</param>
internal sealed class Labels(OxyRect bounds)
{
    public const double Height = 12;

    /// <summary>The side, in pixels, of the squares in which the plot's lines are noted.</summary>
    private const double Cell = 3;

    private readonly List<(OxyRect Box, string Text, string Style)> placed = [];
    private readonly HashSet<(int, int)> inked = [];

    public IEnumerable<XElement> Elements => placed.Count == 0 ? [] :
    [
        Svg.Element("path", ("class", "ground"), ("d", Svg.Path(placed.Select(label => Corners(label.Box)), closed: true))),
        .. placed.Select(label => Svg.Text(label.Text, label.Box.Center.X, label.Box.Center.Y + 3.7, label.Style)),
    ];

    /// <summary>Notes a line that labels should keep off.</summary>
    public void Avoid(IReadOnlyList<ScreenPoint> line)
    {
        foreach (var (from, to) in line.Zip(line.Skip(1)).Where(ends => double.IsFinite(ends.First.DistanceTo(ends.Second))))
        {
            var steps = 1 + (int)Math.Min(from.DistanceTo(to) / Cell, 1000);
            for (var i = 0; i <= steps; i++)
            {
                var at = from + ((to - from) * ((double)i / steps));
                inked.Add(((int)(at.X / Cell), (int)(at.Y / Cell)));
            }
        }
    }

    /// <summary>
    /// Puts text beside a point, where it hides least and, failing that, nearest <paramref name="side"/> (y up).
    /// </summary>
    /// <returns>False if earlier labels leave no room.</returns>
    public bool Beside(string text, ScreenPoint point, DataVector side, string style)
    {
        var (wide, wanted) = (Svg.Width(text), Math.Atan2(side.Y, side.X));
        var boxes =
            from x in Enumerable.Range(-1, 3)
            from y in Enumerable.Range(-1, 3)
            where (x, y) != (0, 0)
            let gap = x * y == 0 ? 5 : 2.5
            let box = Box(text, new(point.X + (x * ((wide / 2) + gap)), point.Y - (y * ((Height / 2) + gap))))
            where Fits(box)
            orderby Ink(box) - (2 * Math.Cos(Math.Atan2(y, x) - wanted))
            select box;
        var count = placed.Count;
        placed.AddRange([.. boxes.Take(1).Select(box => (box, text, style))]);
        return placed.Count > count;
    }

    public void Over(string text, ScreenPoint point, string style)
    {
        if (Fits(Box(text, point)))
        {
            placed.Add((Box(text, point), text, style));
        }
    }

    private static OxyRect Box(string text, ScreenPoint middle) =>
        new(middle.X - (Svg.Width(text) / 2), middle.Y - (Height / 2), Svg.Width(text), Height);

    private static ScreenPoint[] Corners(OxyRect box) => [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft];

    private bool Fits(OxyRect box) => Corners(box).All(bounds.Contains) && !placed.Any(other =>
        other.Box.Left < box.Right && box.Left < other.Box.Right && other.Box.Top < box.Bottom && box.Top < other.Box.Bottom);

    private int Ink(OxyRect box) => (
        from x in Enumerable.Range((int)(box.Left / Cell), (int)(box.Width / Cell) + 1)
        from y in Enumerable.Range((int)(box.Top / Cell), (int)(box.Height / Cell) + 1)
        select (x, y)).Count(inked.Contains);
}
