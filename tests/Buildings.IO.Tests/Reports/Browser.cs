using Microsoft.Playwright;

namespace Buildings.IO.Tests.Reports;

/// <summary>The system's Chromium, started once for all the tests of a class.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Arguments =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright? playwright;
    private IBrowser? browser;

    /// <summary>Why browser tests are skipped; null if they are to run.</summary>
    public static string? WhySkipped =>
        Executable is null && Environment.GetEnvironmentVariable("BUILDINGS_REQUIRE_BROWSER") != "1"
            ? "Chromium is not on PATH, so the report is not tested in a browser."
            : null;

    private static string? Executable { get; } = (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "chromium.exe" }
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public async Task InitializeAsync()
    {
        if (Executable is not null)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable, Args = Arguments });
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>
    /// Opens a report from a file and uses it. Any script error, console message or request for something else fails the test.
    /// </summary>
    public async Task Use(string html, Func<IPage, Task> use)
    {
        Assert.True(browser is not null, "BUILDINGS_REQUIRE_BROWSER is 1, but Chromium is not on PATH.");
        using var scratch = new Scratch();
        var address = new Uri(scratch.Write("report.html", html)).AbsoluteUri;
        await using var context = await browser.NewContextAsync(
            new()
            {
                Offline = true,
                ViewportSize = new() { Width = 1000, Height = 1000 },
            });
        var page = await context.NewPageAsync();
        List<string> faults = [], requests = [];
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.Add(message.Text);
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(address);
        await use(page);
        Assert.Empty(faults);
        Assert.Equal([address], requests);
    }
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.WhySkipped;
}

public sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.WhySkipped;
}
