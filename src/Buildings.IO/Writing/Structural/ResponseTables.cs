using Buildings.Analysis.Frames;

namespace Buildings.IO.Writing;

/// <summary>The tables of nodes, reactions, members, springs and panels, of one frame or of many.</summary>
/// <param name="keys">The columns that tell the responses apart, such as case and frame.</param>
/// <param name="samples">Responses that between them have every sort of part.</param>
internal sealed class ResponseTables(Quantities quantities, Column[] keys, IReadOnlyList<FrameResponse> samples)
{
    private readonly Components components = samples.All(each => each.IsPlane) ? Components.Plane : Components.Space;

    private Column[] Movements =>
    [
        .. components.Directions.Select(
            each => quantities.Column(Components.MovementKey(each), Components.MovementDimension(each))),
    ];

    private Column[] ReactionColumns =>
    [
        .. components.Directions.Select(
            each => quantities.Column(Components.ReactionKey(each), Components.ReactionDimension(each))),
    ];

    private Column[] ForceColumns =>
        [.. components.Forces.Select(each => quantities.Column(Components.ForceKey(each), Components.ForceDimension(each)))];

    public IEnumerable<Table> All(IEnumerable<(Cell[] Key, FrameResponse Response)> responses)
    {
        if (samples.Count == 0)
        {
            yield break;
        }

        yield return new Table(
            "nodes",
            "Movements of the nodes",
            [.. keys, "Node", .. Movements],
            responses.SelectMany(
                each => each.Response.Nodes.Select(node => Row(each.Key, node.Key, direction => node.Value[direction]))));
        if (samples.Any(each => each.Reactions.Count > 0))
        {
            yield return Reactions(
                "Reactions", responses.SelectMany(each => each.Response.Reactions.Select(at => (each.Key, at.Key, at.Value))));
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
                responses.SelectMany(
                    each => each.Response.Springs.Select(Cell[] (spring) => [.. each.Key, spring.Key, spring.Value])));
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
        [.. keys, "Node", .. ReactionColumns],
        reactions.Select(each => Row(each.Key, each.Node, direction => each.Reaction[direction])));

    public Table Members(
        string name, string title, IEnumerable<(Cell[] Key, IReadOnlyDictionary<string, MemberResult> Members)> groups)
    {
        return new Table(
            name,
            title,
            [.. keys, "Member", "At", .. ForceColumns],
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

    /// <summary>Two rows for each part, max and min, with the governing case beside each value.</summary>
    /// <param name="frames">Each with its response under any case, for the names of its parts.</param>
    public IEnumerable<Table> Envelopes(IReadOnlyList<(Cell[] Key, Envelope Envelope, FrameResponse Names)> frames)
    {
        var (directions, forces) = components;
        Table?[] tables =
        [
            Of("Node", Movements, names => names.Nodes.Keys, (all, name) => Pick(all.Node(name), directions)),
            Of("Reaction", ReactionColumns, names => names.Reactions.Keys, (all, name) => Pick(all.Reaction(name), directions)),
            Of("Member", ForceColumns, names => names.Members.Keys, (all, name) => Pick(all.Member(name), forces)),
            Of("Spring", [quantities.Force("Force")], names => names.Springs.Keys, (all, name) => [all.Spring(name)]),
            Of("Panel", [quantities.Force("Shear")], names => names.Panels.Keys, (all, name) => [all.Panel(name)]),
        ];
        return tables.OfType<Table>();

        Table? Of(
            string part, Column[] columns, Func<FrameResponse, IEnumerable<string>> parts,
            Func<Envelope, string, Extremes[]> ranges) =>
            !frames.Any(frame => parts(frame.Names).Any()) ? null : new Table(
                $"envelope-{part.ToLowerInvariant()}s",
                $"Envelope of the {part.ToLowerInvariant()}s",
                [.. keys, part, "At", .. columns.SelectMany(IEnumerable<Column> (column) => [column, $"{column.Heading} case"])],
                frames.SelectMany(
                    frame => parts(frame.Names).SelectMany(name => Rows(frame.Key, name, ranges(frame.Envelope, name)))));

        static Extremes[] Pick<T>(IReadOnlyDictionary<T, Extremes> ranges, T[] wanted) =>
            Array.ConvertAll(wanted, each => ranges[each]);

        static Cell[][] Rows(Cell[] key, string name, Extremes[] ranges) =>
        [
            [.. key, name, "max", .. ranges.SelectMany(IEnumerable<Cell> (range) => [range.Max, range.MaxCase])],
            [.. key, name, "min", .. ranges.SelectMany(IEnumerable<Cell> (range) => [range.Min, range.MinCase])],
        ];
    }

    private Cell[] Row(Cell[] key, string node, Func<Direction, double> value) =>
        [.. key, node, .. components.Directions.Select(direction => (Cell)value(direction))];
}
