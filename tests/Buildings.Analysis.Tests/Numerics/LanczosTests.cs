using Buildings.Analysis.Numerics;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Buildings.Analysis.Tests.Numerics;

public class LanczosTests
{
    [Theory]
    [InlineData(new double[0], 3, new double[0])]
    [InlineData(new[] { 2.0 }, 3, new[] { 2.0 })]
    [InlineData(new[] { -2.0 }, 1, new double[0])]
    [InlineData(new[] { 3.0, 3 }, 2, new[] { 3.0, 3 })]
    [InlineData(new[] { 0.0, 0, 0 }, 2, new double[0])]
    [InlineData(new[] { 1, -5, 0, 4, 1e-13, 4 }, 6, new[] { 4.0, 4, 1 })]
    public void Small_problems_give_their_positive_eigenvalues(double[] spectrum, int count, double[] expected) =>
        AssertValues(expected, Diagonal(spectrum, count, shifts: false));

    [Theory]
    [InlineData(2e-3)]
    [InlineData(0.1)]
    [InlineData(3)]
    public void The_largest_is_found_though_the_first_search_is_blind_to_it(double excess)
    {
        // Until a factorisation has failed, every solve leaves out the first unknown, whose eigenvalue is the largest.
        double[] spectrum = [1 + excess, .. Enumerable.Range(1, 300).Select(i => 1.0 / i)];
        var isBlind = true;
        IFactor? Factor(double s)
        {
            isBlind &= s * spectrum[0] < 1;
            return s * spectrum[0] >= 1
                ? null
                : new Solver(x => Fill(x, i => i == 0 && isBlind ? 0 : x[i] / (1 - (s * spectrum[i]))));
        }

        var pairs = Lanczos.Largest(spectrum.Length, 1, (x, y) => Fill(y, i => spectrum[i] * x[i]), Factor(0)!, Factor);
        Near.Relative(1 + excess, Assert.Single(pairs).Value);
    }

    [Fact]
    public void A_throw_from_the_product_stops_the_search()
    {
        var matrix = TestMatrix.Frame(2, 2, 2);
        var factor = CholeskyPlan.For(matrix.Pattern, matrix.Groups).Factorise(matrix.Values)!;
        Assert.Throws<OperationCanceledException>(
            () => Lanczos.Largest(matrix.Size, 2, (_, _) => throw new OperationCanceledException(), factor));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeated_eigenvalue_is_found_as_often_as_it_occurs(bool shifts)
    {
        var spectrum = Enumerable.Range(0, 900).Select(i => 1.0 / (1 + (i / 3))).ToArray();
        AssertValues(spectrum[..8], Diagonal(spectrum, 8, shifts));
        AssertValues([.. Enumerable.Repeat(1.0, 12)], Diagonal([.. spectrum.Select((_, i) => 1.0 / (1 + (i % 9)))], 12, shifts));
    }

    [Theory]
    [InlineData(false, 2.0)]
    [InlineData(true, 2.0)]
    [InlineData(true, 0.2)]
    public void Large_negative_eigenvalues_do_not_hide_a_small_positive_one(bool shifts, double decay)
    {
        double[] spectrum = [1, 0.7, 0.1, .. Enumerable.Range(1, 600).Select(i => -1e4 / Math.Pow(i, decay))];
        AssertValues([1, 0.7], Diagonal(spectrum, 2, shifts));
    }

    [Theory]
    [InlineData(false, 100, 0)]
    [InlineData(true, 3_000, 0)]
    [InlineData(true, 500, 1)]
    public void Negative_eigenvalues_crowding_to_zero_are_not_returned(bool shifts, int size, int positive)
    {
        var spectrum = Enumerable.Range(0, size).Select(i => (i < positive ? 1.0 : -1.0) / (1 + (i * i))).ToArray();
        AssertValues(spectrum[..positive], Diagonal(spectrum, 2, shifts));
    }

    [Theory]
    [InlineData(false, 1_000, 1, 1.0, 3_000)]
    [InlineData(true, 1_000, 6, 1e-4, 600)]
    [InlineData(true, 1_000, 3, 1e-8, 600)]
    [InlineData(true, 20_000, 1, 1.0, 400)]
    [InlineData(true, 5_000, 6, 30.0, 600)]
    public void A_chain_of_equal_frames_has_the_periods_of_the_closed_form(
        bool shifts, int size, int count, double link, int most)
    {
        var solves = 0;
        IFactor? Chain(double shift) => Tridiagonal.Factorise(size, 1 + (2 * link) - shift, -link, () => solves++);
        var pairs = Lanczos.Largest(size, count, (x, y) => x.CopyTo(y, 0), Chain(0)!, shifts ? Chain : null);

        var angles = Enumerable.Range(1, count).Select(j => j * Math.PI / (2 * (size + 1)));
        AssertValues([.. angles.Select(angle => 1 / (1 + (4 * link * Math.Pow(Math.Sin(angle), 2))))], pairs);
        Assert.All(pairs, pair => Near.Relative(pair.Value, pair.Vector.Sum(x => x * x), 1e-7));
        Assert.InRange(solves, 1, most);
    }

    [Fact]
    public void Two_masses_on_a_long_chain_have_two_modes()
    {
        const int Size = 2_999;
        var chain = Tridiagonal.Factorise(Size, 2, -1, () => { })!;
        var pairs = Lanczos.Largest(Size, 6, Masses, chain);

        // A taut string loaded at its third points: flexibilities 2L/9 and L/9.
        AssertValues([1000, 1000 / 3.0], pairs);

        static void Masses(double[] x, double[] y)
        {
            Array.Clear(y);
            (y[999], y[1999]) = (x[999], x[1999]);
        }
    }

    [Fact]
    public void A_product_that_is_not_a_number_is_refused()
    {
        var error = Assert.Throws<UnsolvableException>(() => Diagonal([1, double.NaN, 3], 1, shifts: false));
        Assert.Equal(UnsolvableReason.NoConvergence, error.Reason);
    }

    [Fact]
    public void Random_problems_in_any_units_match_a_dense_solution() =>
        Gen.Select(Gen.Int[1, 70], Gen.Int[1, 8], Gen.Int).Sample(
            (size, count, seed) =>
            {
                var random = new Random(seed);
                var root = DenseMatrix.Create(size, size, (i, j) => i == j ? 1 : i > j ? (random.NextDouble() - 0.5) / 2 : 0);
                var shapes = DenseMatrix.Create(size, random.Next(1, size + 1), (_, _) => random.NextDouble() - 0.5);
                var signs = DenseMatrix.CreateDiagonal(shapes.ColumnCount, shapes.ColumnCount, _ => random.Next(3) - 0.8);
                var reduced = shapes * signs * shapes.Transpose();
                var scaled = DenseMatrix.CreateDiagonal(size, size, _ => Math.Pow(10, random.Next(-8, 9))) * root;
                var (a, k) = (scaled * reduced * scaled.Transpose(), scaled * scaled.Transpose());
                var cholesky = k.Cholesky();

                var pairs = Lanczos.Largest(
                    size,
                    count,
                    (x, y) => a.Multiply(new DenseVector(x), new DenseVector(y)),
                    new Solver(x => cholesky.Solve(new DenseVector(x)).CopyTo(new DenseVector(x))));

                var values = reduced.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real);
                AssertValues([.. values.Where(value => value > 1e-10).OrderDescending().Take(count)], pairs);
                foreach (var (p, q) in pairs.SelectMany(p => pairs.Select(q => (p, q))))
                {
                    var (x, y) = (new DenseVector(p.Vector), new DenseVector(q.Vector));
                    Near.Absolute(p == q ? 1 : 0, x * (k * y), 1e-9);
                    Near.Absolute(p == q ? p.Value : 0, x * (a * y), 1e-8);
                }
            },
            seed: "0000000000aa",
            iter: 40,
            threads: 1);

    // K is diagonal, with entries over 24 orders of magnitude.
    private static IReadOnlyList<EigenPair> Diagonal(double[] spectrum, int count, bool shifts)
    {
        var k = spectrum.Select((_, i) => Math.Pow(10, 12 - (i * 7 % 25))).ToArray();
        IFactor? Factor(double s) =>
            spectrum.Any(mu => s * mu >= 1) ? null : new Solver(x => Fill(x, i => x[i] / (k[i] * (1 - (s * spectrum[i])))));
        return Lanczos.Largest(
            k.Length, count, (x, y) => Fill(y, i => spectrum[i] * k[i] * x[i]), Factor(0)!, shifts ? Factor : null);
    }

    private static void Fill(double[] x, Func<int, double> value)
    {
        for (var i = 0; i < x.Length; i++)
        {
            x[i] = value(i);
        }
    }

    private static void AssertValues(double[] expected, IReadOnlyList<EigenPair> pairs)
    {
        Assert.Equal(expected.Length, pairs.Count);
        Assert.All(pairs, (pair, k) => Near.Relative(expected[k], pair.Value, 1e-8));
    }

    private sealed class Solver(Action<double[]> solve) : IFactor
    {
        public void Solve(double[] columns, int count = 1) => solve(columns);
    }

    private static class Tridiagonal
    {
        public static Solver? Factorise(int size, double diagonal, double beside, Action onSolve)
        {
            var pivots = new double[size];
            Fill(pivots, i => i == 0 ? diagonal : diagonal - (beside * beside / pivots[i - 1]));
            return pivots.Any(pivot => pivot <= 0) ? null : new Solver(x =>
            {
                onSolve();
                Fill(x, i => (x[i] - (i == 0 ? 0 : beside * x[i - 1])) / pivots[i]);
                for (var i = size - 2; i >= 0; i--)
                {
                    x[i] -= beside * x[i + 1] / pivots[i];
                }
            });
        }
    }
}
