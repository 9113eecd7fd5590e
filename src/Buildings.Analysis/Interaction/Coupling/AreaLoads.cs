using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Shares loads per area between the frames by tributary width, as loads on their members.</summary>
internal static class AreaLoads
{
    public static IReadOnlyList<string> Surfaces { get; } =
    ["left-wall", "right-wall", "first-wall", "last-wall", "floors", "roof", "left-roof", "right-roof"];

    public static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    public static bool IsWall(string surface) =>
        Same(surface, "left-wall") || Same(surface, "right-wall") || EndWallSense(surface) != 0;

    /// <summary>The way along z in which a pressure on an end wall acts; 0 for any other surface.</summary>
    public static int EndWallSense(string surface) => Same(surface, "first-wall") ? 1 : Same(surface, "last-wall") ? -1 : 0;

    public static bool IsOn(string surface, FrameOutline outline, SurfacePiece piece) => piece.Diaphragm is { } name
        ? IsOn(surface, outline.Line(name)!, piece.Facing == Facing.Floor)
        : Same(surface, piece.Facing == Facing.LeftWall ? "left-wall" : "right-wall");

    /// <param name="isIndoors">A storey stands over this part of the line.</param>
    public static bool IsOn(string surface, DiaphragmLine line, bool isIndoors) =>
        Same(surface, line.Name) || Same(surface, isIndoors ? "floors" : "roof")
        || (!isIndoors && line.Direction.Y != 0 && Same(surface, line.Direction.Y > 0 ? "left-roof" : "right-roof"));

    /// <param name="isVertical">The load is downward and per plan area; otherwise it is a pressure.</param>
    public static IEnumerable<Load> On(BuildingLayout layout, int frame, string surface, double intensity, bool isVertical)
    {
        var outline = layout.Frames[frame];
        foreach (var piece in outline.Pieces)
        {
            var (before, after) = (HalfBay(layout, frame, -1, surface, piece), HalfBay(layout, frame, 1, surface, piece));
            if (before.Part == after.Part)
            {
                (before, after) = ((before.Width + after.Width, before.Part), (0, 1));
            }

            if (before.Width > 0)
            {
                yield return Along(outline, piece, intensity * before.Width, before.Part, isVertical);
            }

            if (after.Width > 0)
            {
                yield return Along(outline, piece, intensity * after.Width, after.Part, isVertical);
            }
        }
    }

    /// <summary>
    /// Pressure on whatever part of a frame faces one end of the building: on its columns, and a gable's on its joints.
    /// </summary>
    public static IEnumerable<Load> OnEndWall(BuildingLayout layout, int frame, int sense, double pressure)
    {
        var (grid, shelter) = (layout.Frames[frame].Grid!, layout.Frames.ElementAtOrDefault(frame - sense)?.Grid);
        for (var span = 0; span < grid.Spans && shelter != grid; span++)
        {
            var (top, w) = (grid.Storeys(span), sense * pressure * grid.Frame.Spans[span] / 2);
            var gable = grid.Ridge(span) is null ? 0 : Grid.PerSpan(grid.Frame.Rise, span)!.Value / 2;
            var exposed = shelter is null ? double.PositiveInfinity : MeanHeightAbove(grid, span, shelter);
            foreach (var line in new[] { span, span + 1 })
            {
                var lowest = grid.Nodes[grid.Joint(line, top)].Y - (exposed - gable);
                for (
                    var storey = top;
                    storey > 0 && grid.Nodes[grid.Joint(line, storey)].Y > lowest + 1e-9 * grid.Frame.Spans[span];
                    storey--)
                {
                    var (foot, head) = (grid.Joint(line, storey - 1), grid.Joint(line, storey));
                    yield return new DistributedLoad(grid.MemberName(foot, head), LoadDirection.Z, w, w)
                    {
                        From = Math.Max(0, lowest - grid.Nodes[foot].Y),
                    };
                }
            }

            if (grid.Ridge(span) is { } ridge && exposed > 0)
            {
                var force = 2 * w * Math.Min(gable, exposed);
                yield return new NodeLoad(grid.Nodes[ridge].Name, Fz: force / 2);
                yield return new NodeLoad(grid.Nodes[grid.Joint(span, top)].Name, Fz: force / 4);
                yield return new NodeLoad(grid.Nodes[grid.Joint(span + 1, top)].Name, Fz: force / 4);
            }
        }
    }

    /// <summary>The area by which one span stands above another frame, over the span.</summary>
    private static double MeanHeightAbove(Grid grid, int span, Grid shelter)
    {
        const int strips = 600;
        return Enumerable.Range(0, strips)
            .Select(k => double.Lerp(grid.X(span), grid.X(span + 1), (k + 0.5) / strips))
            .Average(x => Math.Max(0, grid.RoofAt(x) - shelter.RoofAt(x)));
    }

    /// <param name="part">How much of the member, from its start, is loaded.</param>
    private static DistributedLoad Along(FrameOutline outline, SurfacePiece piece, double w, double part, bool isVertical)
    {
        var (name, span) = (outline.Model.Members[piece.Member].Name, outline.Span(piece.Member));
        double? to = part < 1 ? part * span.Length : null;
        if (isVertical)
        {
            return new DistributedLoad(name, LoadDirection.Y, -w, -w) { Projected = true, To = to };
        }

        var across = Beam.Upward(span.Unit);
        var inward = piece.Facing switch { Facing.LeftWall => across.X, Facing.RightWall => -across.X, _ => -across.Y };
        return new DistributedLoad(name, LoadDirection.LocalY, Math.Sign(inward) * w, Math.Sign(inward) * w) { To = to };
    }

    /// <summary>
    /// Half the bay to one side, if the surface runs through it, and the part of the member that it meets. The building is as
    /// high there as its lower frame, and as wide as its narrower.
    /// </summary>
    private static (double Width, double Part) HalfBay(
        BuildingLayout layout, int frame, int side, string surface, SurfacePiece piece)
    {
        if (frame + side < 0 || frame + side >= layout.Frames.Length)
        {
            return (0, 1);
        }

        var (outline, neighbour, part) = (layout.Frames[frame], layout.Frames[frame + side], 1.0);
        if (outline.Grid is { } own && neighbour.Grid is { } other && own != other)
        {
            var span = outline.Span(piece.Member);
            var start = outline.Middle(piece.Member).Plus(span, -0.5);
            part = piece.Diaphragm is null
                ? (WallHeight(neighbour, piece.Facing) - start.Y) / span.Y
                : (other.X(other.Spans) - start.X) / span.X;
            part = part > 1 - 1e-9 ? 1 : part;
            if (part < 1e-9)
            {
                return (0, 1);
            }

            if (piece.Diaphragm is not null)
            {
                var (level, x) = (piece.Storey - 1, start.X + part * span.X / 2);
                var (levels, opposite) = (own.LevelsAt(x), other.LevelsAt(x));
                if (LevelPairs.Facing(level, levels, opposite) is null)
                {
                    return (0, 1);
                }

                piece = LevelPairs.Roof(levels, opposite).Own == level ? piece with { Facing = Facing.Roof } : piece;
            }
        }

        return IsOn(surface, outline, piece) ? (layout.Building.Bays[Math.Min(frame, frame + side)] / 2, part) : (0, 1);
    }

    private static double WallHeight(FrameOutline frame, Facing side)
    {
        var top = frame.Pieces.Last(piece => piece.Facing == side).Member;
        return frame.Middle(top).Plus(frame.Span(top), 0.5).Y;
    }
}
