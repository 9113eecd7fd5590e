namespace Buildings.Analysis.Frames;

/// <summary>Puts a long sum of movements, such as the mean of a wide level, in a few terms.</summary>
/// <remarks>
/// A link or constraint couples each of its terms to every other, which for n joints takes n² entries of K. So each few are
/// summed by a constraint into a freedom of their own, and those likewise. That freedom takes the place of one of its terms among
/// the unknowns: the equations are the same, in other variables, and their size grows as n.
/// </remarks>
internal sealed class PartialSums(Structure structure)
{
    /// <summary>A sum of no more terms is best left whole.</summary>
    public const int Long = 32;

    private const int Few = 8;

    // The bays on both sides of a frame share its sums.
    private readonly Dictionary<(IReadOnlyList<Term> Terms, bool IsCladding), Dof> known = [];

    public Term[] Shorten(Term[] terms, bool isCladding)
    {
        Term[] Fewer(Term[] some) =>
            some.Length <= Few ? some : Fewer([.. some.Chunk(Few).Select(few => Summed(few, isCladding))]);
        var travels = terms.ToLookup(term => !term.Dof.IsRotation && !structure.Joints[term.Dof.Joint].IsHelper);

        // Terms of one level lie together, and are alike in these.
        var levels = travels[true].GroupBy(term => (structure.Joints[term.Dof.Joint].Frame, term.Dof.Direction, term.Factor > 0));
        Term[] shorter = [.. levels.ToList().SelectMany(level => Fewer([.. level]))];
        return [.. shorter.Length > Long ? Fewer(shorter) : shorter, .. travels[false]];
    }

    /// <summary>The largest factor is taken out, so that the new freedom is of the size of a movement.</summary>
    private Term Summed(Term[] few, bool isCladding)
    {
        var largest = few.MaxBy(term => Math.Abs(term.Factor)).Factor;
        if (few.Length == 1 || largest == 0)
        {
            return few[0];
        }

        var scaled = Frozen.List(Array.ConvertAll(few, term => term with { Factor = term.Factor / largest }));
        if (!known.TryGetValue((scaled, isCladding), out var sum))
        {
            known[(scaled, isCladding)] = sum = structure.AddFreedom(structure.Joints[few[0].Dof.Joint].FullName, Direction.X);

            // Of equal factors the first is solved for, so the sum comes last.
            structure.Add(new Constraint([.. scaled, new(sum, -1)]) { IsCladding = isCladding });
        }

        return new(sum, largest);
    }
}
