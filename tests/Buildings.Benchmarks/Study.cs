namespace Buildings.Benchmarks;

/// <summary>The sweep of Luttrell's building that is timed: ten numbers of bays by a thousand roof stiffnesses.</summary>
internal static class Study
{
    public const string Name = "Sweep of 10,000 variants";

    public static string[] Arguments =>
        ["sweep", Model.Luttrell.Path, "--vary", "bays.count=2..11", "--vary", "roof.G=10000..109900:100"];

    /// <summary>The same variants, one by one.</summary>
    public static IEnumerable<string[]> Variants =>
        from bays in Enumerable.Range(2, 10)
        from step in Enumerable.Range(100, 1_000)
        select new[] { $"bays.count={bays}", $"roof.G={100 * step}" };
}
