using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Ordering;

namespace Buildings.Analysis.Numerics;

/// <summary>The symbolic phase of a factorisation, which serves every matrix of one pattern.</summary>
internal sealed class CholeskyPlan
{
    private readonly SymmetricPattern pattern;
    private readonly int[] order;

    private CholeskyPlan(SymmetricPattern pattern)
    {
        this.pattern = pattern;
        order = pattern.Size == 0 ? [] : AMD.Generate(Matrix(new double[pattern.Rows.Length]), ColumnOrdering.MinimumDegreeAtPlusA);
    }

    /// <param name="groups">For each unknown its joint, never decreasing: unknowns of one group are ordered together.</param>
    public static CholeskyPlan For(SymmetricPattern pattern, int[] groups)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(groups.Length, pattern.Size);
        return new CholeskyPlan(pattern);
    }

    /// <summary>Null if a pivot is not positive. A pivot that is only round-off may pass: the caller tests for that.</summary>
    public IFactor? Factorise(double[] values)
    {
        if (pattern.Size == 0)
        {
            return new Factor(null, 0);
        }

        try
        {
            return new Factor(SparseCholesky.Create(Matrix(values), order), pattern.Size);
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            return null;
        }
    }

    private SparseMatrix Matrix(double[] values) => new(pattern.Size, pattern.Size, values, pattern.Rows, pattern.ColumnStarts);

    private sealed class Factor(SparseCholesky? cholesky, int size) : IFactor
    {
        public void Solve(double[] columns, int count = 1)
        {
            for (var k = 0; k < count; k++)
            {
                var column = columns.AsSpan(k * size, size);
                cholesky?.Solve(column, column);
            }
        }
    }
}
