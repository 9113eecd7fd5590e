using Buildings.Analysis.Diaphragms;

namespace Buildings.Analysis.Tests.Diaphragms;

public class LuttrellLoadFactorsTests
{
    [Theory]
    [InlineData(DiaphragmConnections.Screwed, 2.5, 2.7, 2.0)]
    [InlineData(DiaphragmConnections.BackedUp, 2.1, 2.7, 2.0)]
    [InlineData(DiaphragmConnections.Welded, 2.4, 3.0, 2.3)]
    public void FactorsAreThoseRecommendedInSection72(DiaphragmConnections connections, double wind, double live, double dead)
    {
        Near.Relative(wind, LuttrellLoadFactors.For(connections, LoadNature.Wind));
        Near.Relative(live, LuttrellLoadFactors.For(connections, LoadNature.Live));
        Near.Relative(dead, LuttrellLoadFactors.For(connections, LoadNature.Dead));
    }
}
