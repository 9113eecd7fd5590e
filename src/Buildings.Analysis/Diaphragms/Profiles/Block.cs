using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>
/// A 4 by 4 matrix, row after row: what joins the <see cref="LineMovement"/>s of one line to those of another. Its arithmetic
/// skips precompiled and first-tier code, so that it runs at full speed, and rounds in one way, from the first call.
/// </summary>
internal unsafe struct Block
{
    public const int Size = 4;

    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private fixed double entries[Size * Size];

    public static Block Identity => new() { [0, 0] = 1, [1, 1] = 1, [2, 2] = 1, [3, 3] = 1 };

    public double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => entries[row * Size + column];
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => entries[row * Size + column] = value;
    }

    [MethodImpl(Kernel)]
    public static Block operator +(in Block a, in Block b) => (new Rows(a) + new Rows(b)).ToBlock();

    [MethodImpl(Kernel)]
    public static Block operator -(in Block a, in Block b) => (new Rows(a) - new Rows(b)).ToBlock();

    public static Block operator -(in Block a) => default(Block) - a;

    [MethodImpl(Kernel)]
    public static Block operator *(in Block a, in Block b) => new Rows(b).After(a).ToBlock();

    /// <summary>The sum of a[k] b[k], for k from <paramref name="from"/> to before <paramref name="to"/>.</summary>
    [MethodImpl(Kernel)]
    public static Block Dot(Block[] a, Block[] b, int from, int to)
    {
        Rows sum = default;
        for (var k = from; k < to; k++)
        {
            sum += new Rows(b[k]).After(a[k]);
        }

        return sum.ToBlock();
    }

    /// <summary>target[k] -= a x[k], over the same range.</summary>
    [MethodImpl(Kernel)]
    public static void Subtract(in Block a, Block[] x, Block[] target, int from, int to)
    {
        for (var k = from; k < to; k++)
        {
            (new Rows(target[k]) - new Rows(x[k]).After(a)).CopyTo(ref target[k]);
        }
    }

    /// <summary>x[k] = a x[k], over the same range.</summary>
    [MethodImpl(Kernel)]
    public static void Multiply(in Block a, Block[] x, int from, int to)
    {
        for (var k = from; k < to; k++)
        {
            new Rows(x[k]).After(a).CopyTo(ref x[k]);
        }
    }

    [MethodImpl(Kernel)]
    public readonly Block Transposed() => new Rows(Column(0), Column(1), Column(2), Column(3)).ToBlock();

    /// <summary>L⁻¹, where L L' is this block, by elimination on the block and the identity side by side.</summary>
    /// <exception cref="UnsolvableException">The block is not positive definite.</exception>
    [MethodImpl(Kernel)]
    public readonly Block InverseCholeskyFactor()
    {
        var rest = this;
        var inverse = Identity;
        for (var j = 0; j < Size; j++)
        {
            var pivot = rest[j, j];
            if (pivot is not (> 0 and < double.PositiveInfinity))
            {
                throw new UnsolvableException(UnsolvableReason.NoConvergence,
                    "Round-off swamps the finite strips of the sheet. Check its thickness, length and shape.");
            }

            for (var i = j + 1; i < Size; i++)
            {
                var multiple = rest[j, i] / pivot;
                Row(rest, i) -= multiple * Row(rest, j);
                Row(inverse, i) -= multiple * Row(inverse, j);
            }

            Row(inverse, j) /= Math.Sqrt(pivot);
        }

        return inverse;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Vector256<double> Row(in Block block, int row) =>
        ref Unsafe.Add(ref Unsafe.As<Block, Vector256<double>>(ref Unsafe.AsRef(in block)), row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector256<double> Column(int j) => Vector256.Create(this[0, j], this[1, j], this[2, j], this[3, j]);

    /// <summary>A block in four registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Rows(Vector256<double> r0, Vector256<double> r1, Vector256<double> r2, Vector256<double> r3)
    {
        private readonly Vector256<double> r0 = r0, r1 = r1, r2 = r2, r3 = r3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Rows(in Block block) : this(Row(block, 0), Row(block, 1), Row(block, 2), Row(block, 3)) { }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Rows operator +(Rows a, Rows b) => new(a.r0 + b.r0, a.r1 + b.r1, a.r2 + b.r2, a.r3 + b.r3);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Rows operator -(Rows a, Rows b) => new(a.r0 - b.r0, a.r1 - b.r1, a.r2 - b.r2, a.r3 - b.r3);

        /// <summary>The product with <paramref name="a"/> on the left.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Rows After(in Block a) => new(Combined(a, 0), Combined(a, 1), Combined(a, 2), Combined(a, 3));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CopyTo(ref Block block)
        {
            Row(block, 0) = r0;
            Row(block, 1) = r1;
            Row(block, 2) = r2;
            Row(block, 3) = r3;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Block ToBlock()
        {
            Block block = default;
            CopyTo(ref block);
            return block;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector256<double> Combined(in Block a, int row)
        {
            var sum = Vector256.Create(a[row, 0]) * r0;
            sum = Vector256.MultiplyAddEstimate(Vector256.Create(a[row, 1]), r1, sum);
            sum = Vector256.MultiplyAddEstimate(Vector256.Create(a[row, 2]), r2, sum);
            return Vector256.MultiplyAddEstimate(Vector256.Create(a[row, 3]), r3, sum);
        }
    }
}
