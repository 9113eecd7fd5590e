namespace Buildings.Analysis.Frames;

/// <summary>Turns valid loads on a frame into a <see cref="Loading"/>.</summary>
internal sealed class FrameLoads(NumberedFrame frame)
{
    private readonly Loading loading = new(frame.Structure);
    private readonly List<SpanLoad>?[] spans = new List<SpanLoad>?[frame.Members.Count];
    private readonly double[] strains = new double[frame.Members.Count];

    public static Loading Of(NumberedFrame frame, IEnumerable<Load> loads)
    {
        var all = new FrameLoads(frame);
        foreach (var load in loads)
        {
            all.Add(load);
        }

        return all.Finish();
    }

    /// <summary>The load of a member's own weight.</summary>
    public static List<SpanLoad> Weight(Beam beam, double factor)
    {
        var loads = new List<SpanLoad>();
        Resolve(loads, Local(beam, LoadDirection.Y), 0, -factor * beam.Material.Weight!.Value, 0, beam.Area);
        return loads;
    }

    /// <summary>A direction in a member's own axes.</summary>
    public static Vector3D Local(Beam beam, LoadDirection direction) => direction >= LoadDirection.LocalX
        ? Vector3D.Axis(direction - LoadDirection.LocalX)
        : new(beam.X[(int)direction], beam.Y[(int)direction], beam.Z[(int)direction]);

    private static void Resolve(List<SpanLoad> loads, Vector3D local, int first, double size, double at, Piecewise? spread)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            if (Math.Abs(local[axis]) > 1e-14)
            {
                loads.Add(new SpanLoad(first + axis, size * local[axis], at, spread));
            }
        }
    }

    private void Add(Load load)
    {
        switch (load)
        {
            case NodeLoad onNode:
                for (int direction = 0, first = 6 * frame.Nodes.Find(onNode.Node); direction < 6; direction++)
                {
                    loading.OnJoints[first + direction] += onNode[direction];
                }

                break;
            case Settlement settlement:
                Settle(settlement);
                break;
            case SelfWeight weight:
                for (var m = 0; m < spans.Length; m++)
                {
                    (spans[m] ??= []).AddRange(Weight(frame.Structure.Members[m].Beam, weight.Factor));
                }

                break;
            case MemberLoad onMember:
                Add(onMember, frame.Members.Find(onMember.Member));
                break;
        }
    }

    private void Add(MemberLoad load, int member)
    {
        var (beam, loads) = (frame.Structure.Members[member].Beam, spans[member] ??= []);
        double Within(double distance) => Math.Min(distance, beam.Length);
        switch (load)
        {
            case TemperatureLoad heat:
                strains[member] += heat.Rise * beam.Material.Expansion!.Value;
                break;
            case PointLoad point:
                Resolve(loads, Local(beam, point.Direction), 0, point.Force, Within(point.At), null);
                break;
            case PointMoment moment:
                Resolve(loads, Local(beam, moment.Direction), 3, moment.Moment, Within(moment.At), null);
                break;
            case DistributedLoad spread:
                var (local, from, to) = (Local(beam, spread.Direction), spread.From, Within(spread.To ?? beam.Length));
                var shape = spread.Start == spread.End
                    ? Piecewise.Between(beam.Length, from, to, spread.Start)
                    : Piecewise.Between(beam.Length, from, to, spread.Start, (spread.End - spread.Start) / (to - from));
                Resolve(loads, local, 0, spread.Projected ? double.Hypot(local.Y, local.Z) : 1, 0, shape);
                break;
        }
    }

    private void Settle(Settlement settlement)
    {
        for (var direction = 0; direction < 6; direction++)
        {
            var (constraint, link) = frame.Holding(frame.Supports.Find(settlement.Support), direction);
            if (settlement[direction] != 0)
            {
                (constraint >= 0 ? loading.Held : loading.Eased).Add((Math.Max(constraint, link), settlement[direction]));
            }
        }
    }

    private Loading Finish()
    {
        for (var m = 0; m < spans.Length; m++)
        {
            if (spans[m] is { } loads)
            {
                loading.Add(m, new SpanLoading(frame.Structure.Members[m].Beam, loads, strains[m]));
            }
        }

        return loading;
    }
}
