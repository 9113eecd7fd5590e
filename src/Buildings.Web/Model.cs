using Buildings.IO;

namespace Buildings.Web;

/// <summary>All that a result depends on.</summary>
/// <param name="Name">Of its file, without a folder.</param>
/// <param name="Files">Those that it may name, as they were when they were opened.</param>
internal sealed record Model(string Name, string Text, IReadOnlyList<NamedFile> Files)
{
    /// <summary>Characters of text. More would stall the page as one types.</summary>
    public const int Longest = 1_000_000;

    public static string TooLarge(string name) =>
        $"This model is too large for the browser. Run it with the command: buildings run {name} --html report.html";
}

internal sealed record NamedFile(string Name, byte[] Bytes);

/// <summary>A model's file as text.</summary>
/// <param name="Text">Null if it cannot be opened.</param>
/// <param name="Message">Why not, or a warning; empty if there is nothing to say.</param>
internal sealed record Opened(string? Text, string Message)
{
    public static Opened Of(NamedFile file)
    {
        try
        {
            var text = ModelFile.ReadText(new MemoryStream(file.Bytes), file.Name, out var warnings);
            return text.Length > Model.Longest ? new(null, Model.TooLarge(file.Name)) : new(text, string.Join(' ', warnings));
        }
        catch (InputException fault)
        {
            return new(null, fault.Message);
        }
    }
}
