using Buildings.Analysis.Diaphragms.Sheeting;
using static Buildings.IO.Reading.Shapes;

namespace Buildings.IO.Reading;

/// <summary>The keys of one kind of fastener.</summary>
internal static class FastenerKeys
{
    /// <summary>Typical slips in mm/kN, as the European recommendations give them.</summary>
    private static readonly (string Name, double Slip)[] Typical =
        [("screw", 0.15), ("screw-with-washer", 0.35), ("fired-pin", 0.10), ("seam-screw", 0.25), ("seam-rivet", 0.30)];

    /// <summary>Its slip, given or by name, and its strength.</summary>
    public static Func<Map, Fastener> Single(Keys keys)
    {
        var slip = keys.Optional("slip", Number(Dimension.Flexibility), "The movement of one fastener under unit force.");
        var type = keys.Optional(
            "type", Word(Typical).Select((typical, units) => units.Convert(typical, "mm/kN")),
            "A typical fastener, in place of slip.");
        var strength = keys.Optional("strength", Force, "The shear that one fastener can carry.");
        return map => new Fastener(map.OneOf(slip, type) == slip ? map.Need(slip) : map.Need(type)) { Strength = strength[map] };
    }

    /// <summary>Fasteners in a line along the corrugations.</summary>
    public static Func<Map, Fastener> Line(Keys keys)
    {
        var fastener = Single(keys);
        var count = keys.Optional("count", Integer, "The number in one line.");
        var pitch = keys.Optional("pitch", Length, "Their spacing, in place of count.");
        return map =>
        {
            map.OneOf(count, pitch);
            return fastener(map) with { Count = count[map], Pitch = pitch[map] };
        };
    }
}
