using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using static Buildings.Analysis.Tests.Interaction.Shed;

namespace Buildings.Analysis.Tests.Interaction;

/// <summary>Faulty buildings, and what a method cannot do, are refused with the path of the fault.</summary>
public class BuildingRuleTests
{
    private static Building Sound => Of(Portal).Under(Wind);

    private static Dictionary<string, Building> Faulty { get; } =
        new()
        {
            ["bays"] = Sound with { Bays = [6, -6] },
            ["frame.rise"] = Sound with { Frame = Portal with { Rise = [1, 2] } },
            ["frame.ridge-at"] = Sound with { Frame = Portal with { Rise = [1], RidgeAt = [15] } },
            ["frame.haunch.length"] = Sound with { Frame = Portal with { Haunch = new(Column, 8) } },
            ["frame.sections.1.lines"] = Sound with
            {
                Frame = Portal with { Sections = [new ColumnRule(Rafter) { Lines = ["C"] }] },
            },
            ["frame"] = Chain(3, 1, 1).Under(new NodeLoad("A1", 1)) with { Method = DiaphragmMethod.Space },
            ["roof"] = Sound with { FrameTypes = [new(FrameSet.Last, Portal with { Storeys = [8] })] },
            ["roof.flexibility"] = Sound with { Roof = new() { Flexibility = [1, 2] } },
            ["roof.slack"] = Sound with
            {
                Method = DiaphragmMethod.Rigid,
                Roof = new() { Slack = 0.001 },
            },
            ["floors"] = Sound with { Floors = new() { G = [1] } },
            ["diaphragms.floor9"] = Sound with
            {
                Diaphragms = new Dictionary<string, Diaphragm> { ["floor9"] = new() { G = [1] } },
            },
            ["walls.1.at"] = Sound with { Walls = [new RigidWall(FrameSet.Of(8))] },
            ["walls.2"] = Sound with { Walls = [new RigidWall(FrameSet.Ends), new SpringWall(FrameSet.First, [1])] },
            ["walls.1.line"] = Sound with { Walls = [new RigidWall(new ColumnLines(["A"], []))] },
            ["ties"] = Sound with { Ties = new(Purlin) },
            ["sections.section"] = Sound with
            {
                Method = DiaphragmMethod.Space,
                Frame = Portal with { Beams = Rafter with { Iy = null } },
            },
            ["loads.load.1.surface"] = Sound.Under(new PressureLoad("first-wall", 1)),
            ["loads.load.2.surface"] = Sound.Under(Wind, new PressureLoad("left-roof", 1)),
            ["loads.load.1.fz"] = Sound.Under(new NodeLoad("A1", Fz: 1)),
            ["loads.load.1.frames"] = Of(Portal, 1).Under(new OnFrames(FrameSet.Interior, Wind)),
            ["loads.load.1"] = Of(Portal with { Bases = Fixity.Pinned }).Under(new NodeLoad("A1", Fz: 1)) with
            {
                Method = DiaphragmMethod.Space,
            },
            ["before-cladding"] = Sound with { BeforeCladding = ["dead"] },
            ["masses.C1"] = Sound with { Masses = new Dictionary<string, double> { ["C1"] = 1 } },
        };

    public static TheoryData<string> Paths => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Paths))]
    public void The_fault_is_located(string path) =>
        Assert.Equal(path, Assert.Single(Assert.Throws<InvalidModelException>(Faulty[path].Analyse).Problems).Path);
}
