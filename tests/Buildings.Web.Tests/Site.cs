using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Buildings.Web.Tests;

/// <summary>The site as <c>dotnet publish</c> makes it, on a static host, and a browser. All browser tests share them.</summary>
[CollectionDefinition(nameof(Site))]
public sealed class Site : IAsyncLifetime, IDisposable, ICollectionFixture<Site>
{
    /// <summary>Milliseconds. It is there to end a test that hangs, and not to time one.</summary>
    private const int Patience = 180_000;

    private Chromium? chromium;
    private StaticHost? host;

    public string Folder { get; private set; } = "";

    public string Address => host!.Address;

    public async Task InitializeAsync()
    {
        if (BrowserFactAttribute.WhySkipped is null)
        {
            chromium = await Chromium.Start();
            host = new StaticHost(Folder = StaticHost.PublishWorkbench());
            Assertions.SetDefaultExpectTimeout(Patience / 3);
        }
    }

    public async Task DisposeAsync() => await (chromium?.DisposeAsync() ?? ValueTask.CompletedTask);

    public void Dispose() => host?.Dispose();

    /// <summary>
    /// Uses the workbench with empty storage, on a laptop's screen. Any script error, console message, missing file or request
    /// outside the site's folder fails the test.
    /// </summary>
    /// <param name="address">What follows the site's own.</param>
    /// <param name="provokes">The test itself causes errors and requests, and sees to them.</param>
    internal async Task Use(string address, Func<Tab, Task> use, bool provokes = false)
    {
        await using var context =
            await chromium!.Browser.NewContextAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        context.SetDefaultTimeout(Patience);
        ConcurrentQueue<string> faults = [], requests = [];
        context.WebError += (_, error) => faults.Enqueue(error.Error);
        context.Console += (_, message) => faults.Enqueue(message.Text);
        context.Request += (_, request) => requests.Enqueue(request.Url);
        host!.Misses.Clear();
        await use(await Tab.Open(context, Address + address));
        Assert.DoesNotContain(host.Misses, path => path != "/favicon.ico");
        if (!provokes)
        {
            Assert.Equal("", string.Join('\n', faults));
            Assert.Contains(requests, url => url.EndsWith(".wasm", StringComparison.Ordinal));
            Assert.All(requests.Where(url => !url.StartsWith("blob:", StringComparison.Ordinal)), url =>
                Assert.StartsWith(Address, url, StringComparison.Ordinal));
        }
    }
}
