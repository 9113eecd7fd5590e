namespace Buildings.Analysis;

/// <summary>Why a well-formed model has no answer.</summary>
public enum UnsolvableReason
{
    /// <summary>A part moves without straining anything, or has no path to the ground.</summary>
    Mechanism,

    /// <summary>The load is past the elastic buckling load.</summary>
    Buckled,

    /// <summary>Yielding leaves nothing to carry more load.</summary>
    Collapsed,

    /// <summary>An iteration did not settle, or round-off swamps the answer.</summary>
    NoConvergence,

    /// <summary>The equations would not fit in memory.</summary>
    TooLarge,
}

/// <summary>The model is well formed but cannot be solved.</summary>
public sealed class UnsolvableException : Exception
{
    internal UnsolvableException(UnsolvableReason reason, string message)
        : base(message) => Reason = reason;

    /// <summary>The kind of failure.</summary>
    public UnsolvableReason Reason { get; }

    /// <summary>The joints that move freely, if the model is a mechanism.</summary>
    public IReadOnlyList<string> Joints { get; internal init; } = [];

    /// <summary>The multiple of the load at which the structure buckles or collapses, where it is known.</summary>
    public double? LoadFactor { get; internal init; }
}
