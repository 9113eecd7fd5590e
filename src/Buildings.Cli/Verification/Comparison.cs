namespace Buildings.Cli.Verification;

/// <summary>A published number beside the product's own.</summary>
/// <param name="Paper">Author and year: <c>Bryan 1975</c>.</param>
/// <param name="Place">The table, section or equation.</param>
/// <param name="Quantity">What is compared, with its unit.</param>
/// <param name="Tolerance">Absolute; from the rounding of the printed value and of its data.</param>
internal sealed record Comparison(string Paper, string Place, string Quantity, double Published, double Computed, double Tolerance)
{
    /// <summary>Set where the printed value is known to differ.</summary>
    public KnownDifference? Known { get; init; }

    /// <summary>The published value is a measurement: it is shown as a ratio and never counted as agreement.</summary>
    public bool IsMeasurement { get; init; }

    public string Note { get; init; } = "";
}

/// <summary>Why a printed value differs, and the value worked out independently that the product must still meet.</summary>
internal sealed record KnownDifference(string Reason, double Expected, double Tolerance);
