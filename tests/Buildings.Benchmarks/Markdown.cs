namespace Buildings.Benchmarks;

/// <summary>Tables on standard output, a row at a time.</summary>
internal static class Markdown
{
    public static void Table(string title, params string[] headings)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Three significant digits, or all those before the point.</summary>
    public static string Figure(double value) =>
        value.ToString(value >= 100 ? "N0" : value >= 10 ? "F1" : value >= 1 ? "F2" : "F3", null);
}
