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
            var width = HalfBay(layout, frame, frame - 1, surface, piece) + HalfBay(layout, frame, frame + 1, surface, piece);
            if (width == 0)
            {
                continue;
            }

            var (name, w) = (outline.Model.Members[piece.Member].Name, intensity * width);
            if (isVertical)
            {
                yield return new DistributedLoad(name, LoadDirection.Y, -w, -w) { Projected = true };
                continue;
            }

            var across = Beam.Upward(outline.Span(piece.Member).Unit);
            var inward = piece.Facing switch { Facing.LeftWall => across.X, Facing.RightWall => -across.X, _ => -across.Y };
            yield return new DistributedLoad(name, LoadDirection.LocalY, Math.Sign(inward) * w, Math.Sign(inward) * w);
        }
    }

    /// <summary>
    /// Pressure on whatever part of a frame faces one end of the building: on its columns, and a gable's on its joints.
    /// </summary>
    public static IEnumerable<Load> OnEndWall(BuildingLayout layout, int frame, int sense, double pressure)
    {
        var (grid, shelter) = (layout.Frames[frame].Grid!, layout.Frames.ElementAtOrDefault(frame - sense)?.Grid);
        for (var span = 0; span < grid.Spans; span++)
        {
            var (top, sheltered) = (grid.Storeys(span), shelter?.StoreysAt((grid.X(span) + grid.X(span + 1)) / 2) ?? 0);
            var w = sense * pressure * grid.Frame.Spans[span] / 2;
            for (var storey = sheltered + 1; storey <= top; storey++)
            {
                yield return new DistributedLoad(
                    grid.MemberName(grid.Joint(span, storey - 1), grid.Joint(span, storey)), LoadDirection.Z, w, w);
                yield return new DistributedLoad(
                    grid.MemberName(grid.Joint(span + 1, storey - 1), grid.Joint(span + 1, storey)), LoadDirection.Z, w, w);
            }

            if (sheltered < top && grid.Ridge(span) is { } ridge)
            {
                var force = w * Grid.PerSpan(grid.Frame.Rise, span)!.Value;
                yield return new NodeLoad(grid.Nodes[ridge].Name, Fz: force / 2);
                yield return new NodeLoad(grid.Nodes[grid.Joint(span, top)].Name, Fz: force / 4);
                yield return new NodeLoad(grid.Nodes[grid.Joint(span + 1, top)].Name, Fz: force / 4);
            }
        }
    }

    /// <summary>
    /// Half the bay towards a neighbour, if the surface runs through it. The building is as high there as its lower frame.
    /// </summary>
    private static double HalfBay(BuildingLayout layout, int frame, int neighbour, string surface, SurfacePiece piece)
    {
        if (neighbour < 0 || neighbour >= layout.Frames.Length)
        {
            return 0;
        }

        var outline = layout.Frames[frame];
        if (outline.Grid is { } own && layout.Frames[neighbour].Grid is { } other && own != other)
        {
            var storeys = piece.Diaphragm is null ? other.Frame.Storeys.Count : other.StoreysAt(outline.Middle(piece.Member).X);
            if (storeys < piece.Storey)
            {
                return 0;
            }

            piece = piece.Facing == Facing.Floor && storeys == piece.Storey ? piece with { Facing = Facing.Roof } : piece;
        }

        return IsOn(surface, outline, piece) ? layout.Building.Bays[Math.Min(frame, neighbour)] / 2 : 0;
    }
}
