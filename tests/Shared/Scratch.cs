namespace Buildings.Tests;

/// <summary>A temporary folder that is removed with all that a test put in it.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("buildings-").FullName;

    public string PathTo(string name) => Path.Combine(Folder, name);

    /// <summary>Writes a file, and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
