using System.Text;
using Buildings.Cli.Tests;
using Buildings.IO;
using MiniExcelLibs;

namespace Buildings.Web.Tests;

[Collection(nameof(Site))]
public class KeepingTests(Site site)
{
    private const string Beam = """
        kind: frame
        units: {length: in, force: kip}
        catalogue: ../shapes/aisc.xlsx
        nodes: {a: [0, 0], b: [100, 0]}
        members: {ab: {from: a, to: b, section: C9X99}}
        supports: {a: fixed}
        loads: {tip: {node: b, fy: -1}}
        """;

    [BrowserFact]
    public Task A_draft_survives_a_reload_another_tab_a_link_and_an_example() => site.Use("?example=shear-test", async tab =>
    {
        await tab.Type("Cantilever shear test (", "Mine (");
        await tab.Current();
        await tab["#show-link"].ClickAsync();
        await tab.Expect("#link input").ToBeVisibleAsync();
        var link = await tab["#link input"].InputValueAsync();
        await tab.Page.ReloadAsync();
        await tab.Started();
        Assert.Contains("title: Mine (", await tab.Text(), StringComparison.Ordinal);

        // It has its readings too, or it could not run.
        await tab.Current();

        var other = await Tab.Open(tab.Page.Context, site.Address);
        await other.Type("Mine (", "Theirs (");
        await other.Current();
        await other.Page.CloseAsync();
        await tab.Type("Mine (", "Ours (");
        await tab.Expect("#notice").ToContainTextAsync("Both are kept");

        await tab.Page.GotoAsync(link);
        await tab.Expect(".view-lines").ToContainTextAsync("Mine");
        await tab.Type("Mine (", "Linked (");
        await tab.Current();
        await tab.Choose("panel");
        await tab["#show-gallery"].ClickAsync();
        await tab.Expect("#drafts .card span")
            .ToHaveTextAsync(((string[])["Linked", "Ours", "Theirs"]).Select(title => $"{title} (made-up readings)"));
        await tab["#drafts .card:has-text('Theirs')"].ClickAsync();
        await tab.Expect(".view-lines").ToContainTextAsync("Theirs");

        await tab.Page.GotoAsync(link[..^3]);
        await tab.Expect("#notice").ToContainTextAsync("damaged");
        Assert.Contains("title: Theirs (", await tab.Text(), StringComparison.Ordinal);
    });

    [BrowserFact]
    public Task Files_open_as_the_command_reads_them() => site.Use("?example=panel", async tab =>
    {
        var text = ModelFile.Template("panel")!.Replace("Sheeting on purlins", "Tôle à 30°", StringComparison.Ordinal);
        Encoding[] encodings = [Encoding.BigEndianUnicode, Encoding.UTF32, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];
        foreach (var encoding in encodings)
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))];
            await tab.OpenModel(Tab.File($"{encoding.CodePage}.yaml", bytes));
            Assert.Equal(text, await tab.SaveText("model"));
        }

        await tab.Expect("#notice").ToContainTextAsync("the file is not UTF-8");

        // A workbook in another folder: missing, dropped, replaced, and removed.
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.PathTo("shapes"));
        Directory.CreateDirectory(scratch.PathTo("job"));
        var model = scratch.Write("job/beam.yaml", Beam);
        await tab.OpenModel(Tab.File("beam.yaml", Beam));
        Assert.Contains("aisc.xlsx: there is no such file. Open it", await tab.Ended(), StringComparison.Ordinal);
        foreach (var inertia in (int[])[200, 300])
        {
            await Drop(tab, "aisc.xlsx", WriteCatalogue(scratch.PathTo("shapes/aisc.xlsx"), inertia));
            await tab.Current();
            Alike.Reports(Invocation.Of("run", model, "--html", "-").Output, await tab.SaveText("report"));
        }

        await tab["#files button"].ClickAsync();
        Assert.Contains("there is no such file", await tab.Ended(), StringComparison.Ordinal);
    });

    private static byte[] WriteCatalogue(string path, int inertia)
    {
        var row = "Type,AISC_Manual_Label,W,A,d,bf,tw,tf,kdes,Ix,Sx,Iy,Sy,Iz,J".Split(',')
            .Zip($"C,C9X99,34,10,9,3,0.5,0.6,1,{inertia},40,5,2,–,1".Split(',').Cast<object>()).ToDictionary();
        MiniExcel.SaveAs(path, new[] { row }, sheetName: "Database v16.0", overwriteFile: true);
        return File.ReadAllBytes(path);
    }

    /// <summary>Returns once the page has taken the file, and so has put its last result aside.</summary>
    private static async Task Drop(Tab tab, string name, byte[] bytes) => await tab.Page.EvaluateAsync(
        """
        async ([name, bytes]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), letter => letter.charCodeAt(0))], name));
          const send = type =>
            document.elementFromPoint(300, 500).dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true }));
          send("dragenter");
          send("drop");
          await new Promise(taken => new MutationObserver(taken).observe(document.querySelector("#files"), { childList: true }));
        }
        """,
        new[] { name, Convert.ToBase64String(bytes) });
}
