using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Frames;
using static Buildings.IO.Reading.Shapes;

namespace Buildings.IO.Reading;

/// <summary>The two members of a panel that run from frame to frame.</summary>
internal sealed record EdgeMembers(double? Area = null, Material? Material = null)
{
    public static Shape<EdgeMembers> Shape { get; } = Map(Declare);

    public static Func<Map, EdgeMembers> Declare(Keys keys)
    {
        var area =
            keys.Optional("A", Number(Dimension.Area), "The area of each of the two edge members that run from frame to frame.");
        var material = keys.Optional("material", CommonKeys.Material, "Their material, if it is not the sheet's.");
        return map => new EdgeMembers(area[map], material[map]);
    }
}

/// <summary>
/// Keys that several panel rules have. What the maps hold depends on the rules, so they are read once those are known.
/// </summary>
internal sealed class SharedPanelKeys(Keys keys)
{
    public Key<Spanning> Spanning { get; } = keys.Optional(
        "spanning",
        Word(("purlins", Analysis.Diaphragms.Spanning.Purlins), ("rafters", Analysis.Diaphragms.Spanning.Rafters)),
        "What the sheets rest on: purlins (the default) or rafters.",
        Analysis.Diaphragms.Spanning.Purlins);

    public Key Sheet { get; } = keys.Required(
        "sheet",
        AnyOf(SheetedPanelKeys.SheetShape.Untyped, CompositePanelKeys.SheetShape.Untyped, EmpiricalPanelKeys.TestedSheet.Untyped,
            EmpiricalPanelKeys.DeckSheet.Untyped),
        "The profiled sheet: its material, thickness and corrugations.");

    public Key Purlins { get; } = keys.Optional(
        "purlins", AnyOf(SheetedPanelKeys.PurlinsShape.Untyped),
        "The members under the sheets, and the area of those at the edges.");

    public Key Fasteners { get; } = keys.Optional(
        "fasteners",
        AnyOf(SheetedPanelKeys.FastenersShape.Untyped, CompositePanelKeys.FastenersShape.Untyped,
            EmpiricalPanelKeys.DeckFasteners.Untyped),
        "The slip, strength and spacing of each kind of fastener.");

    private static Shape<TreeNode> AnyOf(params ValueShape[] shapes) =>
        Deferred(shapes.Length == 1
            ? new Shape<object>(shapes[0])
            : Either(Array.ConvertAll(shapes, shape => new Shape<object>(shape))));
}
