using Buildings.Analysis.Diaphragms.Profiles;
using CsCheck;

namespace Buildings.Analysis.Tests.Diaphragms.Profiles;

public class FiniteStripsTests
{
    private static ProfilePoint[] Flat(int strips) =>
        [.. Enumerable.Range(0, strips + 1).Select(i => new ProfilePoint((double)i / strips, 0))];

    [Fact]
    public void A_simply_supported_square_plate_deflects_as_Naviers_series_says()
    {
        // 0.01160 P a²/D under a central force (Timoshenko and Woinowsky-Krieger).
        var plate = new FoldedPlate(Flat(16), 1, 0.01, 1, 0.3, (line, movement, term) =>
            term.IsStraight || (line is 0 or 16 && movement == LineMovement.Vertical));
        var moved = new FiniteStrips(plate).Solve(64, new LineForce(8, LineMovement.Vertical, 1, 0.5));
        Near.Relative(0.01160 / (1e-6 / (12 * 0.91)), moved.Of(8, LineMovement.Vertical, 0.5), 2e-3);
    }

    [Fact]
    public void One_strip_with_free_ends_bends_as_a_cantilever()
    {
        var plate = new FoldedPlate(Flat(1), 5, 0.1, 7, 0, (line, _, _) => line == 0);
        var moved = new FiniteStrips(plate).Solve(8, new LineForce(1, LineMovement.Vertical, 1));
        Near.Relative(1 / (3 * 7 * 5 * 1e-3 / 12), moved.Of(1, LineMovement.Vertical, 0));
    }

    [Fact]
    public void A_plate_that_is_not_held_is_refused()
    {
        var plate = new FoldedPlate(Flat(1), 1, 0.1, 0, 0, (_, _, _) => false);
        Assert.Throws<UnsolvableException>(() => new FiniteStrips(plate).Solve(2, new LineForce(1, LineMovement.Vertical, 1)));
    }

    [Fact]
    public void Movements_are_reciprocal()
    {
        ProfilePoint[] lines = [new(0, 0), new(1, 0), new(1.3, 1), new(2.5, 1.2), new(2, 0.2)];
        var strips = new FiniteStrips(new FoldedPlate(lines, 6, 0.2, 1, 0.3, (line, _, _) => line == 0));
        var force = Gen.Select(
            Gen.Int[1, 4], Gen.Enum<LineMovement>(), Gen.Double[0, 1], (line, way, at) => new LineForce(line, way, 1, at));
        double Movement(LineForce at, LineForce cause) => strips.Solve(12, cause).Of(at.Line, at.Direction, at.At);
        Gen.Select(force, force).Sample(
            (a, b) => Near.Absolute(Movement(a, b), Movement(b, a), 1e-9 * Math.Sqrt(Movement(a, a) * Movement(b, b))),
            seed: "0000profiles", iter: 30, threads: 1);
    }

    [Fact]
    public void A_prop_that_would_pull_is_released()
    {
        // Both gaps are closed, but the second prop alone lifts the first clear.
        Assert.Equal([0, 2], Contact.Forces(new double[,] { { 2, 1 }, { 1, 2 } }, [-1, -4]), (a, b) => Math.Abs(a - b) < 1e-12);
    }
}
