namespace Buildings.Analysis.Frames;

/// <summary>Numbers the unknowns, and gives every freedom as a sum of them.</summary>
internal sealed class Unknowns
{
    /// <summary>A sum this much smaller than its largest term is the round-off of terms that cancel.</summary>
    private const double Cancelled = 1e-13;

    // By freedom: its unknown, or -1.
    private readonly int[] own;

    // By freedom, for the pivots of constraints; here a term's freedom is an unknown.
    private readonly Term[]?[] sums;
    private readonly bool[] inUse;

    public Unknowns(Structure structure, bool clad, IReadOnlySet<int>? released = null)
    {
        Constraints = new Elimination(structure, clad, released);
        inUse = FindInUse(structure, clad);
        own = new int[structure.Freedoms];
        sums = new Term[]?[structure.Freedoms];
        var freedoms = new List<int>();
        for (var freedom = 0; freedom < own.Length; freedom++)
        {
            own[freedom] = inUse[freedom] && !Constraints.IsPivot(freedom) ? freedoms.Count : -1;
            if (own[freedom] >= 0)
            {
                freedoms.Add(freedom);
            }
        }

        Freedoms = [.. freedoms];
        for (var k = Constraints.Rows.Count - 1; k >= 0; k--)
        {
            var (_, pivot, others, _) = Constraints.Rows[k];
            sums[pivot.Freedom] = others.Length == 0 ? null : InUnknowns(others, -1 / pivot.Factor);
        }
    }

    public Elimination Constraints { get; }

    /// <summary>By unknown, its freedom.</summary>
    public int[] Freedoms { get; }

    public int Count => Freedoms.Length;

    /// <summary>False for a freedom that nothing acts on, such as the rotation of a joint where every member is hinged.</summary>
    public bool IsInUse(int freedom) => inUse[freedom];

    public bool CanMove(int freedom) => own[freedom] >= 0 || sums[freedom] is { Length: > 0 };

    /// <summary>Adds the terms, in unknowns, of one freedom times a factor.</summary>
    public void Expand(int freedom, double factor, List<Term> terms)
    {
        if (own[freedom] >= 0)
        {
            terms.Add(new(own[freedom], factor));
        }

        foreach (var term in sums[freedom].AsSpan())
        {
            terms.Add(new(term.Freedom, factor * term.Factor));
        }
    }

    /// <summary>The movement of every freedom.</summary>
    public double[] Scatter(double[] values)
    {
        var movements = new double[own.Length];
        Scatter(values, movements);
        return movements;
    }

    public void Scatter(double[] values, double[] movements)
    {
        for (var freedom = 0; freedom < own.Length; freedom++)
        {
            movements[freedom] = own[freedom] >= 0 ? values[own[freedom]] : Term.Sum(sums[freedom], values);
        }
    }

    /// <summary>The loads on the unknowns: the transpose of <see cref="Scatter(double[])"/>.</summary>
    public double[] Gather(double[] loads)
    {
        var gathered = new double[Count];
        AddGathered(loads, gathered);
        return gathered;
    }

    public void AddGathered(double[] loads, double[] gathered)
    {
        for (var freedom = 0; freedom < own.Length; freedom++)
        {
            if (own[freedom] >= 0)
            {
                gathered[own[freedom]] += loads[freedom];
            }

            foreach (var term in sums[freedom].AsSpan())
            {
                gathered[term.Freedom] += term.Factor * loads[freedom];
            }
        }
    }

    private Term[] InUnknowns(Term[] terms, double times)
    {
        var expanded = new List<Term>();
        Array.ForEach(terms, term => Expand(term.Freedom, times * term.Factor, expanded));
        return [.. from term in expanded
                   group term.Factor by term.Freedom into factors
                   where Math.Abs(factors.Sum()) > Cancelled * factors.Max(Math.Abs)
                   select new Term(factors.Key, factors.Sum())];
    }

    private static bool[] FindInUse(Structure structure, bool clad)
    {
        var used = new bool[structure.Freedoms];
        void UseEnd(int joint, bool turns)
        {
            foreach (var direction in Dof.Directions)
            {
                var dof = new Dof(joint, direction);
                used[dof] |= (turns || !dof.IsRotation) && structure.MovesIn(direction);
            }
        }

        void Use(Term[] terms, bool isCladding)
        {
            foreach (var term in terms)
            {
                used[term.Freedom] |= clad || !isCladding;
            }
        }

        static bool Turns(Beam beam, bool start) =>
            beam.TorsionStiffness > 0 || beam.Planes[0].TurnsWith(start) || beam.Planes[^1].TurnsWith(start);

        foreach (var (_, from, to, beam, _, _) in structure.Members)
        {
            UseEnd(from, Turns(beam, start: true));
            UseEnd(to, Turns(beam, start: false));
        }

        structure.Links.ForEach(link => Use(link.Terms, link.IsCladding));
        structure.Constraints.ForEach(constraint => Use(constraint.Terms, constraint.IsCladding));
        return used;
    }
}
