using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;
using Buildings.Web.Editing;
using Buildings.Web.Running;

namespace Buildings.Web;

/// <summary>The one way in from the page. Scripts/protocol.ts names the same methods and records.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Program
{
    /// <summary>Answers a question in JSON.</summary>
    [JSExport]
    public static string Ask(
        string method,
        string question,
        [JSMarshalAs<JSType.Function<JSType.String, JSType.Number>>] Action<string, double> progress)
    {
        string Answer<TQuestion, TAnswer>(Func<TQuestion, TAnswer> answer) =>
            JsonSerializer.Serialize(answer(JsonSerializer.Deserialize<TQuestion>(question, Wire.Options)!), Wire.Options);

        var jobs = new Jobs(progress);
        return method switch
        {
            "report" => Answer<Model, Outcome>(jobs.Report),
            "workbook" => Answer<Model, Outcome>(jobs.Workbook),
            "study" => Answer<StudyOrder, Outcome>(jobs.Study),
            "size" => Answer<SizeOrder, Outcome>(jobs.Size),
            "warm" => Answer<object?, Outcome>(_ => jobs.Report(Gallery.Open("gable")!)),
            "gallery" => Answer<object?, List<Exhibit>>(_ => Gallery.All()),
            "example" => Answer<string, Model?>(Gallery.Open),
            "read" => Answer<NamedFile, Opened>(Opened.Of),
            "pack" => Answer<Model, string?>(Link.Pack),
            "unpack" => Answer<string, Model?>(Link.Unpack),
            "values" => Answer<string, ModelValues?>(ModelValues.Of),
            "change" => Answer<Change, Changed>(change => change.Apply()),
            "complete" => Answer<Cursor, Completion>(KeyHelp.Complete),
            "explain" => Answer<Cursor, string?>(KeyHelp.Explain),
            _ => throw new ArgumentException($"There is no method '{method}'.", nameof(method)),
        };
    }

    /// <summary>The runtime asks for one, and never calls it.</summary>
    private static void Main()
    {
    }
}
