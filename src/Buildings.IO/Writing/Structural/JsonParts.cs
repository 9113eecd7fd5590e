using System.Text.Json;

namespace Buildings.IO.Writing;

/// <summary>The objects and arrays of which structural results are made.</summary>
internal static class JsonParts
{
    /// <summary>An object, or null if there is no value.</summary>
    public static void Object<T>(this Utf8JsonWriter json, string name, T? value, Action<T> writeProperties)
        where T : class
    {
        if (value is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        writeProperties(value);
        json.WriteEndObject();
    }

    /// <summary>An object that holds an object for each name.</summary>
    public static void Named<T>(
        this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, T>> items, Action<T> writeProperties)
    {
        json.WriteStartObject(name);
        foreach (var (key, item) in items)
        {
            json.WriteStartObject(key);
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>An array of objects, with null for a missing one.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T?> items, Action<T> writeProperties)
        where T : class
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            if (item is null)
            {
                json.WriteNullValue();
                continue;
            }

            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void Numbers<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Func<T, double?> number)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.Number(number(item));
        }

        json.WriteEndArray();
    }

    public static void Texts<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Func<T, string?> text)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(text(item));
        }

        json.WriteEndArray();
    }
}
