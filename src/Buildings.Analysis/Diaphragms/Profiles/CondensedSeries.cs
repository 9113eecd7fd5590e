namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>
/// The symmetric or the antisymmetric terms of a folded plate. Waves are orthogonal to each other and meet only the straight
/// term, so each is condensed into that term on its own, and the work grows only in step with their number.
/// Loads and amplitudes are the first column of a block for each line.
/// </summary>
internal sealed class CondensedSeries
{
    private readonly StripMatrices matrices;
    private readonly Wave wave;

    /// <summary>K0 - Σ C' K⁻¹ C over the waves so far: its lower triangle.</summary>
    private readonly Block[][] condensed;
    private int condensedTerms;
    private BlockCholesky? factor;

    public CondensedSeries(StripMatrices matrices, bool symmetric)
    {
        this.matrices = matrices;
        Straight = new StripTerm(0, symmetric);
        wave = new Wave(matrices, Straight);
        var stiffness = new BlockBand(matrices.Lines);
        matrices.Assemble(Straight, Straight, stiffness);
        condensed = stiffness.LowerTriangle();
    }

    public StripTerm Straight { get; }

    /// <summary>The waves of this series among the sine terms after the first <paramref name="skipped"/>.</summary>
    public IEnumerable<StripTerm> Waves(int terms, int skipped = 0)
    {
        for (var m = skipped + 1; m <= terms; m++)
        {
            if (int.IsOddInteger(m) == Straight.IsSymmetric)
            {
                yield return new StripTerm(m, Straight.IsSymmetric);
            }
        }
    }

    /// <summary>The amplitudes u0 of the straight term, from (K0 - Σ C' K⁻¹ C) u0 = f0 - Σ C' K⁻¹ f.</summary>
    public Block[] SolveStraight(int terms, LineForce[] forces)
    {
        var load = Load(Straight, forces);
        if (Array.Exists(forces, force => !StripTerm.WavesVanish(force.Direction, force.At)))
        {
            foreach (var term in Waves(terms))
            {
                var alone = Load(term, forces);
                wave.Factorise(term);
                wave.Solve(alone);
                wave.Coupling.SubtractProduct(alone, load, transposed: true);
            }
        }

        Factor(terms).Solve(load);
        return load;
    }

    /// <summary>The amplitudes u of a wave, from K u = f - C u0.</summary>
    public Block[] SolveWave(StripTerm term, LineForce[] forces, Block[] straight)
    {
        var load = Load(term, forces);
        wave.Factorise(term);
        wave.Coupling.SubtractProduct(straight, load);
        wave.Solve(load);
        return load;
    }

    /// <summary>The factor of the straight term's stiffness, with the waves free to move.</summary>
    public BlockCholesky Factor(int terms)
    {
        foreach (var term in Waves(terms, condensedTerms))
        {
            Phases.Report("build");
            wave.Factorise(term);
            wave.Condense(condensed);
            condensedTerms = term.HalfWaves;
            factor = null;
        }

        return factor ??= new BlockCholesky(condensed);
    }

    private Block[] Load(StripTerm term, LineForce[] forces)
    {
        var load = new Block[matrices.Lines];
        foreach (var (line, direction, force, at) in forces)
        {
            if (!matrices.IsHeld(line, direction, term))
            {
                load[line][(int)direction, 0] += force * term.At(direction, at);
            }
        }

        return load;
    }
}
