using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>A ridge or valley in one bay, at which two slopes that bend in their planes share an edge.</summary>
internal sealed record Fold(BeamDiaphragm Left, BeamDiaphragm Right, int Bay)
{
    public static List<Fold> All(CoupledModel model)
    {
        var folds = new List<Fold>();
        for (var bay = 0; bay < model.Layout.Building.Bays.Count; bay++)
        {
            var bending = model.Diaphragms.Cast<BeamDiaphragm>().Where(slope => slope.Rotations[bay] is not null).ToList();
            int[] Joints(BeamDiaphragm slope) => slope.Plan.Bays[bay]!.Earlier.Mean.Joints;
            foreach (var left in bending)
            {
                folds.AddRange(bending.FindAll(right => Joints(right)[0] == Joints(left)[^1])
                    .ConvertAll(right => new Fold(left, right, bay)));
            }
        }

        return folds;
    }

    /// <summary>
    /// A copy of the structure in which slopes stretch alike at each fold. A bay's edges stretch by b(φ ± (θ₁ - θ₂)/2), where θ
    /// is its rotation in plan and b·φ the mean stretch of its two chords, which resist φ with 4EI/L.
    /// </summary>
    public static Structure Joined(Structure apart, List<Fold> folds)
    {
        var structure = apart.Copy();
        var stretches = new Dictionary<(BeamDiaphragm, int), Dof>();
        Term[] Stretch(BeamDiaphragm slope, int bay, int side, int sign)
        {
            var properties = slope.Plan.Bays[bay]!.Properties;
            if (!stretches.TryGetValue((slope, bay), out var mean))
            {
                stretches[(slope, bay)] = mean = structure.AddFreedom(slope.Plan.Name, Direction.Rz);
                var stiffness = 4 * slope.Plan.Rigidity(bay)!.Value / properties.Length;
                structure.Add(new Link([new(mean, 1)], stiffness) { IsCladding = true });
            }

            var (start, end) = slope.Rotations[bay]!.Value;
            var depth = sign * properties.Depth!.Value;
            return [new(mean, depth), new(start, side * depth / 2), new(end, -side * depth / 2)];
        }

        foreach (var (left, right, bay) in folds)
        {
            Term[] mismatch = [.. Stretch(left, bay, side: 1, sign: 1), .. Stretch(right, bay, side: -1, sign: -1)];
            structure.Add(new Constraint(mismatch) { IsCladding = true });
        }

        return structure;
    }
}
