using System.Text;
using Buildings.IO;
using Buildings.Web.Editing;

namespace Buildings.Web;

/// <param name="About">The first sentence of its opening comment.</param>
internal sealed record Exhibit(string Name, string Title, string Kind, string About, bool IsTemplate);

/// <summary>The templates of <c>buildings new</c>, and the examples in models/.</summary>
internal static class Gallery
{
    private const string Folder = "models/";

    private static readonly string[] Files =
    [
        .. typeof(Gallery).Assembly.GetManifestResourceNames()
            .Select(name => name[Folder.Length..]).Order(StringComparer.Ordinal),
    ];

    public static List<Exhibit> All() =>
    [
        .. ModelFile.Templates.Select(name => Describe(name, isTemplate: true)),
        .. Files.Where(IsModel).Select(file => Describe(Path.GetFileNameWithoutExtension(file), isTemplate: false)),
    ];

    /// <summary>Null if there is none of that name.</summary>
    public static Model? Open(string name)
    {
        var file = $"{name}.yaml";
        var text = Files.Contains(file) ? Encoding.UTF8.GetString(Bytes(file)) : ModelFile.Template(name);
        return text is null ? null : new Model(file, text,
        [
            .. Files.Where(other => !IsModel(other) && text.Contains(other, StringComparison.Ordinal))
                .Select(other => new NamedFile(other, Bytes(other))),
        ]);
    }

    private static bool IsModel(string file) => file.EndsWith(".yaml", StringComparison.Ordinal);

    private static Exhibit Describe(string name, bool isTemplate)
    {
        var text = Open(name)!.Text;
        var lines = text.Split('\n');
        string? Top(string key) =>
            Outline.Of(Array.Find(lines, line => line.StartsWith($"{key}:", StringComparison.Ordinal)) ?? "")?[key];
        var comment = string.Concat(lines.TakeWhile(line => line.StartsWith('#')).Select(line => line[1..]));
        return new(name, Top("title") ?? name, Top("kind") ?? "", comment.Split(". ")[0].Trim().TrimEnd('.') + ".", isTemplate);
    }

    private static byte[] Bytes(string file)
    {
        using var stream = typeof(Gallery).Assembly.GetManifestResourceStream(Folder + file)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
