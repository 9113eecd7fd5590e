using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using Buildings.Analysis.Tests.Diaphragms.Sheeting;

namespace Buildings.Analysis.Tests.Interaction;

/// <summary>Panels from their parts, in roofs and walls. In kN and mm.</summary>
public class SheetedBuildingTests
{
    private static readonly Section Member = new(new Material(207), 4000, 4e7);
    private static readonly GridFrame Portal = new([7500], [4000], Member, Member);

    [Fact]
    public void A_roof_spans_between_braced_frames_as_between_walls()
    {
        var result = (Roofed(12) with { Bracing = [new(FrameSet.Of(1, 5, 9, 13), Member)] }).Analyse();

        // Bryan's n²a³f3/(6EAb²), with n = 4 and f3 = 0.9.
        var expected = 16 * Math.Pow(3670, 3) * 0.9 / (6 * 207 * 494 * 7500.0 * 7500);
        Near.Relative(expected, result.Diaphragms["roof"][5]!.Panel!.Part("chords"));
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(24, true)]
    public void A_chord_term_that_matters_is_called_rough(int bays, bool warns) =>
        Assert.Equal(warns, Says(Roofed(bays) with { Walls = [new RigidWall(FrameSet.Ends)] }, "Bending in plan matters"));

    [Fact]
    public void A_tall_sheeted_wall_bends_as_one_cantilever()
    {
        var frame = Portal with
        {
            Storeys = [4000, 4000, 4000, 4000],
            Joints = Fixity.Pinned,
            Columns = Member with { Iz = 1e-3 },
        };
        var panel = SamplePanels.Davies with { Spanning = Spanning.Rafters, Purlins = new() };
        var result = (new Building(frame, [3670]) { Walls = [new SheetedWall(FrameSet.All) { Panel = panel }] })
            .Solve(new NodeLoad("A4", Fx: 10));
        var storey = result.Walls[0].Panel!;
        var bending = 2 * Math.Pow(16000, 3) / (3 * 200 * 500 * 7500.0 * 7500);
        Near.Relative(10 * (4 * (storey.Flexibility - storey.Part("chords")) + bending), result.Sway(1, 4), 1e-6);
    }

    [Fact]
    public void Yielding_under_the_load_factors_alone_is_told()
    {
        var building = Roofed(6) with
        {
            Walls = [new RigidWall(FrameSet.Ends)],
            Analysis = new() { Yielding = true },
            LoadFactors = new(DiaphragmConnections.Screwed, new Dictionary<string, LoadNature> { ["load"] = LoadNature.Wind }),
        };
        Assert.Empty(building.Analyse().Cases["load"].Yielding);
        Assert.True(Says(building, "with its load factors, roof, bay 1 yields"));
    }

    private static Building Roofed(int bays) =>
        new Building(Portal, Shed.Equal(bays, 3670)) { Roof = new() { Panel = SamplePanels.Bryan } }
            .Under(new NodeLoad("A1", Fx: 10));

    private static bool Says(Building building, string words) =>
        building.Analyse().Warnings.Any(warning => warning.Contains(words, StringComparison.Ordinal));
}
