using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>All of a structure's equations that the stiffness of its links does not change.</summary>
internal sealed class Numbering
{
    private Numbering(Structure structure, bool clad, IReadOnlySet<int>? released)
    {
        Unknowns = new Unknowns(structure, clad, released);
        Hinges = HingedAxes.Find(structure, Unknowns);
        Assembly = new Assembly(structure, Unknowns, Hinges);
    }

    public Unknowns Unknowns { get; }

    public List<Link> Hinges { get; }

    public Assembly Assembly { get; }

    /// <exception cref="UnsolvableException">The factor would not fit in memory.</exception>
    public CholeskyPlan Plan => field ??=
        CholeskyPlan.For(Assembly.Pattern, Array.ConvertAll(Unknowns.Freedoms, freedom => Dof.At(freedom).Joint));

    /// <param name="released">Constraints that have given way.</param>
    public static Numbering Of(Structure structure, bool clad, IReadOnlySet<int>? released) => released is null
        ? Reuse.Of(new Key(structure, clad), () => new Numbering(structure, clad, null))
        : new Numbering(structure, clad, released);

    /// <summary>Structures are alike here if they differ only in the stiffness, slack and strength of links.</summary>
    private sealed record Key(Structure Structure, bool Clad)
    {
        private static readonly EqualityComparer<Link> Links =
            EqualityComparer<Link>.Create((a, b) => a!.IsCladding == b!.IsCladding && a.Terms.SequenceEqual(b.Terms));

        private static readonly EqualityComparer<Constraint> Constraints =
            EqualityComparer<Constraint>.Create((a, b) => a!.IsCladding == b!.IsCladding && a.Terms.SequenceEqual(b.Terms));

        public bool Equals(Key? other) => other is { Structure: var its } && Clad == other.Clad
            && Structure.IsPlane == its.IsPlane
            && Structure.Joints.SequenceEqual(its.Joints)
            && Structure.Members.SequenceEqual(its.Members)
            && Structure.Links.SequenceEqual(its.Links, Links)
            && Structure.Constraints.SequenceEqual(its.Constraints, Constraints);

        public override int GetHashCode() => HashCode.Combine(Structure.Joints.Count, Structure.Links.Count, Clad);
    }
}
