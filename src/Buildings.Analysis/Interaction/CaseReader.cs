using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Reads one case's results from its clad and bare solutions.</summary>
/// <param name="factored">The state whose shears are set against the strengths.</param>
/// <param name="alone">By group of frames, the bare solution.</param>
internal sealed class CaseReader(CladBuilding clad, BareFrames bare, CladState state, CladState factored, Solution?[] alone)
{
    /// <summary>A movement under this part of the largest is only round-off.</summary>
    public const double Negligible = 1e-6;

    private readonly CoupledModel model = clad.Model;
    private readonly Solution solution = state.Solution;
    private readonly BareFrame?[] bareFrames =
    [
        .. alone.Select((each, g) => each is null ? null : new BareFrame(each, bare.Types[clad.Loads.Groups[g].Outline])),
    ];

    /// <param name="classify">Gives a diaphragm's class, by its number.</param>
    public BuildingCaseResult Read(Func<int, DiaphragmClass?> classify)
    {
        var (set, wantsBuckling) = (state.Set, model.Layout.Building.WantsBuckling);
        WallResult[] walls =
        [
            .. state.Walls.Select(
                (wall, k) => wall with { Utilisation = WallShears(k).Select(each => (double?)each.Value / each.Limit).Max() }),
        ];
        var (toWalls, onFeet, alongOnFeet) = (default(Vector3D), new double[model.Offsets.Length], 0.0);
        foreach (var (wall, result) in model.Walls.Zip(walls))
        {
            toWalls = toWalls.Plus(Vector3D.Axis(wall.Frame is null ? 2 : 0), result.BaseShear);
            (wall.Frame is { } frame ? ref onFeet[frame] : ref alongOnFeet) += wall.StandsOnFeet ? result.BaseShear : 0;
        }

        FrameInBuilding[] frames = [.. onFeet.Select((ofWalls, frame) => Frame(frame, ofWalls))];
        DiaphragmResult[] diaphragms = [.. model.Diaphragms.Select((_, d) => new DiaphragmResult(Bays(d), () => classify(d)))];
        var between = model.Structure.Members[model.FrameMembers..];
        return new BuildingCaseResult
        {
            Name = set.Name,
            IsCombination = set.IsCombination,
            Load = solution.Loading.Total,
            Residual = Math.Max(solution.Residual, alone.Max(each => each?.Residual) ?? 0),
            Yielding = solution.Yielding,
            Buckling = wantsBuckling ? clad.Solver.Buckle(set) : null,
            BareBuckling = wantsBuckling ? bare.Buckle(set) : null,
            BucklingBeforeCladding = wantsBuckling ? clad.Solver.BuckleBeforeCladding(set) : null,
            Frames = frames,
            Diaphragms = new NamedValues<DiaphragmResult>(model.Layout.DiaphragmNames, d => diaphragms[d]),
            Walls = walls,
            Members = new NamedValues<MemberResult>(new Names([.. between.Select(member => member.Name)]), m =>
                solution.Member(model.FrameMembers + m)),
            TorsionRatios = TorsionRatios(),
            ToWalls = toWalls,
            ToFrames = new(
                frames.Sum(frame => frame.BaseShear),
                0,
                model.Layout.IsSpace ? frames.Sum(frame => Feet(frame.Number - 1, 2)) - alongOnFeet : 0),
        };
    }

    /// <summary>Every shear that has a strength to meet.</summary>
    public IEnumerable<CheckedPlace> Strengths()
    {
        for (var d = 0; d < model.Diaphragms.Count; d++)
        {
            var plan = model.Diaphragms[d].Plan;
            for (var k = 0; k < plan.Bays.Length; k++)
            {
                if (plan.Bays[k]?.Properties is { Strength: { } strength, Mode: var mode })
                {
                    var bay = k;
                    yield return new(
                        () => mode == "given" ? plan.Place(bay) : $"{plan.Place(bay)} ({mode})",
                        factored.Bays[d][bay]!.Value.PeakShear,
                        strength);
                }
            }
        }

        foreach (var each in Enumerable
                .Range(0, model.Walls.Count)
                .SelectMany(WallShears)
                .Concat(Checks.Strengths(factored.Solution, model.FrameLinks)))
        {
            yield return each;
        }
    }

    private static Reduction Reduced(double clad, double? bare, double? scale) =>
        new(clad, bare, Math.Abs(bare ?? 0) > Negligible * scale ? clad / bare : null);

    private static (string? Member, double Moment) LargestMoment(FrameResponse frame)
    {
        (string? Member, double Moment) largest = (null, 0);
        foreach (var (name, member) in frame.Members)
        {
            var moment = Math.Max(member.Max.Mz, -member.Min.Mz);
            largest = largest.Member is null || moment > (1 + 1e-9) * largest.Moment ? (name, moment) : largest;
        }

        return largest;
    }

    private IEnumerable<CheckedPlace> WallShears(int k)
    {
        var wall = model.Walls[k];
        for (var each = 0; each < state.Walls[k].StoreyShears.Count; each++)
        {
            if (wall.Strength(each) is { } strength)
            {
                var storey = each;
                yield return new(
                    () => $"{wall.Name}, storey {storey + 1}",
                    wall.PeakShear(factored.Solution, factored.Walls[k], storey),
                    strength);
            }
        }
    }

    private BayResult?[] Bays(int d) =>
        [
            .. model
                .Diaphragms[d]
                .Plan.Bays.Select(
                    (plan, bay) =>
                        state.Bays[d][bay] is not { } forces
                            ? null
                            : new BayResult(forces.Shear)
                            {
                                PeakShear = forces.PeakShear,
                                ShearFlow = forces.PeakShear / plan!.Properties.Depth,
                                ChordForce = forces.ChordForce,
                                Deflection = forces.Deflection,
                                Utilisation = factored.Bays[d][bay]!.Value.PeakShear / plan.Properties.Strength,
                            }),
        ];

    /// <summary>What goes down through a frame's feet along an axis, with the sign of the load.</summary>
    private double Feet(int frame, int axis)
    {
        var (numbered, sum) = (model.Frame(frame), 0.0);
        for (var support = 0; support < numbered.Supports.Count; support++)
        {
            sum -= numbered.ReactionOf(solution, model.Offsets[frame], support, axis);
        }

        return sum;
    }

    private FrameInBuilding Frame(int frame, double wallsOnFeet)
    {
        var (outline, at, own) = (model.Layout.Frames[frame], model.Offsets[frame], bareFrames[clad.Loads.GroupOf[frame]]);
        var (load, size) = (0.0, 0.0);
        for (var first = 6 * at.Joint; first < 6 * (at.Joint + outline.Model.Nodes.Count); first += 6)
        {
            var (x, y) = (solution.Loading.OnJoints[first], solution.Loading.OnJoints[first + 1]);
            (load, size) = (load + x, size + Math.Abs(x) + Math.Abs(y));
        }

        double? BareSway(int level) =>
            own is null ? null
            : level < 0 ? 0
            : outline.Levels[level].Mean.Movement(own.Solution, 0).X;
        LevelResult Level(Level level, int k)
        {
            var (sway, below) = (state.Sway(frame, k), state.Sway(frame, k - 1));
            var drift = Reduced(sway.X - below.X, BareSway(k) - BareSway(k - 1), own?.Scale);
            return new(level.Height, Reduced(sway.X, BareSway(k), own?.Scale), drift, model.Layout.IsSpace ? sway.Z : null);
        }

        var (response, baseShear) = (model.Frame(frame).Response(solution, at), Feet(frame, 0) - wallsOnFeet);
        (string?, Reduction?) Moment() => LargestMoment(response) is ({ } member, var moment)
            ? (member, Reduced(moment, own?.Moment, own?.Solution.Level * own?.Solution.Structure.TypicalLength))
            : (null, null);
        return new FrameInBuilding(response, own?.Response, Moment)
        {
            Number = frame + 1,
            Position = model.Layout.Positions[frame],
            Levels = [.. outline.Levels.Select(Level)],
            Spread = outline.Eaves is var (left, right)
                ? Reduced(
                    solution.Movement(at.Joint + right).X - solution.Movement(at.Joint + left).X,
                    own?.Solution.Movement(right).X - own?.Solution.Movement(left).X,
                    own?.Scale)
                : null,
            Load = load,
            BaseShear = baseShear,
            Share = Math.Abs(load) > Negligible * size ? baseShear / load : null,
        };
    }

    /// <summary>In the direction of the load: between the end frames, or between the two sides of the building.</summary>
    private double?[] TorsionRatios()
    {
        var (layout, load, least) = (model.Layout, solution.Loading.Total, Negligible * solution.LargestMovement);
        var ratios = new double?[layout.Outlines.Max(outline => outline.Levels.Count)];
        for (var level = 0; level < ratios.Length && double.Hypot(load.X, load.Z) > Negligible * solution.LargestLoad; level++)
        {
            var firstFrame = Array.FindIndex(layout.Frames, frame => frame.Levels.Count > level);
            var height = layout.Frames[firstFrame].Levels[level].Height;
            var lastFrame = Array.FindLastIndex(layout.Frames, frame =>
                frame.Levels.Count > level && !(Math.Abs(frame.Levels[level].Height / height - 1 ?? 0) > 0.1));
            double Across(int frame) => state.Sway(frame, level).X - state.Sway(frame, level - 1).X;
            var (first, last) = Math.Abs(load.X) >= Math.Abs(load.Z)
                ? (Across(firstFrame), Across(lastFrame))
                : (DriftAlong(firstFrame, level, 0), DriftAlong(firstFrame, level, ^1));
            ratios[level] =
                Math.Abs(first + last) > 2 * least
                    ? 2 * Math.Max(Math.Abs(first), Math.Abs(last)) / Math.Abs(first + last)
                    : null;
        }

        return ratios;
    }

    /// <summary>
    /// The drift in z of an outer joint of a level, past the joint of the level below that is most nearly under it.
    /// </summary>
    private double DriftAlong(int frame, int level, Index side)
    {
        var outline = model.Layout.Frames[frame];
        var joint = outline.Levels[level].Mean.Joints[side];
        double Along(int each) => solution.Movement(model.Offsets[frame].Joint + each).Z;
        return Along(joint)
            - (
                level == 0
                    ? 0
                    : Along(
                        outline
                            .Levels[level - 1]
                            .Mean.Joints.MinBy(below => Math.Abs(outline.Position(below).X - outline.Position(joint).X))));
    }

    /// <summary>What the frames of one group share when bare.</summary>
    private sealed class BareFrame(Solution solution, NumberedFrame frame)
    {
        private double? moment;

        public Solution Solution => solution;

        public FrameResponse Response { get; } = frame.Response(solution);

        public double Scale { get; } = solution.LargestMovement;

        public double Moment => moment ??= LargestMoment(Response).Moment;
    }
}
