using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>A block tridiagonal matrix: a line of a folded plate meets only its neighbours.</summary>
internal sealed class BlockBand(int lines)
{
    private readonly Block[] blocks = new Block[3 * lines];

    /// <summary>The two lines are one and the same, or neighbours. Beyond the first and the last line it is zero.</summary>
    public ref Block this[int row, int column] => ref blocks[2 * row + column + 1];

    public void Clear() => Array.Clear(blocks);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double factor, BlockBand other) =>
        Vectors.Add(factor, MemoryMarshal.Cast<Block, double>(other.blocks), MemoryMarshal.Cast<Block, double>(blocks.AsSpan()));

    public void ClearRow(int line, LineMovement movement)
    {
        for (var other = line - 1; other <= line + 1; other++)
        {
            for (var k = 0; k < Block.Size; k++)
            {
                this[line, other][(int)movement, k] = 0;
            }
        }
    }

    public void ClearColumn(int line, LineMovement movement)
    {
        for (var other = Math.Max(0, line - 1); other < Math.Min(lines, line + 2); other++)
        {
            for (var k = 0; k < Block.Size; k++)
            {
                this[other, line][k, (int)movement] = 0;
            }
        }
    }

    /// <summary>target -= this matrix, or its transpose, times x.</summary>
    public void SubtractProduct(Block[] x, Block[] target, bool transposed = false)
    {
        for (var row = 0; row < lines; row++)
        {
            for (var column = Math.Max(0, row - 1); column < Math.Min(lines, row + 2); column++)
            {
                target[row] -= (transposed ? this[column, row].Transposed() : this[row, column]) * x[column];
            }
        }
    }

    /// <summary>Each row written out as far as the diagonal.</summary>
    public Block[][] LowerTriangle()
    {
        var rows = new Block[lines][];
        for (var row = 0; row < lines; row++)
        {
            rows[row] = new Block[row + 1];
            for (var column = Math.Max(0, row - 1); column <= row; column++)
            {
                rows[row][column] = this[row, column];
            }
        }

        return rows;
    }
}
