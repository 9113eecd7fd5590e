namespace Buildings.Analysis.Frames;

/// <summary>Adds members to a structure, working out the stiffness of those that are alike only once.</summary>
internal sealed class Beams(Structure structure)
{
    private readonly Dictionary<Likeness, Beam> known = [];

    public int Add(Member member, int from, int to)
    {
        var span = structure.Joints[to].Position.Minus(structure.Joints[from].Position);
        var likeness = new Likeness(member, span);
        if (!known.TryGetValue(likeness, out var beam))
        {
            known[likeness] = beam = new Beam(member, span, structure.IsPlane);
        }

        return structure.Add(member, from, to, beam);
    }

    private sealed class Likeness(Member member, Vector3D span)
    {
        private readonly Member member = member;
        private readonly Vector3D span = span;

        public override bool Equals(object? obj) =>
            obj is Likeness other
            && span == other.span
            && member.Section == other.member.Section
            && member.Roll == other.member.Roll
            && member.FromEnd == other.member.FromEnd
            && member.ToEnd == other.member.ToEnd
            && member.TensionOnly == other.member.TensionOnly
            && member.Taper.SequenceEqual(other.member.Taper);

        public override int GetHashCode() =>
            HashCode.Combine(span.X, span.Y, span.Z, member.Section.A, member.Section.Iz, member.Roll);
    }
}
