using System.Text.Json;

namespace Buildings.Cli.Tests.Results;

/// <summary>Models that can be worked by hand, and ways to run them and read the answer.</summary>
internal static class Examples
{
    /// <summary>A cantilever post 4 m high, with EI = 10,000 kN·m².</summary>
    public const string Post = """
        kind: frame
        units: {length: m, force: kN}
        materials: {steel: {E: 2e8}}
        sections: {post: {material: steel, A: 0.01, I: 5e-5}}
        nodes: {A: [0, 0], B: [0, 4]}
        members: {post: {from: A, to: B, section: post}}
        supports: {A: fixed}
        loads:
          wind: [{node: B, fx: 3}]
          dead: [{node: B, fy: -100}]
        combinations:
          left: {dead: 1, wind: -1}
          right: {dead: 1, wind: 2}

        """;

    /// <summary>
    /// One frame of 1 kN/mm between two bays of 2 kN/mm: it sways 2 mm for 10 mm bare, and each bay carries 4 kN.
    /// </summary>
    public const string TwoBays = """
        kind: building
        units: {length: mm, force: kN}
        frame: {stiffness: 1, height: 3000, span: 8000}
        bays: {count: 2, spacing: 4000}
        roof: {flexibility: 0.5}
        walls: [{at: ends, rigid: true}]
        loads:
          wind: [{node: A1, fx: 10, frames: interior}]

        """;

    public const string Shed = """
        kind: building
        units: {length: m, force: kN}
        materials: {steel: {E: 2e8}}
        sections: {portal: {material: steel, A: 0.008, I: 2e-4}}
        frame: {spans: [12], storeys: [5], rise: 2, columns: portal, beams: portal}
        bays: {count: 4, spacing: 6}
        roof: {G: 3000}
        walls: [{at: ends, rigid: true}]
        loads:
          wind: [{surface: left-wall, pressure: 1}]
          snow: [{surface: roof, vertical: 0.5}]

        """;

    public static Invocation Run(string model, params string[] options)
    {
        using var scratch = new Scratch();
        return Invocation.Of(["run", scratch.Write("model.yaml", model), .. options]);
    }

    /// <summary>A path such as <c>cases/wind/frames/0</c>.</summary>
    public static JsonElement At(this JsonElement json, string path) =>
        path.Split('/').Aggregate(
            json, (at, key) => at.ValueKind == JsonValueKind.Array && int.TryParse(key, out var i) ? at[i] : at.GetProperty(key));

    public static double? Number(this JsonElement json, string path) =>
        json.At(path) is { ValueKind: not JsonValueKind.Null } number ? number.GetDouble() : null;

    public static string Keys(this JsonElement json, string path) =>
        string.Join(' ', json.At(path).EnumerateObject().Select(each => each.Name));

    /// <summary>The text on one line, with single spaces, so that neither wrapping nor alignment matters.</summary>
    public static void Shows(this Invocation run, string expected) => Assert.Contains(
        expected, string.Join(' ', run.Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)),
        StringComparison.Ordinal);

    public static void FitsOneScreen(this Invocation run)
    {
        Assert.True(run.ExitCode is 0 or 1, run.Error);
        var lines = run.Output.TrimEnd().Split('\n');
        Assert.True(lines.Length <= 60 && lines.All(line => line.Length <= 120), run.Output);
    }
}
