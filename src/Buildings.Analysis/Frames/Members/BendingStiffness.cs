using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The bending law of one plane of a member, m = K·θ + P. K is symmetric.</summary>
/// <remarks>
/// θ holds the two end rotations from the chord, and the chord's rotation; m holds the moments that work through them. Without
/// axial force K is the elastic Ke of the end rotations, and P is zero. Under an axial force N the deflection is a sum of the
/// <see cref="DeflectedShapes"/>, with slopes s: those of θ, and bubble functions of amplitudes a. Then (Przemieniecki 1968)
/// <code>
/// | Ke + Gθθ   Gθa     | |θ|   |pθ|   |m|      Gij = ∫ N·si·sj dx, the geometric stiffness
/// | Gaθ        I + Gaa | |a| + |pa| = |0|      pi  = ∫ N·si·s0 dx, with s0 the slope of the loaded simple span
/// </code>
/// and static condensation of a gives K = Ke + Gθθ - Gθa·(I + Gaa)⁻¹·Gaθ and P = pθ - Gθa·(I + Gaa)⁻¹·pa.
/// </remarks>
internal readonly record struct BendingStiffness(
    double K11, double K12, double K22, double K13 = 0, double K23 = 0, double K33 = 0,
    double P1 = 0, double P2 = 0, double P3 = 0)
{
    private const int Ends = DeflectedShapes.Ends;

    public static BendingStiffness Elastic(BendingPlane plane) => new(plane.K11, plane.K12, plane.K22);

    /// <summary>The law under axial force; null if the member buckles between held ends.</summary>
    /// <param name="loadSlope">s0; null without loads.</param>
    public static BendingStiffness? SecondOrder(BendingPlane plane, Piecewise axialForce, Piecewise? loadSlope)
    {
        var n = plane.Shapes.Count;
        Span<double> matrix = stackalloc double[n * n];
        Span<double> p = stackalloc double[n];
        return Condense(plane.Shapes, axialForce, plane.IsHeld ? null : loadSlope, matrix, p)
            ? Elastic(plane).Plus(new Condensation(matrix, n, Ends)) with { P1 = p[0], P2 = p[1], P3 = p[2] }
            : null;
    }

    /// <summary>a = -(I + Gaa)⁻¹·(Gaθ·θ + pa), by back-substitution.</summary>
    public static double[] BubbleAmplitudes(
        BendingPlane plane, Piecewise axialForce, Piecewise? loadSlope, ReadOnlySpan<double> theta)
    {
        var n = plane.Shapes.Count;
        Span<double> matrix = stackalloc double[n * n];
        Span<double> p = stackalloc double[n];
        Condense(plane.Shapes, axialForce, loadSlope, matrix, p);
        double[] amplitudes = [.. p[Ends..]];
        Vectors.Scale(-1, amplitudes);
        new Condensation(matrix, n, Ends).Recover(theta, amplitudes);
        return amplitudes;
    }

    /// <summary>An elastic law with the geometric stiffness of its ends.</summary>
    public BendingStiffness Plus(Condensation g) => new(K11 + g[0, 0], K12 + g[1, 0], K22 + g[1, 1], g[2, 0], g[2, 1], g[2, 2]);

    /// <summary>m = K·θ + P, in the first three places of each.</summary>
    /// <param name="withLoads">False for an increment, which leaves out P.</param>
    public void Moments(ReadOnlySpan<double> theta, Span<double> m, bool withLoads)
    {
        m[0] = K11 * theta[0] + K12 * theta[1] + K13 * theta[2] + (withLoads ? P1 : 0);
        m[1] = K12 * theta[0] + K22 * theta[1] + K23 * theta[2] + (withLoads ? P2 : 0);
        m[2] = K13 * theta[0] + K23 * theta[1] + K33 * theta[2] + (withLoads ? P3 : 0);
    }

    /// <summary>Fills G and p, and condenses them. False if the member buckles between held ends.</summary>
    private static bool Condense(
        DeflectedShapes shapes, Piecewise axialForce, Piecewise? loadSlope, Span<double> matrix, Span<double> p)
    {
        shapes.GeometricStiffness(axialForce, matrix);
        var condensation = new Condensation(matrix, shapes.Count, Ends);
        var stands = condensation.TryEliminate();
        if (stands && loadSlope is not null)
        {
            shapes.Work(loadSlope.Times(axialForce), p);
            condensation.Reduce(p[..Ends], p[Ends..]);
        }

        return stands;
    }
}
