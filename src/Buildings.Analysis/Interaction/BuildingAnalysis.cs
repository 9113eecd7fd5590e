using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>From a building to its results: one coupled model for the clad building, and each frame alone for the bare.</summary>
internal static class BuildingAnalysis
{
    /// <param name="idealisation">Replaces the diaphragms, for a comparison.</param>
    public static BuildingResult Run(Building building, Idealisation idealisation = Idealisation.None)
    {
        Phases.Report("build");
        var layout = BuildingLayout.Of(building);
        var loads = new SharedLoads(layout);
        var bare = new BareFrames(layout, loads);
        var clad = new CladBuilding(layout, loads, bare, building.Analysis, idealisation);
        var classes = new Classification(layout, loads, bare);

        var sets = LoadSet.Of(building);
        List<Check> strengths = [];
        List<SolvedCase> solved = [];
        string? shedding = null;
        foreach (var set in sets)
        {
            var state = clad.Solve(set);
            var factored = clad.Factored(state);
            var reader = new CaseReader(clad, bare, state, factored, bare.Solve(set));
            shedding ??= factored == state ? null : BuildingCautions.OfFactored(set, factored.Solution);
            Phases.Report("recover", (double)solved.Count / sets.Length);
            solved.Add(new(reader.Read(diaphragm => classes.Of(state, layout.Diaphragms[diaphragm])), state.Solution));
            if (Checks.Governing(reader.Strengths()) is { } worst)
            {
                strengths.Add(new Check(CheckKind.Strength, set.Name, worst));
            }
        }

        var cases = new NamedValues<BuildingCaseResult>(new Names([.. sets.Select(set => set.Name)]), k =>
            (BuildingCaseResult)solved[k].Case);
        var modes =
            building.Analysis.Modes == 0
                ? []
                : ModalSolver.Solve(clad.Equations, clad.Solver.Masses(building, sets), building.Analysis.Modes);
        var designCases = building.DesignCases.Select(name => cases[name]).ToList();
        return new BuildingResult
        {
            Method = layout.Method,
            Unknowns = clad.Equations.Unknowns.Count,
            Cases = cases,
            Diaphragms = new NamedValues<IReadOnlyList<BayProperties?>>(
                layout.DiaphragmNames,
                layout.Diaphragms.Select(plan => Array.ConvertAll(plan.Bays, bay => bay?.Properties)).ToList().ElementAt),
            Modes = modes,
            BareModes = bare.Modes(sets),
            Envelopes =
                sets.Length == 0
                    ? []
                    :
                    [
                        .. layout.Frames.Select(
                            (_, k) => new Envelope(designCases.ConvertAll(each => (each.Name, each.Frames[k].Clad)))),
                    ],
            Checks = [.. strengths, .. BuildingChecks.Of(layout, cases, bare.HasMechanism)],
            Warnings =
            [
                .. BuildingCautions.Of(clad, bare, solved),
                .. new[] { shedding }.OfType<string>(),
                .. Cautions.Of(building, clad.Model.Structure, modes.Count, solved),
            ],
        };
    }
}
