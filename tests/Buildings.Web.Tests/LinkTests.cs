using System.Buffers.Text;
using System.IO.Compression;
using System.Text;

namespace Buildings.Web.Tests;

public class LinkTests
{
    private static readonly Model Shed =
        new("hangar é.yaml", "title: \"<b>😀\"\nbays: {count: 6}\n", [new("a.csv", [0xFF, 0, 7])]);

    [Fact]
    public void A_link_carries_the_model_and_its_files() =>
        Assert.Equivalent(Shed, Link.Unpack(Link.Pack(Shed)!), strict: true);

    [Fact]
    public void A_link_that_is_cut_anywhere_is_refused()
    {
        var link = Link.Pack(Shed)!;
        Assert.All(Enumerable.Range(0, link.Length), length => Assert.Null(Link.Unpack(link[..length])));
    }

    /// <summary>Some letters, such as those of the header's time, say nothing of the model.</summary>
    [Fact]
    public void No_changed_letter_gives_another_model()
    {
        var link = Link.Pack(Shed)!;
        Assert.All(link.Index(), each =>
        {
            var changed = link.Remove(each.Index, 1).Insert(each.Index, each.Item == 'A' ? "B" : "A");
            Assert.Equivalent(Shed, Link.Unpack(changed) ?? Shed, strict: true);
        });
    }

    [Theory]
    [InlineData("null")]
    [InlineData("""{"name": "a.yaml"}""")]
    [InlineData("""{"name": "a.yaml", "text": null, "files": []}""")]
    [InlineData("""{"name": "a.yaml", "text": "", "files": [null]}""")]
    public void A_link_to_something_else_is_refused(string json)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(json));
        }

        Assert.Null(Link.Unpack(Base64Url.EncodeToString(packed.ToArray())));
    }

    [Fact]
    public void Every_example_fits_in_a_link() => Assert.All(
        Directory.GetFiles(Repository.PathTo("models"), "*.yaml"),
        file => Assert.NotNull(Link.Pack(Shed with { Text = File.ReadAllText(file) })));

    [Fact]
    public void A_model_past_the_stated_size_has_no_link()
    {
        var noise = new byte[Link.Longest];
        new Random(1).NextBytes(noise);
        Assert.Null(Link.Pack(Shed with { Files = [new("a.xlsx", noise)] }));
    }
}
