using System.Text;
using Buildings.Tests;

namespace Buildings.Benchmarks;

/// <summary>A model file, and the changes that <c>--set</c> would make to it.</summary>
internal sealed record Model(string Name, string Path, params string[] Settings)
{
    public static Model Luttrell { get; } =
        new("Luttrell's building", Repository.PathTo("models", "luttrell-mill-building.yaml"));

    public static Model ElevenStoreys { get; } = new("11 storeys", Repository.PathTo("models", "eleven-storeys.yaml"));

    public static Model ElevenStoreysInSpace { get; } =
        new("11 storeys in 3D, second-order, six modes", Repository.PathTo("models", "eleven-storeys-3d.yaml"));

    public static Model Profile { get; } = new("A profile", Repository.PathTo("models", "sheet-profile.yaml"));

    public static Model Bays(int count) => Luttrell with { Name = $"{count:N0} bays", Settings = [$"bays.count={count}"] };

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

        var path = System.IO.Path.Combine(folder, $"frame-{across}-{along}-{storeys}-{cases}.yaml");
        File.WriteAllText(path, text.ToString());
        return new Model($"{across} x {along} x {storeys} frame{(cases > 1 ? $", {cases} cases" : "")}", path);

        void Add(string key, IEnumerable<string> lines) => text.AppendLine(string.Join("\n    ", lines.Prepend(key)));

        static string Name((int X, int Y, int Z) joint) => $"n{joint.X}-{joint.Y}-{joint.Z}";

        static string Member(string prefix, (int, int, int) from, (int, int, int) to, string section) =>
            $"{prefix}{Name(to)}: {{from: {Name(from)}, to: {Name(to)}, section: {section}}}";
    }
}
