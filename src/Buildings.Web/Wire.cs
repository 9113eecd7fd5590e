using System.Text.Encodings.Web;
using System.Text.Json;

namespace Buildings.Web;

/// <summary>The JSON that passes between the page and the library, and stands in a link.</summary>
internal static class Wire
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,

        // It is only ever parsed, and never set in HTML.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
}
