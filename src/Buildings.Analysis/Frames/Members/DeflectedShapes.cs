using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>
/// The slopes from which a member's deflection under axial force is built (Rayleigh-Ritz): a unit rotation of each end, a unit
/// rotation of the chord, and the bubble functions that polynomial loads give it with its ends held.
/// </summary>
/// <remarks>
/// Each shape is an exact solution for this member, hinges, taper and shear included. So the bubbles are elastically uncoupled
/// from the joints and, made orthonormal, have the identity for their stiffness. Six put the fixed-ended Euler load within 2e-6.
/// </remarks>
internal sealed class DeflectedShapes
{
    /// <summary>The shapes that the joints govern; the bubbles follow them.</summary>
    public const int Ends = 3;
    public const int MostBubbles = 6;

    private readonly List<Piecewise> slopes;
    private readonly WeightedIntegrals ofSlopes;

    // Of si·sj for j ≤ i, by rows.
    private readonly WeightedIntegrals ofProducts;
    private readonly double[] underUnitTension;

    public DeflectedShapes(BendingPlane plane)
    {
        var straight = Piecewise.Of(plane.Length, 0);
        var chord = Piecewise.Of(plane.Length, 1);
        slopes = plane.IsHeld ? [straight, straight, chord] : [plane.Slope(1, 0), plane.Slope(0, 1), chord];
        if (plane.CanBend && !plane.IsHeld)
        {
            AddBubbles(plane);
        }

        ofSlopes = new([.. slopes]);
        ofProducts = new([.. slopes.SelectMany((slope, i) => slopes.Take(i + 1).Select(slope.Times))]);
        underUnitTension = new double[Count * Count];
        Integrate(chord, underUnitTension);
    }

    public int Count => slopes.Count;

    /// <summary>Roughly 1 over the load that buckles it between held ends; zero if it cannot bend.</summary>
    public double InverseOfHeldLoad => Count > Ends ? underUnitTension[Ends * Count + Ends] : 0;

    /// <summary>Fills a matrix, by rows, with the geometric stiffness ∫N·si·sj dx.</summary>
    public void GeometricStiffness(Piecewise axialForce, Span<double> matrix)
    {
        if (axialForce.IsConstant)
        {
            underUnitTension.CopyTo(matrix);
            Vectors.Scale(axialForce.End, matrix);
        }
        else
        {
            Integrate(axialForce, matrix);
        }
    }

    /// <summary>Fills in ∫f·si dx for each shape.</summary>
    public void Work(Piecewise f, Span<double> work) => ofSlopes.Under(f, work);

    /// <summary>The deflection of each shape.</summary>
    public Piecewise[] Deflections() => [.. slopes.Select(slope => slope.Integral())];

    /// <summary>The slope of a sum of bubbles.</summary>
    public Piecewise BubbleSlope(ReadOnlySpan<double> amplitudes)
    {
        var sum = slopes[2].Times(0);
        for (var j = 0; j < amplitudes.Length; j++)
        {
            sum = sum.Plus(slopes[Ends + j], amplitudes[j]);
        }

        return sum;
    }

    private void Integrate(Piecewise axialForce, Span<double> matrix)
    {
        Span<double> lower = stackalloc double[Count * (Count + 1) / 2];
        ofProducts.Under(axialForce, lower);
        for (int i = 0, k = 0; i < Count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i * Count + j] = matrix[j * Count + i] = lower[k++];
            }
        }
    }

    private void AddBubbles(BendingPlane plane)
    {
        var flexible = plane.Flexible;
        var shears = new List<Piecewise>();
        var load = flexible.Polynomial(1);
        var centred = flexible.Polynomial(-1, 2 / flexible.Length);
        for (var j = 0; j < MostBubbles; j++, load = load.Times(centred))
        {
            var shear = flexible.Confine(load.Integral());
            shear = flexible.Confine(shear.Plus(-shear.Area / flexible.Length));
            var (start, end) = plane.EndRotations(shear.Integral(), shear);
            var slope = plane.Slope(shear.Integral(), shear).Plus(plane.Slope(start, end), -1);

            // The work of one bubble's load through another's deflection is -∫V·slope dx.
            for (var i = 0; i < j; i++)
            {
                var overlap = -shears[i].Times(slope).Area;
                shear = shear.Plus(shears[i], -overlap);
                slope = slope.Plus(slopes[Ends + i], -overlap);
            }

            var energy = -shear.Times(slope).Area;
            if (!(energy > 0))
            {
                return;
            }

            shears.Add(shear.Times(1 / Math.Sqrt(energy)));
            slopes.Add(slope.Times(1 / Math.Sqrt(energy)));
        }
    }
}
