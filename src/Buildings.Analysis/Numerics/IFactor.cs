namespace Buildings.Analysis.Numerics;

/// <summary>A factorised symmetric positive definite matrix.</summary>
internal interface IFactor
{
    /// <summary>Replaces <paramref name="count"/> right-hand sides, laid end to end, with their solutions.</summary>
    void Solve(double[] columns, int count = 1);

    /// <summary>Lets a later factor have its memory. It may not be used again.</summary>
    void GiveUp()
    {
    }
}
