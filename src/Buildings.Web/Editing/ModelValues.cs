namespace Buildings.Web.Editing;

/// <summary>A value as the form or a study offers it.</summary>
/// <param name="Value">As it is written.</param>
/// <param name="Text">Without its unit, if that can be parted from it.</param>
/// <param name="Unit">Its own, if any.</param>
/// <param name="ShownUnit">Its own or, for a bare number in the form, the one in which it is read.</param>
internal sealed record Field(string Path, string Label, string Value, string Text, string Unit, string ShownUnit);

/// <param name="Form">A building's main values.</param>
/// <param name="Numbers">Whatever a study can vary over a range.</param>
internal sealed record ModelValues(IReadOnlyList<Field> Form, IReadOnlyList<Field> Numbers)
{
    private const int MostNumbers = 2000;

    /// <summary>A longer list is left to the text.</summary>
    private const int MostAlike = 6;

    /// <summary>In a unit, L and F stand for the model's own. Each also serves for the items of a list.</summary>
    private static readonly (string Pattern, string Label, string Unit)[] Main =
    [
        ("frame.spans", "Span", "L"), ("frame.spans.count", "Spans", ""), ("frame.spans.spacing", "Span", "L"),
        ("frame.storeys", "Height", "L"), ("frame.storeys.count", "Storeys", ""), ("frame.storeys.height", "Storey height", "L"),
        ("frame.span", "Span", "L"), ("frame.height", "Height", "L"), ("frame.stiffness", "Frame stiffness", "F/L"),
        ("frame.flexibility", "Frame flexibility", "L/F"),
        ("frame.eaves", "Eaves", "L"), ("frame.pitch", "Pitch", "deg"), ("frame.rise", "Rise", "L"),
        ("bays", "Bay", "L"), ("bays.count", "Bays", ""), ("bays.spacing", "Bay spacing", "L"),
        ("frame.columns", "Columns", ""), ("frame.beams", "Beams", ""), ("frame.bases", "Bases", "F*L"),
        ("roof.g", "Roof stiffness G", "F/L"), ("roof.ch", "Roof stiffness Ch", "F/L"),
        ("roof.flexibility", "Roof flexibility", "L/F"), ("roof.strength", "Roof strength", "F"),
        ("roof.panel.sheet.thickness", "Roof sheet thickness", "L"), ("floors.g", "Floor stiffness G", "F/L"),
        ("wind.speed", "Wind speed", "L/s"), ("wind.pressure", "Wind pressure", "F/L2"),
        ("wind.terrain", "Terrain", ""), ("wind.exposure", "Exposure", ""),
        ("loads.wind.pressure", "Wind", "F/L2"), ("loads.wind.#.pressure", "Wind", "F/L2"),
    ];

    /// <summary>Null if the text is not well formed.</summary>
    public static ModelValues? Of(string text)
    {
        if (text.Length > Model.Longest || Outline.Of(text) is not { } outline)
        {
            return null;
        }

        var isBuilding = "building".Equals(outline["kind"], StringComparison.OrdinalIgnoreCase);
        var numbers = outline.Leaves
            .Where(leaf => Written.Of(leaf.Value).IsNumber && leaf.Steps is [var top, ..] && !IsLabel(top.Name)
                && !leaf.Steps.Contains(new Step("<<")))
            .Take(MostNumbers);
        return new(isBuilding ? [.. MainValues(outline)] : [], [.. numbers.Select(leaf => FieldOf(leaf, leaf.Path, ""))]);
    }

    private static bool IsLabel(string key) =>
        key.ToUpperInvariant() is "FORMAT" or "TITLE" or "JOB" or "AUTHOR" or "CHECKER" or "DATE";

    private static IEnumerable<Field> MainValues(Outline outline)
    {
        var byPattern = outline.Leaves.Where(leaf => leaf.Value.Length > 0).ToLookup(leaf => leaf.Pattern);
        var (length, force) = (outline["units.length"], outline["units.force"]);
        foreach (var (pattern, label, dimension) in Main)
        {
            List<Leaf> alike = [.. byPattern[pattern], .. byPattern[$"{pattern}.#"]];
            var unit = length is null || force is null
                ? ""
                : string.Concat(dimension.Select(letter => letter switch { 'L' => length, 'F' => force, _ => $"{letter}" }));
            foreach (var leaf in alike.Count <= MostAlike ? alike : [])
            {
                var surface = outline.Leaves.Find(other => other.Path == $"{Path.ChangeExtension(leaf.Path, null)}.surface");
                var item = leaf.Steps.LastOrDefault(step => step.IsItem).Name;
                yield return FieldOf(
                    leaf, surface is not null ? $"{label}, {surface.Value}" : alike.Count > 1 ? $"{label} {item}" : label, unit);
            }
        }
    }

    private static Field FieldOf(Leaf leaf, string label, string bareUnit)
    {
        var written = Written.Of(leaf.Value);
        var shown = written.Unit.Length > 0 ? written.Unit : Written.LacksUnit(leaf.Value) ? bareUnit : "";
        return new(leaf.Path, label, leaf.Value, written.Text, written.Unit, shown);
    }
}
