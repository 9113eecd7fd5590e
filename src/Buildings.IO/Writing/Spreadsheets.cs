namespace Buildings.IO.Writing;

/// <summary>A presentation's tables as CSV files and as a workbook.</summary>
internal static class Spreadsheets
{
    public static void WriteCsv(Presentation presentation, string folder, OutputFiles files) =>
        throw new OutputException($"{folder}: CSV is not available for {presentation.Kind} ({files}).");

    public static void WriteXlsx(Presentation presentation, Stream stream) =>
        throw new OutputException($"xlsx is not available for {presentation.Kind} ({stream}).");
}
