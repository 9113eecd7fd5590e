using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using Buildings.IO.Writing;
using CsCheck;

namespace Buildings.IO.Tests.Writing;

public class SpreadsheetsTests
{
    private static readonly XNamespace Excel = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+x", "'+x")]
    [InlineData("-x", "'-x")]
    [InlineData("@home", "'@home")]
    [InlineData(" =A1", "' =A1")]
    [InlineData("A0-A1", "A0-A1")]
    [InlineData("roof, bay 3", "\"roof, bay 3\"")]
    [InlineData("a;=b", "\"a;=b\"")]
    [InlineData("6\" slab", "\"6\"\" slab\"")]
    public void A_name_stays_one_text_in_csv_and_a_negative_number_stays_a_number(string name, string field) =>
        Assert.Equal($"Name,Force (kN)\n{field},-2.5\n", Csv(new Table("t", "T", ["Name", new("Force", "kN")], [[name, -2.5]])));

    [Fact]
    public void Csv_has_no_negative_zero_and_nothing_that_is_not_a_number() =>
        Assert.Equal(
            "a,b,c,d\n0,,,7\n", Csv(new Table("t", "T", ["a", "b", "c", "d"], [[-0.0, double.NaN, double.PositiveInfinity, 7]])));

    [Fact]
    public void Every_number_comes_back_from_csv_unchanged() => Gen.Double.Where(double.IsFinite).Sample(
        number => double.Parse(Spreadsheets.Field(number), CultureInfo.InvariantCulture) == number, seed: "0000000000aa");

    [Fact]
    public void Names_of_files_and_sheets_are_plain_short_and_distinct()
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string[] names = ["../a/b", "nodes", "Nodes", "[]", new('x', 40), new('x', 41)];
        Assert.Equal(
            ["a-b", "nodes", "Nodes-2", "table", new('x', 31), new string('x', 29) + "-2"],
            names.Select(name => Spreadsheets.SafeName(name, taken)).ToList());
    }

    [Fact]
    public void A_workbook_holds_numbers_in_full_and_no_formula_whatever_the_locale()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Cell[][] rows = [["=1+1", 0.1 + 0.2, -1e-20], ["$=A1 <&>", 3, double.NaN]];
            var sheet = Sheets([new Table("t", "T", ["Name", new("my", "kN·m"), new("My", "kN·m")], rows)])["t"];
            Assert.Equal(
                ["Name", "my (kN·m)", "My (kN·m)", "=1+1", "0.30000000000000004", "-1E-20", "$=A1 <&>", "3"], Values(sheet));
            Assert.Equal(
                3, sheet.Descendants(Excel + "c").Count(cell => cell.Value != "" && (string?)cell.Attribute("t") == "n"));
            Assert.Empty(sheet.Descendants(Excel + "f"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_table_that_is_too_long_for_a_sheet_goes_on_in_the_next()
    {
        var sheets = Sheets([new Table("long", "", ["n"], [[1], [2], [3], [4], [5]]), new Table("none", "", ["m"], [])], 2);
        Assert.Equal(
            ["long: n 1 2", "long-2: n 3 4", "long-3: n 5", "none: m"],
            sheets.Select(sheet => $"{sheet.Key}: {string.Join(' ', Values(sheet.Value))}"));
    }

    [Fact]
    public void Control_characters_repeated_headings_and_very_long_text_leave_a_workbook_readable()
    {
        var values = Values(Sheets([new Table("t", "", ["Case", "Case"], [["a\u0001b", new string('x', 40_000)]])])["t"]);
        Assert.Equal(["Case", "Case", "a_x0001_b", new string('x', 32_767)], values);
    }

    private static string Csv(Table table)
    {
        using var text = new StringWriter();
        Spreadsheets.WriteCsv(table, text);
        return text.ToString();
    }

    private static List<string> Values(XDocument sheet) =>
        [.. sheet.Descendants(Excel + "c").Select(cell => cell.Value).Where(text => text != "")];

    /// <summary>Read as plain XML, so that the writer's library is not its own witness.</summary>
    private static Dictionary<string, XDocument> Sheets(Table[] tables, int rowsPerSheet = 100)
    {
        using var stream = new MemoryStream();
        Workbook.Write(tables, stream, rowsPerSheet);
        using var zip = new ZipArchive(new MemoryStream(stream.ToArray()));
        return Part("workbook").Descendants(Excel + "sheet")
            .ToDictionary(
                sheet => (string)sheet.Attribute("name")!, sheet => Part($"worksheets/sheet{(int)sheet.Attribute("sheetId")!}"));

        XDocument Part(string name) => XDocument.Load(zip.GetEntry($"xl/{name}.xml")!.Open());
    }
}
