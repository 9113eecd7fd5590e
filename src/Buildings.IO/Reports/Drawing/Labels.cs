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
    private readonly bool[,] inked = new bool[(int)(bounds.Right / Cell) + 1, (int)(bounds.Bottom / Cell) + 1];

    public IEnumerable<XElement> Elements => placed.Count == 0 ? [] :
    [
        Svg.Element("path", ("class", "ground"), ("d", Svg.Path(placed.Select(label => Corners(label.Box)), closed: true))),
        .. placed.Select(label => Svg.Text(label.Text, label.Box.Center.X, label.Box.Center.Y + 3.7, label.Style)),
    ];

    /// <summary>Notes a line that labels should keep off.</summary>
    public void Avoid(IReadOnlyList<ScreenPoint> line)
    {
        for (var next = 1; next < line.Count; next++)
        {
            var (from, along) = (line[next - 1], line[next] - line[next - 1]);
            var steps = double.IsFinite(along.Length) ? 1 + (int)Math.Min(along.Length / Cell, 1000) : -1;
            for (var i = 0; i <= steps; i++)
            {
                var part = (double)i / steps;
                var (x, y) = ((int)((from.X + (along.X * part)) / Cell), (int)((from.Y + (along.Y * part)) / Cell));
                if (IsNoted(x, y))
                {
                    inked[x, y] = true;
                }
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
            let box = Box(wide, new(point.X + (x * ((wide / 2) + gap)), point.Y - (y * ((Height / 2) + gap))))
            where Fits(box)
            orderby Ink(box) - (2 * Math.Cos(Math.Atan2(y, x) - wanted))
            select box;
        var count = placed.Count;
        placed.AddRange([.. boxes.Take(1).Select(box => (box, text, style))]);
        return placed.Count > count;
    }

    public void Over(string text, ScreenPoint point, string style)
    {
        var box = Box(Svg.Width(text), point);
        if (Fits(box))
        {
            placed.Add((box, text, style));
        }
    }

    private static OxyRect Box(double wide, ScreenPoint middle) =>
        new(middle.X - (wide / 2), middle.Y - (Height / 2), wide, Height);

    private static ScreenPoint[] Corners(OxyRect box) => [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft];

    private bool Fits(OxyRect box) =>
        bounds.Contains(box.TopLeft) && bounds.Contains(box.BottomRight) && !placed.Exists(other =>
            other.Box.Left < box.Right && box.Left < other.Box.Right && other.Box.Top < box.Bottom && box.Top < other.Box.Bottom);

    private int Ink(OxyRect box)
    {
        var (left, top, ink) = ((int)(box.Left / Cell), (int)(box.Top / Cell), 0);
        var (right, bottom) = (left + (int)(box.Width / Cell), top + (int)(box.Height / Cell));
        for (var x = left; x <= right; x++)
        {
            for (var y = top; y <= bottom; y++)
            {
                ink += IsNoted(x, y) && inked[x, y] ? 1 : 0;
            }
        }

        return ink;
    }

    private bool IsNoted(int x, int y) => (uint)x < inked.GetLength(0) && (uint)y < inked.GetLength(1);
}
