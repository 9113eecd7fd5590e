using System.Collections.Concurrent;
using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>The springs method restrains rotation in plan. This is the building set free, to find what that hides.</summary>
internal sealed class PlanTwist(CladBuilding clad)
{
    /// <summary>A buckling factor or period may be out by this part without a word.</summary>
    private const double Slight = 0.05;

    private const string Cure = "Use method beam, or describe the side walls under method space.";

    private readonly BuildingLayout layout = clad.Model.Layout;
    private readonly ConcurrentDictionary<string, (bool Stands, Buckling? Buckling)> buckled = [];

    // Null for a mechanism.
    private readonly Lazy<CladBuilding?> free = new(() => Standing.OrNull(() => clad.As(Idealisation.FreeToTwist)));

    public bool IsHidden => layout.Method == DiaphragmMethod.Springs && layout.Diaphragms.Count > 0;

    public (bool Stands, Buckling? Buckling) Buckle(LoadSet set)
    {
        if (!buckled.TryGetValue(set.Name, out var found))
        {
            found.Stands = free.Value is { } building && Standing.Holds(() => found.Buckling = building.Solver.Buckle(set));
            buckled[set.Name] = found;
        }

        return found;
    }

    public void Warn(IEnumerable<SolvedCase> designCases, IReadOnlyList<Mode> modes, LoadSet[] sets, Findings findings)
    {
        if (!IsHidden)
        {
            return;
        }

        if (designCases.Where(each => each.Case.Buckling is not null).MinBy(Factor) is { } weakest
            && Factor(weakest) < (1 - Slight) * weakest.Case.Buckling!.Factor)
        {
            var outcome = Factor(weakest) > 0 ? $"buckles at {Words.Number(Factor(weakest))} times that load" : "cannot stand";
            findings.Warn("The springs method cannot turn in plan, and gives a buckling factor of "
                + $"{Words.Number(weakest.Case.Buckling.Factor)} under '{weakest.Set.Name}'. "
                + $"Free to twist, the building {outcome}. {Cure}");
        }

        if (modes.Count > 0 && LongerPeriod(modes, sets) is { } longer)
        {
            findings.Warn("The springs method cannot turn in plan, so its periods leave out twist. "
                + $"Free to twist, {longer}. {Cure}");
        }
    }

    private double Factor(SolvedCase each) =>
        Buckle(each.Set) is (true, var buckling) ? buckling?.Factor ?? double.PositiveInfinity : 0;

    private string? LongerPeriod(IReadOnlyList<Mode> restrained, LoadSet[] sets)
    {
        var modes = Standing.OrNull(() => free.Value?.Solver.Vibrations(layout.Building, sets).Solve(restrained.Count));
        if (modes is null)
        {
            return "the building cannot stand";
        }

        return modes.Where(mode => mode.Sways).Zip(restrained.Where(mode => mode.Sways))
            .Where(pair => pair.First.Period > (1 + Slight) * pair.Second.Period)
            .Select(pair => $"it has one of {Words.Number(pair.First.Period)} s in place of {Words.Number(pair.Second.Period)} s")
            .FirstOrDefault();
    }
}
