using Microsoft.Playwright;

namespace Buildings.Tests;

/// <summary>The system's Chromium, under Playwright.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    private static readonly string[] Arguments =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    /// <summary>Null if it is not on PATH.</summary>
    public static string? Executable { get; } = (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "chromium.exe" }
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public IBrowser Browser => browser;

    public static async Task<Chromium> Start()
    {
        var path = Executable ?? throw new InvalidOperationException("Chromium is needed, and is not on PATH.");
        var playwright = await Playwright.CreateAsync();
        return new(playwright, await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Arguments }));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.CloseAsync();
        playwright.Dispose();
    }
}
