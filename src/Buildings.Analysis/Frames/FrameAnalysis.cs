namespace Buildings.Analysis.Frames;

/// <summary>From a frame model to its results, by the direct stiffness method.</summary>
/// <remarks>
/// <see cref="NumberedFrame"/> numbers the model. <see cref="Equations"/> assembles and factorises K. <see cref="FrameLoads"/>
/// forms each case's P. <see cref="CaseSolver"/> solves K·u = P, by <see cref="LinearSolver"/> or else <see cref="LoadSteps"/>.
/// <see cref="NumberedFrame.Response"/> reads movements, reactions and member forces from the <see cref="Solution"/>.
/// </remarks>
internal static class FrameAnalysis
{
    public static void Validate(FrameModel model, Problems problems)
    {
        var frame = new FrameValidator(model, problems);
        frame.Check();
        CaseValidator.Check(model, model.Members.Count, problems);
        var loads = new LoadValidator(frame, problems);
        foreach (var loadCase in model.Loads)
        {
            for (var k = 0; k < loadCase.Loads.Count; k++)
            {
                loads.Check(loadCase.Loads[k], $"loads.{loadCase.Name}.{k + 1}");
            }
        }

        foreach (var node in model.MassJoints)
        {
            frame.HasNode(node, $"masses.{node}");
        }

        FrameChecks.Validate(model, problems);
    }

    public static FrameResult Run(FrameModel model)
    {
        Phases.Report("build");
        var problems = new Problems();
        Validate(model, problems);
        Generation.ThrowIfAny(model, problems);

        var frame = new NumberedFrame(model);
        var equations = new Equations(frame.Structure);
        bool IsInUse(int node, Direction direction) => equations.Unknowns.IsInUse(new Dof(node, direction));
        if (Enumerable.Range(0, model.Nodes.Count).Any(node => !IsInUse(node, Direction.X) || !IsInUse(node, Direction.Y)))
        {
            // Nodes without members have no unknowns in the directions that nothing holds, so the factorisation cannot miss them.
            LoadPath.RefuseLooseParts(frame.Structure, clad: true);
        }

        var solver = new CaseSolver(equations, model.Analysis, [.. model.Loads.Select(each => FrameLoads.Of(frame, each.Loads))])
            .WithSpectra(model);
        var sets = LoadSet.Of(model);
        var solved = new SolvedCases<SolvedCase>(model, sets, solver.CasesAtOnce(model), set => Solve(frame, solver, set));
        var modes = model.Analysis.Modes == 0 ? [] : solver.Vibrations(model, sets).Solve(model.Analysis.Modes);

        Phases.Report("recover");
        var findings = new Findings(model);
        findings.Check(solved, new FrameChecks(model).Of);
        FrameWarnings.Find(frame, equations, solved.All, findings);
        Stresses.Warn(findings, name => ((FrameCaseResult)solved[name].Case).Response.Members.Values);
        Omissions.Find(model, solved.All, findings);
        StructureWarnings.Find(model, frame.Structure, modes.Count, solved.All, findings);

        List<SpectrumResult> spectra = [.. model.SpectrumCases
            .Select(k => new SpectrumResult(model.Loads[k].Name, model.Loads[k].Motion!, solver.Spectra!.Of(k)))];
        SpectrumWarnings.Find(model, equations, spectra, findings);

        var cases = solved.Results<FrameCaseResult>();
        var envelope = sets.Length == 0 ? null
            : new Envelope([.. model.DesignCases.Select(name => (name, cases[name].Response))]);
        return new FrameResult(cases, envelope)
        {
            CaseNames = [.. sets.Select(set => set.Name)],
            Unknowns = equations.Unknowns.Count,
            Weight = frame.Structure.Weight(frame.Structure.Members.Count),
            Modes = modes,
            Checks = findings.Checks,
            Unchecked = findings.Unchecked,
            Warnings = findings.Warnings,
            Notes = [.. solved.Notes, .. SpectrumWarnings.Notes(spectra)],
            Spectra = spectra,
        };
    }

    private static SolvedCase Solve(NumberedFrame frame, CaseSolver solver, LoadSet set)
    {
        var solution = solver.Solve(set);
        var result = new FrameCaseResult(frame.Response(solution))
        {
            Name = set.Name,
            IsCombination = set.IsCombination,
            HasSpectrum = solution.Shaken is not null,
            Load = solution.Parts.Read(part => part.Loading.Total),
            Residual = solution.Residual,
            Buckling = frame.Model.WantsBuckling ? solver.Buckle(set) : null,
            Yielding = solution.Yielding,
        };
        return new(set, result, solution)
        {
            Strength = Checks.Governing(Checks.Strengths(solution, solution.LinkForces.Length, set.StrengthFactor)),
            Displaced = solver.Displaced(set, solution),
            CanFallOver = solver.CanFallOver(set, solution),
        };
    }
}
