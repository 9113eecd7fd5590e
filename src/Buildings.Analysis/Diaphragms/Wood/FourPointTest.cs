namespace Buildings.Analysis.Diaphragms.Wood;

/// <summary>The Canadian Wood Council's four conditions, under all of which a lone opening needs no analysis.</summary>
/// <param name="SmallDepth">It takes at most 15% of the depth.</param>
/// <param name="SmallLength">It takes at most 15% of the span.</param>
/// <param name="ClearOfEdges">It is three times its larger size from every edge.</param>
/// <param name="StockyParts">The sheathing on each of its sides is within the aspect ratio.</param>
/// <param name="NominalUnitShear">The greater of that at the walls and the mean beside the opening.</param>
internal sealed record FourPointTest(
    bool SmallDepth, bool SmallLength, bool ClearOfEdges, bool StockyParts, double NominalUnitShear)
{
    private const double SmallPart = 0.15;
    private const double Clearance = 3;
    private const double ShearAllowance = 1.1;

    public bool AnalysisNeeded => !(SmallDepth && SmallLength && ClearOfEdges && StockyParts);

    /// <summary>The unit shear to design for in place of an analysis; null if one is needed.</summary>
    public double? SimplifiedUnitShear => AnalysisNeeded ? null : ShearAllowance * NominalUnitShear;

    /// <summary>Openings in one row count together for the depth that they take.</summary>
    public static FourPointTest Of(WoodDiaphragm diaphragm, WoodOpening opening, OpeningRow row)
    {
        var toEnd = Math.Min(opening.X, diaphragm.Span - opening.Right);
        var toSide = Math.Min(opening.Y, diaphragm.Depth - opening.Top);
        var shearBeside =
            Math.Max(Math.Abs(diaphragm.Shear(opening.X)), Math.Abs(diaphragm.Shear(opening.Right))) / row.SheathedDepth;
        return new FourPointTest(
            diaphragm.Depth - row.SheathedDepth <= (SmallPart * diaphragm.Depth) + diaphragm.ToleranceY,
            opening.Length <= (SmallPart * diaphragm.Span) + diaphragm.ToleranceX,
            Math.Min(toEnd, toSide) + diaphragm.ToleranceX >= Clearance * Math.Max(opening.Length, opening.Depth),
            toEnd + diaphragm.ToleranceX >= diaphragm.ShortestSpread && !row.HasSlenderStrip,
            Math.Max(diaphragm.Shear(0) / diaphragm.Depth, shearBeside));
    }
}
