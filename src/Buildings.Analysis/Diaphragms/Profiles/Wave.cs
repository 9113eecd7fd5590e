namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>
/// One wave of a series at a time: its stiffness K = L L', and the stiffness C between it (rows) and the straight term (columns).
/// L has two diagonals of blocks, so y = L⁻¹ f is y[i] = inverse[i] f[i] + transfer[i] y[i - 1].
/// </summary>
internal sealed class Wave(StripMatrices matrices, StripTerm straight)
{
    private readonly int lines = matrices.Lines;
    private readonly BlockBand stiffness = new(matrices.Lines);
    private readonly Block[] inverse = new Block[matrices.Lines];

    // These two are zero beyond the last line.
    private readonly Block[] transfer = new Block[matrices.Lines + 1];
    private readonly Block[] tail = new Block[matrices.Lines + 1];

    private readonly CarriedRow row = new(matrices.Lines);

    /// <summary>C.</summary>
    public BlockBand Coupling { get; } = new(matrices.Lines);

    /// <summary>Takes up another wave in the same storage.</summary>
    public void Factorise(StripTerm term)
    {
        matrices.Assemble(term, term, stiffness);
        matrices.Assemble(term, straight, Coupling);
        inverse[0] = stiffness[0, 0].InverseCholeskyFactor();
        for (var i = 1; i < lines; i++)
        {
            var above = inverse[i - 1] * stiffness[i - 1, i];
            var beside = above.Transposed();
            inverse[i] = (stiffness[i, i] - beside * above).InverseCholeskyFactor();
            transfer[i] = -(inverse[i] * beside);
        }
    }

    /// <summary>x = K⁻¹ x.</summary>
    public void Solve(Block[] x)
    {
        Block carried = default;
        for (var i = 0; i < lines; i++)
        {
            x[i] = carried = inverse[i] * x[i] + transfer[i] * carried;
        }

        for (var i = lines - 1; i >= 0; i--)
        {
            carried = x[i] + transfer[i + 1].Transposed() * carried;
            x[i] = inverse[i].Transposed() * carried;
        }
    }

    /// <summary>
    /// Takes C' K⁻¹ C = W' W, with W = L⁻¹ C, from the lower triangle of a full matrix. Column j of W starts in row j - 1, and
    /// from row j + 1 on it is only carried down by the transfer blocks, as every other column is. So the sum over those rows
    /// is made once for all columns, and a block of the result costs one product.
    /// </summary>
    public void Condense(Block[][] lower)
    {
        // For columns u and v that are only carried down from row i, the sum of u' v from there on is u[i]' tail[i] v[i].
        var identity = Block.Identity;
        for (var i = lines - 1; i > 0; i--)
        {
            tail[i] = identity + transfer[i + 1].Transposed() * (tail[i + 1] * transfer[i + 1]);
        }

        row.Clear();

        // W[i - 1, i], W[i, i] and W[i + 1, i], and the last two of the column before.
        Block above = default, diagonalBefore = default, belowBefore = default;
        for (var i = 0; i < lines; i++)
        {
            var isLast = i == lines - 1;
            var diagonal = inverse[i] * Coupling[i, i] + transfer[i] * above;
            var below = isLast ? default : inverse[i + 1] * Coupling[i + 1, i] + transfer[i + 1] * diagonal;

            // What multiplies another column's block in row i - 1, in row i, and in row i + 1 to give the sum from there on.
            var onAbove = above.Transposed();
            var onDiagonal = diagonal.Transposed();
            var fromBelow = below.Transposed() * tail[i + 1];
            var fromDiagonal = onDiagonal + fromBelow * transfer[i + 1];
            lower[i][i] -= onAbove * above + onDiagonal * diagonal + fromBelow * below;
            if (i > 0)
            {
                lower[i][i - 1] -= onAbove * diagonalBefore + fromDiagonal * belowBefore;
                row.SubtractFrom(lower[i], onAbove + fromDiagonal * transfer[i]);
                row.CarryDown(transfer[i], belowBefore);
            }

            above = isLast ? default : inverse[i] * Coupling[i, i + 1];
            diagonalBefore = diagonal;
            belowBefore = below;
        }
    }

    /// <summary>
    /// The blocks of one row of W that lie left of its diagonal. The older ones are carried down only now and then, by the
    /// product of the transfer blocks that they have missed.
    /// </summary>
    private sealed class CarriedRow(int lines)
    {
        private const int MostRecent = 16;

        private readonly Block[] blocks = new Block[lines];
        private Block missed;
        private int older;
        private int count;

        public void Clear()
        {
            older = count = 0;
            missed = Block.Identity;
        }

        /// <summary>target -= factor times this row.</summary>
        public void SubtractFrom(Block[] target, in Block factor)
        {
            Block.Subtract(factor * missed, blocks, target, 0, older);
            Block.Subtract(factor, blocks, target, older, count);
        }

        /// <summary>Becomes the next row, which is longer by one block.</summary>
        public void CarryDown(in Block transfer, in Block last)
        {
            missed = transfer * missed;
            Block.Multiply(transfer, blocks, older, count);
            blocks[count++] = last;
            if (count - older == MostRecent)
            {
                Block.Multiply(missed, blocks, 0, older);
                missed = Block.Identity;
                older = count;
            }
        }
    }
}
