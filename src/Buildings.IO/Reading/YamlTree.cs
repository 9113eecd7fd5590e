using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;
using KeyToken = YamlDotNet.Core.Tokens.Key;

namespace Buildings.IO.Reading;

/// <summary>
/// Turns YAML or JSON text into nodes, within <see cref="InputLimits"/>. It works from YamlDotNet's scanner: the parser above
/// that compiles a regular expression when it starts, which costs a sixth of a short run.
/// </summary>
internal sealed class YamlTree(string text, string source, List<InputError> errors, bool hasLines = true)
{
    private readonly Scanner scanner = new(new StringReader(text));
    private readonly Dictionary<string, Anchored> anchors = [];

    /// <summary>Equal texts share one string: a large frame repeats a few keys and names many times.</summary>
    private readonly HashSet<string> texts = [];
    private int lastLine = 1;
    private int written;
    private int aliased;

    private enum Within
    {
        Block,

        /// <summary>The value of a key, which may be a list whose dashes are not indented.</summary>
        BlockValue,
        Brackets,
    }

    private Token Token => scanner.Current!;

    /// <summary>Null if the text holds no value. Faults that leave the rest readable are added to the errors.</summary>
    /// <exception cref="InputException">The text is not YAML, or passes a limit.</exception>
    public TreeNode? Parse()
    {
        try
        {
            return ReadStream();
        }
        catch (Exception fault)
            when (fault is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            // YamlDotNet reports a few faults of syntax by the framework's own exceptions, with no place.
            var (line, message) = SyntaxFault.Explain(text, fault, lastLine);
            throw Fault(hasLines ? line : 0, message);
        }
    }

    private TreeNode? ReadStream()
    {
        TreeNode? root = null;
        Advance();
        while (Token is not StreamEnd)
        {
            Expect(
                Token is StreamStart or DocumentStart or DocumentEnd or VersionDirective or TagDirective,
                "the line belongs to nothing above it");
            Advance();
            if (Read(0, Within.Block) is not ScalarNode { IsBlank: true } and var document)
            {
                root = root is null
                    ? document
                    : throw Fault(document.Line, "a second document starts here. Keep one model in a file.");
            }
        }

        return root;
    }

    /// <summary>A blank if no value starts at the present token.</summary>
    private TreeNode Read(int depth, Within within)
    {
        var line = hasLines ? (int)Token.Start.Line : 0;
        var before = written + aliased;
        if (depth > InputLimits.Nesting || ++written > InputLimits.Values)
        {
            throw Fault(line, depth > InputLimits.Nesting
                ? $"maps and lists are nested past the limit of {InputLimits.Nesting} levels."
                : $"the file passes the limit of {InputLimits.Values} keys and values.");
        }

        var anchor = Token is Anchor or Tag ? ReadMarks(line) : null;
        TreeNode node = Token switch
        {
            Scalar scalar => ReadScalar(scalar, line, within),
            AnchorAlias alias => Resolve(alias, line),
            FlowSequenceStart => new ListNode(source, line, ReadBracketedList(depth + 1)),
            BlockSequenceStart => new ListNode(source, line, ReadDashedList(depth + 1, isIndented: true)),
            BlockEntry when within == Within.BlockValue => new ListNode(
                source, line, ReadDashedList(depth + 1, isIndented: false)),
            FlowMappingStart => new MapNode(source, line, ReadBracedMap(depth + 1)),
            BlockMappingStart => new MapNode(source, line, ReadBlockMap(depth + 1)),
            _ => Blank(),
        };
        if (anchor is not null)
        {
            anchors[anchor] = new Anchored(node, written + aliased - before);
        }

        return node;
    }

    /// <summary>Passes over a value's anchor and tag, and returns the anchor's name.</summary>
    private string? ReadMarks(int line)
    {
        string? name = null;
        for (; Token is Tag || (Token is Anchor && name is null); Advance())
        {
            name = Token is Anchor anchor ? anchor.Value.Value : name;
            if (Token is Tag { Handle: not "!!" } or Tag { Suffix: not ("str" or "int" or "float" or "bool" or "map" or "seq") })
            {
                Add(line, "a tag means nothing here. Remove it, or put text that starts with '!' in quotes.");
            }
        }

        return name;
    }

    private TreeNode Resolve(AnchorAlias alias, int line)
    {
        var name = alias.Value.Value;
        var anchored = anchors.GetValueOrDefault(name)
            ?? throw Fault(line, $"the alias '*{name}' has no anchor '&{name}' that ends before it.");
        Advance();
        aliased += anchored.Size;
        return aliased <= InputLimits.AliasedValues
            ? anchored.Node
            : throw Fault(line, $"aliases expand past the limit of {InputLimits.AliasedValues} keys and values.");
    }

    private ScalarNode ReadScalar(Scalar scalar, int line, Within within)
    {
        if (scalar.Value.Length > InputLimits.TextLength)
        {
            throw Fault(line, $"a key or value is longer than the limit of {InputLimits.TextLength} characters.");
        }

        if (!texts.TryGetValue(scalar.Value, out var value))
        {
            texts.Add(value = scalar.Value);
        }

        Advance();
        var at = (int)scalar.Start.Index;
        var isQuoted = scalar.Style != ScalarStyle.Plain;
        return new ScalarNode(source, line, isQuoted ? value : value.Trim(), isQuoted)
        {
            TouchesComma = within == Within.Brackets && !isQuoted && at > 0 && at <= text.Length && text[at - 1] == ',',
        };
    }

    private TreeNode[] ReadDashedList(int depth, bool isIndented)
    {
        List<TreeNode> items = [];
        Take(isIndented);
        while (Take(Token is BlockEntry))
        {
            items.Add(Read(depth, Within.Block));
        }

        Expect(!isIndented || Take(Token is BlockEnd), "an item starting with '- ' was expected");
        return [.. items];
    }

    private TreeNode[] ReadBracketedList(int depth)
    {
        List<TreeNode> items = [];
        Advance();
        while (!Take(Token is FlowSequenceEnd))
        {
            Expect(Token is not FlowEntry, "a comma has no item before it");
            items.Add(Token is KeyToken ? ReadPair(depth + 1) : Read(depth, Within.Brackets));
            Expect(Token is FlowSequenceEnd || Take(Token is FlowEntry), "a comma or ']' was expected");
        }

        return [.. items];
    }

    /// <summary>A map of one key may stand in a list without its braces.</summary>
    private MapNode ReadPair(int depth)
    {
        var (map, line) = (new MapBuilder(Add), hasLines ? (int)Token.Start.Line : 0);
        ReadEntry(map, depth, Within.Brackets);
        return new MapNode(source, line, map.Entries());
    }

    private Entry[] ReadBlockMap(int depth)
    {
        var map = new MapBuilder(Add);
        Advance();
        while (!Take(Token is BlockEnd))
        {
            Expect(Token is KeyToken, "a key was expected");
            ReadEntry(map, depth, Within.BlockValue);
        }

        return map.Entries();
    }

    private Entry[] ReadBracedMap(int depth)
    {
        var map = new MapBuilder(Add);
        Advance();
        while (!Take(Token is FlowMappingEnd))
        {
            Expect(Token is not FlowEntry, "a comma has no key before it");
            ReadEntry(map, depth, Within.Brackets);
            Expect(Token is FlowMappingEnd || Take(Token is FlowEntry), "a comma or '}' was expected");
        }

        return map.Entries();
    }

    private void ReadEntry(MapBuilder map, int depth, Within within)
    {
        Take(Token is KeyToken);
        var key = Read(depth, within);
        map.Add(key, Take(Token is Value) ? Read(depth, within) : Blank());
    }

    private ScalarNode Blank() => new(source, hasLines ? lastLine : 0, "");

    private void Advance()
    {
        lastLine = (int)(scanner.Current?.End.Line ?? 1);
        if (!scanner.MoveNext())
        {
            throw new InvalidOperationException("The text ends early.");
        }

        Expect(Token is not Error, (Token as Error)?.Value ?? "");
    }

    /// <summary>Passes over the present token if it is the one wanted.</summary>
    private bool Take(bool isWanted)
    {
        if (isWanted)
        {
            Advance();
        }

        return isWanted;
    }

    private void Expect(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new YamlException(Token.Start, Token.End, otherwise);
        }
    }

    private void Add(int line, string message)
    {
        if (errors.Count < Analysis.ModelLimits.Problems)
        {
            errors.Add(new InputError(source, line, "", message));
        }
    }

    private InputException Fault(int line, string message) => new(source, line, message);

    private sealed record Anchored(TreeNode Node, int Size);
}
