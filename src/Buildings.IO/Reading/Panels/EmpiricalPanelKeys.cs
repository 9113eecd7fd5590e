using Buildings.Analysis.Diaphragms.Empirical;
using Buildings.Analysis.Diaphragms.Sheeting;
using Buildings.Analysis.Frames;
using static Buildings.IO.Reading.Shapes;

namespace Buildings.IO.Reading;

/// <summary>The keys of a panel by Luttrell's equation or by the North American deck expression.</summary>
internal sealed class EmpiricalPanelKeys(Keys keys, SharedPanelKeys shared)
{
    private readonly Key<double?> k2 = keys.Optional("K2", Number(Dimension.SecondMoment), "Luttrell's constant, a length⁴.");
    private readonly Key<TestedStiffness?> test =
        keys.Optional("test", Map(TestKeys), "A measured stiffness, in place of K2: {G, length}.");
    private readonly Key<double?> warping = keys.Optional("warping", Length, "D of the North American expression, a length.");
    private readonly Key<double> supportFactor =
        keys.Optional("support-factor", Ratio, "γ of that expression; 1 by default.", 1.0);
    private readonly Key<int> supports = keys.Optional("interior-supports", Integer, "Under one sheet, in that expression.", 0);

    private readonly Key<double?> unitStrength =
        keys.Optional(
            "unit-strength", Number(Dimension.ForcePerLength), "The shear per length that tested sheeting or deck can carry.");

    public static Shape<Corrugated> TestedSheet { get; } = Map(SheetKeys);

    public static Shape<Deck> DeckSheet { get; } = Map(DeckKeys);

    public static Shape<Fastenings> DeckFasteners { get; } = Map(FasteningKeys);

    public EmpiricalPanel ReadTested(Map map)
    {
        var sheet = map.Read(shared.Sheet, TestedSheet);
        map.OneOf(k2, test);
        return Completed(
            new TestedPanel(sheet.Material, sheet.Thickness, sheet.Pitch, sheet.Developed) { K2 = k2[map], Test = test[map] },
            sheet, map);
    }

    public EmpiricalPanel ReadDeck(Map map)
    {
        var (sheet, cover) = map.Read(shared.Sheet, DeckSheet);
        var (support, seam) = map.Read(shared.Fasteners, DeckFasteners);
        var deck = new DeckPanel(
            sheet.Material, sheet.Thickness, sheet.Pitch, sheet.Developed, cover, map.Need(warping), support.Fastener, seam,
            support.End)
        {
            InteriorPattern = support.Interior,
            InteriorSupports = supports[map],
            SupportFactor = supportFactor[map],
        };
        return Completed(deck, sheet, map);
    }

    private static Func<Map, Corrugated> SheetKeys(Keys keys)
    {
        var material = keys.Required("material", CommonKeys.Material, "The name of a material.");
        var thickness = keys.Required("thickness", Length, "Of the metal, without coatings.");
        var pitch = keys.Required("pitch", Length, "Of the corrugations.");
        var developed = keys.Required("developed-width", Length, "Of one corrugation, flattened.");
        var length = keys.Optional("length", Length, "Of one sheet; by default the panel's size along the corrugations.");
        return map => new Corrugated(material[map], thickness[map], pitch[map], developed[map], length[map]);
    }

    private static Func<Map, Deck> DeckKeys(Keys keys)
    {
        var sheet = SheetKeys(keys);
        var width = keys.Required("width", Length, "The width that one sheet covers.");
        return map => new Deck(sheet(map), width[map]);
    }

    private static Func<Map, TestedStiffness> TestKeys(Keys keys)
    {
        var g = keys.Required("G", Number(Dimension.ForcePerLength), "The shear stiffness G' that was measured.");
        var length = keys.Required("length", Length, "Of the tested sheets.");
        return map => new TestedStiffness(g[map], length[map]);
    }

    private static Func<Map, Fastenings> FasteningKeys(Keys keys)
    {
        var support = keys.Required("purlin", Map(PatternKeys), "Sheet to support: {slip, end-pattern}.");
        var seam = keys.Required("seam", Map(FastenerKeys.Line), "Along one sheet's side lap, less those through supports.");
        return map => new Fastenings(support[map], seam[map]);
    }

    private static Func<Map, Pattern> PatternKeys(Keys keys)
    {
        var fastener = FastenerKeys.Single(keys);
        var end = keys.Required(
            "end-pattern", Ratio, "The sum of the end fasteners' distances from the sheet's centre line, over its width.");
        var interior = keys.Optional("interior-pattern", Ratio, "The same at an interior support, if it differs.");
        return map => new Pattern(fastener(map), end[map], interior[map]);
    }

    private EmpiricalPanel Completed(EmpiricalPanel panel, Corrugated sheet, Map map)
    {
        var edge = map.Has(shared.Purlins) ? map.Read(shared.Purlins, EdgeMembers.Shape) : new EdgeMembers();
        return panel with
        {
            Spanning = shared.Spanning[map],
            SheetLength = sheet.Length,
            UnitStrength = unitStrength[map],
            EdgeArea = edge.Area,
            EdgeMaterial = edge.Material,
        };
    }

    internal sealed record Corrugated(Material Material, double Thickness, double Pitch, double Developed, double? Length);

    internal sealed record Deck(Corrugated Sheet, double Cover);

    internal sealed record Pattern(Fastener Fastener, double End, double? Interior);

    internal sealed record Fastenings(Pattern Support, Fastener Seam);
}
