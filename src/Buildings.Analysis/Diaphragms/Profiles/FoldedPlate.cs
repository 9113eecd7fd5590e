namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>An open, prismatic folded plate of one thickness: a strip joins each line to the next.</summary>
/// <param name="IsHeld">Whether one term of one movement of a line is held at zero.</param>
internal sealed record FoldedPlate(
    IReadOnlyList<ProfilePoint> Lines, double Length, double Thickness, double E, double Nu,
    Func<int, LineMovement, StripTerm, bool> IsHeld);

/// <summary>A force on one line of a folded plate.</summary>
/// <param name="At">Its distance from the first end over the length; null spreads it evenly along the line.</param>
internal readonly record struct LineForce(int Line, LineMovement Direction, double Force, double? At = null);

/// <summary>The movements of a folded plate in one series. A wave is solved only when a movement depends on it.</summary>
internal sealed class SeriesMovements(CondensedSeries series, int terms, LineForce[] forces)
{
    private readonly Block[] straight = series.SolveStraight(terms, forces);
    private readonly Block[]?[] waves = new Block[terms + 1][];

    public double Of(int line, LineMovement movement, double? at)
    {
        var sum = straight[line][(int)movement, 0] * series.Straight.At(movement, at);
        if (!StripTerm.WavesVanish(movement, at))
        {
            foreach (var term in series.Waves(terms))
            {
                var amplitudes = waves[term.HalfWaves] ??= series.SolveWave(term, forces, straight);
                sum += amplitudes[line][(int)movement, 0] * term.At(movement, at);
            }
        }

        return sum;
    }
}

/// <summary>The movements of a folded plate under one set of forces.</summary>
internal sealed class PlateMovements(SeriesMovements symmetric, SeriesMovements antisymmetric)
{
    /// <param name="at">The distance from the first end over the length; null gives the mean along the line.</param>
    public double Of(int line, LineMovement movement, double? at = null) =>
        symmetric.Of(line, movement, at) + antisymmetric.Of(line, movement, at);
}

/// <summary>
/// Solves a folded plate by finite strips, on one thread. Terms can be added between solutions, and earlier work is kept.
/// </summary>
internal sealed class FiniteStrips
{
    private readonly CondensedSeries symmetric;
    private readonly CondensedSeries antisymmetric;

    public FiniteStrips(FoldedPlate plate)
    {
        var matrices = new StripMatrices(plate);
        symmetric = new CondensedSeries(matrices, symmetric: true);
        antisymmetric = new CondensedSeries(matrices, symmetric: false);
    }

    /// <param name="terms">The number of sine terms; never fewer than in an earlier call.</param>
    /// <exception cref="UnsolvableException">The plate is not held, or round-off swamps its stiffness.</exception>
    public PlateMovements Solve(int terms, params LineForce[] forces) =>
        new(new SeriesMovements(symmetric, terms, forces), new SeriesMovements(antisymmetric, terms, forces));

    /// <summary>
    /// The rise of the ends of some lines under a unit upward force at each: all those at the first end, then all at the other.
    /// </summary>
    /// <param name="lines">In ascending order, and free to rise.</param>
    public double[,] EndFlexibility(int terms, int[] lines)
    {
        // Only the straight terms move the ends. Both are 1 at the first end; at the other the antisymmetric one is -1.
        var even = symmetric.Factor(terms).Flexibility(lines, LineMovement.Vertical);
        var odd = antisymmetric.Factor(terms).Flexibility(lines, LineMovement.Vertical);
        var count = lines.Length;
        var flexibility = new double[2 * count, 2 * count];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                flexibility[i, j] = flexibility[count + i, count + j] = even[i, j] + odd[i, j];
                flexibility[i, count + j] = flexibility[count + i, j] = even[i, j] - odd[i, j];
            }
        }

        return flexibility;
    }
}
