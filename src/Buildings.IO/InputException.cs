namespace Buildings.IO;

/// <summary>One fault in a file, and where it is.</summary>
/// <param name="File">The file's name, or the command-line option that gave the value.</param>
/// <param name="Line">Counted from 1; 0 if the fault has no line.</param>
/// <param name="Path">The dotted keys of the value, list items counted from 1; empty if it has none.</param>
/// <param name="Message">The cause and the cure.</param>
public sealed record InputError(string File, int Line, string Path, string Message)
{
    /// <summary>The fault on one line: <c>shed.yaml:10: bays.count: must be a whole number</c>.</summary>
    public override string ToString() =>
        $"{File}{(Line > 0 ? FormattableString.Invariant($":{Line}") : "")}: {(Path.Length > 0 ? Path + ": " : "")}{Message}";
}

/// <summary>A file cannot be read, or does not describe a valid model.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<InputError> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    internal InputException(string file, int line, string message)
        : this([new InputError(file, line, "", message)])
    {
    }

    /// <summary>Every fault that was found, in the order of the file.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    /// <summary>Every key, word and unit was understood, and only the values are at fault: other values might do.</summary>
    internal bool IsAboutValues { get; init; }
}
