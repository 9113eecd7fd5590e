namespace Buildings.Analysis.Frames;

/// <summary>Gaussian elimination of the constraints: each independent one is solved for one freedom, its pivot.</summary>
internal sealed class Elimination
{
    /// <summary>A sum this much smaller than its parts has cancelled.</summary>
    private const double Cancelled = 1e-11;

    /// <summary>A helper's freedom is a pivot only where no joint's has more than this part of its factor.</summary>
    private const double HelperPriority = 1e-6;

    private readonly Structure structure;
    private readonly List<Row> rows = [];
    private readonly List<Row> redundant = [];
    private readonly int[] rowOfPivot;

    public Elimination(Structure structure, bool clad, IReadOnlySet<int>? released)
    {
        this.structure = structure;
        rowOfPivot = new int[structure.Freedoms];
        rowOfPivot.AsSpan().Fill(-1);

        // Supports come first, so that it is a floor's or a wall's constraint that is found to repeat them.
        foreach (var single in (ReadOnlySpan<bool>)[true, false])
        {
            for (var k = 0; k < structure.Constraints.Count; k++)
            {
                var constraint = structure.Constraints[k];
                if (constraint.Terms.Length == 1 == single && (clad || !constraint.IsCladding) && released?.Contains(k) != true)
                {
                    Add(k, constraint.ShortTerms);
                }
            }
        }
    }

    /// <summary>In order; a row holds no pivot of an earlier one.</summary>
    public IReadOnlyList<Row> Rows => rows;

    /// <summary>The constraints that only repeat others. They are given no force.</summary>
    public IEnumerable<int> Redundant => redundant.Select(row => row.Constraint);

    public bool IsPivot(int freedom) => rowOfPivot[freedom] >= 0;

    /// <summary>The row that is solved for a freedom; null if none is.</summary>
    public Row? RowOf(int freedom) => IsPivot(freedom) ? rows[rowOfPivot[freedom]] : null;

    /// <summary>Movements that meet the settlements, with every unknown at zero.</summary>
    public double[] Settle(IEnumerable<(int Constraint, double Value)> held)
    {
        var given = new double[structure.Constraints.Count];
        foreach (var (constraint, value) in held)
        {
            given[constraint] += value;
        }

        var values = new double[rows.Count];
        double Reduced(Row row) => given[row.Constraint] - row.Multipliers.Sum(each => each.Times * values[each.Row]);
        for (var k = 0; k < rows.Count; k++)
        {
            values[k] = Reduced(rows[k]);
        }

        var largest = given.Max(Math.Abs);
        if (redundant.Find(row => Math.Abs(Reduced(row)) > Precision.SameValue * largest) is { } clash)
        {
            var joint = structure.Joints[structure.Constraints[clash.Constraint].Terms[0].Dof.Joint];
            throw new UnsolvableException(UnsolvableReason.NoConvergence,
                $"A settlement would strain a rigid floor or wall at joint {joint.FullName}. Settle its supports alike, "
                + "or make it flexible.");
        }

        var movements = new double[structure.Freedoms];
        for (var k = rows.Count - 1; k >= 0; k--)
        {
            movements[rows[k].Pivot.Freedom] = (values[k] - Term.Sum(rows[k].Others, movements)) / rows[k].Pivot.Factor;
        }

        return movements;
    }

    /// <summary>The force in each constraint, from the loads that the members and links leave unbalanced.</summary>
    public double[] Forces(double[] unbalanced)
    {
        var left = (double[])unbalanced.Clone();
        var ofRows = new double[rows.Count];
        for (var k = 0; k < rows.Count; k++)
        {
            ofRows[k] = left[rows[k].Pivot.Freedom] / rows[k].Pivot.Factor;
            foreach (var term in rows[k].Others)
            {
                left[term.Freedom] -= term.Factor * ofRows[k];
            }
        }

        var forces = new double[structure.Constraints.Count];
        for (var k = rows.Count - 1; k >= 0; k--)
        {
            forces[rows[k].Constraint] = ofRows[k];
            foreach (var (row, times) in rows[k].Multipliers)
            {
                ofRows[row] -= times * ofRows[k];
            }
        }

        return forces;
    }

    private void Add(int constraint, Term[] terms)
    {
        var row = terms is [var only] && !IsPivot(only.Freedom) ? new Row(constraint, only, [], []) : Reduce(constraint, terms);
        if (row.Pivot.Factor == 0)
        {
            redundant.Add(row);
            return;
        }

        rowOfPivot[row.Pivot.Freedom] = rows.Count;
        rows.Add(row);
    }

    private Row Reduce(int constraint, Term[] terms)
    {
        var sum = new OrderedDictionary<int, (double Value, double Size)>();
        var waiting = new PriorityQueue<int, int>();
        void Put(int freedom, double value)
        {
            if (!sum.TryGetValue(freedom, out var old) && IsPivot(freedom))
            {
                waiting.Enqueue(rowOfPivot[freedom], rowOfPivot[freedom]);
            }

            sum[freedom] = (old.Value + value, Math.Max(old.Size, Math.Abs(value)));
        }

        bool IsNonzero(int freedom) => Math.Abs(sum[freedom].Value) > Cancelled * sum[freedom].Size;
        Array.ForEach(terms, term => Put(term.Freedom, term.Factor));
        var taken = new List<(int, double)>();
        while (waiting.TryDequeue(out var k, out _))
        {
            if (IsNonzero(rows[k].Pivot.Freedom))
            {
                var times = sum[rows[k].Pivot.Freedom].Value / rows[k].Pivot.Factor;
                taken.Add((k, times));
                Array.ForEach(rows[k].Others, term => Put(term.Freedom, -times * term.Factor));
            }
        }

        // A joint is solved for before a helper, which many constraints share, and a large factor before a small one.
        List<Term> left = [.. sum.Keys.Where(f => !IsPivot(f) && IsNonzero(f)).Select(f => new Term(f, sum[f].Value))];
        double Priority(Term term) => Math.Abs(term.Factor) * (structure.Joints[term.Dof.Joint].IsHelper ? HelperPriority : 1)
            / (term.Dof.IsRotation ? structure.TypicalLength : 1);
        var pivot = left.Count == 0 ? default : left.MaxBy(Priority);
        return new Row(constraint, pivot, [.. left.Where(term => term != pivot)], [.. taken]);
    }

    /// <param name="Multipliers">The earlier rows that were taken off the constraint, and how many times each.</param>
    internal sealed record Row(int Constraint, Term Pivot, Term[] Others, (int Row, double Times)[] Multipliers);
}
