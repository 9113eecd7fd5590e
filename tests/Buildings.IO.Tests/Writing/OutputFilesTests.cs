using Buildings.IO.Writing;

namespace Buildings.IO.Tests.Writing;

public sealed class OutputFilesTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void FilesAppearTogetherInFoldersThatAreMadeForThem()
    {
        var (old, empty, fresh) = (
            scratch.Write("old.txt", "old"), scratch.Write("empty.txt", ""), scratch.PathTo("a/b/new.txt"));
        using (var files = new OutputFiles([]))
        {
            Array.ForEach([old, empty, fresh], path => files.Write(path, stream => stream.Write("new"u8)));
            Assert.Equal(("old", "", false), (File.ReadAllText(old), File.ReadAllText(empty), File.Exists(fresh)));
            files.Commit();
        }

        Assert.Equal(
            ["new", "new", "new"], Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories).Select(File.ReadAllText));
    }

    [Fact]
    public void AFailureLeavesTheOldFileAndNothingElse()
    {
        var old = scratch.Write("old.txt", "old");
        using (var files = new OutputFiles([]))
        {
            files.Write(old, stream => stream.Write("new"u8));
            Assert.Throws<OutputException>(() =>
                files.Write(scratch.PathTo("b.txt"), _ => throw new IOException("The disk is full.")));
        }

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void TheModelIsNotReplacedUnderAnyName()
    {
        var model = scratch.Write("shed.yaml", "kind: building");
        List<string> names = [model, scratch.PathTo("x/../shed.yaml")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(scratch.PathTo("link.html"), "shed.yaml").FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(scratch.PathTo("here"), scratch.Folder).FullName, "shed.yaml"));
        }

        using var files = new OutputFiles([model]);
        Assert.All(names, name =>
            Assert.Contains(
                "not replaced", Assert.Throws<OutputException>(() => files.Expect(name)).Message, StringComparison.Ordinal));
    }
}
