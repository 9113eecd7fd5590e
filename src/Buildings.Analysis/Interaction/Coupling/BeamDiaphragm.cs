using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>
/// A diaphragm as a beam on plane frames. A bay's shear deformation is the movement of the later frame past the earlier, less
/// the bay's length times its turn in plan. Under the springs method there is no turn; under the rigid one, no deformation.
/// </summary>
internal sealed class BeamDiaphragm : CoupledDiaphragm
{
    // By bay: its link or, if rigid, its constraint; and the freedoms of the turn at its two ends, if its chords bend.
    private readonly int[] shears;
    private readonly (int Start, int End)?[] turns;

    public BeamDiaphragm(CoupledModel model, DiaphragmPlan plan)
        : base(model, plan)
    {
        (shears, turns) = (new int[plan.Bays.Length], new (int, int)?[plan.Bays.Length]);
        var canTurn =
            model.Idealisation == Idealisation.Rigid
            || (model.Idealisation == Idealisation.None && model.Layout.Method == DiaphragmMethod.Beam);
        foreach (var (first, count) in plan.Runs)
        {
            int? turn = canTurn ? model.AddRotation(plan.Name) : null;
            for (var bay = first; bay < first + count; bay++)
            {
                turn = AddBay(bay, turn);
            }
        }
    }

    private bool IsRigid => Model.Idealisation != Idealisation.None;

    public override void Load(Loading loading, double[]? perLength)
    {
        for (var bay = 0; bay < perLength?.Length; bay++)
        {
            if (turns[bay] is var (start, end))
            {
                var fixedEndMoment = perLength[bay] * Math.Pow(Plan.Bays[bay]!.Properties.Length, 2) / 12;
                loading.OnJoints[start] += fixedEndMoment;
                loading.OnJoints[end] -= fixedEndMoment;
            }
        }
    }

    public override BayForces?[] Forces(Solution solution, double[]? perLength)
    {
        var (shear, forces) = (Shears(solution), new BayForces?[shears.Length]);
        foreach (var (first, count) in Plan.Runs)
        {
            // The moment in plan follows from the shears. What they leave over, under the springs method, is taken off evenly.
            var (leftOver, moment) = (MeanShear(shear, first, first + count), 0.0);
            for (var bay = first; bay < first + count; bay++)
            {
                var (properties, w) = (Plan.Bays[bay]!.Properties, perLength?[bay] ?? 0);
                var (length, atStart) = (properties.Length, shear[bay] - leftOver + w * properties.Length / 2);
                var (least, greatest) = Piecewise.Of(length, moment, atStart, -w / 2).Range();
                var deflection = ShearDeflection(solution, bay, w) + BendingDeflection(solution, bay, w);
                forces[bay] = new(
                    shear[bay],
                    Math.Abs(shear[bay]) + Math.Abs(w) * length / 2,
                    Math.Max(-least, greatest) / properties.Depth,
                    deflection);
                moment += (shear[bay] - leftOver) * length;
            }
        }

        return forces;
    }

    /// <summary>
    /// By bay, what is added to the solution's shears where rigid walls hold a rigid diaphragm more than it needs.
    /// </summary>
    /// <remarks>
    /// Statics then leaves a constant shear open between each pair of walls. It is set as for sheeting that is stiff but the
    /// same throughout: every such span has the same mean shear. By tributary width, each has none.
    /// </remarks>
    public double[] SelfStress(Solution solution)
    {
        var added = new double[shears.Length];
        if (!IsRigid)
        {
            return added;
        }

        var solved = Solved(solution);
        foreach (var (first, count) in Plan.Runs)
        {
            int[] walls =
            [
                .. Model
                    .Walls.Where(wall => wall.IsRigid && wall.Frame >= first && wall.Frame <= first + count)
                    .Select(wall => wall.Frame!.Value)
                    .Distinct(),
            ];
            var common =
                walls.Length < 2 || Model.Idealisation == Idealisation.Tributary ? 0 : MeanShear(solved, walls[0], walls[^1]);
            for (var k = 1; k < walls.Length; k++)
            {
                added.AsSpan(walls[k - 1]..walls[k]).Fill(common - MeanShear(solved, walls[k - 1], walls[k]));
            }
        }

        return added;
    }

    /// <summary>The part of a run's moment in plan that nothing in the model balances.</summary>
    public double UnbalancedShare(Solution solution)
    {
        var (shear, share) = (Shears(solution), 0.0);
        var sizes = Array.ConvertAll(shear, Math.Abs);
        foreach (var (first, count) in Plan.Runs)
        {
            var size = MeanShear(sizes, first, first + count);
            share =
                size > 1e-4 * solution.Level ? Math.Max(share, Math.Abs(MeanShear(shear, first, first + count)) / size) : share;
        }

        return share;
    }

    private double[] Solved(Solution solution)
    {
        var solved = new double[shears.Length];
        for (var bay = 0; bay < solved.Length; bay++)
        {
            solved[bay] = Plan.Bays[bay] is null ? 0 : (IsRigid ? solution.ConstraintForces : solution.LinkForces)[shears[bay]];
        }

        return solved;
    }

    private double[] Shears(Solution solution) =>
        IsRigid ? [.. Solved(solution).Zip(SelfStress(solution), (a, b) => a + b)] : Solved(solution);

    private double MeanShear(double[] shear, int firstFrame, int lastFrame)
    {
        var sum = 0.0;
        for (var bay = firstFrame; bay < lastFrame; bay++)
        {
            sum += shear[bay] * Model.Layout.Building.Bays[bay];
        }

        return sum / (Model.Layout.Positions[lastFrame] - Model.Layout.Positions[firstFrame]);
    }

    private double BendingDeflection(Solution solution, int bay, double perLength)
    {
        var (length, movements) = (Plan.Bays[bay]!.Properties.Length, solution.State.Movements);
        return turns[bay] is var (start, end)
            ? (movements[start] - movements[end]) * length / 8
                + perLength * Math.Pow(length, 4) / (384 * Plan.Rigidity(bay)!.Value)
            : 0;
    }

    /// <summary>Returns the freedom of the turn at the bay's far end.</summary>
    private int? AddBay(int bay, int? turn)
    {
        var (plan, structure, terms) = (Plan.Bays[bay]!, Model.Structure, new List<Term>());
        var (length, flexibility) = (plan.Properties.Length, plan.Properties.Flexibility);
        plan.Later.Mean.Along(terms, Model.Offsets[bay + 1].Joint, plan.Later.Direction);
        plan.Earlier.Mean.Along(terms, Model.Offsets[bay].Joint, plan.Earlier.Direction.Times(-1));
        if (turn is { } start && !IsRigid && Plan.Rigidity(bay) is { } rigidity)
        {
            // A Timoshenko beam is exactly two links: one for its mean curvature, and one for the rest.
            var end = Model.AddRotation(Plan.Name);
            structure.Add(new Link([new(end, 1), new(start, -1)], rigidity / length) { IsCladding = true });
            terms.AddRange([new(start, -length / 2), new(end, -length / 2)]);
            (turns[bay], turn, flexibility) = ((start, end), end, Plan.HeldFlexibility(bay));
        }
        else if (turn is { } common)
        {
            terms.Add(new(common, -length));
        }

        shears[bay] = IsRigid
            ? structure.Add(new Constraint([.. terms]) { IsCladding = true })
            : structure.Add(new Link([.. terms], 1 / flexibility)
            {
                Name = plan.Yield is null ? "" : Plan.Place(bay),
                Strength = plan.Yield,
                Slack = Plan.Sheeting.Slack,
                IsCladding = true,
            });
        return turn;
    }
}
