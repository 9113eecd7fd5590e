using YamlDotNet.Core;

namespace Buildings.IO.Reading;

/// <summary>Says in a user's words why text is not YAML.</summary>
internal static class SyntaxFault
{
    /// <param name="lastLine">Where the parser had got to, for a fault that has no place of its own.</param>
    public static (int Line, string Message) Explain(string text, Exception fault, int lastLine)
    {
        var lines = text.Split('\n');
        var (start, end) = fault is YamlException { End.Index: > 0 } yaml
            ? ((int)yaml.Start.Line, (int)yaml.End.Line)
            : (lastLine, lastLine + 1);
        start = Math.Clamp(start, 1, lines.Length);
        end = Math.Clamp(end, start, lines.Length);
        var isAboutTab = fault.Message.Contains(" tab", StringComparison.Ordinal);
        for (var line = start; line <= (isAboutTab ? lines.Length : end); line++)
        {
            if (lines[line - 1].AsSpan().TrimStart(' ').StartsWith('\t'))
            {
                return (line, "the line is indented with a tab. Indent with spaces.");
            }
        }

        if (fault.Message.Contains("quoted scalar", StringComparison.Ordinal))
        {
            return (start, fault.Message.Contains("escape", StringComparison.Ordinal)
                ? "a backslash inside double quotes starts an escape. Use single quotes, or forward slashes in a file's name."
                : "a quotation mark is not closed. Close it, or put the whole text in the other kind of quotes.");
        }

        if (UnbalancedBracket(lines, end) is { } bracket)
        {
            return bracket;
        }

        var cause = fault is YamlException ? $" ({fault.Message.TrimEnd('.')})" : "";
        return (end, $"this is not valid YAML{cause}. Check that the line is indented like its neighbours, "
            + "that a space follows each colon, and that text with ': ' or ' #' in it is in quotes.");
    }

    /// <summary>A bracket that is opened by the line of the fault and never closed, or one closed without being opened.</summary>
    private static (int Line, string Message)? UnbalancedBracket(string[] lines, int faultLine)
    {
        Stack<(char Bracket, int Line)> open = [];
        for (var line = 1; line <= lines.Length && (line <= faultLine || open.Count > 0); line++)
        {
            var before = ' ';
            foreach (var letter in lines[line - 1])
            {
                if (letter == '#' && before == ' ')
                {
                    break;
                }

                before = letter;
                if (letter is '[' or '{')
                {
                    open.Push((letter, line));
                }
                else if (letter is ']' or '}')
                {
                    if (!open.TryPop(out var last))
                    {
                        return line == faultLine
                            ? (line, $"'{letter}' closes nothing. Remove it, or add the bracket that opens it.")
                            : null;
                    }

                    if (Closing(last.Bracket) != letter)
                    {
                        return NotClosed(last.Bracket, last.Line);
                    }
                }
            }
        }

        return open.TryPeek(out var left) ? NotClosed(left.Bracket, left.Line) : null;
    }

    private static char Closing(char bracket) => bracket == '[' ? ']' : '}';

    private static (int, string) NotClosed(char bracket, int line) =>
        (line, $"'{bracket}' is not closed. Add '{Closing(bracket)}'.");
}
