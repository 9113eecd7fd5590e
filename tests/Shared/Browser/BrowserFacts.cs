namespace Buildings.Tests;

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = WhySkipped;

    /// <summary>Null if browser tests are to run.</summary>
    public static string? WhySkipped =>
        Chromium.Executable is null && Environment.GetEnvironmentVariable("BUILDINGS_REQUIRE_BROWSER") != "1"
            ? "Chromium is not on PATH, so this is not tested in a browser."
            : null;
}

public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = BrowserFactAttribute.WhySkipped;
}
