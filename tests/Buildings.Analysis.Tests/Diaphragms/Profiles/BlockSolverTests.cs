using Buildings.Analysis.Diaphragms.Profiles;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace Buildings.Analysis.Tests.Diaphragms.Profiles;

public class BlockSolverTests
{
    private const int Terms = 3;

    // The waves of the longest have columns that are carried down in several batches.
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(18)]
    [InlineData(53)]
    public void Condensed_waves_move_as_all_terms_solved_together(int lines)
    {
        var plate = Crumpled(lines);
        LineForce[] forces =
        [
            new(lines - 1, LineMovement.Lengthwise, 3), new(1, LineMovement.Vertical, -0.2, 1),
            new(lines / 2, LineMovement.Sideways, 0.7, 0.3), new(lines - 1, LineMovement.Rotation, 0.1),
        ];
        var whole = SolveWhole(plate, forces);
        var moved = new FiniteStrips(plate).Solve(Terms, forces);
        foreach (var movement in Enum.GetValues<LineMovement>())
        {
            foreach (var at in new double?[] { null, 0, 0.37, 1 })
            {
                var expected = Enumerable.Range(0, lines).Select(line => whole(line, movement, at)).ToList();
                var tolerance = 1e-8 * expected.Max(Math.Abs);
                Assert.All(expected, (value, line) => Near.Absolute(value, moved.Of(line, movement, at), tolerance));
            }
        }
    }

    [Fact]
    public void The_flexibility_of_the_ends_is_their_rise_under_each_force_in_turn()
    {
        var plate = Crumpled(20);
        int[] lines = [1, 2, 5, 8, 9, 13, 17, 18, 19];
        LineForce[] props =
            [.. from end in Enumerable.Range(0, 2) from line in lines select new LineForce(line, LineMovement.Vertical, 1, end)];
        var flexibility = new FiniteStrips(plate).EndFlexibility(Terms, lines);
        for (var j = 0; j < props.Length; j++)
        {
            var whole = SolveWhole(plate, props[j]);
            for (var i = 0; i < props.Length; i++)
            {
                var tolerance = 1e-8 * Math.Sqrt(flexibility[i, i] * flexibility[j, j]);
                Near.Absolute(whole(props[i].Line, props[i].Direction, props[i].At), flexibility[i, j], tolerance);
            }
        }
    }

    [Fact]
    public void Equations_of_any_number_give_back_a_known_solution() => Gen.Select(Gen.Int[1, 30], Gen.Int[0, 1000]).Sample(
        (size, seed) =>
        {
            var matrix = PositiveDefinite(size, seed);
            var known = Vector<double>.Build.Random(size, seed + 1);
            var solved = BlockCholesky.Solve((i, j) => matrix[i, j], [.. matrix * known]);
            Assert.Equal(known, solved, (a, b) => Math.Abs(a - b) < 1e-10);
        },
        seed: "0000profiles", iter: 40, threads: 1);

    [Fact]
    public void No_prop_pulls_overlaps_or_pushes_across_a_gap() => Gen.Select(Gen.Int[1, 20], Gen.Int[0, 1000]).Sample(
        (size, seed) =>
        {
            var flexibility = PositiveDefinite(size, seed);
            var free = Vector<double>.Build.Random(size, seed + 1);
            var forces = Vector<double>.Build.Dense(Contact.Forces(flexibility.ToArray(), [.. free]));
            var gaps = free + flexibility * forces;
            Assert.All(forces, (force, i) => Near.Absolute(0, Math.Min(force, gaps[i]), 1e-8));
        },
        seed: "0000profiles", iter: 40, threads: 1);

    private static Matrix<double> PositiveDefinite(int size, int seed)
    {
        var random = Matrix<double>.Build.Random(size, size, seed);
        return random.TransposeThisAndMultiply(random) + Matrix<double>.Build.DenseIdentity(size);
    }

    /// <summary>Fixed along its first line, and with every seventh held in some terms only.</summary>
    private static FoldedPlate Crumpled(int lines) => new(
        [.. Enumerable.Range(0, lines).Select(i => new ProfilePoint(i + 0.3 * Math.Sin(5 * i), Math.Cos(2 * i)))],
        40, 0.3, 1, 0.3,
        (line, movement, term) => line == 0
            || (line % 7 == 0 && movement == (term.IsStraight ? LineMovement.Vertical : LineMovement.Sideways)));

    /// <summary>Every term of both series in one full matrix, solved by MathNet.</summary>
    private static Func<int, LineMovement, double?, double> SolveWhole(FoldedPlate plate, params LineForce[] forces)
    {
        var matrices = new StripMatrices(plate);
        StripTerm[] terms =
            [new(0, true), new(0, false), .. Enumerable.Range(1, Terms).Select(m => new StripTerm(m, int.IsOddInteger(m)))];
        int Unknown(StripTerm term, int line, int movement) =>
            (Array.IndexOf(terms, term) * matrices.Lines + line) * Block.Size + movement;
        var size = terms.Length * matrices.Lines * Block.Size;
        var stiffness = Matrix<double>.Build.Dense(size, size);
        var load = Vector<double>.Build.Dense(size);
        var entries =
            from row in Enumerable.Range(0, matrices.Lines * Block.Size)
            from column in Enumerable.Range(0, matrices.Lines * Block.Size)
            where Math.Abs(row / Block.Size - column / Block.Size) <= 1
            select (row / Block.Size, row % Block.Size, column / Block.Size, column % Block.Size);
        foreach (var term in terms)
        {
            foreach (var other in new[] { term, term with { HalfWaves = 0 } })
            {
                var band = new BlockBand(matrices.Lines);
                matrices.Assemble(term, other, band);
                foreach (var (rowLine, i, columnLine, j) in entries)
                {
                    var (row, column) = (Unknown(term, rowLine, i), Unknown(other, columnLine, j));
                    stiffness[row, column] = stiffness[column, row] = band[rowLine, columnLine][i, j];
                }
            }

            foreach (var (line, direction, force, at) in forces.Where(force => !plate.IsHeld(force.Line, force.Direction, term)))
            {
                load[Unknown(term, line, (int)direction)] += force * term.At(direction, at);
            }
        }

        var amplitudes = stiffness.Cholesky().Solve(load);
        return (line, movement, at) => terms.Sum(term => amplitudes[Unknown(term, line, (int)movement)] * term.At(movement, at));
    }
}
