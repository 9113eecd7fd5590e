using System.Text;
using Buildings.IO.Reading;

namespace Buildings.IO.Tests.Reading;

public class TextFileTests
{
    private const string Text = "title: Müller’s hall\nA: 12 in²\n";

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16LE", true, "\r\n")]
    [InlineData("utf-16LE", false, "\r")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32LE", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void EveryUsualEncodingGivesTheSameText(string name, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text.ReplaceLineEndings(lineEnd))];
        Assert.Equal(Text, TextFile.Decode(bytes, "a.yaml"));
    }

    [Fact]
    public void AFileThatIsNotTextIsRefusedAtItsLine()
    {
        var error = Assert.Throws<InputException>(() => TextFile.Decode("a: 1\nPK\u0003\u0004"u8, "a.xlsx")).Errors[0];
        Assert.Equal(2, error.Line);
        Assert.Contains("U+0003", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MissingFilesFoldersAndHugeFilesAreRefusedByName()
    {
        using var scratch = new Scratch();
        using (var huge = File.Create(scratch.PathTo("huge.yaml")))
        {
            huge.SetLength(InputLimits.FileBytes + 1);
        }

        Assert.Contains("no such file", Fault(scratch.PathTo("none.yaml")), StringComparison.Ordinal);
        Assert.Contains("folder", Fault(scratch.Folder), StringComparison.Ordinal);
        Assert.Contains("limit", Fault(scratch.PathTo("huge.yaml")), StringComparison.Ordinal);

        static string Fault(string path) => Assert.Throws<InputException>(() => TextFile.Read(path)).Message;
    }
}
