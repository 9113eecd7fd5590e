using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>Joints whose weighted mean movement stands for a level or a diaphragm. The weights add up to 1.</summary>
internal sealed record JointMean(int[] Joints, double[] Weights)
{
    /// <summary>Each joint is weighted by half the distance to its neighbours.</summary>
    /// <param name="gaps">Between each joint and the next.</param>
    public static JointMean Tributary(int[] joints, double[] gaps)
    {
        var total = 2 * gaps.Sum();
        double Weight(int k) =>
            total > 0 ? (gaps.ElementAtOrDefault(k - 1) + gaps.ElementAtOrDefault(k)) / total : 1.0 / joints.Length;
        return new(joints, [.. joints.Select((_, k) => Weight(k))]);
    }

    /// <summary>Weights in any unit. Those of a joint that comes twice add.</summary>
    public static JointMean Of(IReadOnlyList<(int Joint, double Weight)> shares)
    {
        var joints = shares.GroupBy(share => share.Joint, share => share.Weight).ToList();
        var total = shares.Sum(share => share.Weight);
        return new([.. joints.Select(joint => joint.Key)], [.. joints.Select(joint => joint.Sum() / total)]);
    }

    /// <summary>The terms of the mean movement along a vector.</summary>
    /// <param name="first">The number of the frame's first joint in the structure.</param>
    public Term[] Along(Vector3D vector, int first)
    {
        var terms = new List<Term>();
        for (var k = 0; k < Joints.Length; k++)
        {
            Term.Along(terms, first + Joints[k], vector.Times(Weights[k]));
        }

        return [.. terms];
    }

    public Vector3D Movement(Solution solution, int first)
    {
        var mean = default(Vector3D);
        for (var k = 0; k < Joints.Length; k++)
        {
            mean = mean.Plus(solution.Movement(first + Joints[k]).Translation, Weights[k]);
        }

        return mean;
    }
}

/// <param name="Height">Above the base; null for a frame known only by its stiffness.</param>
/// <param name="Width">Of the storey below it.</param>
internal sealed record Level(JointMean Mean, double? Height, double? Width);

/// <summary>Which way a member faces, for area loads.</summary>
internal enum Facing { LeftWall, RightWall, Floor, Roof }

/// <summary>A member that carries part of a surface.</summary>
/// <param name="Storey">From 1.</param>
/// <param name="Diaphragm">The name of the line that it lies on.</param>
internal sealed record SurfacePiece(int Member, Facing Facing, int Storey, string? Diaphragm = null);

/// <summary>One type of frame, however it was described. Joints and members go by their place in its model.</summary>
internal sealed class FrameOutline(string path, FrameModel model, IReadOnlyList<Level> levels, IReadOnlyList<DiaphragmLine> lines)
{
    /// <summary>Its key in a model file.</summary>
    public string Path => path;

    public FrameModel Model => model;

    public IReadOnlyList<Level> Levels => levels;

    public IReadOnlyList<DiaphragmLine> Lines => lines;

    public IReadOnlyList<SurfacePiece> Pieces { get; init; } = [];

    public IReadOnlyList<Post> Posts { get; init; } = [];

    /// <summary>They stand with their weak axis in the frame's plane.</summary>
    public IEnumerable<Member> PostMembers => Posts.SelectMany(post => post.Joints.Zip(post.Joints.Skip(1), Between))
        .Select(member => Model.Members[member]);

    /// <summary>In x.</summary>
    public Interval Extent => new(Model.Nodes.Min(node => node.X), Model.Nodes.Max(node => node.X));

    /// <summary>The y of its base.</summary>
    public double Ground { get; } = IsOnlyStiffness(model) ? 0 : model.Nodes.Min(node => node.Y);

    /// <summary>The outer joints of the roof.</summary>
    public (int Left, int Right)? Eaves { get; init; }

    /// <summary>Null unless it is a <see cref="GridFrame"/>.</summary>
    public Grid? Grid { get; init; }

    /// <summary>The names of the diagonals that were added to a frame on a grid.</summary>
    public IReadOnlySet<string> Braces { get; init; } = new HashSet<string>();

    /// <summary>The rules for sections that some member follows.</summary>
    public IReadOnlySet<SectionRule> Rules { get; init; } = new HashSet<SectionRule>();

    /// <summary>By level, the columns of the storey below it.</summary>
    public StoreyColumn[][] Columns => field ??= [.. Levels.Select((_, level) => StoreyColumn.Of(this, level))];

    public BeamSpans Beams => field ??= new BeamSpans(Model, member => member.TensionOnly || Braces.Contains(member.Name));

    /// <summary>The joints that supports hold up.</summary>
    public IEnumerable<int> Bases => Model.Supports.Where(support => support.HoldsUp).Select(each => Nodes.Find(each.Node));

    /// <summary>By joint, the level, from 0, at which its load and its sway are counted.</summary>
    public int[] LevelOf => field ??= FindLevelsOfJoints();

    /// <summary>By joint, h in a limit on its sway.</summary>
    public double[] SwayHeights => field ??= [.. Enumerable.Range(0, Nodes.Count).Select(SwayHeight)];

    /// <summary>Every joint but those on the ground, the levels' own first.</summary>
    public int[] SwayingJoints => field ??= [.. LevelJoints.Union(Enumerable.Range(0, Nodes.Count).Where(k => Height(k) > 0))];

    /// <summary>It is known only by its stiffness.</summary>
    public bool IsSpring => IsOnlyStiffness(Model);

    /// <summary>The joints of sloping roofs that belong to no level. A wall props them.</summary>
    public IEnumerable<int> Ridges =>
        Lines.Where(line => line.Direction.Y != 0).SelectMany(line => line.Mean.Joints).Except(LevelJoints);

    /// <summary>The joints of all its levels, from the ground up.</summary>
    public IEnumerable<int> LevelJoints => Levels.SelectMany(level => level.Mean.Joints);

    private Dictionary<int, StoreyColumn> ColumnUnder =>
        field ??= Columns.SelectMany(storey => storey).DistinctBy(column => column.Head).ToDictionary(column => column.Head);

    private Dictionary<string, DiaphragmLine> LinesByName =>
        field ??= Lines.DistinctBy(line => line.Name).ToDictionary(line => line.Name);

    private Names Nodes => field ??= new([.. Model.Nodes.Select(node => node.Name)]);

    private Names Members => field ??= new([.. Model.Members.Select(member => member.Name)]);

    /// <summary>The member of a frame on a grid that runs from one joint to another.</summary>
    public int Between(int from, int to) => Members.Find($"{Model.Nodes[from].Name}-{Model.Nodes[to].Name}");

    public Vector3D Position(int joint) => Model.Nodes[joint].Position;

    /// <summary>Above the base.</summary>
    public double Height(int joint) => Model.Nodes[joint].Y - Ground;

    /// <summary>A column's head counts from that column's own base. Any other joint has at least its level's height.</summary>
    private double SwayHeight(int joint)
    {
        var ground = joint;
        while (ColumnUnder.GetValueOrDefault(ground)?.Foot is { } foot)
        {
            ground = foot;
        }

        var height = Height(joint) - (ground == joint || !Bases.Contains(ground) ? 0 : Height(ground));
        return ColumnUnder.ContainsKey(joint) && height > 0 ? height : Math.Max(height, Levels[LevelOf[joint]].Height ?? 0);
    }

    public int Joint(string name) => Nodes.Find(name);

    public bool Uses(Section section) =>
        Model.Members.Any(member => member.Section == section || member.Taper.Any(point => point.Section == section));

    /// <summary>From a member's start to its end.</summary>
    public Vector3D Span(int member) =>
        Position(Nodes.Find(Model.Members[member].To)).Minus(Position(Nodes.Find(Model.Members[member].From)));

    public Vector3D Start(int member) => Position(Nodes.Find(Model.Members[member].From));

    public Vector3D Middle(int member) => Start(member).Plus(Span(member), 0.5);

    public DiaphragmLine? Line(string name) => LinesByName.GetValueOrDefault(name);

    private static bool IsOnlyStiffness(FrameModel frame) => frame.Members.Count == 0 && frame.Springs.Count == 0;

    private int[] FindLevelsOfJoints()
    {
        int LevelAbove(int joint) => Math.Min(Levels.Count(level => level.Height < Height(joint)), Levels.Count - 1);
        int[] storeys = [.. Enumerable.Range(0, Nodes.Count).Select(LevelAbove)];
        foreach (var line in Lines)
        {
            Array.ForEach(line.Mean.Joints, joint => storeys[joint] = line.Level);
        }

        for (var level = 0; level < Levels.Count; level++)
        {
            Array.ForEach(Levels[level].Mean.Joints, joint => storeys[joint] = level);
        }

        return storeys;
    }

    /// <summary>The same frame with all six freedoms. Its bases cannot slide along the building or twist.</summary>
    /// <param name="upright">Even pinned bases resist tipping along the building.</param>
    public FrameModel InSpace(bool upright)
    {
        const double rigid = double.PositiveInfinity;
        MemberEnd End(MemberEnd end) => end.Rz == 0 ? end with { Ry = 0 } : end;
        Support Base(Support foot) => foot with
        {
            Z = rigid,
            Ry = rigid,
            Rx = upright || foot.Rz == rigid ? rigid : null,
            HasGlobalRotations = true,
        };
        return Model with
        {
            Nodes = [.. Model.Nodes.Select(node => node with { Z = 0 })],
            Members =
            [
                .. Model.Members.Select(member => member with { FromEnd = End(member.FromEnd), ToEnd = End(member.ToEnd) }),
            ],
            Supports = [.. Model.Supports.Select(support => support.HoldsUp ? Base(support) : support)],
        };
    }
}
