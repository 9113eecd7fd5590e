using Buildings.IO.Writing;

namespace Buildings.IO.Reports;

/// <summary>Self-contained HTML pages.</summary>
internal static class HtmlReport
{
    public static void Write(Presentation presentation, Stream stream) =>
        throw new OutputException($"HTML is not available for {presentation.Kind} ({stream}).");

    public static void Write(Study study, Stream stream) =>
        throw new OutputException($"HTML is not available for {study.Kind} ({stream}).");
}
