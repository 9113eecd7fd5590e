using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>Builds the sparse K = Σ B'·k·B over the unknowns. The pattern is found once and serves every state.</summary>
internal sealed class Assembly
{
    private readonly Structure structure;
    private readonly Unknowns unknowns;
    private readonly List<Link> hinges;

    // The unknowns of element e, ascending, are touched[starts[e]..starts[e + 1]]. Members come first, then links, then hinges.
    private readonly int[] starts;
    private readonly int[] touched;

    public Assembly(Structure structure, Unknowns unknowns, List<Link> hinges)
    {
        this.structure = structure;
        this.unknowns = unknowns;
        this.hinges = hinges;
        starts = new int[structure.Members.Count + structure.Links.Count + hinges.Count + 1];
        var all = new List<int>();
        var terms = new List<Term>();
        for (var element = 0; element < starts.Length - 1; element++)
        {
            terms.Clear();
            if (element < structure.Members.Count)
            {
                for (var k = 0; k < Beam.EndFreedoms; k++)
                {
                    unknowns.Expand(structure.Members[element].Freedom(k), 1, terms);
                }
            }
            else
            {
                Expand(LinkOf(element), terms);
            }

            foreach (var term in terms)
            {
                all.Add(term.Freedom);
            }

            CollectionsMarshal.SetCount(all, starts[element] + SortDistinct(CollectionsMarshal.AsSpan(all)[starts[element]..]));
            starts[element + 1] = all.Count;
        }

        touched = [.. all];
        Pattern = FindPattern();
    }

    public SymmetricPattern Pattern { get; }

    /// <param name="hingeStiffness">Replaces that of the fictitious springs at hinged joints.</param>
    public double[] Values(Stiffness stiffness, double? hingeStiffness = null)
    {
        var values = new double[Pattern.Rows.Length];
        var terms = new List<Term>();
        double[] buffer = [];
        for (var element = 0; element < starts.Length - 1; element++)
        {
            // For each unknown in turn: the element's deformations under a unit value of it, and the forces that go with them.
            var own = touched.AsSpan(starts[element]..starts[element + 1]);
            var width = element < structure.Members.Count ? structure.PerMember : 1;
            buffer = buffer.Length < 2 * width * own.Length ? new double[2 * width * own.Length] : buffer;
            var deformations = buffer.AsSpan(0, width * own.Length);
            var forces = buffer.AsSpan(deformations.Length, deformations.Length);
            deformations.Clear();
            if (element < structure.Members.Count)
            {
                MemberColumns(element, stiffness, own, deformations, forces, terms);
            }
            else
            {
                var link = element - structure.Members.Count;
                var k = link < stiffness.Links.Length ? stiffness.Links[link] : hingeStiffness ?? LinkOf(element).Stiffness;
                LinkColumns(LinkOf(element), k, own, deformations, forces, terms);
            }

            Add(values, own, deformations, forces, width);
        }

        return values;
    }

    /// <summary>Adds a symmetric matrix over some freedoms, such as the mass of a joint or a member.</summary>
    /// <returns>False if a joint that only constraints hold needs an entry that the pattern lacks.</returns>
    public bool TryAdd(double[] values, int[] freedoms, Func<int, int, double> entry)
    {
        var terms = new List<(int Place, Term Term)>();
        foreach (var (place, freedom) in freedoms.Index())
        {
            var sum = new List<Term>();
            unknowns.Expand(freedom, 1, sum);
            terms.AddRange(sum.Select(term => (place, term)));
        }

        foreach (var (j, column) in terms)
        {
            var first = Pattern.ColumnStarts[column.Freedom];
            var end = Pattern.ColumnStarts[column.Freedom + 1];
            foreach (var (i, row) in terms.Where(each => each.Term.Freedom <= column.Freedom))
            {
                var at = Pattern.Rows.AsSpan(first..end).BinarySearch(row.Freedom);
                if (at < 0)
                {
                    return false;
                }

                values[first + at] += entry(i, j) * row.Factor * column.Factor;
            }
        }

        return true;
    }

    /// <summary>A link has one deformation, and a member four for each plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Work(ReadOnlySpan<double> v, ReadOnlySpan<double> q)
    {
        var sum = v.Length == 1 ? v[0] * q[0] : 0;
        for (; v.Length >= Beam.PerPlane; v = v[Beam.PerPlane..], q = q[Beam.PerPlane..])
        {
            sum += v[0] * q[0] + v[1] * q[1] + (v[2] * q[2] + v[3] * q[3]);
        }

        return sum;
    }

    private static int SortDistinct(Span<int> values)
    {
        values.Sort();
        var count = 0;
        foreach (var value in values)
        {
            if (count == 0 || values[count - 1] != value)
            {
                values[count++] = value;
            }
        }

        return count;
    }

    private Link LinkOf(int element)
    {
        var link = element - structure.Members.Count;
        return link < structure.Links.Count ? structure.Links[link] : hinges[link - structure.Links.Count];
    }

    private void Expand(Link link, List<Term> terms)
    {
        foreach (var term in link.ShortTerms)
        {
            unknowns.Expand(term.Freedom, term.Factor, terms);
        }
    }

    private void LinkColumns(
        Link link, double k, ReadOnlySpan<int> own, Span<double> deformations, Span<double> forces, List<Term> terms)
    {
        terms.Clear();
        Expand(link, terms);
        foreach (var term in terms)
        {
            deformations[own.BinarySearch(term.Freedom)] += term.Factor;
        }

        for (var j = 0; j < own.Length; j++)
        {
            forces[j] = k * deformations[j];
        }
    }

    private void MemberColumns(
        int m, Stiffness stiffness, ReadOnlySpan<int> own, Span<double> deformations, Span<double> forces, List<Term> terms)
    {
        var member = structure.Members[m];
        var width = structure.PerMember;
        var unit = member.Beam.UnitDeformations;
        for (var k = 0; k < Beam.EndFreedoms; k++)
        {
            terms.Clear();
            unknowns.Expand(member.Freedom(k), 1, terms);
            foreach (var term in terms)
            {
                var column = deformations.Slice(width * own.BinarySearch(term.Freedom), width);
                for (var i = 0; i < width; i++)
                {
                    column[i] += term.Factor * unit[k * width + i];
                }
            }
        }

        for (var at = 0; at < forces.Length; at += Beam.PerPlane)
        {
            var law = (m * width + at % width) / Beam.PerPlane;
            forces[at] = stiffness.AxialOrTorsional[law] * deformations[at];
            stiffness.Bending[law].Moments(deformations[(at + 1)..], forces[(at + 1)..], withLoads: false);
        }
    }

    private void Add(
        double[] values, ReadOnlySpan<int> own, ReadOnlySpan<double> deformations, ReadOnlySpan<double> forces, int width)
    {
        var rows = Pattern.Rows;
        for (var j = 0; j < own.Length; j++)
        {
            var at = Pattern.ColumnStarts[own[j]];
            var end = Pattern.ColumnStarts[own[j] + 1];
            var force = forces.Slice(width * j, width);
            for (var i = 0; i <= j; i++, at++)
            {
                at = rows[at] == own[i] ? at : at + rows.AsSpan(at..end).BinarySearch(own[i]);
                values[at] += Work(deformations.Slice(width * i, width), force);
            }
        }
    }

    private SymmetricPattern FindPattern()
    {
        // The elements at each unknown, as linked lists through the entries of touched.
        var last = new int[unknowns.Count];
        var previous = new int[touched.Length];
        var owner = new int[touched.Length];
        last.AsSpan().Fill(-1);
        for (var element = 0; element < starts.Length - 1; element++)
        {
            for (var entry = starts[element]; entry < starts[element + 1]; entry++)
            {
                previous[entry] = last[touched[entry]];
                last[touched[entry]] = entry;
                owner[entry] = element;
            }
        }

        var columnStarts = new int[unknowns.Count + 1];
        var rows = new List<int>(2 * touched.Length);
        var seenIn = new int[unknowns.Count];
        for (var column = 0; column < unknowns.Count; column++)
        {
            for (var entry = last[column]; entry >= 0; entry = previous[entry])
            {
                foreach (var row in touched.AsSpan(starts[owner[entry]]..entry))
                {
                    if (seenIn[row] != column)
                    {
                        seenIn[row] = column;
                        rows.Add(row);
                    }
                }
            }

            CollectionsMarshal.AsSpan(rows)[columnStarts[column]..].Sort();
            rows.Add(column);
            columnStarts[column + 1] = rows.Count;
        }

        return new(columnStarts, [.. rows]);
    }
}
