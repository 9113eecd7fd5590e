using System.Text.Json;
using Buildings.IO;
using Buildings.IO.Reading;

namespace Buildings.Web.Editing;

/// <summary>The characters to replace in a text, or why there are none.</summary>
internal sealed record Changed(int Start, int End, string Text, string? Refusal = null)
{
    public static Changed Refused(string why) => new(0, 0, "", why);

    public string In(string text) => text[..Start] + Text + text[End..];
}

/// <summary>An entry in the form. It changes one value's own characters, so comments and layout stay.</summary>
/// <param name="Was">The value that the form showed.</param>
/// <param name="Typed">A number alone keeps the value's unit.</param>
internal sealed record Change(string Text, string Path, string Was, string Typed)
{
    public Changed Apply()
    {
        var leaves = Outline.Of(Text)?.Leaves;
        if (leaves?.FindAll(each => each.Path == Path) is not [var leaf] || leaf.Value != Was)
        {
            return Changed.Refused($"The text has changed at {Path}, or has a fault. Edit it there.");
        }

        var (old, typed) = (Written.Of(Was), Written.WithDecimalPoint(Typed.Trim()));
        var refusal = leaf.IsShared ? $"{Path} is under an anchor, so other values may share it. Edit it in the text."
            : typed.Length == 0 ? $"{Path} needs a value. To leave it out, delete it in the text."
            : old.IsCompound && Written.LacksUnit(typed) ? $"{Path} is '{Was}', so give '{typed}' its unit too."
            : null;
        if (refusal is not null)
        {
            return Changed.Refused(refusal);
        }

        var value = Written.LacksUnit(typed) ? $"{typed} {old.Unit}".TrimEnd() : typed;
        var quoted = JsonSerializer.Serialize(value, Wire.Options);

        // JSON stays JSON. Otherwise quotes are used only where the text would mean something else without them.
        var needsQuotes = Text.AsSpan().TrimStart().StartsWith('{') && Written.Of(value) is not { IsNumber: true, Unit: "" };
        var expected = leaves.Select(each => (each.Path, ReferenceEquals(each, leaf) ? value : each.Value));
        var made = ((string[])(needsQuotes ? [quoted] : [value, quoted]))
            .Select(spelling => new Changed(leaf.Start, leaf.End, spelling))
            .FirstOrDefault(changed =>
                Outline.Of(changed.In(Text))?.Leaves.Select(each => (each.Path, each.Value)).SequenceEqual(expected) is true);

        // A slip that reached the text would take the unit with it, and its correction would then be read in another.
        return made is null ? Changed.Refused($"{Path} cannot be changed by itself here. Edit it in the text.")
            : Faults(made.In(Text)).Except(Faults(Text)).FirstOrDefault() is { } fault ? Changed.Refused(fault)
            : made;
    }

    /// <summary>What the reader says of this value.</summary>
    private IEnumerable<string> Faults(string text)
    {
        const string Name = "model";
        try
        {
            _ = ModelFile.Open(Name, file => file == Name ? text : null).Title;
            return [];
        }
        catch (InputException fault)
        {
            return fault.Errors.Where(error => Concerns(error.Path)).Select(error => $"{error.Path}: {error.Message}");
        }
    }

    /// <summary>The reader gives keys as they are declared, and counts a lone value as the first of a list.</summary>
    private bool Concerns(string path) => Spellings.AreSame(path, Path) || Spellings.AreSame(path, $"{Path}.1");
}
