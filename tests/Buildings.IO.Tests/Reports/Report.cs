using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Buildings.IO.Kinds;
using Buildings.IO.Reports;

namespace Buildings.IO.Tests.Reports;

/// <summary>Reports for tests to look at, and the models that several tests share.</summary>
internal static partial class Report
{
    /// <summary>
    /// Two bays between rigid ends. The middle frame (k = 1) stands beside two panels (1/c = 2 each), so it keeps a fifth of its
    /// load: under 10 it sways 2 and each panel takes 4, and under 30 it sways 6 and each takes 12, of a strength of 8.
    /// </summary>
    public const string TwoBays = """
        kind: building
        units: {length: mm, force: kN}
        frame: {stiffness: 1}
        bays: {count: 2, spacing: 6000}
        roof: {flexibility: 0.5, strength: 8}
        walls: [{at: ends, rigid: true}]
        loads:
          breeze: [{node: A1, fx: 10}]
          gale: [{node: A1, fx: 30}]
        """;

    /// <summary>A simply supported beam: wL²/8 = 45, wL/2 = 30 and 5wL⁴/384EI = 0.008438.</summary>
    public const string Beam = """
        kind: frame
        units: {length: m, force: kN}
        materials: {steel: {E: 2e8}}
        sections: {beam: {material: steel, A: 0.01, I: 1e-4}}
        nodes: {A: [0, 0], B: [6, 0]}
        members: {span: {from: A, to: B, section: beam}}
        supports: {A: pinned, B: {y: fixed}}
        loads:
          floor: [{member: span, direction: y, uniform: -10}]
        """;

    private static readonly ConcurrentDictionary<string, string> Written = new();

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathTo("models"), "*.yaml").Select(path => Path.GetFileName(path)).Order()];

    public static string OfExample(string file) =>
        Written.GetOrAdd(file, _ =>
            Of(stream => HtmlReport.Write(ModelKinds.Load(Repository.PathTo("models", file)).Analyse(), stream)));

    public static string Of(string model) => Of(stream => HtmlReport.Write(ModelKinds.Parse(model).Analyse(), stream));

    public static string Of(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>The words of a page, hidden ones too, with single spaces.</summary>
    public static string Text(string html) => WebUtility.HtmlDecode(NotText().Replace(html, " "));

    [GeneratedRegex(@"(<(script|style).*?</\2>|<[^>]*>|\s)+", RegexOptions.Singleline)]
    private static partial Regex NotText();
}
