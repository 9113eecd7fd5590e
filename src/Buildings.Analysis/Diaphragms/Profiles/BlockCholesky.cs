namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>
/// The factor L L' of a full matrix of blocks. A column of blocks, one for each line, holds four right-hand sides.
/// </summary>
internal sealed class BlockCholesky
{
    /// <summary>The rows of L, each ending with the inverse of its diagonal block.</summary>
    private readonly Block[][] rows;

    /// <param name="lower">Each row of the matrix, as far as the diagonal.</param>
    /// <exception cref="UnsolvableException">The matrix is not positive definite.</exception>
    public BlockCholesky(Block[][] lower)
    {
        rows = new Block[lower.Length][];
        var column = new Block[lower.Length];
        for (var i = 0; i < lower.Length; i++)
        {
            // The column above a diagonal block, after forward substitution, is the column of L' there.
            var row = rows[i] = new Block[i + 1];
            for (var j = 0; j < i; j++)
            {
                column[j] = rows[j][j] * (lower[i][j].Transposed() - Block.Dot(rows[j], column, 0, j));
                row[j] = column[j].Transposed();
            }

            row[i] = (lower[i][i] - Block.Dot(row, column, 0, i)).InverseCholeskyFactor();
        }
    }

    /// <summary>Solves equations of any number, with a positive definite matrix whose entries are given one by one.</summary>
    public static double[] Solve(Func<int, int, double> matrix, double[] right)
    {
        const int Size = Block.Size;
        var x = new Block[(right.Length + Size - 1) / Size];
        var lower = new Block[x.Length][];
        for (var i = 0; i < x.Length; i++)
        {
            // The identity fills up the last block.
            lower[i] = new Block[i + 1];
            lower[i][i] = Block.Identity;
        }

        for (var i = 0; i < right.Length; i++)
        {
            x[i / Size][i % Size, 0] = right[i];
            for (var j = 0; j < Math.Min(right.Length, (i / Size + 1) * Size); j++)
            {
                lower[i / Size][j / Size][i % Size, j % Size] = matrix(i, j);
            }
        }

        new BlockCholesky(lower).Solve(x);
        var solution = new double[right.Length];
        for (var i = 0; i < solution.Length; i++)
        {
            solution[i] = x[i / Size][i % Size, 0];
        }

        return solution;
    }

    /// <summary>Replaces loads with the movements that they cause.</summary>
    public void Solve(Block[] x)
    {
        Forward(x, 0);

        // x' L = y' is solved in place of L' x = y, so that the blocks of L are used as they lie.
        for (var i = 0; i < x.Length; i++)
        {
            x[i] = x[i].Transposed();
        }

        for (var i = x.Length - 1; i >= 0; i--)
        {
            var solved = x[i] * rows[i][i];
            Block.Subtract(solved, rows[i], x, 0, i);
            x[i] = solved.Transposed();
        }
    }

    /// <summary>The entries of the inverse between one movement of each of some lines, which are in ascending order.</summary>
    public double[,] Flexibility(int[] lines, LineMovement movement)
    {
        // With Y = L⁻¹ times the unit loads, it is Y' Y. Y is zero above the first load.
        var flexibility = new double[lines.Length, lines.Length];
        var columns = new List<Block[]>();
        var transposed = new Block[rows.Length];
        for (var top = 0; top < lines.Length; top += Block.Size)
        {
            var count = Math.Min(Block.Size, lines.Length - top);
            var y = new Block[rows.Length];
            for (var k = 0; k < count; k++)
            {
                y[lines[top + k]][(int)movement, k] = 1;
            }

            Forward(y, lines[top]);
            columns.Add(y);
            for (var line = lines[top]; line < rows.Length; line++)
            {
                transposed[line] = y[line].Transposed();
            }

            for (var left = 0; left <= top; left += Block.Size)
            {
                var product = Block.Dot(transposed, columns[left / Block.Size], lines[top], rows.Length);
                for (var i = top; i < top + count; i++)
                {
                    for (var j = left; j < Math.Min(left + Block.Size, i + 1); j++)
                    {
                        flexibility[i, j] = flexibility[j, i] = product[i - top, j - left];
                    }
                }
            }
        }

        return flexibility;
    }

    /// <summary>x = L⁻¹ x, for an x that is zero before the line <paramref name="first"/>.</summary>
    private void Forward(Block[] x, int first)
    {
        for (var i = first; i < rows.Length; i++)
        {
            x[i] = rows[i][i] * (x[i] - Block.Dot(rows[i], x, first, i));
        }
    }
}
