using Buildings.Analysis;
using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;
using Buildings.IO.Reading;

namespace Buildings.IO;

/// <summary>Reads model files in YAML or JSON, and runs them.</summary>
public static class ModelFile
{
    /// <summary>The names that <see cref="Template"/> takes.</summary>
    public static IReadOnlyList<string> Templates { get; } = ["gable", "portal", "post-frame", "multi-storey", "frame", "panel"];

    /// <summary>Reads and checks a file.</summary>
    /// <typeparam name="TModel">
    /// <see cref="Building"/>, <see cref="FrameModel"/>, <see cref="StructuralModel"/> for either, <see cref="Panel"/>, or
    /// <see cref="object"/> for any kind.
    /// </typeparam>
    /// <exception cref="InputException">The file cannot be read, has faults, or is of another kind.</exception>
    public static ModelFile<TModel> Load<TModel>(string path)
        where TModel : class => new ModelFile<TModel>(Document.Load(path)).Checked();

    /// <summary>Reads and checks the text of a model. If it names other files, use <see cref="Open"/>.</summary>
    /// <typeparam name="TModel">As for <see cref="Load"/>.</typeparam>
    /// <exception cref="InputException">The text has faults, or is of another kind.</exception>
    public static ModelFile<TModel> Parse<TModel>(string text)
        where TModel : class =>
            new ModelFile<TModel>(Document.Load("model", path => path == "model" ? text ?? "" : null)).Checked();

    /// <summary>
    /// Opens a model of any kind, and leaves its faults until it is used, so that a change may first mend them.
    /// </summary>
    /// <param name="path">Of the model. Files that it names are looked for beside it.</param>
    /// <param name="readText">In place of the file system: the text at a path, or null if there is none.</param>
    /// <exception cref="InputException">The file cannot be read, or is not YAML or JSON.</exception>
    public static ModelFile<object> Open(string path, Func<string, string?>? readText = null) =>
        new(Document.Load(path, readText));

    /// <summary>As <see cref="Open"/>, for a model that comes in a stream. That is read to its end, and left open.</summary>
    /// <param name="stream">Text in any encoding that a file may have.</param>
    /// <param name="name">Stands for the model's path: messages show it, and files that the model names are beside it.</param>
    /// <param name="origin">The file behind the stream, if there may be one, so that no output replaces it.</param>
    /// <exception cref="InputException">The stream cannot be read, or is not YAML or JSON.</exception>
    public static ModelFile<object> OpenStream(Stream stream, string name, string? origin = null) =>
        new(Document.Load(stream, name, origin));

    /// <summary>The text of a file as a model's is read, for an editor: from any encoding, with '\n' for line ends.</summary>
    /// <param name="stream">It is read to its end, and left open.</param>
    /// <param name="name">For messages.</param>
    /// <param name="warnings">Say if the encoding had to be guessed.</param>
    /// <exception cref="InputException">The stream cannot be read, or is not text.</exception>
    public static string ReadText(Stream stream, string name, out IReadOnlyList<string> warnings)
    {
        List<string> found = [];
        warnings = found;
        return TextFile.Read(stream, name, found);
    }

    /// <summary>The text of a commented model to start from; null if the name is not one of <see cref="Templates"/>.</summary>
    public static string? Template(string name)
    {
        var word = Spellings.British(name ?? "").ToLowerInvariant();
        using var stream = typeof(ModelFile).Assembly.GetManifestResourceStream($"Templates/{word}.yaml");
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }

    /// <summary>Writes the JSON Schema of model files, for completion in editors.</summary>
    public static void WriteSchema(Stream stream) => ModelSchema.Write(stream);

#pragma warning disable RS0026 // These overloads differ in their receiver, so no call can be ambiguous.
    /// <summary>Analyses a building.</summary>
    /// <exception cref="InputException">The model has faults.</exception>
    /// <exception cref="UnsolvableException">The model has no answer.</exception>
    public static ModelRun<BuildingResult> Run(this ModelFile<Building> file, RunOptions? options = null) =>
        new(file.Analyse(options));

    /// <summary>Analyses a frame.</summary>
    /// <exception cref="InputException">The model has faults.</exception>
    /// <exception cref="UnsolvableException">The model has no answer.</exception>
    public static ModelRun<FrameResult> Run(this ModelFile<FrameModel> file, RunOptions? options = null) =>
        new(file.Analyse(options));

    /// <summary>Analyses a panel, at the size and under the shear that its file gives.</summary>
    /// <exception cref="InputException">The model has faults.</exception>
    public static ModelRun<PanelResult> Run(this ModelFile<Panel> file, RunOptions? options = null) => new(file.Analyse(options));

    /// <summary>Analyses a model of any kind. Its results are in the run's tables and JSON.</summary>
    /// <exception cref="InputException">The model has faults.</exception>
    /// <exception cref="UnsolvableException">The model has no answer.</exception>
    public static ModelRun Run<TModel>(this ModelFile<TModel> file, RunOptions? options = null)
        where TModel : class => new(file.Analyse(options));
#pragma warning restore RS0026
}
