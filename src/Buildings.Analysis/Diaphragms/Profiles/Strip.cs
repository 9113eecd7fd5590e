using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>A strain or curvature: a function along a strip times a shape across it, with a value for each unknown.</summary>
internal readonly record struct Strain(Lengthwise Function, double[] Shape);

/// <summary>One part of twice the strain energy in a unit length: the rigidity times the two strains.</summary>
internal delegate void EnergyPart(Strain row, Strain column, double rigidity);

/// <summary>
/// A flat strip between two lines of a folded plate: linear across its width in its own plane, cubic out of it
/// (Fisher 1981, equations 3.15 to 3.20). Its unknowns are the four <see cref="LineMovement"/>s of each line in turn.
/// </summary>
internal readonly struct Strip(ProfilePoint from, ProfilePoint to)
{
    public const int Unknowns = 8;

    /// <summary>Four-point Gauss rule on 0..1, which is exact for the product of two cubics.</summary>
    private static readonly (double At, double Weight)[] Gauss =
    [
        (0.0694318442029737, 0.1739274225687269), (0.3300094782075719, 0.3260725774312731),
        (0.6699905217924281, 0.3260725774312731), (0.9305681557970263, 0.1739274225687269),
    ];

    private readonly double width = from.DistanceTo(to);

    private double Cos => (to.X - from.X) / width;

    private double Sin => (to.Y - from.Y) / width;

    /// <summary>Hands over every part of the strain energy, integrated across the width.</summary>
    public void Energy(double modulus, double nu, double thickness, EnergyPart add)
    {
        var membrane = modulus * thickness / (1 - nu * nu);
        var bending = membrane * thickness * thickness / 12;
        foreach (var (x, weight) in Gauss)
        {
            Strain across = new(Lengthwise.Y, InPlane(-1 / width, 1 / width));
            Strain along = new(Lengthwise.XSlope, Axial(1 - x, x));
            Strain[] shear = [new(Lengthwise.YSlope, InPlane(1 - x, x)), new(Lengthwise.X, Axial(-1 / width, 1 / width))];
            AddEnergy(add, membrane * weight * width, nu, across, along, shear);

            Strain[] twist = [new(Lengthwise.YSlope, Array.ConvertAll(Slope(x), value => 2 * value))];
            AddEnergy(add, bending * weight * width, nu, new(Lengthwise.Y, Curvature(x)),
                new(Lengthwise.YCurvature, Deflection(x)), twist);
        }
    }

    /// <summary>The sideways and vertical movement at the part x of the width.</summary>
    public (double X, double Y) Movement(double x, double[] unknowns)
    {
        var u = Vectors.Dot(InPlane(1 - x, x), unknowns);
        var w = Vectors.Dot(Deflection(x), unknowns);
        return (u * Cos - w * Sin, u * Sin + w * Cos);
    }

    /// <summary>Plane stress, which has one form for strains and for curvatures.</summary>
    private static void AddEnergy(EnergyPart add, double rigidity, double nu, Strain across, Strain along, Strain[] shear)
    {
        add(across, across, rigidity);
        add(along, along, rigidity);
        add(across, along, rigidity * nu);
        add(along, across, rigidity * nu);
        foreach (var first in shear)
        {
            foreach (var second in shear)
            {
                add(first, second, rigidity * ((1 - nu) / 2));
            }
        }
    }

    private static double[] Axial(double first, double second) => [0, first, 0, 0, 0, second, 0, 0];

    private double[] InPlane(double first, double second) => [first * Cos, 0, first * Sin, 0, second * Cos, 0, second * Sin, 0];

    /// <summary>From the four cubic Hermite functions, or their derivatives: deflection and rotation at each edge.</summary>
    private double[] Normal(double w1, double r1, double w2, double r2) =>
        [-w1 * Sin, 0, w1 * Cos, r1, -w2 * Sin, 0, w2 * Cos, r2];

    private double[] Deflection(double x) =>
        Normal(1 - x * x * (3 - 2 * x), width * x * (1 - x) * (1 - x), x * x * (3 - 2 * x), width * x * x * (x - 1));

    private double[] Slope(double x) =>
        Normal(6 * x * (x - 1) / width, (1 - x) * (1 - 3 * x), 6 * x * (1 - x) / width, x * (3 * x - 2));

    private double[] Curvature(double x) =>
        Normal((12 * x - 6) / (width * width), (6 * x - 4) / width, (6 - 12 * x) / (width * width), (6 * x - 2) / width);
}
