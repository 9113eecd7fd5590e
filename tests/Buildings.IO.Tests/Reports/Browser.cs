using Microsoft.Playwright;

namespace Buildings.IO.Tests.Reports;

/// <summary>The system's Chromium, started once for all the tests of a class.</summary>
public sealed class Browser : IAsyncLifetime
{
    private Chromium? chromium;

    public async Task InitializeAsync() => chromium = BrowserFactAttribute.WhySkipped is null ? await Chromium.Start() : null;

    public async Task DisposeAsync() => await (chromium?.DisposeAsync() ?? ValueTask.CompletedTask);

    /// <summary>
    /// Opens a report from a file and uses it. Any script error, console message or request for something else fails the test.
    /// </summary>
    public async Task Use(string html, Func<IPage, Task> use)
    {
        using var scratch = new Scratch();
        var address = new Uri(scratch.Write("report.html", html)).AbsoluteUri;
        await using var context = await chromium!.Browser.NewContextAsync(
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
