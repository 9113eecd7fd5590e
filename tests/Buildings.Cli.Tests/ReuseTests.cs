using System.Globalization;
using System.Text;
using Buildings.Analysis;
using Buildings.Analysis.Numerics;
using Buildings.IO;
using Buildings.IO.Reading;

namespace Buildings.Cli.Tests;

/// <summary>Neither sharing work between variants nor sharing cases between threads changes a single digit.</summary>
public class ReuseTests
{
    /// <summary>Besides those of sheeting and walls, which are all tried, since the shared steps do not look at them.</summary>
    private const int OtherNumbers = 3;

    public static TheoryData<string> Buildings =>
    [
        "bryan-roof-deck", "composite-floor", "crane-mill-building", "empirical-panels", "every-building-key",
        "every-geometry-key", "every-limit", "gable", "lateral-forces", "named-sections", "response-spectra",
        "site-wind", "specified-sheeting", "written-out-building",
    ];

    [Theory]
    [MemberData(nameof(Buildings))]
    public void A_variant_is_the_same_after_another_as_alone(string name)
    {
        var path = Repository.PathTo("tests", "Buildings.Cli.Tests", "Format1", name + ".yaml");
        var numbers = Numbers(Document.Load(path).Root, "")
            .ToLookup(number => number.Path.Split('.')[0] is "roof" or "floors" or "diaphragms" or "walls");
        var random = new Random(17);
        var reuse = new Reuse();
        var model = ModelFile.Open(path);
        var last = reuse.For(() => Json(model));
        var changes = 0;
        foreach (var (key, value, unit) in numbers[true].Concat(numbers[false].OrderBy(_ => random.Next()).Take(OtherNumbers)))
        {
            var variant = model.With(key, 0.93 * value, unit);
            if (Json(variant) is { } alone)
            {
                Assert.True(alone == reuse.For(() => Json(variant)), key);
                changes += alone == last ? 0 : 1;
                (model, last) = (variant, alone);
            }
        }

        Assert.True(changes > 0);
    }

    [Fact]
    public void A_step_is_done_again_only_if_the_last_variant_did_not_need_it()
    {
        var reuse = new Reuse();
        List<string> done = [];
        string Step(string key) => Reuse.Of(key, () =>
        {
            done.Add(key);
            return key + "!";
        });
        Assert.Equal("a!b!", reuse.For(() => Step("a") + Step("b")));
        Assert.Equal("a!a!", reuse.For(() => Step("a") + Step("a")));
        Assert.Equal("a!b!", reuse.For(() => Step("a") + Step("b")));
        Step("a");
        Assert.Equal(["a", "b", "b", "a"], done);
    }

    [Theory]
    [InlineData("tall-shed.yaml")]
    [InlineData("off-centre-core.yaml")]
    [InlineData("space-frame.yaml")]
    public void Cases_solved_together_are_as_when_solved_in_turn(string name)
    {
        var model = ModelFile.Open(Repository.PathTo("models", name))
            .With("analysis.second-order", "true").With("analysis.buckling", "true");

        // A job among as many as there are cores has one thread.
        var cores = Environment.ProcessorCount;
        var inTurn = Workers.Run(cores, cores, job => job == 0 && Workers.Available == 1 ? Json(model) : null)[0];
        Assert.NotNull(inTurn);
        Assert.True(inTurn == Json(model));
    }

    /// <summary>Null for a model that is invalid or cannot stand.</summary>
    private static string? Json(ModelFile<object> model)
    {
        try
        {
            using var stream = new MemoryStream();
            model.Run().WriteJson(stream);
            return Encoding.UTF8.GetString(stream.ToArray());
        }
        catch (Exception fault) when (fault is InputException or UnsolvableException)
        {
            return null;
        }
    }

    private static IEnumerable<(string Path, double Value, string Unit)> Numbers(TreeNode node, string path) => node switch
    {
        MapNode map => map.Entries.SelectMany(entry => Numbers(entry.Value, $"{path}{entry.Key.Text}.")),
        ListNode list => list.Items.SelectMany((item, k) =>
            Numbers(item, string.Create(CultureInfo.InvariantCulture, $"{path}{k + 1}."))),
        ScalarNode { Quantity: { Fault: null } quantity } => [(path.TrimEnd('.'), quantity.Value, quantity.Unit?.Name ?? "")],
        _ => [],
    };
}
