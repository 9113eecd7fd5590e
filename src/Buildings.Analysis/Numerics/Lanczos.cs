namespace Buildings.Analysis.Numerics;

/// <summary>An eigenvalue and its vector x, scaled so that x'Kx = 1.</summary>
internal sealed record EigenPair(double Value, double[] Vector);

/// <summary>The largest positive eigenvalues of A x = μ K x, with A symmetric and K positive definite.</summary>
internal static class Lanczos
{
    // The residual, and so the greatest error, as a part of the eigenvalue.
    private const double Tolerance = 1e-9;

    // As parts of the largest magnitude: what does not count as positive, and what is round-off.
    private const double Negligible = 1e-11;
    private const double RoundOff = 1e-15;

    // A Ritz pair is settled, though not converged, once its residual is this part of the distance that matters.
    private const double Settled = 1e-6;

    // The most by which a shift may loosen the tolerance on the residual.
    private const double MostMagnification = 1e4;

    // Where one eigenvalue is wanted, a factorisation shows that none is larger by more than this part of it.
    private const double Proved = 1e-3;

    // That is first tried once the residual is this part of the estimate, whose error is then mostly far less.
    private const double Rough = 5e-3;

    // Wanted eigenvalues that span less than this part of the spectrum are a cluster, and worth a shift.
    private const double Cluster = 0.05;

    /// <summary>Descending, with repeats; fewer than <paramref name="count"/> if fewer are positive.</summary>
    /// <param name="multiply">Overwrites its second argument with A times its first, at each step. A throw stops it.</param>
    /// <param name="shifted">
    /// Factorises K - s A for a given s, or gives null if that is not positive definite. Where one eigenvalue is wanted it
    /// bounds them all. When progress is slow it parts a tight cluster, tames large negative eigenvalues, and proves that none is
    /// positive. Without it such problems take thousands of solves, and large ones may not converge.
    /// </param>
    public static IReadOnlyList<EigenPair> Largest(
        int size, int count, Action<double[], double[]> multiply, IFactor stiffness, Func<double, IFactor?>? shifted = null) =>
        size == 0 || count <= 0 ? [] : new Search(size, Math.Min(count, size), multiply, stiffness, shifted).Run();

    internal static void Require(bool converging)
    {
        if (!converging)
        {
            throw new UnsolvableException(UnsolvableReason.NoConvergence,
                "The eigenvalues did not converge. Ask for fewer modes, or analyse a shorter part of the structure.");
        }
    }

    // Works on A x = ν (K - s A) x, where ν = μ / (1 - s μ) keeps the order of μ. The shift s starts at zero.
    private sealed class Search(
        int size, int count, Action<double[], double[]> multiply, IFactor stiffness, Func<double, IFactor?>? shifted)
    {
        private readonly double[] balance = Balance(size, stiffness);
        private readonly int shortBasis = Math.Max(40, (2 * count) + 20);
        private readonly KrylovBasis basis = new(size, multiply, stiffness);
        private List<(double Value, KrylovVector Vector)> found = [];
        private long stepsLeft = Math.Clamp(1_000_000_000 / size, 2_000, 50_000) + (200L * count);
        private ulong seed = 1;
        private double shift;
        private double largest;
        private double leastPositive;
        private double mostMagnification = MostMagnification;
        private bool hasTriedBound;

        // One sequence sees one vector of a repeated eigenvalue, so new ones are begun until they add nothing.
        public EigenPair[] Run()
        {
            while (Converge() is { Length: > 0 } pairs)
            {
                var vectors = basis.Take(pairs);
                found.AddRange(pairs.Select((pair, k) => (pair.Value, vectors[k])));
                found = [.. found.OrderByDescending(pair => pair.Value).Take(count)];
                if (count == 1 ? IsLargest(Unshifted(found[0].Value)) : pairs[0].Value <= ValueToBeat(0))
                {
                    break;
                }
            }

            GiveUpShift();
            found.ForEach(pair => Vectors.Scale(1 / Math.Sqrt(1 + (shift * pair.Value)), pair.Vector.Shape));
            return [.. found.Select(pair => new EigenPair(Unshifted(pair.Value), pair.Vector.Shape))];
        }

        // The eigenpairs from one new sequence that belong among the largest.
        private RitzPair[] Converge(double[]? start = null)
        {
            basis.Start(start ?? RandomForce(), [.. found.Select(pair => pair.Vector)]);
            var capacity = shortBasis;
            var check = 4;
            var restarts = 0;
            while (!basis.IsComplete)
            {
                Require(stepsLeft-- > 0);
                basis.Extend();
                if (basis.Count < Math.Min(check, capacity) && !basis.IsComplete)
                {
                    continue;
                }

                var pairs = basis.RitzPairs();
                largest = Math.Max(largest, Math.Max(pairs[0].Value, -pairs[^1].Value));
                leastPositive = shift == 0 ? Negligible * largest : leastPositive;
                RitzPair[] wanted = [.. pairs.Take(count).TakeWhile((pair, k) => pair.Value > ValueToBeat(k))];
                if (wanted.Length > 0 ? wanted.All(pair => HasConverged(pair, wanted[^1])) : NoLargerRemains(pairs[0], restarts))
                {
                    return wanted;
                }

                if (TryBound(wanted))
                {
                    return Converge(basis.Take(wanted)[0].Force);
                }

                if (basis.Count == capacity)
                {
                    if (++restarts >= 2 && found.Count == 0 && MoveShift(pairs))
                    {
                        return shift * leastPositive > 0.5 ? [] : Converge();
                    }

                    basis.ThickRestart(RestartPairs(pairs, wanted.Length));

                    // A hard problem gets a longer basis, within 256 MB.
                    capacity = Math.Max(capacity, Math.Min(restarts < 4 ? 0 : capacity + 10, Math.Min(160, 16_000_000 / size)));
                }

                check = basis.Count + (restarts < 4 ? 2 + (basis.Count / 8) : capacity);
            }

            return [];
        }

        // K - A/μ is positive definite only if every eigenvalue is below μ (Sylvester's law of inertia).
        private bool IsLargest(double value) =>
            shifted is null || shift >= Above(value) || shifted(Above(value)) is not null;

        private static double Above(double value) => 1 / (value * (1 + Proved));

        // The factor that proves a bound also finishes the search, in far fewer steps than are left without it.
        private bool TryBound(RitzPair[] wanted)
        {
            if (count > 1 || hasTriedBound || shift > 0 || found.Count > 0 || wanted is not [var top]
                || top.Residual > Rough * top.Value)
            {
                return false;
            }

            hasTriedBound = true;
            var isBounded = TryShift(Above(top.Value));
            mostMagnification = isBounded ? 1 : mostMagnification;
            return isBounded;
        }

        private bool TryShift(double s)
        {
            if (shifted?.Invoke(s) is not { } factor)
            {
                return false;
            }

            GiveUpShift();
            shift = s;
            largest = 0;
            basis.Stiffness = factor;
            return true;
        }

        private void GiveUpShift()
        {
            if (shift > 0)
            {
                basis.Stiffness.GiveUp();
            }
        }

        private double[] RandomForce() => Array.ConvertAll(balance, scale => scale * Random(ref seed));

        private double Unshifted(double value) => value / (1 + (shift * value));

        // What the estimate of this rank must pass to displace one that has been found.
        private double ValueToBeat(int rank) => count - 1 - rank < found.Count
            ? found[count - 1 - rank].Value * (1 + (2 * Tolerance))
            : Math.Max(leastPositive, 10 * RoundOff * largest);

        // A shift magnifies differences by 1 + s ν, and so the residual that can be allowed.
        private bool HasConverged(RitzPair pair, RitzPair least) =>
            pair.Residual <= (Tolerance * Math.Abs(pair.Value) * Math.Clamp(1 + (shift * least.Value), 1, mostMagnification))
                + (RoundOff * largest);

        // A larger eigenvalue would show in the residual of the top estimate. Negative ones may crowd towards zero and never
        // settle; once a shift has bounded them, a long search that finds nothing positive is taken as final.
        private bool NoLargerRemains(RitzPair top, int restarts) =>
            top.Residual <= Settled * (ValueToBeat(0) - top.Value)
            || HasConverged(top, top)
            || (shift > 0 && top.Value <= leastPositive && restarts >= 20);

        // The upper part, and any large negative eigenvalues, which would otherwise be found again after every restart.
        private static RitzPair[] RestartPairs(RitzPair[] pairs, int wanted) =>
        [
            .. pairs[..(wanted + ((pairs.Length - wanted) / 3))],
            .. pairs[^((pairs.Length - wanted) / 2)..].Where(pair => pair.Residual < -Settled * pair.Value),
        ];

        // Puts the pole 1/s just above the largest eigenvalue: the factorisation fails while it is below.
        private bool MoveShift(RitzPair[] pairs)
        {
            var wantedRange = pairs[0].Value - Math.Max(pairs[count].Value, 0);
            if (shifted is null || wantedRange > Cluster * (pairs[0].Value - pairs[^1].Value))
            {
                return false;
            }

            var top = Math.Max(Unshifted(pairs[0].Value), 0);
            var spread = top - Unshifted(Math.Max(pairs[count].Value, 0));
            var room = shift > 0 ? ((1 / shift) - top) / 4 : 100 * largest;
            var gap = Math.Max(spread / (2 * count), Math.Max(10 * Tolerance * top, leastPositive));
            for (; gap < room; gap *= gap < top ? 4 : 30)
            {
                if (TryShift(1 / (top + gap)))
                {
                    mostMagnification = MostMagnification;
                    return true;
                }
            }

            return false;
        }

        // Forces that do about equal work on every unknown, whatever its units, so that a random start slights no mode.
        private static double[] Balance(int size, IFactor stiffness)
        {
            double[] scales = [.. Enumerable.Repeat(1.0, size)];
            ulong seed = 0;
            for (var pass = 0; pass < 2; pass++)
            {
                var response = Array.ConvertAll(scales, scale => scale * Random(ref seed));
                stiffness.Solve(response);
                for (var i = 0; i < size; i++)
                {
                    scales[i] = response[i] == 0 ? scales[i] : Math.Sqrt(scales[i] / Math.Abs(response[i]));
                }
            }

            return scales;
        }

        // Between 0.5 and 1.5 in size, of either sign. A linear congruential sequence is the same on every runtime.
        private static double Random(ref ulong seed)
        {
            seed = (seed * 6364136223846793005) + 1442695040888963407;
            var uniform = (long)seed / (double)long.MaxValue;
            return uniform + Math.CopySign(0.5, uniform);
        }
    }
}
