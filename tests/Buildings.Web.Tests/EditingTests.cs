using Buildings.Cli.Tests;
using static Microsoft.Playwright.Assertions;

namespace Buildings.Web.Tests;

[Collection(nameof(Site))]
public class EditingTests(Site site)
{
    private const string Luttrell = "?example=luttrell-mill-building";
    private const string Factor = "main > .key-figures div:has(dt:text-is('Sway factor')) b";

    /// <summary>A study that would take hours.</summary>
    private const string Endless = "0.00001";

    [BrowserFact]
    public Task An_edit_changes_the_factor_and_keeps_the_case_the_view_and_the_place() => site.Use(Luttrell, async tab =>
    {
        Assert.Equal("Nothing checked", await tab.Current());
        await Expect(tab.Within("report", Factor)).ToHaveTextAsync("0.310");
        var (cases, axes) = (tab.Within("report", ".main > .choice select"), tab.Within("report", ".scene:visible .triad"));
        await cases.SelectOptionAsync("snow");
        await tab.Within("report", "[data-camera=plan]:visible").ClickAsync();
        await Expect(axes).ToHaveCountAsync(2);
        await cases.EvaluateAsync("() => scrollTo(0, 900)");

        await tab.Type("count: 5", "count: 8");
        await tab.Current();
        var model = Repository.PathTo("models", "luttrell-mill-building.yaml");
        var run = Invocation.Of("run", model, "--set", "bays.count=8", "--html", "-");
        var factor = await tab.Within("report", Factor).InnerTextAsync();
        Assert.NotEqual("0.310", factor);
        Assert.Matches($"Sway factor</dt><dd><b>{factor}<", run.Output);
        await Expect(tab.Within("report", "h2.case:visible")).ToHaveTextAsync("Load case: snow");
        await Expect(axes).ToHaveCountAsync(2);
        Assert.Equal(900, await cases.EvaluateAsync<double>("() => scrollY"), 1.0);

        // The form follows the text, and the text the form.
        var (bays, span) = (tab["#form [name='bays.count']"], tab["#form [name='frame.spans.1']"]);
        await Expect(bays).ToHaveValueAsync("8");
        var before = await tab.Text();
        await span.FillAsync("50");
        await span.PressAsync("Enter");
        await span.FillAsync("");
        await bays.FillAsync("6");
        await bays.PressAsync("Enter");
        Assert.Equal(before.Replace("[40 ft]", "[50 ft]").Replace("count: 8", "count: 6"), await tab.SaveText("model"));
        await Expect(span).ToHaveValueAsync("50");
    });

    [BrowserFact]
    public Task What_is_typed_is_what_is_saved_and_studied() => site.Use("?example=gable", async tab =>
    {
        await tab.Current();
        var bays = tab["#form [name='bays.count']"];
        await bays.FillAsync("12");
        await Expect(bays).ToHaveClassAsync("pending");
        var saved = await tab.Page.RunAndWaitForDownloadAsync(() => bays.PressAsync("Control+s"));
        Assert.Contains("count: 12", await File.ReadAllTextAsync(await saved.PathAsync()), StringComparison.Ordinal);

        // The study keeps its number while that is retyped.
        var varied = tab["#study [name=path]"];
        await tab.Type("count: 12", "count: x");
        await Expect(varied).ToContainTextAsync("bays.count (not a number");
        await tab.Type("count: x", "count: 4");
        await Expect(varied).ToContainTextAsync("bays.count (4)");
        await Expect(varied).ToHaveValueAsync("bays.count");

        // A decimal comma is neither dropped nor taken to part two values.
        await tab["[aria-controls=study]"].ClickAsync();
        await tab.Current("study");
        var from = tab["#study [name=from]"];
        await from.ClearAsync();
        await from.PressSequentiallyAsync("1,5");
        await Expect(from).ToHaveValueAsync("1,5");
        await tab["[aria-controls=report]"].ClickAsync();
        await tab["[aria-controls=study]"].ClickAsync();
        await tab.Expect("#study .message").ToContainTextAsync("not commas");
    });

    [BrowserFact]
    public Task A_fault_is_marked_on_its_line_and_the_last_result_is_stale() => site.Use(Luttrell, async tab =>
    {
        await tab.Current();
        await tab.Type("spacing", "spaceing");
        Assert.StartsWith("Line 16: bays", await tab.Ended(), StringComparison.Ordinal);
        var marks = await tab.Page.EvaluateAsync<string[]>(
            "monaco.editor.getModelMarkers({}).map(mark => `${mark.startLineNumber} ${mark.message}`)");
        Assert.Contains("16 bays: there is no key 'spaceing' here. Did you mean 'spacing'?", marks);
        await tab.Expect("#faults").ToContainTextAsync("Did you mean 'spacing'?");
        await Expect(tab.Within("report", Factor)).ToHaveTextAsync("0.310");
        await IsStale(tab);

        // By keyboard alone: complete a key inside braces, read its help, and leave the editor.
        await tab.Type(" spaceing: 20 ft", " ");
        await tab.Page.Keyboard.TypeAsync("spa");
        await tab.Expect(".suggest-widget .focused").ToContainTextAsync("spacing");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.TypeAsync("240");
        Assert.Contains("bays: {count: 5, spacing: 240}", await tab.Text(), StringComparison.Ordinal);
        await tab.Current();
        await tab.Expect("#report .stale").ToBeHiddenAsync();
        await tab.Expect("#faults li").ToHaveCountAsync(0);
        await tab.Page.Keyboard.PressAsync("ArrowLeft");
        await tab.Page.Keyboard.PressAsync("Control+k");
        await tab.Page.Keyboard.PressAsync("Control+i");
        await tab.Expect(".monaco-hover:visible").ToContainTextAsync("The length of each.");
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.Page.Keyboard.PressAsync("Escape");
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await tab.Page.Keyboard.PressAsync("Enter");
        Assert.Equal("Nothing checked", await tab.Current("study"));

        // Nothing of one model shows under the name of the next.
        await tab.OpenModel(Tab.File("next.yaml", "kind: building"));
        Assert.NotEqual("", await tab.Ended());
        await tab.Expect("#report iframe").ToBeHiddenAsync();
        await tab.Expect("#report .headline").ToBeHiddenAsync();
        await tab.Expect("#save-study").ToBeDisabledAsync();
    });

    [BrowserFact]
    public Task Work_that_is_cancelled_late_or_lost_never_looks_current() => site.Use("?example=gable", async tab =>
    {
        // An edit ends a long job: the report could not otherwise come.
        await tab["[aria-controls=study]"].ClickAsync();
        await tab.Current("study");
        await tab["#study [name=path]"].SelectOptionAsync("roof.G");
        await tab["#study [name=step]"].FillAsync(Endless);
        await tab["#study .run"].ClickAsync();
        await tab.Expect("#study .message").ToContainTextAsync(" of ");
        await tab["[aria-controls=report]"].ClickAsync();
        await tab.Type("h/300", "h/3000");
        Assert.Equal("Fails", await tab.Current());
        await tab.Expect("#save-study").ToBeDisabledAsync();

        // A passing text is under way when a faulty one replaces it.
        await tab.Page.EvaluateAsync(
            """
            async () => {
              const [text, pane] = [monaco.editor.getModels()[0], document.querySelector("#report")];
              text.setValue(text.getValue().replace("h/3000", "h/30"));
              await new Promise(resolve => new MutationObserver(() => pane.textContent.includes("Analysing:") && resolve())
                .observe(pane, { childList: true, subtree: true }));
              text.setValue(text.getValue().replace("h/30", "h/x"));
            }
            """);
        Assert.Contains("limits", await tab.Ended(), StringComparison.Ordinal);
        await tab.Expect("#report .headline").ToHaveTextAsync("Fails");
        await IsStale(tab);

        // The Cancel button, and then a worker that dies at its work.
        await tab.Type("h/x", "h/300");
        await tab.Current();
        await tab["[aria-controls=study]"].ClickAsync();
        await tab["#study .cancel"].ClickAsync();
        await tab.Expect("#study .message").ToHaveTextAsync("Cancelled.");
        await tab.Expect("#study .stale").ToBeVisibleAsync();
        await tab.Page.EvaluateAsync(
            """
            () => {
              const post = Worker.prototype.postMessage;
              Worker.prototype.postMessage = function (message) {
                if (message.method !== "report") return post.apply(this, arguments);
                Worker.prototype.postMessage = post;
                this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
              };
            }
            """);
        await tab["[aria-controls=report]"].ClickAsync();
        await tab.Type("h/300", "h/200");
        Assert.Contains("buildings run", await tab.Ended(), StringComparison.Ordinal);
        await IsStale(tab);
        await tab["#report .again"].ClickAsync();
        Assert.Equal("Passes the checks made", await tab.Current());

        await tab.Upload(Tab.File("huge.yaml", new string('#', Model.Longest + 1)));
        await tab.Expect("#notice").ToContainTextAsync("too large for the browser. Run it with the command");
    });

    private static async Task IsStale(Tab tab)
    {
        await tab.Expect("#report .stale").ToBeVisibleAsync();
        await tab.Expect("#report iframe").ToHaveCSSAsync("filter", "grayscale(1)");
        await tab.Expect("#save-report").ToBeDisabledAsync();
        await tab.Expect("#save-workbook").ToBeDisabledAsync();
    }
}
