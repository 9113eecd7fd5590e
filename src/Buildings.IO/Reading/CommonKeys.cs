using Buildings.Analysis;
using Buildings.Analysis.Frames;
using static Buildings.IO.Reading.Shapes;

namespace Buildings.IO.Reading;

/// <summary>The keys that every kind of model has.</summary>
internal static class CommonKeys
{
    /// <summary>The newest model format that this version reads.</summary>
    public const int Format = 1;

    /// <summary>The name of one of the model's materials.</summary>
    public static Shape<Material> Material => Reference<Material>("material");

    /// <summary>The name of one of the model's sections.</summary>
    public static Shape<Section> Section => Reference<Section>("section");

    /// <summary>Declares them, and returns the function that gives a model's title.</summary>
    public static Func<Map, string?> Declare(Keys keys, string kind)
    {
        Key[] others =
        [
            keys.Required("kind", Word((kind, kind)), "What the model describes."),
            keys.Optional("format", Integer, "The version of the model format: 1.", Format),
            keys.Optional("$schema", Text, "Where an editor finds the JSON Schema."),
            keys.Required(
                "units",
                new Shape<Units>(
                    new ConvertedShape(Map<Units>(UnitKeys).Untyped, (units, _, reader) => reader.Units = (Units)units)),
                "The units of bare numbers and of all results, as in {length: m, force: kN}."),
            keys.Optional("materials", Named(Map<Material>(MaterialKeys), defines: "material"), "Materials by name."),
            keys.Optional("sections", Named(Map<Section>(SectionKeys), defines: "section"), "Cross-sections by name."),
        ];
        var title = keys.Optional("title", Text, "A heading for the results.");
        return map =>
        {
            Array.ForEach(others, key => map.Take(key));
            return title[map];
        };
    }

    private static Func<Map, Units> UnitKeys(Keys keys)
    {
        var length = keys.Required("length", BaseUnit(Dimension.Length, "m, cm, mm, ft or in"), "m, cm, mm, ft or in.");
        var force = keys.Required("force", BaseUnit(Dimension.Force, "N, kN, MN, lbf or kip"), "N, kN, MN, lbf or kip.");
        var degree = keys.Optional("temperature", BaseUnit(Dimension.Temperature, "C or F"), "C (the default) or F.");
        return map => new Units(length[map], force[map], degree[map]);
    }

    private static Shape<Unit> BaseUnit(Dimension dimension, string usual) => new(new ConvertedShape(
        new TextShape(usual),
        (name, node, reader) => UnitTable.Find(((string)name).Trim()) is { } unit && unit.Dimension == dimension
            ? unit
            : reader.Refuse(node, $"{node.Shown} is not a unit of {dimension.Name}. Use {usual}.")));

    private static Func<Map, Material> MaterialKeys(Keys keys)
    {
        var e = keys.Required("E", Number(Dimension.Stress), "Young's modulus.");
        var nu = keys.Optional("nu", Ratio, "Poisson's ratio; 0.3 if neither it nor G is given.", 0.3);
        var g = keys.Optional("G", Number(Dimension.Stress), "Shear modulus, in place of nu.");
        var weight = keys.Optional("weight", Number(Dimension.WeightPerVolume), "Weight per volume, for self-weight.");
        var expansion = keys.Optional(
            "expansion", Number(Dimension.Temperature.Power(-1)), "Strain per degree, for temperature loads.");
        return map =>
        {
            var material = new Material(e[map])
            {
                Name = map.Name,
                Nu = nu[map],
                G = g[map],
                Weight = weight[map],
                Expansion = expansion[map],
            };
            if (map.Has(nu) && map.Has(g) && Math.Abs(material.PoissonsRatio - material.Nu) > 0.05)
            {
                map.Warn(nu, "does not agree with E and G. G is used.");
            }

            Check(material.Validate);
            return material;
        };
    }

    private static Func<Map, Section> SectionKeys(Keys keys)
    {
        var (area, secondMoment) = (Number(Dimension.Area), Number(Dimension.SecondMoment));
        var material = keys.Required("material", Material, "The name of a material.");
        var a = keys.Required("A", area, "Area.");
        var i = keys.Optional("I", secondMoment, "Second moment of area for deflection along local y, which a plane frame uses.");
        var iz = keys.Optional("Iz", secondMoment, "The same as I.");
        var iy = keys.Optional("Iy", secondMoment, "Second moment of area for deflection along local z.");
        var j = keys.Optional("J", secondMoment, "Torsion constant.");
        var asy = keys.Optional("Asy", area, "Shear area for deflection along local y. Switches shear deformation on.");
        var asz = keys.Optional("Asz", area, "Shear area for deflection along local z. Switches shear deformation on.");
        return map =>
        {
            map.AtMostOneOf(i, iz);
            var section = new Section(material[map], a[map], i[map] ?? iz[map])
            {
                Name = map.Name,
                Iy = iy[map],
                J = j[map],
                Asy = asy[map],
                Asz = asz[map],
            };
            Check(section.Validate);
            return section;
        };
    }

    /// <summary>
    /// The library's own checks, made here so that they cover what no member uses, and come with the reader's faults.
    /// </summary>
    private static void Check(Action<Problems> validate)
    {
        var problems = new Problems();
        validate(problems);
        problems.ThrowIfAny();
    }
}
