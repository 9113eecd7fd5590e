namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>A point of the sheet's end, and how far it moves sideways and up.</summary>
internal readonly record struct SectionPoint(double X, double Y, double Dx, double Dy);

/// <summary>
/// The strips of a sheet between fastened troughs, under a shear flow of one (Fisher 1981, section 4.5).
/// The pitch and the modulus are one too, so that no result depends on the units.
/// </summary>
internal sealed class ShearedSheet
{
    /// <summary>Keeps round-off from dividing two equal plates into different numbers of strips.</summary>
    private const double RoundOff = 1e-6;

    private const int DrawnPerStrip = 4;

    private readonly FoldedPlate plate;
    private readonly Outline outline;
    private readonly int spacings;

    /// <summary>The line at each corner of the first fastener spacing.</summary>
    private readonly List<int> cornerLines = [0];

    /// <param name="stripsPerPlate">For a plate at least as wide as the profile is high; narrower ones get fewer.</param>
    /// <param name="spacings">Fastener spacings side by side. One, with no edge members, is the inside of a wide sheet.</param>
    /// <param name="edgeMembers">The two outer troughs are held sideways all along (Fisher 1981, section 4.6).</param>
    public ShearedSheet(ProfiledSheet sheet, int stripsPerPlate, int spacings = 1, bool edgeMembers = false)
    {
        var corrugation = sheet.Shape.Outline;
        var pitch = corrugation.Width;
        outline = corrugation.Scaled(1 / pitch).Repeated(sheet.FastenedEvery);
        this.spacings = spacings;
        var fullWidth = Math.Min(outline.Height, Enumerable.Range(0, outline.Plates).Max(outline.PlateWidth));
        List<ProfilePoint> lines = [default];
        for (var i = 0; i < outline.Plates; i++)
        {
            var count = (int)Math.Ceiling(stripsPerPlate * Math.Min(1, outline.PlateWidth(i) / fullWidth) - RoundOff);
            lines.AddRange(Enumerable.Range(1, count).Select(k => Between(outline.Corners[i], outline.Corners[i + 1], k, count)));
            cornerLines.Add(lines.Count - 1);
        }

        var period = lines.Count - 1;
        while (lines.Count <= spacings * period)
        {
            lines.Add(lines[^period] with { X = lines[^period].X + outline.Width });
        }

        var last = lines.Count - 1;
        plate = new FoldedPlate(lines, sheet.Length / pitch, sheet.Thickness / pitch, 1, sheet.Nu, IsHeld);

        // A fastened trough stays level and is pinned at its ends. The outer two do not stretch: one is held and one slides.
        bool IsHeld(int line, LineMovement movement, StripTerm term) => line % period == 0 && movement switch
        {
            LineMovement.Vertical => true,
            LineMovement.Sideways => term.IsStraight || (edgeMembers && (line == 0 || line == last)),
            LineMovement.Lengthwise => line == 0 || (line == last && !term.IsSlide),
            LineMovement.Rotation => false,
        };
    }

    public int Strips => plate.Lines.Count - 1;

    private FiniteStrips Solver => field ??= new FiniteStrips(plate);

    private LineForce Shear => new(Strips, LineMovement.Lengthwise, plate.Length);

    /// <summary>With the ends free to sink.</summary>
    public PlateMovements Unpropped(int terms) => Solver.Solve(terms, Shear);

    /// <summary>With the feet of the webs resting on the purlin at both ends.</summary>
    public PlateMovements Propped(int terms, PlateMovements unpropped)
    {
        var corners = outline.Feet;
        int[] feet =
            [.. Enumerable.Range(0, spacings).SelectMany(k => corners.Select(i => k * cornerLines[^1] + cornerLines[i]))];
        var props = new LineForce[2 * feet.Length];
        var gaps = new double[props.Length];
        for (var i = 0; i < props.Length; i++)
        {
            props[i] = new LineForce(feet[i % feet.Length], LineMovement.Vertical, 0, i / feet.Length);
            gaps[i] = unpropped.Of(props[i].Line, props[i].Direction, props[i].At);
        }

        var forces = Contact.Forces(Solver.EndFlexibility(terms, feet), gaps);
        for (var i = 0; i < props.Length; i++)
        {
            props[i] = props[i] with { Force = forces[i] };
        }

        return Solver.Solve(terms, [Shear, .. props]);
    }

    /// <summary>K = c1.1 E t^2.5 b² / (a d^2.5), c1.1 being what shear strain leaves (Fisher 1981, equation 4.4).</summary>
    public double K(PlateMovements movements)
    {
        var t = plate.Thickness;
        var b = plate.Length;
        var strain = 2 * (1 + plate.Nu) * spacings * outline.DevelopedWidth / (t * b);
        var distortion = movements.Of(Strips, LineMovement.Lengthwise) / Shear.Force - strain;
        return distortion * Math.Pow(t, 2.5) * b * b / (spacings * outline.Width);
    }

    /// <summary>The corners at one end, 0 or 1.</summary>
    public IEnumerable<SectionPoint> Corners(PlateMovements movements, int end) => cornerLines.Select(line => new SectionPoint(
        plate.Lines[line].X, plate.Lines[line].Y, movements.Of(line, LineMovement.Sideways, end),
        movements.Of(line, LineMovement.Vertical, end)));

    /// <summary>One end, 0 or 1, at points close enough to draw its curves.</summary>
    public IEnumerable<SectionPoint> Section(PlateMovements movements, int end)
    {
        for (var line = 0; line < Strips; line++)
        {
            var (from, to) = (plate.Lines[line], plate.Lines[line + 1]);
            double[] unknowns = [.. InSection(line), .. InSection(line + 1)];
            for (var k = line == 0 ? 0 : 1; k <= DrawnPerStrip; k++)
            {
                var (x, y) = Between(from, to, k, DrawnPerStrip);
                var (dx, dy) = new Strip(from, to).Movement((double)k / DrawnPerStrip, unknowns);
                yield return new SectionPoint(x, y, dx, dy);
            }
        }

        // Lengthwise movement does not show in the section.
        double[] InSection(int line) =>
        [
            movements.Of(line, LineMovement.Sideways, end), 0, movements.Of(line, LineMovement.Vertical, end),
            movements.Of(line, LineMovement.Rotation, end),
        ];
    }

    private static ProfilePoint Between(ProfilePoint from, ProfilePoint to, int step, int steps) =>
        new(from.X + (to.X - from.X) * step / steps, from.Y + (to.Y - from.Y) * step / steps);
}
