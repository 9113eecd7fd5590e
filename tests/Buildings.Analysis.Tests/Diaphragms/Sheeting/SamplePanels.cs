using Buildings.Analysis.Diaphragms;
using Buildings.Analysis.Diaphragms.Sheeting;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Tests.Diaphragms.Sheeting;

/// <summary>Panels in kN and mm, and short ways to read their results.</summary>
internal static class SamplePanels
{
    /// <summary>Bryan 1975, Table 3, case (b): 3670 wide and 3780 long.</summary>
    public static SheetedPanel Bryan { get; } = new(
        PanelRules.Bryan,
        new Sheet(new Material(207) { Nu = 0.25 }, 0.68, 152, 38) { K = 9.1 },
        new Fastener(0.35) { Pitch = 304, Strength = 4.08 },
        new Fastener(0.35) { Count = 9, Strength = 1.7 })
    {
        Connectors = new Fastener(0.35) { Count = 9, Strength = 4.08 },
        SheetCount = 4,
        Purlins = new() { Count = 4 },
        EdgeArea = 494,
        DistortionFactor = 0.97,
    };

    /// <summary>Round numbers for working by hand, at 4000 wide and 6000 long. d/t = 400, so (d/t)^2.5 = 3.2e6.</summary>
    public static SheetedPanel Davies { get; } = new(
        PanelRules.Davies,
        new Sheet(new Material(200) { Nu = 0.25 }, 0.5, 200, 50) { K = 0.2 },
        new Fastener(0.15) { Pitch = 200, Strength = 4 },
        new Fastener(0.25) { Count = 12, Strength = 1.5 })
    {
        Connectors = new Fastener(0.2) { Count = 10, Strength = 4 },
        SheetCount = 5,
        Purlins = new() { Count = 5 },
        FastenersPerSheet = 5,
        Seams = SeamPlace.Trough,
        EdgeArea = 500,
        Units = new PanelUnits(1, 1),
    };

    public static double Part(this PanelResult result, string name) => result.Parts.Single(part => part.Name == name).Flexibility;

    public static double Mode(this PanelResult result, string name) => result.Modes.Single(mode => mode.Name == name).Strength;

    public static void Warns(this PanelResult result, string words) =>
        Assert.Contains(result.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    public static void IsRefused(this Panel panel, string path, double width = 4000, double length = 6000) =>
        Assert.Contains(
            path, Assert.Throws<InvalidModelException>(() => panel.Analyse(width, length)).Problems.Select(p => p.Path));
}
