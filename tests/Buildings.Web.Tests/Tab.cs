using System.Text;
using Microsoft.Playwright;

namespace Buildings.Web.Tests;

/// <summary>The workbench in one tab of the browser.</summary>
internal sealed class Tab(IPage page)
{
    public IPage Page => page;

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<Tab> Open(IBrowserContext context, string address)
    {
        var tab = new Tab(await context.NewPageAsync());
        await tab.Page.GotoAsync(address);
        await tab.Started();
        return tab;
    }

    public static FilePayload File(string name, byte[] bytes) => new() { Name = name, MimeType = "text/plain", Buffer = bytes };

    public static FilePayload File(string name, string text) => File(name, Encoding.UTF8.GetBytes(text));

    public Task Started() => this["body:not([inert])"].WaitForAsync();

    public ILocatorAssertions Expect(string selector) => Assertions.Expect(this[selector]);

    /// <summary>A part of the page that a pane shows.</summary>
    public ILocator Within(string pane, string selector) => page.FrameLocator($"#{pane} iframe").Locator(selector);

    public Task<string> Text() => page.EvaluateAsync<string>("monaco.editor.getModels()[0].getValue()");

    /// <summary>Selects some of the text, and types over it.</summary>
    public async Task Type(string old, string text)
    {
        await page.EvaluateAsync(
            """
            old => {
              const [editor] = monaco.editor.getEditors();
              editor.setSelection(editor.getModel().findMatches(old, false, false, true, null, false)[0].range);
              editor.focus();
            }
            """,
            old);
        await page.Keyboard.InsertTextAsync(text);
    }

    /// <summary>Waits for a pane's work to end, and gives the headline of its verdict.</summary>
    public async Task<string> Current(string pane = "report")
    {
        Assert.Equal("", await Ended(pane));
        return await this[$"#{pane}[data-state=current] .headline"].InnerTextAsync();
    }

    /// <summary>Waits likewise, and gives what it says of a fault.</summary>
    public async Task<string> Ended(string pane = "report") =>
        await this[$"#{pane}:is([data-state=current], [data-state=faulty]) .message"].TextContentAsync() ?? "";

    public async Task Choose(string example)
    {
        await this["#show-gallery"].ClickAsync();
        await this[$"#gallery .card:has(small:text-matches('^{example} '))"].ClickAsync();
        await Expect("#name").ToHaveTextAsync($"{example}.yaml");
    }

    /// <summary>Opens files as the button does.</summary>
    public async Task Upload(params FilePayload[] files) =>
        await (await page.RunAndWaitForFileChooserAsync(() => this["#open"].ClickAsync())).SetFilesAsync(files);

    /// <summary>Opens a model, which must have another name than the one that is open, and any files with it.</summary>
    public async Task OpenModel(params FilePayload[] files)
    {
        await Upload(files);
        await Expect("#name").ToHaveTextAsync(files[0].Name);
    }

    public async Task<byte[]> Save(string button)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => this[$"#save-{button}"].ClickAsync());
        return await System.IO.File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task<string> SaveText(string button) => Encoding.UTF8.GetString(await Save(button));
}
