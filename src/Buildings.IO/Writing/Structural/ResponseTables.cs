using Buildings.Analysis.Frames;

namespace Buildings.IO.Writing;

/// <summary>The tables of nodes, reactions, members, springs and panels, of one frame or of many.</summary>
/// <param name="keys">The columns that tell the responses apart, such as case and frame.</param>
/// <param name="samples">Responses that between them have every sort of part.</param>
internal sealed class ResponseTables(Quantities quantities, Column[] keys, IReadOnlyList<FrameResponse> samples)
{
    private readonly Components components = samples.All(each => each.IsPlane) ? Components.Plane : Components.Space;

    public IEnumerable<Table> All(IEnumerable<(Cell[] Key, FrameResponse Response)> responses)
    {
        if (samples.Count == 0)
        {
            yield break;
        }

        yield return new Table(
            "nodes",
            "Movements of the nodes",
            [.. keys, "Node", .. components.Directions.Select(quantities.Movement)],
            responses.SelectMany(each => each.Response.Nodes.Select(node => Row(each.Key, node.Key, direction => node.Value[direction]))));
        if (samples.Any(each => each.Reactions.Count > 0))
        {
            yield return Reactions("Reactions", responses.SelectMany(each => each.Response.Reactions.Select(at => (each.Key, at.Key, at.Value))));
        }

        if (samples.Any(each => each.Members.Count > 0))
        {
            var members = responses.Select(each => (each.Key, each.Response.Members));
            yield return Members("members", "Member forces", members);
            yield return new Table(
                "member-deflections",
                "Largest deflection of each member between its ends",
                [.. keys, "Member", new("Length", quantities.Label(Dimension.Length)), quantities.Length("Deflection")],
                members.SelectMany(each => each.Members.Select(Cell[] (member) =>
                    [.. each.Key, member.Key, member.Value.Length, member.Value.MaxDeflection])));
        }

        if (samples.Any(each => each.Springs.Count > 0))
        {
            yield return new Table(
                "springs",
                "Spring forces",
                [.. keys, "Spring", quantities.Force("Force")],
                responses.SelectMany(each => each.Response.Springs.Select(Cell[] (spring) => [.. each.Key, spring.Key, spring.Value])));
        }

        if (samples.Any(each => each.Panels.Count > 0))
        {
            yield return new Table(
                "panels",
                "Shear panels",
                [.. keys, "Panel", quantities.Force("Shear"), quantities.Column("Shear flow", Dimension.ForcePerLength)],
                responses.SelectMany(each => each.Response.Panels.Select(Cell[] (panel) =>
                    [.. each.Key, panel.Key, panel.Value.Shear, panel.Value.ShearFlow])));
        }
    }

    public Table Reactions(string title, IEnumerable<(Cell[] Key, string Node, Reaction Reaction)> reactions) => new(
        "reactions",
        title,
        [.. keys, "Node", .. components.Directions.Select(each => quantities.Column(Components.ReactionKey(each), Components.ReactionDimension(each)))],
        reactions.Select(each => Row(each.Key, each.Node, direction => each.Reaction[direction])));

    public Table Members(string name, string title, IEnumerable<(Cell[] Key, IReadOnlyDictionary<string, MemberResult> Members)> groups)
    {
        return new Table(
            name,
            title,
            [.. keys, "Member", "At", .. components.Forces.Select(each => quantities.Column(Components.ForceKey(each), Components.ForceDimension(each)))],
            groups.SelectMany(group => group.Members.SelectMany(member => Rows(group.Key, member.Key, member.Value))));

        Cell[][] Rows(Cell[] key, string member, MemberResult result) =>
        [
            Forces(key, member, "start", result.Start),
            Forces(key, member, "end", result.End),
            Forces(key, member, "max", result.Max),
            Forces(key, member, "min", result.Min),
        ];

        Cell[] Forces(Cell[] key, string member, string at, SectionForces forces) =>
            [.. key, member, at, .. components.Forces.Select(force => (Cell)forces[force])];
    }

    /// <summary>One row for each result of each part. The unit varies from row to row, and so has a column.</summary>
    /// <param name="frames">Each with its response under any case, for the names of its parts.</param>
    public Table Envelope(IEnumerable<(Cell[] Key, Envelope Envelope, FrameResponse Names)> frames)
    {
        return new Table(
            "envelope",
            "Envelope",
            [.. keys, "Part", "Name", "Result", "Unit", .. Range("Max"), .. Range("Min")],
            frames.SelectMany(frame => Ranges(frame.Envelope, frame.Names).Select(Cell[] (each) =>
            [
                .. frame.Key, each.Part, each.Name, each.Result, quantities.Label(each.Dimension),
                quantities.Clean(each.Range.Max, each.Dimension), each.Range.MaxCase,
                quantities.Clean(each.Range.Min, each.Dimension), each.Range.MinCase,
            ])));

        static Column[] Range(string name) => [name, $"{name} case"];
    }

    private IEnumerable<(string Part, string Name, string Result, Dimension Dimension, Extremes Range)> Ranges(Envelope envelope, FrameResponse names) =>
        (from node in names.Nodes.Keys
         let ranges = envelope.Node(node)
         from each in components.Directions
         select ("node", node, Components.MovementKey(each), Components.MovementDimension(each), ranges[each]))
        .Concat(
            from node in names.Reactions.Keys
            let ranges = envelope.Reaction(node)
            from each in components.Directions
            select ("reaction", node, Components.ReactionKey(each), Components.ReactionDimension(each), ranges[each]))
        .Concat(
            from member in names.Members.Keys
            let ranges = envelope.Member(member)
            from each in components.Forces
            select ("member", member, Components.ForceKey(each), Components.ForceDimension(each), ranges[each]))
        .Concat(names.Springs.Keys.Select(spring => ("spring", spring, "force", Dimension.Force, envelope.Spring(spring))))
        .Concat(names.Panels.Keys.Select(panel => ("panel", panel, "shear", Dimension.Force, envelope.Panel(panel))));

    private Cell[] Row(Cell[] key, string node, Func<Direction, double> value) =>
        [.. key, node, .. components.Directions.Select(direction => (Cell)value(direction))];
}
