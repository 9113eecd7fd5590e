namespace Buildings.IO.Reading;

/// <summary>Sizes past which a file is refused at once. All are well above real use.</summary>
internal static class InputLimits
{
    public const int FileMegabytes = 32;
    public const int FileBytes = FileMegabytes << 20;

    /// <summary>Maps and lists inside one another.</summary>
    public const int Nesting = 32;

    /// <summary>Keys and values in a file.</summary>
    public const int Values = 5_000_000;

    /// <summary>Keys and values that aliases add to those written out.</summary>
    public const int AliasedValues = 1_000_000;

    /// <summary>Characters in a key or a value.</summary>
    public const int TextLength = 1_000;

    /// <summary>
    /// No number but zero may be larger than this, or smaller than its inverse, so that products of them stay finite.
    /// </summary>
    public const double Magnitude = 1e30;
}
