using System.Text.RegularExpressions;
using Buildings.IO;
using static Microsoft.Playwright.Assertions;

namespace Buildings.Web.Tests;

[Collection(nameof(Site))]
public class SafetyTests(Site site)
{
    private const string Markup = "</script><img src=x onerror=alert(1)>";

    [BrowserFact]
    public Task Markup_in_a_link_stays_text()
    {
        var text = ModelFile.Template("gable")!.Replace("title: Gable building", $"title: {Markup}").Replace("left-wall", Markup);
        return site.Use("#model=" + Link.Pack(new Model($"{Markup}.yaml", text, [new(Markup, [1])])), async tab =>
        {
            await tab.Ended();
            foreach (var part in (string[])["#name", "#files", "#faults", "#form"])
            {
                await tab.Expect(part).ToContainTextAsync(Markup[..20]);
            }

            await tab.Type($"surface: {Markup}", "surface: left-wall");
            await tab.Current();
            await Expect(tab.Within("report", "h1")).ToHaveTextAsync(Markup);
            await tab["#show-gallery"].ClickAsync();
            await tab.Expect("#drafts .card span").ToHaveTextAsync(Markup);
            await tab.Expect("img").ToHaveCountAsync(0);
            await Expect(tab.Within("report", "img")).ToHaveCountAsync(0);
        });
    }

    /// <summary>The other place is a second host on loopback, which notes each request.</summary>
    [BrowserFact]
    public Task The_page_its_workers_and_its_frames_can_ask_nothing_of_another_host() => site.Use(
        "?example=panel",
        async tab =>
        {
            const string Fetch = "address => fetch(address, { mode: 'no-cors' }).then(() => 'sent', () => 'refused')";
            const string Image = "src => new Promise(ended => Object.assign(new Image(), { onerror: () => ended(), src }))";
            using var scratch = new Scratch();
            using var other = new StaticHost(scratch.Folder);
            await tab.Current();
            Assert.Equal(4, tab.Page.Frames.Count);
            foreach (var frame in tab.Page.Frames)
            {
                Assert.Equal("refused", await frame.EvaluateAsync<string>(Fetch, other.Address));
                await frame.EvaluateAsync(Image, other.Address);
                Assert.Equal(frame != tab.Page.MainFrame, await frame.EvaluateAsync<bool>("origin === 'null'"));
            }

            Assert.InRange(tab.Page.Workers.Count, 2, 4);
            foreach (var worker in tab.Page.Workers.ToList())
            {
                Assert.Equal("refused", await worker.EvaluateAsync<string>(Fetch, other.Address));
            }

            Assert.Empty(other.Misses);

            // A page without the policy does reach it.
            var plain = await tab.Page.Context.NewPageAsync();
            await plain.GotoAsync(site.Address + "workbench.css");
            Assert.Equal("sent", await plain.EvaluateAsync<string>(Fetch, other.Address));
            Assert.NotEmpty(other.Misses);
        },
        provokes: true);

    [BrowserFact]
    public void The_site_has_a_notice_for_every_library_and_the_licences_that_they_name()
    {
        var folder = Path.Combine(site.Folder, "licences");
        var notices = File.ReadAllText(Path.Combine(folder, "libraries", "NOTICES.txt"));
        var libraries = Directory.GetFiles(Path.Combine(site.Folder, "_framework"), "*.wasm")
            .Select(file => Path.GetFileNameWithoutExtension(Path.GetFileNameWithoutExtension(file)))
            .Where(name => !Regex.IsMatch(name, @"^(Buildings\.|System(\.|$)|dotnet\.|netstandard|Microsoft\.CSharp)")).ToList();
        Assert.Contains("CSparse", libraries);
        Assert.All(libraries, name => Assert.Matches($@"(?m)^{name}(\.Core)?\n  Copyright", notices));

        var named = Regex.Matches(File.ReadAllText(Path.Combine(folder, "NOTICES.txt")), @"(libraries|dotnet)/[\w.-]+\.(txt|TXT)")
            .Select(match => match.Value)
            .Concat(Regex.Matches(notices, @"(?<=Licence: | OR )\S+").Select(match => $"libraries/{match.Value}.txt"));
        Assert.All(named, file => Assert.NotEmpty(File.ReadAllText(Path.Combine(folder, file))));
    }
}
