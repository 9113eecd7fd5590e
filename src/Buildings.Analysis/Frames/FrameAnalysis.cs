namespace Buildings.Analysis.Frames;

/// <summary>From a frame model to its results.</summary>
internal static class FrameAnalysis
{
    /// <summary>A shear panel whose corners are further than this from square, in degrees, has only a rough stiffness.</summary>
    private const double MostSkew = 15;

    public static void Validate(FrameModel model, Problems problems)
    {
        var frame = new FrameRules(model, problems);
        frame.Check();
        CaseRules.Check(model, model.Members.Count, problems);
        var loads = new LoadRules(frame, problems);
        foreach (var loadCase in model.Loads)
        {
            for (var k = 0; k < loadCase.Loads.Count; k++)
            {
                loads.Check(loadCase.Loads[k], $"loads.{loadCase.Name}.{k + 1}");
            }
        }

        foreach (var node in model.Masses.Keys)
        {
            frame.HasNode(node, $"masses.{node}");
        }

        for (var k = 0; k < model.Limits.Count; k++)
        {
            var (limit, path) = (model.Limits[k], $"limits.{k + 1}");
            problems.Require(
                (limit.Drift ?? limit.RelativeSway) is null,
                path,
                "drift and relative-sway are for a building; a lone frame has sway and buckling");
            problems.Require(
                limit.Sway is null || model.Nodes.Any(node => node.Y != model.Nodes[0].Y),
                $"{path}.sway",
                "this frame has no height, so it has no sway");
        }
    }

    public static FrameResult Run(FrameModel model)
    {
        Phases.Report("build");
        var problems = new Problems();
        Validate(model, problems);
        problems.ThrowIfAny();

        var frame = new NumberedFrame(model);
        var equations = new Equations(frame.Structure);
        if (Enumerable
                .Range(0, model.Nodes.Count)
                .Any(node => !equations.Unknowns.IsInUse(6 * node) || !equations.Unknowns.IsInUse(6 * node + 1)))
        {
            // Nodes without members have no unknowns in the directions that nothing holds, so the factorisation cannot miss them.
            LoadPath.RefuseLooseParts(frame.Structure, clad: true);
        }

        var solver = new CaseSolver(equations, model.Analysis, [.. model.Loads.Select(each => FrameLoads.Of(frame, each.Loads))]);
        var sets = LoadSet.Of(model);
        List<SolvedCase> solved = [.. sets.Select(set => Solve(model, frame, solver, set))];
        var cases = new NamedValues<FrameCaseResult>(new Names([.. sets.Select(set => set.Name)]), k =>
            (FrameCaseResult)solved[k].Case);
        var modes =
            model.Analysis.Modes == 0 ? [] : ModalSolver.Solve(equations, solver.Masses(model, sets), model.Analysis.Modes);
        Phases.Report("recover");
        return new FrameResult(
            cases, sets.Length == 0 ? null : new Envelope([.. model.DesignCases.Select(name => (name, cases[name].Response))]))
        {
            Unknowns = equations.Unknowns.Count,
            Modes = modes,
            Checks = [.. solved.SelectMany(StrengthCheck), .. LimitChecks(model, cases)],
            Warnings = [.. Warnings(frame, equations), .. Cautions.Of(model, frame.Structure, modes.Count, solved)],
        };
    }

    private static SolvedCase Solve(FrameModel model, NumberedFrame frame, CaseSolver solver, LoadSet set)
    {
        var solution = solver.Solve(set);
        var result = new FrameCaseResult(frame.Response(solution))
        {
            Name = set.Name,
            IsCombination = set.IsCombination,
            Load = solution.Loading.Total,
            Residual = solution.Residual,
            Buckling = model.WantsBuckling ? solver.Buckle(set) : null,
            Yielding = solution.Yielding,
        };
        return new(result, solution);
    }

    private static IEnumerable<Check> StrengthCheck(SolvedCase solved) =>
        Checks.Governing(Checks.Strengths(solved.Solution, solved.Solution.LinkForces.Length)) is { } worst
            ? [new Check(CheckKind.Strength, solved.Case.Name, worst)]
            : [];

    private static IEnumerable<Check> LimitChecks(FrameModel model, NamedValues<FrameCaseResult> cases)
    {
        var ground = model.Nodes.Min(node => node.Y);
        foreach (var (limit, name) in Checks.Asked(model))
        {
            if (limit.Sway is { } allowed)
            {
                var moved = cases[name].Response.Nodes;
                CheckedPlace Sway(Node node) =>
                    new(
                        () => $"node {node.Name}",
                        double.Hypot(moved[node.Name].X, moved[node.Name].Z),
                        allowed.For(node.Y - ground));
                yield return new Check(
                    CheckKind.Sway, name, Checks.Governing(model.Nodes.Where(node => node.Y > ground).Select(Sway))!);
            }

            if (limit.Buckling is { } least)
            {
                yield return new Check(CheckKind.Buckling, name, Checks.Of(cases[name].Buckling, least));
            }
        }
    }

    private static IEnumerable<string> Warnings(NumberedFrame frame, Equations equations)
    {
        var (model, structure) = (frame.Model, frame.Structure);
        Vector3D Position(string node) => model.Nodes[frame.Nodes.Find(node)].Position;
        if (LoadPath.Unjoined(structure) is { } unjoined)
        {
            yield return unjoined;
        }

        List<string> eccentric =
        [
            .. model
                .Springs.Where(spring =>
                    Position(spring.To).Minus(Position(spring.From)).Cross(spring.Direction.Unit).Length
                    > 1e-6 * structure.TypicalLength)
                .Select(spring => spring.Name),
        ];
        if (eccentric.Count > 0)
        {
            yield return "Springs that act off the line between their nodes leave a couple that no reaction shows: "
                + $"{Words.Some(eccentric)}.";
        }

        List<string> skew =
        [
            .. model
                .Panels.Where(panel => panel.G is not null && new ShearField([.. panel.Nodes.Select(Position)]).Skew > MostSkew)
                .Select(panel => panel.Name),
        ];
        if (skew.Count > 0)
        {
            yield return $"The stiffness of a shear panel is rough where its corners are over {MostSkew}° from square: "
                + $"{Words.Some(skew)}.";
        }

        if (equations.Unknowns.Constraints.Redundant.Any())
        {
            yield return "A rigid floor is held by more supports or floors than it needs, "
                + "so statics cannot say how they share its load. "
                + "The movements hold, but for the reactions put those supports on springs.";
        }
    }
}
