using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>The axial forces that drag the diaphragms' shear to the walls, by statics along each line of beams or ties.</summary>
/// <remarks>
/// The model loads joints, so its members show only the mean force between them. Here each bay delivers its end shear evenly
/// along its own depth, and each wall takes its force evenly along its length. Along the building, each panel of a space model
/// delivers its own flow. Braces act at their joints. What is then left, such as the columns' shear, is spread evenly along the
/// diaphragm. The force N(s) is the sum of all that up to s.
/// A load on a joint may be a true point load or stand for a spread one, so it is taken both ways and the worse counts.
/// </remarks>
internal sealed class Collectors
{
    private readonly CoupledModel model;
    private readonly List<CollectorLine> lines;

    // By joint, the braces that end there, each with the way in which its tension pulls.
    private readonly ILookup<int, (int Member, Vector3D Pull)> braces;

    public Collectors(CoupledModel model)
    {
        this.model = model;
        lines = CollectorLine.All(model);
        bool IsBrace(Element member, int m) => m < model.FrameMembers
            ? model.Layout.Frames[member.Frame - 1].Braces.Contains(member.Name)
            : Math.Abs(member.Beam.X.Z) < 1 - Margins.Negligible;
        braces = (lines.Count == 0 ? [] : model.Structure.Members.Index()).Where(each => IsBrace(each.Item, each.Index))
            .SelectMany(each => new[]
            {
                (Joint: each.Item.From, each.Index, Pull: each.Item.Beam.X),
                (Joint: each.Item.To, each.Index, Pull: each.Item.Beam.X.Times(-1)),
            })
            .ToLookup(end => end.Joint, end => (end.Index, end.Pull));
    }

    /// <summary>In a static state, by wall: the force at each place and level where it may be largest, with sign.</summary>
    public List<double>[] Drags(CladState state)
    {
        List<double>[] forces = [.. model.Walls.Select(_ => new List<double>())];
        foreach (var line in lines)
        {
            List<Push> ofPanels = [.. AlongPanels(line, state)];
            foreach (var atJoints in (bool[])[false, true])
            {
                var diagram = new DragDiagram(line, Balanced(line, [.. Pushes(line, state, ofPanels, atJoints)]));
                foreach (var (wall, _, stretch) in line.Walls)
                {
                    forces[wall].AddRange(diagram.Beside(stretch));
                }
            }
        }

        return forces;
    }

    private static List<Push> Balanced(CollectorLine line, List<Push> pushes)
    {
        var flow = -pushes.Sum(push => push.Force) / line.Sheeted.Sum(stretch => stretch.Length);
        return [.. pushes, .. line.Sheeted.Select(stretch => new Push(stretch, flow * stretch.Length))];
    }

    /// <summary>What the panels of a space model put on a line along the building, bay by bay.</summary>
    private IEnumerable<Push> AlongPanels(CollectorLine line, CladState state)
    {
        foreach (var k in Enumerable.Range(0, line.FirstBay is null ? 0 : line.Joints.Length - 1))
        {
            var bay = line.FirstBay!.Value + k;
            var edge = new Edge(line.Joints[k], line.Joints[k + 1]);
            yield return new(
                new(model.Layout.Positions[bay], model.Layout.Positions[bay + 1]),
                model.Diaphragms.OfType<SpaceDiaphragm>().Sum(diaphragm => diaphragm.Drag(state.Solution, bay, edge)));
        }
    }

    /// <param name="atJoints">Loads act at the joints on which the model has them, and are not spread.</param>
    private IEnumerable<Push> Pushes(CollectorLine line, CladState state, List<Push> ofPanels, bool atJoints)
    {
        foreach (var (wall, storey, stretch) in line.Walls)
        {
            var shears = state.Walls[wall].StoreyShears;
            var share = stretch.Length / model.Walls[wall].Site.Storeys[storey].Stretches.Sum(each => each.Length);
            yield return new(stretch, -share * (shears[storey] - shears.ElementAtOrDefault(storey + 1)));
        }

        foreach (var (diaphragm, bay, sense, stretch, cosine, share) in line.BayEnds)
        {
            var halfLoad = atJoints ? 0 : state.LineLoad(diaphragm, bay) * model.Layout.Building.Bays[bay] / 2;
            yield return new(stretch, share * cosine * (sense * state.Bays[diaphragm][bay]!.Value.Shear + halfLoad));
        }

        foreach (var push in ofPanels)
        {
            yield return push;
        }

        var axis = (int)line.Direction;
        foreach (var joint in line.Joints)
        {
            var at = model.Structure.Joints[joint].Position[axis];
            var load = atJoints ? state.Solution.Loading.OnJoints[new Dof(joint, line.Direction)] : 0;
            yield return new(
                new(at, at), load + braces[joint].Sum(brace => brace.Pull[axis] * state.Solution.Tension(brace.Member)));
        }
    }
}
