using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Tests.Numerics;

/// <summary>A random positive definite matrix with a dense block for each joint and each link.</summary>
internal sealed record TestMatrix(SymmetricPattern Pattern, double[] Values, int[] Groups)
{
    public int Size => Pattern.Size;

    public static TestMatrix Of(int[] unknowns, IEnumerable<(int, int)> links, int seed = 1)
    {
        var random = new Random(seed);
        var joints = unknowns.Select((count, joint) => (count, joint)).ToArray();
        int[] groups = [.. joints.SelectMany(entry => Enumerable.Repeat(entry.joint, entry.count))];
        var firsts = new int[unknowns.Length + 1];
        Array.ForEach(joints, entry => firsts[entry.joint + 1] = firsts[entry.joint] + entry.count);
        var earlier = links.ToLookup(link => Math.Max(link.Item1, link.Item2), link => Math.Min(link.Item1, link.Item2));
        var (starts, rows) = (new int[groups.Length + 1], new List<int>());
        var (values, sums) = (new List<double>(), new double[groups.Length]);
        foreach (var (count, joint) in joints)
        {
            int[] coupled =
                [.. earlier[joint].Append(joint).Distinct().Order().SelectMany(j => Enumerable.Range(firsts[j], unknowns[j]))];
            foreach (var column in Enumerable.Range(firsts[joint], count))
            {
                foreach (var row in coupled.TakeWhile(row => row <= column))
                {
                    rows.Add(row);
                    values.Add(random.NextDouble() - 0.7);
                    sums[row] += Math.Abs(values[^1]);
                    sums[column] += Math.Abs(values[^1]);
                }

                starts[column + 1] = rows.Count;
            }
        }

        for (var column = 0; column < groups.Length; column++)
        {
            values[starts[column + 1] - 1] = sums[column] + 0.01;
        }

        return new TestMatrix(new SymmetricPattern(starts, [.. rows]), [.. values], groups);
    }

    /// <summary>The members of a space frame, with joints numbered floor by floor.</summary>
    public static IEnumerable<(int, int)> Grid(int x, int y, int z) =>
        from joint in Enumerable.Range(0, x * y * z)
        from step in new[] { joint % x > 0 ? 1 : 0, joint / x % y > 0 ? x : 0, joint >= x * y ? x * y : 0 }
        where step > 0
        select (joint - step, joint);

    public static TestMatrix Frame(int x, int y, int z, int unknowns = 6) =>
        Of([.. Enumerable.Repeat(unknowns, x * y * z)], Grid(x, y, z));

    /// <summary>The products with vectors that are laid end to end.</summary>
    public double[] Times(double[] x)
    {
        var y = new double[x.Length];
        for (var first = 0; first < x.Length; first += Size)
        {
            for (var column = 0; column < Size; column++)
            {
                for (var k = Pattern.ColumnStarts[column]; k < Pattern.ColumnStarts[column + 1]; k++)
                {
                    var row = Pattern.Rows[k];
                    y[first + row] += Values[k] * x[first + column];
                    y[first + column] += row == column ? 0 : Values[k] * x[first + row];
                }
            }
        }

        return y;
    }

    public double[] Vectors(int count) => [.. Enumerable.Range(1, count * Size).Select(i => Math.Sin(i))];

    public CholeskyPlan Supernodal(long memory = long.MaxValue) => CholeskyPlan.ByGroups(Pattern, Groups, 0, memory);
}
