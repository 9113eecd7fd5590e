namespace Buildings.IO.Reports;

/// <summary>Finished HTML. A template writes this as it is, and escapes every plain string.</summary>
internal sealed record Markup(string Html)
{
    public static Markup None { get; } = new("");

    public static Markup Join(params IEnumerable<Markup> parts) => new(string.Concat(parts.Select(part => part.Html)));
}
