using System.Text;
using Buildings.Tests;

namespace Buildings.Benchmarks;

/// <summary>A model file, and the changes that <c>--set</c> would make to it.</summary>
internal sealed record Model(string Name, string Path, params string[] Settings)
{
    public string[] Run => ["run", Path, .. Settings.SelectMany(setting => new[] { "--set", setting })];

    public static Model Luttrell { get; } =
        new("Luttrell's building", Repository.PathTo("models", "luttrell-mill-building.yaml"));

    public static Model ElevenStoreys { get; } = new("11 storeys", Repository.PathTo("models", "eleven-storeys.yaml"));

    public static Model ElevenStoreysInSpace { get; } =
        new("11 storeys in 3D, second-order, six modes", Repository.PathTo("models", "eleven-storeys-3d.yaml"));

    /// <summary>The same building under five factors on gravity, each with six on either wind.</summary>
    public static Model DesignRun { get; } = ElevenStoreysInSpace with
    {
        Name = "11 storeys in 3D, 60 combinations, second-order, buckling",
        Settings = [$"combinations={{{string.Join(", ", Combinations())}}}", "analysis={second-order: true, buckling: true}"],
    };

    public static Model Shed { get; } = new("The portal shed, 224 cases", Repository.PathTo("models", "portal-shed.yaml"));

    public static Model Office { get; } = new("The office, with earthquakes", Repository.PathTo("models", "office.yaml"));

    public static Model Profile { get; } = new("A profile", Repository.PathTo("models", "sheet-profile.yaml"));

    public static Model Bays(int count) => Luttrell with { Name = $"{count:N0} bays", Settings = [$"bays.count={count}"] };

    public static Model Written(string folder, string name, string text)
    {
        var path = System.IO.Path.Combine(folder, string.Concat(name.Where(char.IsAsciiLetterOrDigit)) + ".yaml");
        File.WriteAllText(path, text);
        return new Model(name, path);
    }

    /// <summary>A made-up building of 40 bays and 3 storeys.</summary>
    public static Model Wide(string folder, int spans) => Written(folder, $"40 bays, 3 storeys, {spans} spans", $$"""
        kind: building
        units: {length: m, force: kN}
        frame:
          spans: [{{string.Join(", ", Enumerable.Repeat(7, spans))}}]
          storeys: [4, 4, 4]
          columns: HE 300 B
          beams: IPE 500
          bases: fixed
        bays: {count: 40, spacing: 6}
        floors: {G: 50000, chord: IPE 300}
        roof: {G: 10000, chord: IPE 300}
        walls: [{at: ends, stiffness: 1e6}]
        loads:
          wind: [{surface: left-wall, pressure: 1}]
        """);

    /// <summary>Writes out, node by node, a made-up steel frame under its own weight and wind on one face.</summary>
    public static Model SpaceFrame(string folder, int across, int along, int storeys, int cases = 1)
    {
        var joints = (
            from y in Enumerable.Range(0, storeys + 1)
            from z in Enumerable.Range(0, along)
            from x in Enumerable.Range(0, across)
            select (X: x, Y: y, Z: z)).ToList();
        var text = new StringBuilder("""
            kind: frame
            units: {length: m, force: kN}
            materials:
              steel: {E: 2.1e8, weight: 77}
            sections:
              column: {material: steel, A: 0.06, Iz: 2e-3, Iy: 1e-3, J: 5e-5}
              beam: {material: steel, A: 0.012, Iz: 5e-4, Iy: 3e-5, J: 1e-6}

            """);
        var above = joints.Where(joint => joint.Y > 0).ToList();
        Add("nodes:", joints.Select(joint => $"{Name(joint)}: [{6 * joint.X}, {3.5 * joint.Y}, {6 * joint.Z}]"));
        Add("members:", [
            .. above.Select(joint => Member("c", joint with { Y = joint.Y - 1 }, joint, "column")),
            .. above.Where(joint => joint.X > 0).Select(joint => Member("b", joint with { X = joint.X - 1 }, joint, "beam")),
            .. above.Where(joint => joint.Z > 0).Select(joint => Member("g", joint with { Z = joint.Z - 1 }, joint, "beam"))]);
        Add("supports:", joints.Where(joint => joint.Y == 0).Select(joint => $"{Name(joint)}: fixed"));
        text.AppendLine("loads:");
        for (var k = 1; k <= cases; k++)
        {
            var wind = above.Where(joint => joint.X == 0).Select(joint => $"- {{node: {Name(joint)}, fx: {10 + k}}}");
            Add($"  case{k}:", [$"- {{self-weight: {1 + k}}}", .. wind]);
        }

        return Written(folder, $"{across} x {along} x {storeys} frame{(cases > 1 ? $", {cases} cases" : "")}", text.ToString());

        void Add(string key, IEnumerable<string> lines) => text.AppendLine(string.Join("\n    ", lines.Prepend(key)));

        static string Name((int X, int Y, int Z) joint) => $"n{joint.X}-{joint.Y}-{joint.Z}";

        static string Member(string prefix, (int, int, int) from, (int, int, int) to, string section) =>
            $"{prefix}{Name(to)}: {{from: {Name(from)}, to: {Name(to)}, section: {section}}}";
    }

    private static IEnumerable<string> Combinations() => (
        from gravity in new[] { 0.9, 1, 1.2, 1.35, 1.5 }
        from wind in new[] { "wind", "wind-along" }
        from factor in new[] { -1.5, -0.9, -0.5, 0.5, 0.9, 1.5 }
        select $"{{gravity: {gravity}, {wind}: {factor}}}").Select((factors, k) => $"c{k + 1}: {factors}");
}
