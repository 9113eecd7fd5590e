using Buildings.Analysis;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.IO.Kinds;

namespace Buildings.IO;

/// <summary>Reads buildings and frames from model files in YAML or JSON.</summary>
public static class ModelFile
{
    /// <summary>Reads and checks a file.</summary>
    /// <typeparam name="TModel">
    /// <see cref="Building"/>, <see cref="FrameModel"/>, or <see cref="StructuralModel"/> for either.
    /// </typeparam>
    /// <exception cref="InputException">The file cannot be read, has faults, or is of another kind.</exception>
    public static ModelFile<TModel> Load<TModel>(string path)
        where TModel : StructuralModel => Checked<TModel>(ModelKinds.Load(path));

    /// <summary>Reads and checks the text of a model.</summary>
    /// <typeparam name="TModel">
    /// <see cref="Building"/>, <see cref="FrameModel"/>, or <see cref="StructuralModel"/> for either.
    /// </typeparam>
    /// <exception cref="InputException">The text has faults, or is of another kind.</exception>
    public static ModelFile<TModel> Parse<TModel>(string text)
        where TModel : StructuralModel => Checked<TModel>(ModelKinds.Parse(text, "model"));

    private static ModelFile<TModel> Checked<TModel>(LoadedModel loaded)
        where TModel : StructuralModel
    {
        var problems = new Problems();
        if (loaded.Model is TModel model)
        {
            model.Validate(problems);
        }
        else
        {
            problems.Add("kind", $"a model of kind {loaded.Kind.Name} cannot be read as a {typeof(TModel).Name}.");
        }

        return problems.Found.Count == 0
            ? new ModelFile<TModel>(loaded)
            : throw loaded.Document.Locate(new InvalidModelException(problems.Found));
    }
}

/// <summary>A model, with what its file says about it.</summary>
public sealed class ModelFile<TModel>
    where TModel : StructuralModel
{
    internal ModelFile(LoadedModel loaded) => (Model, Title, LengthUnit, ForceUnit, Warnings) =
        ((TModel)loaded.Model, loaded.Title, loaded.Units.Length.Name, loaded.Units.Force.Name, loaded.Warnings);

    /// <summary>The model, with every number in the file's two units.</summary>
    public TModel Model { get; }

    /// <summary>Null if the file has none.</summary>
    public string? Title { get; }

    /// <summary>Such as <c>m</c> or <c>in</c>.</summary>
    public string LengthUnit { get; }

    /// <summary>Such as <c>kN</c> or <c>lbf</c>.</summary>
    public string ForceUnit { get; }

    /// <summary>What is valid in the file, but perhaps not what was meant.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
