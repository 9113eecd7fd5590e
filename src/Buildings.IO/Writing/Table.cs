namespace Buildings.IO.Writing;

/// <summary>A part of a summary.</summary>
internal abstract record Block;

/// <summary>A sentence or two.</summary>
internal sealed record Note(string Text) : Block;

/// <summary>Results in rows and columns, for any output.</summary>
/// <param name="Name">
/// In kebab-case, unique in its presentation and at most 31 characters: it names a CSV file or a sheet.
/// </param>
/// <param name="Rows">Produced on demand, and perhaps more than once. Each has a cell for every column.</param>
internal sealed record Table(string Name, string Title, IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows) : Block;

/// <param name="Unit">Empty for text and plain numbers.</param>
internal sealed record Column(string Heading, string Unit = "")
{
    /// <summary>A typical size, against which round-off is judged where the whole column may be nothing else.</summary>
    public double Scale { get; init; }

    public string HeadingWithUnit => Unit.Length == 0 ? Heading : $"{Heading} ({Unit})";

    public static implicit operator Column(string heading) => new(heading);
}

/// <summary>A number, a count, text, or nothing. Values convert to it by themselves.</summary>
internal readonly struct Cell
{
    private Cell(double? number, string? text, bool isCount = false) => (Number, Text, IsCount) = (number, text, isCount);

    public static Cell Empty => default;

    public double? Number { get; }

    public string? Text { get; }

    /// <summary>The number is whole, and is shown with all its digits.</summary>
    public bool IsCount { get; }

    public static implicit operator Cell(double number) => new(number, null);

    public static implicit operator Cell(double? number) => new(number, null);

    public static implicit operator Cell(int count) => new(count, null, isCount: true);

    public static implicit operator Cell(int? count) => new(count, null, isCount: true);

    public static implicit operator Cell(string? text) => new(null, text);
}
