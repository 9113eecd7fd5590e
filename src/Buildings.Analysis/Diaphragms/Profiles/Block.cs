using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>
/// A 4 by 4 matrix, row after row: what joins the <see cref="LineMovement"/>s of one line to those of another. Its arithmetic
/// skips precompiled and first-tier code, so that it runs at full speed, and rounds in one way, from the first call.
/// </summary>
[InlineArray(Size * Size)]
internal struct Block
{
    public const int Size = 4;

    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private double first;

    public static Block Identity
    {
        get
        {
            Block identity = default;
            identity[0] = identity[5] = identity[10] = identity[15] = 1;
            return identity;
        }
    }

    public static int Place(int row, int column) => row * Size + column;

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

    /// <summary>target[k] -= a x[k], and then x[k] = b x[k], for the first <paramref name="count"/> blocks.</summary>
    [MethodImpl(Kernel)]
    public static void SubtractAndAdvance(Block[] target, in Block a, Block[] x, in Block b, int count)
    {
        for (var k = 0; k < count; k++)
        {
            var rows = new Rows(x[k]);
            (new Rows(target[k]) - rows.After(a)).CopyTo(ref target[k]);
            rows.After(b).CopyTo(ref x[k]);
        }
    }

    [MethodImpl(Kernel)]
    public readonly Block Transposed()
    {
        Block result = default;
        for (var i = 0; i < Size; i++)
        {
            result[Place(i, 0)] = this[Place(0, i)];
            result[Place(i, 1)] = this[Place(1, i)];
            result[Place(i, 2)] = this[Place(2, i)];
            result[Place(i, 3)] = this[Place(3, i)];
        }

        return result;
    }

    /// <summary>L⁻¹, where L L' is this block, by elimination on the block and the identity side by side.</summary>
    /// <exception cref="UnsolvableException">The block is not positive definite.</exception>
    [MethodImpl(Kernel)]
    public readonly Block InverseCholeskyFactor()
    {
        var rest = this;
        var inverse = Identity;
        for (var j = 0; j < Size; j++)
        {
            var pivot = rest[Place(j, j)];
            if (pivot is not (> 0 and < double.PositiveInfinity))
            {
                throw new UnsolvableException(UnsolvableReason.NoConvergence,
                    "Round-off swamps the finite strips of the sheet. Check its thickness, length and shape.");
            }

            for (var i = j + 1; i < Size; i++)
            {
                var multiple = rest[Place(j, i)] / pivot;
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
        public Rows After(in Block a) => new(Combined(a[0], a[1], a[2], a[3]), Combined(a[4], a[5], a[6], a[7]),
            Combined(a[8], a[9], a[10], a[11]), Combined(a[12], a[13], a[14], a[15]));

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
        private Vector256<double> Combined(double a0, double a1, double a2, double a3)
        {
            var sum = Vector256.Create(a0) * r0;
            sum = Vector256.MultiplyAddEstimate(Vector256.Create(a1), r1, sum);
            sum = Vector256.MultiplyAddEstimate(Vector256.Create(a2), r2, sum);
            return Vector256.MultiplyAddEstimate(Vector256.Create(a3), r3, sum);
        }
    }
}
