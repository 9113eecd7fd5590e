namespace Buildings.IO.Reading;

/// <summary>Declares the keys of one map. They are read in the order of their declaration.</summary>
internal sealed class Keys
{
    public List<Key> All { get; } = [];

    public Key<T> Required<T>(string name, Shape<T> shape, string description)
        where T : notnull => Add<T>(name, shape.Untyped, description, isRequired: true, default!);

    /// <summary>A key whose value is null if it is left out.</summary>
    public Key<T?> Optional<T>(string name, Shape<T> shape, string description)
        where T : struct => Add<T?>(name, shape.Untyped, description, isRequired: false, null);

    public Key<T> Optional<T>(string name, Shape<T> shape, string description, T otherwise)
        where T : notnull => Add(name, shape.Untyped, description, isRequired: false, otherwise);

    public Key<T> Add<T>(string name, ValueShape shape, string description, bool isRequired, T otherwise)
    {
        var key = new Key<T>(All.Count, name, shape, description, isRequired, otherwise);
        All.Add(key);
        return key;
    }
}

/// <summary>C# cannot overload on a constraint within one class.</summary>
internal static class ReferenceKeys
{
    /// <summary>A key whose value is null if it is left out.</summary>
    public static Key<T?> Optional<T>(this Keys keys, string name, Shape<T> shape, string description)
        where T : class => keys.Add<T?>(name, shape.Untyped, description, isRequired: false, null);
}

internal abstract class Key(int index, string name, ValueShape shape, string description, bool isRequired)
{
    public int Index { get; } = index;

    public string Name { get; } = name;

    public ValueShape Shape { get; } = shape;

    public string Description { get; } = description;

    public bool IsRequired { get; } = isRequired;

    public string Missing => $"the key '{Name}' is missing. Add it: {Description}";
}

internal sealed class Key<T>(int index, string name, ValueShape shape, string description, bool isRequired, T otherwise)
    : Key(index, name, shape, description, isRequired)
{
    /// <summary>This key's value in a map.</summary>
    public T this[Map map] => map.Take(this) is { } value ? (T)value : otherwise;
}
