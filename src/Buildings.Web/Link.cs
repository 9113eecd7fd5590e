using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;

namespace Buildings.Web;

/// <summary>A model and its files in a link's fragment: JSON, in gzip, whose checksum shows damage, in base64url.</summary>
internal static class Link
{
    /// <summary>Characters. Mail and chat programs cut longer links.</summary>
    public const int Longest = 8000;

    /// <summary>Null if it would be too long.</summary>
    public static string? Pack(Model model)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            JsonSerializer.Serialize(zip, model, Wire.Options);
        }

        var fragment = Base64Url.EncodeToString(packed.ToArray());
        return fragment.Length <= Longest && model.Text.Length <= Model.Longest ? fragment : null;
    }

    /// <summary>Null unless it is whole, and as <see cref="Pack"/> writes it.</summary>
    public static Model? Unpack(string fragment)
    {
        if (fragment.Length > Longest)
        {
            return null;
        }

        try
        {
            var packed = Base64Url.DecodeFromChars(fragment);
            using var json = new MemoryStream();
            new GZipStream(new MemoryStream(packed), CompressionMode.Decompress).CopyTo(json);

            // A stream that is cut short ends without complaint, and so without its checksum. Its last word is its length.
            var isWhole = packed.Length > 4 && BitConverter.ToInt32(packed, packed.Length - 4) == json.Length;
            var model = isWhole ? JsonSerializer.Deserialize<Model>(json.ToArray(), Wire.Options) : null;
            return model is { Text.Length: <= Model.Longest } && model.Files.All(file => file is not null) ? model : null;
        }
        catch (Exception fault) when (fault is FormatException or InvalidDataException or JsonException)
        {
            return null;
        }
    }
}
