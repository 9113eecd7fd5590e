namespace Buildings.Analysis.Numerics;

/// <summary>
/// Where the entries of a sparse symmetric matrix stand: its upper triangle by columns, with rows ascending,
/// so that every column ends with its diagonal.
/// </summary>
internal sealed record SymmetricPattern(int[] ColumnStarts, int[] Rows)
{
    public int Size => ColumnStarts.Length - 1;
}
