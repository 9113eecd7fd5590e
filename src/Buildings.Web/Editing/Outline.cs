using System.Globalization;
using Buildings.IO.Reading;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Buildings.Web.Editing;

/// <summary>A key, or a list's item counted from 1.</summary>
internal readonly record struct Step(string Name, bool IsItem = false);

/// <summary>A single value, and where it is written.</summary>
/// <param name="Start">Of its characters in the text, with any quotes.</param>
/// <param name="IsShared">It lies under an anchor, so that a change to it may change other values too.</param>
internal sealed record Leaf(Step[] Steps, string Value, int Start, int End, bool IsShared)
{
    /// <summary>As for <c>--set</c>.</summary>
    public string Path { get; } = string.Join('.', Steps.Select(step => step.Name));

    /// <summary>The path in lower case and British spelling, with # for each item.</summary>
    public string Pattern =>
        field ??= string.Join('.', Steps.Select(step => step.IsItem ? "#" : Spellings.British(step.Name).ToLowerInvariant()));
}

/// <summary>The values that are written out in a text of YAML or JSON. Aliases are not followed.</summary>
internal sealed class Outline
{
    private const int Deepest = 40;

    private readonly Parser parser;

    // The model's reader takes no-break spaces and idle tabs, which YAML does not.
    private Outline(string text) => parser = new Parser(new StringReader(text.Replace('\u00A0', ' ').Replace('\t', ' ')));

    public List<Leaf> Leaves { get; } = [];

    /// <summary>The value at a <see cref="Leaf.Pattern"/>; null if there is none.</summary>
    public string? this[string pattern] => Leaves.Find(leaf => leaf.Pattern == pattern)?.Value;

    /// <summary>Null if the text is not well formed.</summary>
    public static Outline? Of(string text)
    {
        try
        {
            var outline = new Outline(text);
            outline.parser.Consume<StreamStart>();
            while (outline.parser.TryConsume<DocumentStart>(out _))
            {
                outline.Read([], isShared: false);
                outline.parser.Consume<DocumentEnd>();
            }

            return outline;
        }
        catch (Exception fault)
            when (fault is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            return null;
        }
    }

    private void Read(Step[] steps, bool isShared)
    {
        if (steps.Length > Deepest)
        {
            throw new YamlException("Nested too deeply.");
        }

        if (parser.TryConsume<AnchorAlias>(out _))
        {
            return;
        }

        var node = parser.Consume<NodeEvent>();
        isShared |= !node.Anchor.IsEmpty;
        if (node is Scalar scalar)
        {
            Leaves.Add(new Leaf(steps, scalar.Value, (int)scalar.Start.Index, (int)scalar.End.Index, isShared));
        }

        for (var item = 1; node is SequenceStart && !parser.TryConsume<SequenceEnd>(out _); item++)
        {
            Read([.. steps, new(item.ToString(CultureInfo.InvariantCulture), IsItem: true)], isShared);
        }

        while (node is MappingStart && !parser.TryConsume<MappingEnd>(out _))
        {
            Read([.. steps, new(parser.Consume<Scalar>().Value)], isShared);
        }
    }
}
