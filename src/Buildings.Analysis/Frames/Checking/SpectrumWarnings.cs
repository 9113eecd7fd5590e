namespace Buildings.Analysis.Frames;

/// <summary>What is suspect or unchecked in a structure's masses and response spectra.</summary>
internal static class SpectrumWarnings
{
    /// <summary>Modes are independent only if the ratio of their periods is no more (EN 1998-1, 4.3.3.3.2; recalled).</summary>
    private const double Close = 0.9;

    /// <summary>A mode with under this part of the mass is not worth a warning.</summary>
    private const double Slight = 0.01;

    public static IEnumerable<string> Notes(IReadOnlyList<SpectrumResult> spectra) => spectra.Count == 0 ? [] :
    [
        "A spectrum's results are peaks without sign, and do not act at once. A combination shows each result at its worst; "
            + "the envelope has both signs.",
    ];

    public static void Find(StructuralModel model, Equations equations, IReadOnlyList<SpectrumResult> spectra, Findings findings)
    {
        OfMasses(model, equations, findings);
        foreach (var (name, motion, shaking) in spectra)
        {
            OfShare(model, name, motion, shaking, findings);
            var weighty = shaking.Modes.Where(mode => mode.Number is not null && mode.Share > Slight).ToList();
            if (weighty.Find(mode => mode.Period < motion.Known.From || mode.Period > motion.Known.To) is { } outside)
            {
                findings.Warn($"{motion.Path}: the spectrum does not reach the period of {Words.Number(outside.Period)} s, "
                    + "so its nearest value is used. Extend it.");
                findings.Omit($"the spectrum of '{name}' at {Words.Number(outside.Period)} s", "it is not given at that period");
            }

            if (motion.Rule == ModeRule.Srss
                && weighty.Zip(weighty.Skip(1)).Any(pair => pair.Second.Period > Close * pair.First.Period))
            {
                findings.Warn($"{motion.Path}: two periods are within 10% of each other, where srss can be far out. Use cqc.");
                findings.Omit($"the coupling of close modes under '{name}'", "srss leaves it out; use cqc");
            }
        }
    }

    private static void OfShare(StructuralModel model, string name, GroundMotion motion, Shaking shaking, Findings findings)
    {
        if (shaking.Accounted >= Shaking.EnoughMass)
        {
            return;
        }

        var share = $"{Words.Number(Math.Floor(1000 * shaking.Accounted) / 10)}%";
        var cure = model.Analysis.Modes > 0
            ? "raise analysis.modes, or take it out so that enough are found"
            : "the rest is taken to move as one, at its mean period";
        findings.Warn($"{motion.Path}: the modes hold only {share} of the mass in {motion.Direction.Key()}, "
            + $"and not 90%; {cure}.");
        findings.Omit($"the higher modes under '{name}'", $"those that are used hold only {share} of the mass");
    }

    private static void OfMasses(StructuralModel model, Equations equations, Findings findings)
    {
        var joints = model.MassesByDirection.Count > 0 ? equations.Structure.Joints : [];
        var idle = joints.Index().Where(joint => !joint.Item.IsHelper).SelectMany(joint =>
            model.MassesByDirection.TryGetValue(joint.Item.Name, out var mass)
                ? Dof.Directions.Where(way => mass[way] > 0 && !equations.Unknowns.IsInUse(new Dof(joint.Index, way)))
                    .Select(way => $"masses.{joint.Item.Name}.{way.Key()}")
                : []);
        if (Words.Some(idle.Distinct()) is [_, ..] keys)
        {
            findings.Warn($"Mass is not used where nothing in the model moves a joint that way: {keys}.");
        }
    }
}
