using System.Text.Json.Nodes;
using Buildings.IO.Writing;

namespace Buildings.IO.Kinds;

/// <summary>
/// The JSON Schema of model files, made from the declarations that read them. It knows each key in its usual letter case.
/// </summary>
internal static class ModelSchema
{
    public static void Write(Stream stream) => JsonOutput.WriteObject(stream, json =>
    {
        foreach (var (key, value) in Create())
        {
            json.WritePropertyName(key);
            value!.WriteTo(json);
        }
    });

    /// <summary>Draft 7, which the common editors understand in full.</summary>
    public static JsonObject Create() =>
        new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "A model for buildings",
            ["type"] = "object",
            ["required"] = new JsonArray("kind"),
            ["properties"] = new JsonObject { ["kind"] = new JsonObject { ["oneOf"] = Each(Word) } },
            ["allOf"] = Each(kind => new JsonObject
            {
                ["if"] = new JsonObject
                {
                    ["required"] = new JsonArray("kind"),
                    ["properties"] = new JsonObject { ["kind"] = Word(kind) },
                },
                ["then"] = kind.Shape.Schema(),
            }),
        };

    private static JsonObject Word(Kind kind) => new() { ["const"] = kind.Name, ["description"] = kind.Description };

    private static JsonArray Each(Func<Kind, JsonObject> schema) => [.. ModelKinds.All.Select(schema)];
}
