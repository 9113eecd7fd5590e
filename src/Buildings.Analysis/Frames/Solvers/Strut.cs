using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>One bending plane of a member under axial force, in a search for buckling.</summary>
/// <param name="FirstEnd">Where its three rotations stand among the deformations.</param>
/// <param name="Geometric">Its G by rows, over all <paramref name="Count"/> of its <see cref="DeflectedShapes"/>.</param>
internal sealed record Strut(int Member, int Plane, int FirstEnd, double[] Geometric, int Count)
{
    private const int EndCount = DeflectedShapes.Ends;

    public int FirstBubble { get; set; }

    /// <summary>The number of its shapes that take part.</summary>
    public int Used { get; set; }

    /// <summary>Over its bubbles, of minus the inverse of the factor at which one alone would buckle. Zero without any.</summary>
    public (double Min, double Max) BubbleDiagonal
    {
        get
        {
            var (min, max) = Count > EndCount ? (double.PositiveInfinity, double.NegativeInfinity) : (0, 0);
            for (var i = EndCount; i < Count; i++)
            {
                min = Math.Min(min, Geometric[i * Count + i]);
                max = Math.Max(max, Geometric[i * Count + i]);
            }

            return (min, max);
        }
    }

    /// <summary>Its own among all the deformations, or the forces that go with them.</summary>
    public Span<double> Ends(double[] deformations) => deformations.AsSpan(FirstEnd, EndCount);

    /// <summary>Its own among all the unknowns.</summary>
    public Span<double> Bubbles(double[] x) => x.AsSpan(FirstBubble, Used - EndCount);

    /// <summary>-G·x, with x and the product each in two parts.</summary>
    public void Multiply(ReadOnlySpan<double> ends, ReadOnlySpan<double> bubbles, Span<double> onEnds, Span<double> onBubbles)
    {
        for (var i = 0; i < Used; i++)
        {
            var row = Geometric.AsSpan(i * Count, Used);
            var sum = row[0] * ends[0] + row[1] * ends[1] + row[2] * ends[2];
            for (var j = 0; j < bubbles.Length; j++)
            {
                sum += row[EndCount + j] * bubbles[j];
            }

            (i < EndCount ? ref onEnds[i] : ref onBubbles[i - EndCount]) = -sum;
        }
    }

    /// <summary>-x'Gx: the work of its compression through a shape.</summary>
    public double Work(double[] deformations, double[] x)
    {
        Span<double> forces = stackalloc double[Used];
        Multiply(Ends(deformations), Bubbles(x), forces[..EndCount], forces[EndCount..]);
        return Vectors.Dot(Ends(deformations), forces[..EndCount]) + Vectors.Dot(Bubbles(x), forces[EndCount..]);
    }

    /// <summary>s·G by rows, over the shapes that take part.</summary>
    public double[] Times(double s)
    {
        var matrix = new double[Used * Used];
        for (var i = 0; i < Used; i++)
        {
            Geometric.AsSpan(i * Count, Used).CopyTo(matrix.AsSpan(i * Used));
        }

        Vectors.Scale(s, matrix);
        return matrix;
    }

    public Condensation Condensed(double[] matrix) => new(matrix, Used, EndCount);
}
