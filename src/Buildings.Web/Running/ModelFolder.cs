using System.Text;
using Buildings.IO;
using Buildings.Web.Editing;

namespace Buildings.Web.Running;

/// <summary>
/// Lays a model's files out in the runtime's file system, which is in the worker's memory. The library then reads them as the
/// command does, in any encoding, and workbooks too.
/// </summary>
internal static class ModelFolder
{
    private const string Root = "/model/";

    /// <summary>Deep enough for a model to name a file some folders above its own.</summary>
    private const string Home = Root + "1/2/3/4/5/6";

    public static ModelFile<object> Open(Model model)
    {
        // No file of an earlier job may stand in for one that is missing now.
        Directory.SetCurrentDirectory("/");
        Directory.CreateDirectory(Root).Delete(recursive: true);
        Directory.SetCurrentDirectory(Directory.CreateDirectory(Home).FullName);
        foreach (var file in model.Files)
        {
            // A browser gives only a file's name. If the model has that name in two folders, it is not known which this is.
            if (PathsTo(file, model) is [var path] && path.StartsWith(Root, StringComparison.Ordinal))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes(path, file.Bytes);
            }
        }

        return ModelFile.OpenStream(new MemoryStream(Encoding.UTF8.GetBytes(model.Text)), model.Name);
    }

    /// <summary>Adds the cure for a missing file, which is not the command's.</summary>
    public static Fault Explained(Fault fault) => fault.Message.EndsWith("there is no such file.", StringComparison.Ordinal)
        ? fault with { Message = $"{fault.Message} Open it, or drop it on this page. Each file needs a name of its own." }
        : fault;

    private static string[] PathsTo(NamedFile file, Model model) =>
    [
        .. (Outline.Of(model.Text)?.Leaves ?? [])
            .Select(leaf => leaf.Value.Replace('\\', '/'))
            .Where(value => Path.GetFileName(value) == file.Name && file.Name.Trim('.').Length > 0)
            .Select(value => Path.GetFullPath(value))
            .Distinct(),
    ];
}
