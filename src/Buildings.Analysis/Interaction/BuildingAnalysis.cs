using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>From a building to its results: one coupled model for the clad building, and each frame alone for the bare.</summary>
internal static class BuildingAnalysis
{
    /// <param name="idealisation">Replaces the diaphragms, for a comparison.</param>
    public static BuildingResult Run(Building building, Idealisation idealisation = Idealisation.None)
    {
        Phases.Report("build");

        // 1. Check the model, and place every frame and every bay of every diaphragm.
        var problems = new Problems();
        var layouts = BasesByCase.Layouts(building, problems);
        Generation.ThrowIfAny(building, problems);

        // 2. Share out the loads, and assemble K and F, bare and clad: on the frames' own bases, and on any others.
        var structures = layouts.ConvertAll(each => new BuildingOnBases(each.Layout, each.Bases, idealisation));
        var clad = structures[0].Clad;
        var layout = clad.Model.Layout;

        // 3. For each case and combination, solve K·u = F clad and bare, and recover the sways and forces from u.
        var sets = LoadSet.Of(building);
        var solved = new SolvedCases<SolvedBuildingCase>(
            building, sets, clad.Solver.CasesAtOnce(building), set => structures.First(each => each.Carries(set)).Solve(set));

        // 4. Solve K·φ = ω²·M·φ for the natural modes, if any are asked for.
        var wanted = building.Analysis.Modes;
        var modes = wanted == 0 ? [] : clad.Solver.Vibrations(building, sets).SolveToSway(wanted);

        // 5. Set the results against the limits, and say what is suspect or unchecked.
        var findings = BuildingFindings.Of(structures, solved, modes, sets);
        List<SpectrumResult> spectra =
            [.. building.SpectrumCases.Select(k => structures.First(each => each.Carries(sets[k])).Shake(k))];
        foreach (var structure in structures)
        {
            var acting = sets.Where(structure.Carries).SelectMany(set => set.Parts).Where(part => part.Factor != 0);
            var motions = acting.Select(part => building.Loads[part.Case].Motion).ToHashSet();
            var own = building.SpectrumCases.Where(k => motions.Contains(building.Loads[k].Motion)).Select(structure.Shake);
            SpectrumWarnings.Find(building, structure.Clad.Equations, [.. own], findings);
        }

        Phases.Report("recover");

        var design = building.DesignCases.Select(name => solved[name].Result).ToList();
        Envelope EnvelopeOf(int frame) => new(design.ConvertAll(each => (each.Name, each.Frames[frame].Clad)));
        var bays = layout.Diaphragms.Select(plan => Array.ConvertAll(plan.Bays, bay => bay?.Properties)).ToList();
        var bareNotes = structures.SelectMany(each => BuildingFindings.BareNotes(each.Clad.Bare, each.Own(solved.All)));
        return new BuildingResult
        {
            Method = layout.Method,
            Unknowns = clad.Equations.Unknowns.Count,
            Weight = Takeoff.Weight(clad.Model),
            FloorArea = Takeoff.FloorArea(layout),
            CaseNames = [.. sets.Select(set => set.Name)],
            Cases = solved.Results<BuildingCaseResult>(),
            Diaphragms = new NamedValues<IReadOnlyList<BayProperties?>>(layout.DiaphragmNames, d => bays[d]),
            Modes = modes,
            BareModes = clad.Bare.Modes(sets),
            Envelopes = sets.Length == 0 ? [] : [.. Enumerable.Range(0, layout.Frames.Length).Select(EnvelopeOf)],
            Checks = findings.Checks,
            Unchecked = findings.Unchecked,
            Warnings = findings.Warnings,
            Notes = [.. solved.Notes, .. BasesByCase.Notes(layout), .. bareNotes.Distinct(), .. WallWarnings.Notes(clad.Model),
                .. SpectrumWarnings.Notes(spectra)],
            Spectra = spectra,
        };
    }
}
