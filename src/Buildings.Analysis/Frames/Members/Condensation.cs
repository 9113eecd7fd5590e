namespace Buildings.Analysis.Frames;

/// <summary>Static condensation of a member's bubbles b out of A·x = p, in place, leaving its ends e.</summary>
/// <param name="byRows">The symmetric A, ends first. Only its lower triangle is used.</param>
internal readonly ref struct Condensation(Span<double> byRows, int size, int ends)
{
    private readonly Span<double> a = byRows;

    /// <summary>Once the bubbles are eliminated, an entry of Aee - Aeb·Abb⁻¹·Abe.</summary>
    public double this[int i, int j] => a[Math.Max(i, j) * size + Math.Min(i, j)];

    /// <summary>
    /// Adds the bubbles' own elastic stiffness, which is the identity, and eliminates them, last first. False if Abb is not
    /// positive definite.
    /// </summary>
    public bool TryEliminate()
    {
        for (var k = ends; k < size; k++)
        {
            Row(k)[k] += 1;
        }

        for (var k = size - 1; k >= ends; k--)
        {
            var pivots = Row(k);
            if (!(pivots[k] > 0))
            {
                return false;
            }

            for (var i = 0; i < k; i++)
            {
                var ratio = pivots[i] / pivots[k];
                var row = Row(i);
                for (var j = 0; j < row.Length; j++)
                {
                    row[j] -= ratio * pivots[j];
                }
            }
        }

        return true;
    }

    /// <summary>Passes the loads on the bubbles to the ends, and leaves them as <see cref="Recover"/> needs them.</summary>
    public void Reduce(Span<double> onEnds, Span<double> onBubbles)
    {
        for (var k = size - 1; k >= ends; k--)
        {
            var pivots = Row(k);
            for (var i = 0; i < k; i++)
            {
                (i < ends ? ref onEnds[i] : ref onBubbles[i - ends]) -= pivots[i] / pivots[k] * onBubbles[k - ends];
            }
        }
    }

    /// <summary>Replaces the reduced loads on the bubbles with their amplitudes, once the ends are known.</summary>
    public void Recover(ReadOnlySpan<double> ofEnds, Span<double> bubbles)
    {
        for (var k = ends; k < size; k++)
        {
            var pivots = Row(k);
            var rest = bubbles[k - ends];
            for (var j = 0; j < k; j++)
            {
                rest -= pivots[j] * (j < ends ? ofEnds[j] : bubbles[j - ends]);
            }

            bubbles[k - ends] = rest / pivots[k];
        }
    }

    private Span<double> Row(int i) => a.Slice(i * size, i + 1);
}
