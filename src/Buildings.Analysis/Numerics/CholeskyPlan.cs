using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Buildings.Analysis.Numerics;

/// <summary>The symbolic phase of a factorisation, which serves every matrix of one pattern, on any thread.</summary>
internal sealed class CholeskyPlan(SymmetricPattern pattern, int[] order, SupernodalPlan? supernodal)
{
    // Below these CSparse is done before the supernodal kernels would be compiled.
    private const int SmallSize = 200;
    private const double SmallOperations = 4e6;

    // One array holds the factor.
    private const long LargestFactor = 16_000_000_000;

    // For each value of the factor: two factors in use, two awaiting collection, and as much again for vectors and results.
    private const int BytesPerSearch = 8 * sizeof(double);

    /// <summary>Null for a small system.</summary>
    public SupernodalPlan? Supernodal => supernodal;

    /// <summary>How many searches fit in memory together, each holding a few factors.</summary>
    public int RoomForSearches => (int)Math.Clamp(AvailableMemory() / (BytesPerSearch * (supernodal?.Length ?? 1L)), 1, 1024);

    /// <param name="groups">For each unknown its joint, never decreasing: unknowns of one group are ordered together.</param>
    /// <exception cref="UnsolvableException">The factor would not fit in memory.</exception>
    public static CholeskyPlan For(SymmetricPattern pattern, int[] groups)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(groups.Length, pattern.Size);
        return Reuse.Of(new Key(pattern, groups), () => pattern.Size <= SmallSize
            ? new CholeskyPlan(pattern, SimpleFactor.Order(pattern), null)
            : ByGroups(pattern, groups, SmallOperations, AvailableMemory()));
    }

    /// <param name="smallOperations">The work below which CSparse factorises.</param>
    /// <param name="memory">The bytes that the factor may take.</param>
    public static CholeskyPlan ByGroups(SymmetricPattern pattern, int[] groups, double smallOperations, long memory)
    {
        var vertexOf = new int[groups.Length];
        for (var i = 1; i < groups.Length; i++)
        {
            vertexOf[i] = vertexOf[i - 1] + (groups[i] == groups[i - 1] ? 0 : 1);
        }

        var tree = EliminationTree.Best(Graph.Of(pattern, vertexOf));
        var places = Buckets.Invert(tree.Order);
        var order = Buckets.Sort(Array.ConvertAll(vertexOf, vertex => places[vertex]), places.Length).Items;
        var isSmall = tree.Operations < smallOperations;
        return new CholeskyPlan(pattern, order, isSmall ? null : new SupernodalPlan(pattern, order, Supernodes.Of(tree, memory)));
    }

    /// <summary>Null if a pivot is not positive. A pivot that is only round-off may pass: the caller tests for that.</summary>
    /// <param name="progress">Told the fraction done of a large system, from any thread but never from two at once.
    /// What it throws stops every thread, and reaches the caller unwrapped.</param>
    /// <param name="threads">At most this many; by default all that are free. The result does not depend on it.</param>
    public IFactor? Factorise(double[] values, Action<double>? progress = null, int? threads = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, pattern.Rows.Length);
        return Supernodal is null
            ? SimpleFactor.Create(pattern, values, order)
            : Factorise(Supernodal, values, threads ?? Workers.Available, progress);
    }

    // The runtime's figure allows for a container's limit. A quarter is left for results and for everything else.
    private static long AvailableMemory() => Math.Min(LargestFactor, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3);

    // A method of its own, since one that asks for the vector width cannot be precompiled.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IFactor? Factorise(SupernodalPlan plan, double[] values, int threads, Action<double>? progress) =>
        Vector512.IsHardwareAccelerated
            ? SupernodalFactor<Vector512<double>, WideLanes>.Create(plan, values, threads, progress)
            : SupernodalFactor<Vector<double>, NaturalLanes>.Create(plan, values, threads, progress);

    private sealed record Key(SymmetricPattern Pattern, int[] Groups)
    {
        public bool Equals(Key? other) => other is not null && Groups.SequenceEqual(other.Groups)
            && Pattern.ColumnStarts.SequenceEqual(other.Pattern.ColumnStarts) && Pattern.Rows.SequenceEqual(other.Pattern.Rows);

        public override int GetHashCode() => Pattern.Rows.Length;
    }
}
