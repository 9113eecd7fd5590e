namespace Buildings.Analysis.Frames;

/// <summary>Sets a lone frame's limits against its results.</summary>
internal sealed class FrameChecks(FrameModel model)
{
    private readonly Lazy<double> ground =
        new(() => model.Nodes.IntersectBy(model.Supports.Select(support => support.Node), node => node.Name).Min(node => node.Y));

    /// <summary>By place in plan, the heights of the supports that hold the frame up and sideways.</summary>
    private ILookup<(double, double?), double> Bases => field ??= model.Nodes
        .IntersectBy(model.Supports.Where(support => support is { X: > 0, Y: > 0 }).Select(s => s.Node), node => node.Name)
        .ToLookup(node => (node.X, node.Z), node => node.Y);

    /// <summary>The height of the lowest support.</summary>
    private double Ground => ground.Value;

    private BeamSpans Spans => field ??= new BeamSpans(model, member => member.TensionOnly);

    /// <summary>Adds the faults of limits that this frame has nothing to set against.</summary>
    public static void Validate(FrameModel model, Problems problems)
    {
        foreach (var (k, limit) in model.Limits.Index())
        {
            var path = $"limits.{k + 1}";
            problems.Require((limit.Drift ?? limit.RelativeSway) is null, path,
                "drift and relative-sway are for a building; a lone frame has sway, deflection and buckling");
            problems.Require(limit.Measure == Measure.Worst, $"{path}.measure", "a lone frame has no levels to take the mean of");
            problems.Require(limit.Sway is null || model.Nodes.Any(node => node.Y != model.Nodes[0].Y), $"{path}.sway",
                "this frame has no height, so it has no sway");
        }
    }

    /// <summary>Null if the frame has no place at which to read it.</summary>
    public Check? Of(CheckKind kind, Limit limit, SolvedCase solved)
    {
        var response = ((FrameCaseResult)solved.Case).Response;
        var value = kind switch
        {
            CheckKind.Sway => Checks.Governing(Sways(solved.Displaced, limit.Sway!)).AsDesignDrift(solved.Set),
            CheckKind.Deflection => Checks.Governing(Spans.Deflections(response, limit.Deflection!, "")),
            CheckKind.Buckling => Checks.OfBuckling(solved.Case.Buckling, limit.Buckling!.Value),
            CheckKind.Ductility => Checks.OfDuctility(solved.Yielding, limit.Ductility!.Value),
            CheckKind.Stress => Checks.Governing(Stresses.Of(response.Members, limit.Stress!.Value)),
            CheckKind.Strength or CheckKind.Drift or CheckKind.RelativeSway => null,
        };
        return value is null ? null : new Check(kind, solved.Set.Name, value);
    }

    /// <summary>
    /// A node's height is from the foot beneath it, as on a sloping site, or else from the ground. One level with the ground has
    /// none to take a part of; one that hangs below it has.
    /// </summary>
    private IEnumerable<CheckedPlace> Sways(Solution solution, Allowance allowed) =>
        from joint in Enumerable.Range(0, model.Nodes.Count)
        let node = model.Nodes[joint]
        let foot = Bases[(node.X, node.Z)].Where(y => y < node.Y).DefaultIfEmpty(Ground).Max()
        let limit = allowed.For(Math.Abs(node.Y - foot))
        where limit > 0
        let moved = solution.Movement(joint)
        select new CheckedPlace(() => $"node {node.Name}", double.Hypot(moved.X, moved.Z), limit);
}
