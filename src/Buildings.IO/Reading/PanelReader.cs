using Buildings.Analysis.Diaphragms;

namespace Buildings.IO.Reading;

internal static class PanelReader
{
    /// <summary>The <c>panel</c> of a roof, floor or wall, whose size the building gives.</summary>
    public static Shape<Panel> InBuilding => Shapes.Map<Panel>(keys =>
    {
        var rules = keys.Required("rules", Shapes.Text, "The panel rules.");
        return map => throw map.Refusal(rules, "no panel rules are available.");
    });
}
