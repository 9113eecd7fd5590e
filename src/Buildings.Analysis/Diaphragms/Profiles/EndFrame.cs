namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>Forces at the end of a sheet fastened in every trough, each over the shear flow times the pitch.</summary>
/// <param name="Propping">k: of the purlin on the foot of a web.</param>
/// <param name="FastenerShear">Along the purlin.</param>
internal readonly record struct EndForces(double Propping, double FastenerShear, double FastenerTension)
{
    public EndForces Max(EndForces other) => new(Math.Max(Propping, other.Propping),
        Math.Max(FastenerShear, other.FastenerShear), Math.Max(FastenerTension, other.FastenerTension));
}

/// <summary>
/// The end of a sheet as an inextensible plane frame of the profile's shape, pinned at two fasteners.
/// A moment diagram is its values at the corners, sagging positive; it is straight between them.
/// </summary>
internal sealed class EndFrame(Outline outline)
{
    /// <summary>A corner within this part of the height of the top is on the crest.</summary>
    private const double RoundOff = 1e-9;

    private readonly IReadOnlyList<ProfilePoint> corners = outline.Corners;

    /// <summary>The moments from a unit pull of the two pins away from each other.</summary>
    private double[] UnitTieMoments => [.. corners.Select(corner => corner.Y)];

    /// <summary>The last corner at the top of the profile.</summary>
    private int FarCrest => Enumerable.Range(0, corners.Count).Last(i => corners[i].Y >= outline.Height * (1 - RoundOff));

    /// <summary>The foot of the last web; null if that web comes down at the fastener.</summary>
    private int? FarFoot => outline.Feet.Where(foot => foot > FarCrest).Cast<int?>().FirstOrDefault();

    /// <summary>The straight distance from the far foot to the nearest corner at the top of the profile.</summary>
    public double FarWeb => corners[FarCrest].DistanceTo(corners[FarFoot ?? outline.Plates]);

    /// <summary>
    /// Under a shear flow along the plates from the first pin to the second, with the far foot propped unless it would lift
    /// (Fisher 1981, Appendix 4). For a trapezoid these are his equations 5.9, 5.14 and 5.17.
    /// </summary>
    public EndForces Forces()
    {
        // Twice the area swept from the first pin is the moment about it of the flow so far.
        var swept = new double[corners.Count];
        for (var i = 1; i < swept.Length; i++)
        {
            swept[i] = swept[i - 1] + corners[i].X * corners[i - 1].Y - corners[i - 1].X * corners[i].Y;
        }

        var d = outline.Width;
        var holdingDown = swept[^1] / d;
        if (FarFoot is not { } foot)
        {
            return new EndForces(0, 1, holdingDown / d);
        }

        // The force method: the prop's force is -∫ M m ds / ∫ m² ds, with M from the flow and m from a unit force at the prop.
        var flow = Pinned([.. corners.Select((corner, i) => swept[i] - holdingDown * corner.X)]);
        var prop = Pinned(UnitPropMoments(foot));
        var force = Math.Max(0, -Integral(flow, prop) / Integral(prop, prop));
        var shear = 1 + force * Math.Abs(TieForce(UnitPropMoments(foot))) / d;
        return new EndForces(force / d, shear, (holdingDown + force * (1 - corners[foot].X / d)) / d);
    }

    /// <summary>M / EI when the corners are moved and left free to turn, by the three-moment equation.</summary>
    public double[] Curvatures(IReadOnlyList<SectionPoint> moved)
    {
        double ChordRotation(int plate)
        {
            var (a, b) = (moved[plate], moved[plate + 1]);
            return ((b.X - a.X) * (b.Dy - a.Dy) - (b.Y - a.Y) * (b.Dx - a.Dx)) / Math.Pow(outline.PlateWidth(plate), 2);
        }

        double Flexibility(int i, int j) => Math.Abs(i - j) switch
        {
            0 => (outline.PlateWidth(i) + outline.PlateWidth(i + 1)) / 3,
            1 => outline.PlateWidth(Math.Max(i, j)) / 6,
            _ => 0,
        };

        double[] kinks = [.. Enumerable.Range(0, outline.Plates - 1).Select(i => ChordRotation(i + 1) - ChordRotation(i))];
        return [0, .. BlockCholesky.Solve(Flexibility, kinks), 0];
    }

    /// <summary>
    /// The multiple of these moments that forms a mechanism of hinges at the folds, for a plastic moment of one
    /// (Fisher 1981, equation 5.31); null if the frame has no mechanism that they drive. By the lower bound theorem it is the
    /// largest multiple that further forces from the pins and from the purlin can bring within the plastic moment.
    /// </summary>
    public double? CollapseFactor(double[] moments)
    {
        var largest = moments.Max(Math.Abs);
        if (largest == 0)
        {
            return null;
        }

        var driving = Array.ConvertAll(moments, m => m / largest);
        double[][] diagrams = [driving, UnitTieMoments, Negated(UnitTieMoments), .. outline.Feet.Select(UnitPropMoments)];
        var limits = Enumerable.Range(1, outline.Plates - 1).Select(i => Array.ConvertAll(diagrams, each => each[i])).ToList();
        return Simplex.MaximiseFirst([.. limits, .. limits.Select(Negated)]) / largest;

        static double[] Negated(double[] values) => Array.ConvertAll(values, value => -value);
    }

    /// <summary>The moments from a unit upward force at a corner, with one pin free to slide.</summary>
    private double[] UnitPropMoments(int corner)
    {
        var x = corners[corner].X;
        var d = outline.Width;
        return [.. corners.Select((point, i) => -(i <= corner ? point.X * (d - x) : x * (d - point.X)) / d)];
    }

    /// <summary>The pull that keeps the pins at their distance.</summary>
    private double TieForce(double[] free) => -Integral(free, UnitTieMoments) / Integral(UnitTieMoments, UnitTieMoments);

    private double[] Pinned(double[] moments)
    {
        var pull = TieForce(moments);
        return [.. moments.Zip(UnitTieMoments, (free, spreading) => free + pull * spreading)];
    }

    /// <summary>The integral of the product of two diagrams round the frame.</summary>
    private double Integral(double[] a, double[] b) => Enumerable.Range(0, outline.Plates)
        .Sum(i => outline.PlateWidth(i) * (a[i] * (2 * b[i] + b[i + 1]) + a[i + 1] * (b[i] + 2 * b[i + 1])) / 6);
}
