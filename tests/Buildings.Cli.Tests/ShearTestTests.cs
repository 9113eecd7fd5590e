using System.Text;

namespace Buildings.Cli.Tests;

public sealed class ShearTestTests : IDisposable
{
    private const string Model = "kind: shear-test\nunits: {length: mm, force: kN}\nspan: 2 m\ndepth: 4 m\nreadings: test.csv\n";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ALaboratorysOwnHeadingsAndEncodingAreRead()
    {
        File.WriteAllText(
            scratch.PathTo("test.csv"),
            "Prüfung 3\r\nKraft (N);Weg (0,001 mm);A (mm)\r\n0;100;1,5\r\n4000;2600;2,0\r\n10000;;\r\n",
            Encoding.Latin1);

        var result = Run(Model + "columns: {load: Kraft, E: Weg, B: none, G: none}").Json;

        // 4 kN over 2.5 - 0.5 mm, times a/b.
        Near.Relative(1, result.GetProperty("G").GetDouble());
        Near.Relative(10.0 / 4000, result.GetProperty("strengthPerLength").GetDouble());
    }

    [Fact]
    public void ARowWithOneGaugeMissingIsRefused()
    {
        scratch.Write("test.csv", "load,E,A,B,G\n0,0,0,0,0\n5,1,0,,0\n");

        var run = Run(Model);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("test.csv:3: there is no value for 'B'", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void DamagedReadingsGiveAResultOrALocatedMessage()
    {
        string[] pieces =
        [
            ",", ";", "\t", "\"", "\n", " ", "-", ".", "0", "9", "e30", "e-30", "(", ")", "#",
            "load", "E", "NaN", "mm", "\0", "1/0", "٣", "",
        ];
        var sample = File.ReadAllText(Repository.PathTo("models", "shear-test.csv"));
        var model = File.ReadAllText(Repository.PathTo("models", "shear-test.yaml"));
        var random = new Random(1965);
        var results = 0;
        for (var trial = 0; trial < 200; trial++)
        {
            var text = sample[..(random.Next(4) == 0 ? random.Next(1, sample.Length) : sample.Length)];
            for (var change = random.Next(4); change >= 0; change--)
            {
                var at = random.Next(text.Length + 1);
                text = text.Remove(at, Math.Min(random.Next(3), text.Length - at)).Insert(at, pieces[random.Next(pieces.Length)]);
            }

            scratch.Write("shear-test.csv", text);
            var run = Run(model);
            if (run.ExitCode == 0)
            {
                results++;
                Assert.True(run.Json.GetProperty("G").GetDouble() > 0, text);
            }
            else
            {
                Assert.True(run.ExitCode == 2, text + run.Error);
                Assert.Matches(@"\.(csv|yaml):\d+: ", run.Error);
            }
        }

        Assert.InRange(results, 10, 190);
    }

    private Invocation Run(string model) => Invocation.Of("run", scratch.Write("model.yaml", model), "--json");
}
