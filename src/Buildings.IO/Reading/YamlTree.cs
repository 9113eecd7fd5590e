using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Buildings.IO.Reading;

/// <summary>Turns YAML or JSON text into nodes, within <see cref="InputLimits"/>.</summary>
internal sealed class YamlTree
{
    private readonly string text;
    private readonly string source;
    private readonly bool hasLines;
    private readonly Parser parser;
    private readonly List<InputError> errors;
    private readonly Dictionary<string, Anchored> anchors = [];

    /// <summary>Equal texts share one string: a large frame repeats a few keys and names many times.</summary>
    private readonly HashSet<string> texts = [];
    private int written;
    private int aliased;

    private YamlTree(string text, string source, bool hasLines, List<InputError> errors)
    {
        (this.text, this.source, this.hasLines, this.errors) = (text, source, hasLines, errors);
        parser = new Parser(new StringReader(text));
    }

    /// <summary>Null if the text holds no value. Faults that leave the rest readable are added to <paramref name="errors"/>.</summary>
    /// <exception cref="InputException">The text is not YAML, or passes a limit.</exception>
    public static TreeNode? Parse(string text, string source, List<InputError> errors, bool hasLines = true)
    {
        var tree = new YamlTree(text, source, hasLines, errors);
        try
        {
            return tree.ReadStream();
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException)
        {
            // YamlDotNet reports a few faults of syntax by the framework's own exceptions, with no place.
            var (line, message) = SyntaxFault.Explain(text, fault, (int)(tree.parser.Current?.End.Line ?? 1));
            throw new InputException(source, hasLines ? line : 0, message);
        }
    }

    private TreeNode? ReadStream()
    {
        TreeNode? root = null;
        while (Next() is not StreamEnd)
        {
            if (parser.Current is DocumentStart && Read(Next(), 0) is not ScalarNode { IsBlank: true } and var document)
            {
                root = root is null ? document : throw Fault(document.Line, "a second document starts here. Keep one model in a file.");
            }
        }

        return root;
    }

    private ParsingEvent Next() => parser.MoveNext() ? parser.Current! : throw new InvalidOperationException("The text ends early.");

    private TreeNode Read(ParsingEvent start, int depth, bool inBrackets = false)
    {
        var line = hasLines ? (int)start.Start.Line : 0;
        if (depth > InputLimits.Nesting)
        {
            throw Fault(line, $"maps and lists are nested past the limit of {InputLimits.Nesting} levels.");
        }

        if (start is AnchorAlias alias)
        {
            return Resolve(alias.Value.Value, line);
        }

        var before = written + aliased;
        if (++written > InputLimits.Values)
        {
            throw Fault(line, $"the file passes the limit of {InputLimits.Values} keys and values.");
        }

        TreeNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar, line, inBrackets),
            SequenceStart list => ReadList(line, depth, list.Style == SequenceStyle.Flow),
            MappingStart map => ReadMap(line, depth, map.Style == MappingStyle.Flow),
            _ => throw new InvalidOperationException("A value was expected."),
        };
        var marks = (NodeEvent)start;
        if (!marks.Tag.IsEmpty && !marks.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
        {
            Add(line, $"the tag '{marks.Tag.Value}' means nothing here. Remove it, or put text that starts with '!' in quotes.");
        }

        if (!marks.Anchor.IsEmpty)
        {
            anchors[marks.Anchor.Value] = new Anchored(node, written + aliased - before);
        }

        return node;
    }

    private TreeNode Resolve(string name, int line)
    {
        if (!anchors.TryGetValue(name, out var anchored))
        {
            throw Fault(line, $"the alias '*{name}' has no anchor '&{name}' that ends before it.");
        }

        aliased += anchored.Size;
        return aliased <= InputLimits.AliasedValues
            ? anchored.TreeNode
            : throw Fault(line, $"aliases expand past the limit of {InputLimits.AliasedValues} keys and values.");
    }

    private ScalarNode ReadScalar(Scalar scalar, int line, bool inBrackets)
    {
        if (scalar.Value.Length > InputLimits.TextLength)
        {
            throw Fault(line, $"a key or value is longer than the limit of {InputLimits.TextLength} characters.");
        }

        if (!texts.TryGetValue(scalar.Value, out var value))
        {
            texts.Add(value = scalar.Value);
        }

        var at = (int)scalar.Start.Index;
        var isQuoted = scalar.Style != ScalarStyle.Plain;
        return new ScalarNode(source, line, isQuoted ? value : value.Trim(), isQuoted)
        {
            TouchesComma = inBrackets && !isQuoted && at > 0 && at <= text.Length && text[at - 1] == ',',
        };
    }

    private ListNode ReadList(int line, int depth, bool inBrackets)
    {
        List<TreeNode> items = [];
        while (Next() is not SequenceEnd and var item)
        {
            items.Add(Read(item, depth + 1, inBrackets));
        }

        return new ListNode(source, line, [.. items]);
    }

    private MapNode ReadMap(int line, int depth, bool inBrackets)
    {
        var map = new MapBuilder(Add);
        while (Next() is not MappingEnd and var start)
        {
            var key = Read(start, depth + 1, inBrackets);
            map.Add(key, Read(Next(), depth + 1));
        }

        return new MapNode(source, line, map.Entries());
    }

    private void Add(int line, string message)
    {
        if (errors.Count < Analysis.ModelLimits.Problems)
        {
            errors.Add(new InputError(source, line, "", message));
        }
    }

    private InputException Fault(int line, string message) => new(source, line, message);

    private sealed record Anchored(TreeNode TreeNode, int Size);
}
