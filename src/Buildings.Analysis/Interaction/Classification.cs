using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Classes diaphragms as flexible, semi-rigid or rigid, under loads across the building.</summary>
internal sealed class Classification(BuildingLayout layout, SharedLoads loads, BareFrames bare)
{
    /// <summary>Flexible: its own deflection is over this times the mean drift of its supports (after ASCE 7).</summary>
    private const double FlexibleRatio = 2;

    /// <summary>Rigid: no sway is over this times that with rigid diaphragms (after Eurocode 8).</summary>
    private const double RigidRatio = 1.1;

    /// <summary>Under a load with less than this part of it across the building, there is nothing to class.</summary>
    private const double Lateral = 1e-4;

    private readonly Lock gate = new();
    private CladBuilding? rigid;
    private (LoadSet Set, CladState State)? last;

    public DiaphragmClass? Of(CladState state, DiaphragmPlan plan)
    {
        var across = state.Solution.Loading.Total.X;
        if (Math.Abs(across) <= Lateral * state.Solution.LargestLoad
            || Array.TrueForAll(state.Set.Parts, part =>
                layout.Building.BeforeCladding.Contains(layout.Building.Loads[part.Case].Name)))
        {
            return null;
        }

        if (layout.Method == DiaphragmMethod.Rigid)
        {
            return DiaphragmClass.Rigid;
        }

        int Level(int frame) => layout.Frames[frame].Line(plan.Name)!.Level;
        var frames = plan.Runs.SelectMany(run => Enumerable.Range(run.First, run.Count + 1)).ToList();
        var least = CaseReader.Negligible * state.Solution.LargestMovement;
        if (frames.TrueForAll(frame => Math.Abs(state.Sway(frame, Level(frame)).X) <= least))
        {
            return null;
        }

        if (plan.Runs.Exists(run => IsFlexible(state, run.First, run.First + run.Count, Level, least)))
        {
            return DiaphragmClass.Flexible;
        }

        return
            Rigid(state.Set) is { } ideal
            && frames.TrueForAll(frame =>
                Math.Abs(state.Sway(frame, Level(frame)).X) <= RigidRatio * Math.Abs(ideal.Sway(frame, Level(frame)).X) + least)
            ? DiaphragmClass.Rigid
            : DiaphragmClass.SemiRigid;
    }

    /// <summary>Looks between each pair of walls or, with fewer than two, between the end frames.</summary>
    private bool IsFlexible(CladState state, int first, int last, Func<int, int> level, double least)
    {
        int[] supports = [.. layout.StiffFrames.Where(frame => frame >= first && frame <= last)];
        supports = supports.Length < 2 ? [first, last] : supports;
        double Sway(int frame) => state.Sway(frame, level(frame)).X;
        double Drift(int frame) => Math.Abs(Sway(frame) - state.Sway(frame, level(frame) - 1).X);
        var z = layout.Positions;
        for (var k = 1; k < supports.Length; k++)
        {
            var (from, to) = (supports[k - 1], supports[k]);
            var allowed = FlexibleRatio * (Drift(from) + Drift(to)) / 2 + least;
            for (var frame = from; frame < to; frame++)
            {
                if (Math.Abs(Sway(frame) - double.Lerp(Sway(from), Sway(to), (z[frame] - z[from]) / (z[to] - z[from]))) > allowed)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Null if it cannot be solved, as when a settlement strains it.</summary>
    private CladState? Rigid(LoadSet set)
    {
        lock (gate)
        {
            try
            {
                rigid ??= new CladBuilding(
                    layout, loads, bare, layout.Building.Analysis with { Yielding = false }, Idealisation.Rigid);
                last = last?.Set == set ? last : (set, rigid.Solve(set));
                return last.Value.State;
            }
            catch (UnsolvableException)
            {
                return null;
            }
        }
    }
}
