using Buildings.Analysis.Diaphragms;

namespace Buildings.Analysis.Interaction;

/// <summary>One bay of a diaphragm, between its lines on the earlier and the later frame.</summary>
/// <param name="BaysBetweenWalls">n in its panel's chord term.</param>
internal sealed record BayPlan(DiaphragmLine Earlier, DiaphragmLine Later, int BaysBetweenWalls, BayProperties Properties)
{
    /// <summary>The shear that the model says it can carry.</summary>
    public double? GivenStrength { get; init; }

    /// <summary>In x.</summary>
    public IReadOnlyList<Interval> Voids => Properties.Voids;

    /// <summary>The part of its depth that is not void.</summary>
    public double SolidShare => Voids.Count == 0 ? 1 : 1 - Voids.Sum(hole => hole.Length) / Earlier.Extent.Length;

    /// <summary>It fails without yielding.</summary>
    public bool IsBrittle => Properties.Panel?.Governing is { IsBrittle: true } mode && mode.Strength == Properties.Strength;

    /// <summary>The shear at which it yields, if it can.</summary>
    public double? Yield => IsBrittle ? null : Properties.Strength;

    public bool IsVoid(double x) => Voids.Any(hole => hole.Contains(x));
}

/// <summary>One roof slope or floor along the whole building.</summary>
/// <param name="Path">The key that describes it in a model file.</param>
/// <param name="Bays">Null where it is missing.</param>
internal sealed record DiaphragmPlan(string Name, Diaphragm Sheeting, string Path, BayPlan?[] Bays)
{
    /// <summary>The unbroken stretches. Two meet at a frame where it steps to another level.</summary>
    public List<BayRun> Runs { get; } = RunsOf([.. Bays.Select(bay => bay is null ? default : (bay.Earlier, bay.Later))]);

    /// <summary>The bays that have it, from 0.</summary>
    public IEnumerable<int> Sheeted => Runs.SelectMany(run => run.All);

    public static List<DiaphragmPlan> All(BuildingLayout layout, Problems problems)
    {
        var building = layout.Building;
        var lines = layout.Outlines.SelectMany(outline => outline.Lines)
            .Concat(layout.Faces.Distinct().SelectMany(faces => faces, (_, face) => face.Named)).DistinctBy(line => line.Name)
                .ToList();
        foreach (var name in building.Diaphragms.Keys.Where(name => !lines.Exists(line => line.Name == name)))
        {
            problems.Unknown($"diaphragms.{name}", "diaphragm", name, lines.Select(line => line.Name));
        }

        problems.Require(building.Floors is null || lines.Exists(line => line.IsFloor), "floors",
            "the frames have no floors; take this out, or add a storey");
        problems.Require(building.Roof is null || lines.Exists(line => !line.IsFloor), "roof",
            "the frames have no roof; name its joints under the frame's 'diaphragms'");
        var plans = new List<DiaphragmPlan>();
        foreach (var line in lines)
        {
            var (sheeting, path) = SheetingOf(building, line);
            if (sheeting is not null
                && new Planner(layout, line.Name, sheeting, path, problems).Plan() is { Runs.Count: > 0 } plan)
            {
                plans.Add(plan);
            }
        }

        // Lines of one name that miss each other are more likely a slip than a step.
        foreach (var bay in Enumerable.Range(0, building.Bays.Count))
        {
            bool IsOnBoth(DiaphragmLine line) =>
                new[] { bay, bay + 1 }.All(frame => layout.Frames[frame].Line(line.Name) is not null);
            foreach (var line in Gaps.In(layout, bay).Where(IsOnBoth).DistinctBy(line => line.Name))
            {
                problems.Require(layout.Faces[bay].Exists(face => face.Earlier.Name == line.Name || face.Later.Name == line.Name),
                    SheetingOf(building, line).Path, $"{line.Name} is not in one plane between frames {bay + 1} and {bay + 2}; "
                    + $"make the frames meet, or list bay {bay + 1} under 'unsheeted'");
            }
        }

        return plans;
    }

    /// <summary>Every diaphragm that the model gives, with its key.</summary>
    public static IEnumerable<(string Path, Diaphragm Diaphragm)> Described(Building building) =>
        building.Diaphragms.Select(each => (Path: $"diaphragms.{each.Key}", Diaphragm: (Diaphragm?)each.Value))
            .Append(("roof", building.Roof)).Append(("floors", building.Floors))
            .Where(each => each.Item2 is not null).Select(each => (each.Item1, each.Item2!));

    /// <summary>What the model gives for a line, and under which key.</summary>
    public static (Diaphragm? Sheeting, string Path) SheetingOf(Building building, DiaphragmLine line) =>
        new[] { line.Name, line.Family }.FirstOrDefault(building.Diaphragms.ContainsKey) is { } name
            ? (building.Diaphragms[name], $"diaphragms.{name}")
            : line.IsFloor ? (building.Floors, "floors") : (building.Roof, "roof");

    /// <summary>It is on both sides of a frame, at different levels.</summary>
    public bool StepsAt(int frame) => frame > 0 && Bays[frame - 1] is not null && Runs.Exists(run => run.First == frame);

    /// <summary>Its line on one of the frames of a run.</summary>
    public DiaphragmLine LineAt(BayRun run, int frame) => frame < run.End ? Bays[frame]!.Earlier : Bays[frame - 1]!.Later;

    /// <summary>The chords' bending stiffness in plan, E·A·depth²/2; null without chords.</summary>
    public double? Rigidity(int bay) =>
        Sheeting.Chord is { } chord ? chord.Material.E * chord.A * Math.Pow(Bays[bay]!.Properties.Depth!.Value, 2) / 2 : null;

    /// <summary>The flexibility of a bay with fixed ends, c + L³/12EI: its shear, and its chords' bending within it.</summary>
    public double FixedEndFlexibility(int bay) =>
        Bays[bay]!.Properties.Flexibility + (Math.Pow(Bays[bay]!.Properties.Length, 3) / (12 * Rigidity(bay)) ?? 0);

    /// <summary>A load may name it in any case of letters.</summary>
    public bool IsNamed(string word) => Name.Equals(word, StringComparison.OrdinalIgnoreCase);

    public string Place(int bay) => $"{Name}, bay {bay + 1}";

    private static List<BayRun> RunsOf((DiaphragmLine? Earlier, DiaphragmLine? Later)[] bays)
    {
        var runs = new List<BayRun>();
        foreach (var bay in Enumerable.Range(0, bays.Length).Where(bay => bays[bay].Earlier is not null))
        {
            if (bay > 0 && bays[bay - 1].Later?.Mean.Joints.Intersect(bays[bay].Earlier!.Mean.Joints).Any() == true)
            {
                runs[^1] = runs[^1] with { Count = runs[^1].Count + 1 };
            }
            else
            {
                runs.Add(new BayRun(bay, 1));
            }
        }

        return runs;
    }

    private sealed class Planner(BuildingLayout layout, string name, Diaphragm sheeting, string path, Problems problems)
    {
        private readonly Dictionary<(Panel, PanelSetting), PanelResult?> panels = [];

        public DiaphragmPlan Plan()
        {
            var bays = new BayPlan?[layout.Building.Bays.Count];
            var open = layout.Building.Unsheeted.Concat(sheeting.Unsheeted).ToHashSet();
            var faces = layout.Faces.Select((all, bay) => open.Contains(bay + 1) ? null : all.Find(face => face.Name == name))
                .Select((face, bay) => face is null || IsAllVoid(bay, face) ? null : face).ToArray();
            foreach (var run in RunsOf([.. faces.Select(face => (face?.Earlier, face?.Later))]))
            {
                foreach (var bay in run.All)
                {
                    bays[bay] = Plan(bay, faces[bay]!, BaysBetweenWalls(bay, run));
                }
            }

            return new DiaphragmPlan(name, sheeting, path, bays);
        }

        private static double? OfBay(IReadOnlyList<double> values, int bay) =>
            values.Count == 0 ? null : values[values.Count == 1 ? 0 : bay];

        private List<Interval> Voids(int bay, BayFace face) => layout.SpansOf(bay) is not { } grid ? [] :
        [
            .. sheeting.Voids.Where(hole => hole.Bays.Contains(bay + 1)).SelectMany(hole => hole.Spans).Distinct()
                .Where(span => span >= 1 && span <= grid.Spans).Select(span => grid.Extent(span - 1))
                .Where(face.Extent.Overlaps).Select(face.Extent.Within),
        ];

        private bool IsAllVoid(int bay, BayFace face) => sheeting.Voids.Count > 0
            && Voids(bay, face).Sum(hole => hole.Length) > (1 - Frames.Margins.RoundedCoordinates) * face.Extent.Length;

        /// <summary>An overhang bends as half of a span twice as long.</summary>
        private int BaysBetweenWalls(int bay, BayRun run)
        {
            var walls = layout.StiffFrames;
            var next = Array.BinarySearch(walls, bay + 1) is var found && found < 0 ? ~found : found;
            var before = next > 0 && run.HasFrame(walls[next - 1]);
            var after = next < walls.Length && run.HasFrame(walls[next]);
            return ((after ? walls[next] : run.End) - (before ? walls[next - 1] : run.First)) * (before == after ? 1 : 2);
        }

        private BayPlan? Plan(int bay, BayFace face, int baysBetweenWalls)
        {
            var (_, earlier, later) = face;
            var length = layout.Building.Bays[bay];
            var depth = face.Depth;
            if (depth is null && (sheeting.G.Count > 0 || sheeting.Panel is not null || sheeting.Chord is not null))
            {
                problems.Add(path, "G, a panel and a chord need the diaphragm's depth; give the frame a 'span', "
                    + "or the diaphragm a 'flexibility'");
                return null;
            }

            if (depth is null && sheeting.StrengthIsPerLength)
            {
                problems.Add($"{path}.strength", "a strength per length needs the diaphragm's depth; give the frame a 'span'");
                return null;
            }

            var bendsChords = layout.IsSpace
                ? sheeting.Chord is not null || layout.Building.Ties is not null
                : layout.Method == DiaphragmMethod.Beam && sheeting.Chord is not null;
            var panel = sheeting.Panel?.InBay(bay + 1) is { } parts
                ? Analyse(
                    parts, new(length, depth!.Value, baysBetweenWalls, !bendsChords, $"{path}.panel") { IsInDiaphragm = true })
                : null;
            var flexibility = layout.Method == DiaphragmMethod.Rigid ? 0
                : OfBay(sheeting.Flexibility, bay) ?? length / (OfBay(sheeting.G, bay) * depth)
                    ?? FlexibilityFromCh(bay, face) ?? panel?.Flexibility ?? 0;
            var given = OfBay(sheeting.Strength, bay) * (sheeting.StrengthIsPerLength ? depth : 1);
            var governing = given < panel?.Governing?.Strength ? null : panel?.Governing;
            var hasBar = layout.Method == DiaphragmMethod.Springs;
            return new BayPlan(earlier, later, baysBetweenWalls, new BayProperties(length)
            {
                Depth = depth,
                Flexibility = flexibility,
                Strength = governing?.Strength ?? given,
                Mode = governing?.Name ?? (given is null ? null : StrengthMode.Given),
                Panel = panel,
                BarArea = hasBar ? depth / (flexibility * BeamModulus(layout.Frames[bay], earlier)) : null,
                Earlier = Edges(layout.Frames[bay], earlier),
                Later = Edges(layout.Frames[bay + 1], later),
                Voids = sheeting.Voids.Count > 0 ? Voids(bay, face) : [],
            })
            { GivenStrength = given };
        }

        /// <summary>Ch = Σ cos²θ / c over the slopes, and with one G' each slope's c is inversely as its depth.</summary>
        private double? FlexibilityFromCh(int bay, BayFace face) => OfBay(sheeting.Ch, bay) is not { } horizontal
            ? null
            : layout.Faces[bay]
                .Where(other => other.Earlier.Level == face.Earlier.Level
                    && SheetingOf(layout.Building, other.Named).Path == path)
                .Sum(other => Math.Pow(other.Earlier.Direction.X, 2) * (other.Depth / face.Depth ?? 1)) / horizontal;

        private static (string, string) Edges(FrameOutline frame, DiaphragmLine line) =>
            (frame.Model.Nodes[line.Mean.Joints[0]].Name, frame.Model.Nodes[line.Mean.Joints[^1]].Name);

        private static double? BeamModulus(FrameOutline frame, DiaphragmLine line) => frame.Model.Members.Count == 0
            ? null
            : frame.Model.Members[frame.Pieces.FirstOrDefault(piece => piece.Diaphragm == line.Name)?.Member
                ?? 0].Section.Material.E;

        private PanelResult? Analyse(Panel panel, PanelSetting setting)
        {
            if (!panels.TryGetValue((panel, setting), out var result))
            {
                panels[(panel, setting)] = result =
                    problems.Attempt(() => Reuse.Of((panel, setting), () => panel.Analyse(setting)));
            }

            return result;
        }
    }
}
