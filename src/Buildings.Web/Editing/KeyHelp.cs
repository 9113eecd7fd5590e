using System.Text.Json;
using Buildings.IO;
using Buildings.IO.Reading;

namespace Buildings.Web.Editing;

/// <param name="Insert">What is typed for it: a key comes with its colon.</param>
internal sealed record Suggestion(string Label, string Insert, string Help, bool IsKey);

/// <param name="Start">Of the characters that a suggestion replaces.</param>
internal sealed record Completion(int Start, int End, IReadOnlyList<Suggestion> Suggestions);

/// <summary>Completion and help for keys and fixed words, from the schema that <c>buildings schema</c> writes.</summary>
internal static class KeyHelp
{
    private static readonly JsonElement Schema = ReadSchema();

    public static Completion Complete(Cursor cursor)
    {
        var keys = cursor.AsKey() is var (map, taken)
            ? from schema in At(map, cursor.Kind)
              from key in Member(schema, "properties")?.EnumerateObject().ToArray() ?? []
              where IsUsual(key.Name) && !taken.Contains(key.Name)
              select new Suggestion(key.Name, cursor.IsOnKey ? key.Name : $"{key.Name}: ", HelpOf(Forms(key.Value)), IsKey: true)
            : [];
        var words = !cursor.IsOnKey && cursor.AsValue(isFirstWord: true) is { } path
            ? At(path, cursor.Kind).SelectMany(Words)
            : [];
        return new(cursor.Start, cursor.End, [.. keys.Concat(words).DistinctBy(suggestion => suggestion.Label)]);
    }

    /// <summary>The help of the key at the cursor, or of the nearest key whose value it is in; null if there is none.</summary>
    public static string? Explain(Cursor cursor)
    {
        var path = cursor.Word.Length == 0 ? null
            : !cursor.IsOnKey ? cursor.AsValue(isFirstWord: false)
            : cursor.AsKey() is var (map, _) ? [.. map, new Step(cursor.Word)]
            : null;
        while (path is [.., { IsItem: true }])
        {
            path = path[..^1];
        }

        return path is [_, ..] && HelpOf(At(path, cursor.Kind)) is { Length: > 0 } help ? help : null;
    }

    private static JsonElement ReadSchema()
    {
        using var stream = new MemoryStream();
        ModelFile.WriteSchema(stream);
        return JsonElement.Parse(stream.ToArray(), new JsonDocumentOptions { MaxDepth = 256 });
    }

    /// <summary>The schema lists American spellings too, and a key that is for other editors.</summary>
    private static bool IsUsual(string word) => Spellings.British(word) == word && word != "$schema";

    private static JsonElement? Member(JsonElement schema, string name) =>
        schema.ValueKind == JsonValueKind.Object && schema.TryGetProperty(name, out var member) ? member : null;

    private static JsonElement[] Items(JsonElement schema, string name) => Member(schema, name)?.EnumerateArray().ToArray() ?? [];

    private static string HelpOf(IEnumerable<JsonElement> forms) =>
        forms.Select(form => Member(form, "description")?.GetString()).FirstOrDefault(help => help is not null) ?? "";

    private static IEnumerable<Suggestion> Words(JsonElement schema) =>
        from word in Items(schema, "enum")
        let text = word.ValueKind == JsonValueKind.String ? word.GetString()! : word.GetRawText()
        where IsUsual(text)
        select new Suggestion(text, text, "", IsKey: false);

    /// <summary>A schema, and all those that it refers to or offers as choices.</summary>
    private static IEnumerable<JsonElement> Forms(JsonElement schema) => Member(schema, "$ref")?.GetString() is { } reference
        ? Forms(Schema.GetProperty("definitions").GetProperty(reference.Split('/')[^1]))
        : Items(schema, "anyOf").SelectMany(Forms).Prepend(schema);

    /// <summary>Every form that the value at a path may take.</summary>
    private static IEnumerable<JsonElement> At(Step[] path, string? kind)
    {
        bool IsOfKind(JsonElement rule) => Member(rule, "if") is { } condition
            && condition.GetProperty("patternProperties").EnumerateObject().SelectMany(key => Forms(key.Value)).SelectMany(Words)
                .Any(word => word.Label == kind);
        var roots = Items(Schema, "allOf").Where(IsOfKind).Select(rule => rule.GetProperty("then")).Append(Schema);
        return path.Aggregate(roots.SelectMany(Forms), (forms, step) => forms.SelectMany(form => Within(form, step)));
    }

    private static IEnumerable<JsonElement> Within(JsonElement schema, Step step)
    {
        var keys = Member(schema, "properties")?.EnumerateObject().ToArray() ?? [];
        var inner = step.IsItem
            ? Member(schema, "items")
            : keys.Where(key => Spellings.AreSame(key.Name, step.Name)).OrderBy(key => key.Name != step.Name)
                .Select(key => (JsonElement?)key.Value).FirstOrDefault() ?? Member(schema, "additionalProperties");
        return inner is { } found ? Forms(found) : [];
    }
}
