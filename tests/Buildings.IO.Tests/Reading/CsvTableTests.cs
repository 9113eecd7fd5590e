using Buildings.IO.Reading;
using Buildings.IO.Reading.Csv;

namespace Buildings.IO.Tests.Reading;

public class CsvTableTests
{
    [Theory]
    [InlineData("load,E,A\n0,0,0\n1200,1.25,0.5\n")]
    [InlineData("Test 7, 6\" channel; second day\n\n;;\nLOAD;Gauge E;dial_a\n0;0;0\n;;\n1200;1,250;0,5\nSigned;;\n")]
    [InlineData("load;E;A\n0;0;0\n1.200;1,25;0,5")]
    [InlineData("load;E;A\n0;0;0\n1 200;1,25;0,5")]
    [InlineData("load,E,A\n0,0,0\n\"1,200\",1.250,0.5")]
    [InlineData("load,E,A\n\"0\",\"0\",\"0\"\n\"1200\",\"1,25\",\"0,5\"")]
    [InlineData("time\tA\tE\tload\tnote\n10:00\t0\t0\t0\n10:05\t0.5\t1.25\t1200\tslips, 2 mm\t\t")]
    [InlineData("  Load (kN)   E (mm)  A (mm)\n  0  0  0\n# 2 screws tilt\n  1200   1.25   .5")]
    [InlineData("load|E|A\nMN|m|(cm)\n0|0|0\n1.2|1.25e-3|0.05")]
    [InlineData("\"Load\n[N]\",E (0.01 mm),A_mm\n0,0,0\n1200000,125,0.5")]
    [InlineData("load,E,A\n0,0,0\n1.2 MN,0.125 cm,1/2")]
    public void OneTableIsReadHoweverItIsSaved(string text)
    {
        var rows = Read(text);

        Assert.Equal(2, rows.Count);
        Assert.Equal([0, 0, 0], rows[0].Values);
        Assert.All(rows[1].Values.Zip([1200, 1.25, 0.5]), pair => Near.Relative(pair.Second, pair.First));
    }

    [Theory]
    [InlineData("load;E;A\n0;0;0\n1,200;1;2", 3, "thousands or decimals")]
    [InlineData("load;E;A\n0;0;0\n1.200;1;2", 3, "thousands or decimals")]
    [InlineData("load;E;A\n0;0.5;0\n\n1;1,5;2", 4, "on line 2 mark their decimals differently")]
    [InlineData("load,E,A\n0,0,0\n1,5,0,2,0", 3, "semicolons")]
    [InlineData("load,E,A,note\n0,0,0,\n1,5,2,3,", 3, "semicolons")]
    [InlineData("title\nload,E,B\n0,0,0", 2, "no column is headed 'A'")]
    [InlineData("load,E,A,e (mm)\n0,0,0,0", 1, "could both be")]
    [InlineData("load (mm),E,A\n0,0,0", 1, "not the unit of a force")]
    [InlineData("load,E (in),A\n0,0,0", 1, "'A' has no unit")]
    [InlineData("load,E,A\nkN,thou,thou\n0,0,0", 2, "not the unit of a length")]
    [InlineData("load (N),E,A\nkN,mm,mm\n0,0,0", 2, "two units")]
    [InlineData("load,E,A\n0,0,0\nload,E,A\n0,0,0", 3, "second table")]
    [InlineData("load,E,A,note\n0,0,0,\"\n1,1,1,\n2,2,2,", 2, "quotation mark")]
    [InlineData("load,E,A\n0,0,0\n1O0,1,1", 3, "cannot read '1O0'")]
    [InlineData("load E A\n0 0 0\n5 1", 3, "fewer cells")]
    public void WhatCouldBeMisreadIsRefusedWithItsLine(string text, int line, string words)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => Read(text)).Errors);

        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Equal(("test.csv", line), (error.File, error.Line));
    }

    private static List<CsvRow> Read(string text) => CsvTable.Read(
        new SideFile("test.csv", text),
        [new(Dimension.Force, "load"), new(Dimension.Length, "E"), new(Dimension.Length, "A")],
        Units.Of("mm", "kN"));
}
