using static System.FormattableString;

namespace Buildings.Benchmarks;

/// <summary>Made-up sheets that are the slowest of their kinds: many plates between two fasteners, and edge members.</summary>
internal static class SlowProfiles
{
    private const string ArcAndTangent = """
        points: [[0, 0], [3.04, 0.27], [5.99, 1.06], [8.75, 2.34], [11.25, 4.09], [22.75, 13.75], [25.25, 15.5], [28.01, 16.78],
            [30.96, 17.57], [34, 17.84], [37.04, 17.57], [39.99, 16.78], [42.75, 15.5], [45.25, 13.75], [56.75, 4.09],
            [59.25, 2.34], [62.01, 1.06], [64.96, 0.27], [68, 0]]
        """;

    private const string RibbedPan = """
        points: [[0, 0], [20, 0], [26, 5], [44, 5], [50, 0], [110, 0], [140, 32], [165, 32], [195, 0], [255, 0], [261, 5],
            [279, 5], [285, 0], [305, 0]]
        """;

    public static IReadOnlyList<(string Name, string Text)> All { get; } =
    [
        ("A sinusoid of 12 facets, fastened in every twelfth trough", Sheet(Sinusoid(12), every: 12)),
        ("A sinusoid of 80 facets, fastened in every trough", Sheet(Sinusoid(80), every: 1)),
        ("An arc-and-tangent sheet, fastened in every eighth trough", Sheet(ArcAndTangent, every: 8)),
        ("A sheet with ribs in its troughs, fastened in every eleventh", Sheet(RibbedPan, every: 11)),
    ];

    /// <summary>Of pitch 76 mm and height 18 mm.</summary>
    private static string Sinusoid(int facets)
    {
        var points = Enumerable.Range(0, facets + 1)
            .Select(i => Invariant($"[{76.0 * i / facets:F3}, {9 * (1 - double.CosPi(2.0 * i / facets)):F3}]"));
        return $"points: [{string.Join(", ", points)}]";
    }

    private static string Sheet(string shape, int every) => Invariant($$"""
        kind: profile
        units: {length: mm, force: kN}
        materials:
          steel: {E: 205, nu: 0.3}
        sheet:
          material: steel
          thickness: 0.5
          {{shape}}
          yield: 280 MPa
        length: 12 m
        fastened-every: {{every}}
        corrugations: {{6 * every}}

        """);
}
