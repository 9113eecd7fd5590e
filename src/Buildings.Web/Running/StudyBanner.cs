using System.Globalization;
using Buildings.Analysis.Frames;
using CsvHelper;

namespace Buildings.Web.Running;

/// <summary>Where, along a study of one input, the model first fails. It is read from the sweep's CSV.</summary>
internal static class StudyBanner
{
    public static Banner Of(string path, string csv, IReadOnlyList<Omission> omissions, IReadOnlyList<string> warnings)
    {
        var rows = Rows(csv);
        var variants = rows.GroupBy(row => row.Input, (_, cases) => cases.OrderBy(row => row.IsOk).First()).ToList();
        List<Remark> remarks =
        [
            .. variants.Where(variant => !variant.IsOk).Select(variant =>
                new Remark(variant.Status == "fails" ? "FAIL" : variant.Status, $"{path} = {variant.Input}: {variant.Message}")),
            .. Remark.Of(omissions),
            .. Remark.Warnings(warnings),
        ];
        var first = variants.FindIndex(variant => variant.Status is "fails" or "unstable");
        var range = $"{path} from {variants[0].Input} to {variants[^1].Input}";
        if (first >= 0)
        {
            var (at, isUnstable) = (variants[first], variants[first].Status == "unstable");
            var before = variants.Take(first).LastOrDefault(variant => variant.IsOk);
            var after = variants.Skip(first).FirstOrDefault(variant => variant.IsOk);
            var detail = (isUnstable ? "It has no answer there." : $"Not met: {at.Message}.")
                + (before is null ? "" : $" No check fails at {before.Input}.")
                + (after is null ? "" : $" No check fails at {after.Input}, further on.");
            return new("fails", $"First {(isUnstable ? "unstable" : "fails")} at {path} = {at.Input}", detail, remarks);
        }

        return variants.Count(variant => !variant.IsOk) is > 0 and var invalid
            ? new("fails", $"{invalid} of {variants.Count} variants are invalid", $"For {range}.", remarks)
            : rows.TrueForAll(row => row.Utilisation == "")
            ? new("unchecked", "Nothing checked", "The model gives no strength and no limit, so no variant can fail.", remarks)
            : omissions.Count > 0 ? new("unchecked", "Passes the checks made", $"For {range}. Others were not made.", remarks)
            : new("unchecked", "No check fails", $"For {range}.", remarks);
    }

    private static List<Row> Rows(string csv)
    {
        using var reader = new CsvReader(new StringReader(csv), CultureInfo.InvariantCulture);
        reader.Read();
        reader.ReadHeader();

        // The first column is the input's, whatever that is called.
        var utilisation = Array.IndexOf(reader.HeaderRecord!, "utilisation", 1);
        List<Row> rows = [];
        while (reader.Read())
        {
            rows.Add(new(reader[0]!, reader[2]!, reader[reader.ColumnCount - 1]!, utilisation < 0 ? null : reader[utilisation]));
        }

        return rows;
    }

    /// <param name="Utilisation">Null for a kind of model that has no such column.</param>
    private sealed record Row(string Input, string Status, string Message, string? Utilisation)
    {
        public bool IsOk => Status == "ok";
    }
}
