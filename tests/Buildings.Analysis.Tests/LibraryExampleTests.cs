using System.Text.RegularExpressions;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;

namespace Buildings.Analysis.Tests;

public class LibraryExampleTests
{
    [Fact]
    public void The_building_of_the_library_page_is_Luttrells()
    {
        // Example
        var steel = new Material(E: 30e6);
        var rolled = new Section(steel, A: 12.49, Iz: 441.8);
        var frame = new GridFrame(Spans: [480], Storeys: [180], Columns: rolled, Beams: rolled) { Rise = [120] };
        Load Wind(string surface, double psf) => new PressureLoad(surface, psf / 144);
        var building = new Building(frame, Bays: [240, 240, 240, 240, 240])
        {
            Roof = new Diaphragm { G = [43_000], Chord = new Section(steel, A: 1.55) },
            Walls = [new RigidWall(FrameSet.Ends)],
            Loads =
            [
                new("wind", [Wind("left-wall", 14), Wind("left-roof", -6.7), Wind("right-roof", -10), Wind("right-wall", -8)]),
            ],
        };

        var result = building.Analyse();
        var sway = result.Cases["wind"].Frames[2].Levels[0].Sway;
        // End

        // From a separate direct stiffness solution of the same building.
        Near.Absolute(0.814549, sway.Bare, 2e-6);
        Near.Absolute(0.252302, sway.Clad, 2e-6);
    }

    [Fact]
    public void The_library_page_shows_that_code()
    {
        var source = File.ReadAllText(Repository.PathTo("tests", "Buildings.Analysis.Tests", "LibraryExampleTests.cs"));
        var example = Regex.Match(source, "// Example\n(.+?) *// End", RegexOptions.Singleline).Groups[1].Value;
        Assert.Contains("Analyse()", example, StringComparison.Ordinal);
        Assert.Contains(
            Regex.Replace(example, "^ {8}", "", RegexOptions.Multiline),
            File.ReadAllText(Repository.PathTo("docs", "library.md")),
            StringComparison.Ordinal);
    }
}
