namespace Buildings.Analysis.Frames;

/// <param name="Frame">The number of its frame in a building, or 0.</param>
/// <param name="IsHelper">It only carries unknowns, such as a floor's turn in plan, and is no joint of the model.</param>
internal sealed record Joint(string Name, Vector3D Position, int Frame = 0, bool IsHelper = false)
{
    public string FullName => Frame > 0 ? FormattableString.Invariant($"{Frame}/{Name}") : Name;
}

/// <param name="Tie">For a tension-only member, the link that carries its axial force.</param>
internal sealed record Element(string Name, int From, int To, Beam Beam, int? Tie = null, int Frame = 0)
{
    /// <summary>For an upright member so wide that the spin of its mass counts: its polar moment of area over its area.</summary>
    public double PolarRadiusSquared { get; init; }

    /// <summary>One of the twelve freedoms of its ends, those of its start first.</summary>
    public int Freedom(int k) => k < Dof.PerJoint ? new Dof(From, (Direction)k) : new Dof(To, (Direction)(k - Dof.PerJoint));

    public string FullName => Frame > 0 ? FormattableString.Invariant($"{Frame}/{Name}") : Name;
}

/// <summary>Where the first joint, member, link and constraint of one frame stand in a larger structure.</summary>
internal readonly record struct Offsets(int Joint, int Member, int Link, int Constraint);

/// <summary>The one model that is solved: joints, members, links and constraints, by number.</summary>
internal sealed class Structure(bool isPlane)
{
    private double? typicalLength;

    public bool IsPlane => isPlane;

    public List<Joint> Joints { get; } = [];

    public List<Element> Members { get; } = [];

    public List<Link> Links { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    /// <summary>The joints of each floor or roof panel. A member between two of them is held sideways.</summary>
    public List<int[]> Surfaces { get; } = [];

    /// <summary>The weight on a helper, such as a wall's, moves as a mass with these joints, each taking a part.</summary>
    public List<(int Helper, int Joint, double Part)> CarriedMasses { get; } = [];

    /// <summary>By the link of each tension-only member, that of the one that crosses it; null for a lone one.</summary>
    public IReadOnlyDictionary<int, int?> RodPartners => field ??= CrossedRods.Of(this);

    /// <summary>The constraints that can lift off. Ask only once every frame is in place.</summary>
    public int[] LiftOffSupports => field ??= [.. Enumerable.Range(0, Constraints.Count).Where(k => Constraints[k].CanLiftOff)];

    /// <summary>Those that are not helpers. Ask for these three only once it is whole.</summary>
    public int[] RealJoints => field ??= [.. Enumerable.Range(0, Joints.Count).Where(k => !Joints[k].IsHelper)];

    public Names RealJointNames => field ??= new([.. RealJoints.Select(k => Joints[k].FullName)]);

    public Names MemberNames => field ??= new([.. Members.Select(member => member.FullName)]);

    public int Freedoms => Dof.PerJoint * Joints.Count;

    public IEnumerable<Dof> Dofs => Enumerable.Range(0, Freedoms).Select(Dof.At);

    /// <summary>The deformations of each member; in a list of all deformations the links' follow the members'.</summary>
    public int PerMember => isPlane ? Beam.PerPlane : 2 * Beam.PerPlane;

    public int FirstLink => PerMember * Members.Count;

    public int Deformations => FirstLink + Links.Count;

    /// <summary>The lever by which rotations are compared with movements, and moments with forces.</summary>
    public double TypicalLength => typicalLength ??= Members.Count > 0 ? Members.Sum(member => member.Beam.Length) / Members.Count
        : Extent > 0 ? Extent : 1;

    /// <summary>Of the first so many members. Null if there are none, or one has a material without weight.</summary>
    public double? Weight(int members) =>
        members == 0 ? null : Members.Take(members).Aggregate((double?)0, (sum, member) => sum + member.Beam.Weight);

    /// <summary>The greatest distance from the first joint.</summary>
    public double Extent => Joints.Count == 0 ? 0 : Joints.Max(joint => joint.Position.Minus(Joints[0].Position).Length);

    private PartialSums Sums => field ??= new(this);

    private ILookup<int, int> SurfacesAt => field ??= Surfaces
        .SelectMany((joints, surface) => joints.Select(joint => (Joint: joint, Surface: surface)))
        .ToLookup(each => each.Joint, each => each.Surface);

    /// <summary>By member: it belongs to a frame of a building, and lies in a floor or roof.</summary>
    private bool[] AreHeld => field ??= [.. Members.Select(member => member.Frame > 0 && LiesInSurface(member))];

    /// <summary>Ask only once every surface is in place.</summary>
    public bool LiesInSurface(Element member) => !isPlane && SurfacesAt[member.From].Intersect(SurfacesAt[member.To]).Any();

    /// <summary>For each floor or roof beside a member of a frame, whether it lies on the side of greater z.</summary>
    public List<bool> SheetedSides(Element member) => [.. SurfacesAt[member.From].Intersect(SurfacesAt[member.To])
        .Select(surface => Surfaces[surface].Any(joint => Joints[joint].Frame > member.Frame)).Distinct()];

    /// <summary>
    /// One bending plane of a member as axial force finds it. Once clad, a frame's beam in a floor or roof is held out of that
    /// frame's plane. A tie or brace between frames is not, since it need not be fastened to the sheeting.
    /// </summary>
    public BendingPlane PlaneOf(int member, int plane, bool clad)
    {
        var beam = Members[member].Beam;
        var sideways = Math.Abs(beam.Z.Z) >= Math.Abs(beam.Y.Z) ? 1 : 0;
        return clad && plane == sideways && AreHeld[member] ? beam.Planes[plane].Held : beam.Planes[plane];
    }

    public bool MovesIn(Direction direction) => !isPlane || direction.IsInPlane();

    public int Add(Joint joint) => Added(Joints, joint);

    /// <summary>A new freedom, on a helper of its own.</summary>
    public Dof AddFreedom(string name, Direction direction) => new(Add(new Joint(name, default, IsHelper: true)), direction);

    public int Add(Link link) => Added(Links, link.Terms.Length > PartialSums.Long
        ? link with { ShortTerms = Sums.Shorten(link.Terms, link.IsCladding) }
        : link);

    public int Add(Constraint constraint) => Added(Constraints, constraint.Terms.Length > PartialSums.Long
        ? constraint with { ShortTerms = Sums.Shorten(constraint.Terms, constraint.IsCladding) }
        : constraint);

    public int Add(Member member, int from, int to, Beam beam)
    {
        int? tie = null;
        if (member.TensionOnly)
        {
            tie = Add(new Link(Apart(from, to, beam.X), beam.AxialStiffness) { Name = member.Name, TensionOnly = true });
        }

        return Added(Members, new Element(member.Name, from, to, beam, tie));
    }

    /// <summary>The terms of the movement of one joint past another, along a direction.</summary>
    public static Term[] Apart(int from, int to, Vector3D direction)
    {
        var terms = new List<Term>();
        Term.Along(terms, to, direction);
        Term.Along(terms, from, direction.Times(-1));
        return [.. terms];
    }

    /// <summary>One to add to, in which every part keeps its number.</summary>
    public Structure Copy()
    {
        var copy = new Structure(isPlane);
        copy.Joints.AddRange(Joints);
        copy.Members.AddRange(Members);
        copy.Links.AddRange(Links);
        copy.Constraints.AddRange(Constraints);
        copy.Surfaces.AddRange(Surfaces);
        copy.CarriedMasses.AddRange(CarriedMasses);
        return copy;
    }

    /// <summary>Adds a copy of a frame, at distance <paramref name="z"/> along the building.</summary>
    public Offsets Append(Structure frame, int number, double z)
    {
        var at = new Offsets(Joints.Count, Members.Count, Links.Count, Constraints.Count);
        frame.Joints.ForEach(joint => Joints.Add(joint with { Frame = number, Position = joint.Position with { Z = z } }));
        frame.Members.ForEach(m =>
            Members.Add(m with { Frame = number, From = m.From + at.Joint, To = m.To + at.Joint, Tie = m.Tie + at.Link }));
        frame.Links.ForEach(link => Links.Add(link with
        {
            Terms = Term.Moved(link.Terms, at.Joint),
            ShortTerms = Term.Moved(link.ShortTerms, at.Joint),
            Name = link.Strength is null ? link.Name : FormattableString.Invariant($"{number}/{link.Name}"),
        }));
        frame.Constraints.ForEach(constraint => Constraints.Add(constraint with
        {
            Terms = Term.Moved(constraint.Terms, at.Joint),
            ShortTerms = Term.Moved(constraint.ShortTerms, at.Joint),
        }));
        return at;
    }

    /// <summary>Compatibility, v = B·u: the deformations of every member and link that go with the joints' movements.</summary>
    public double[] Deform(double[] movements)
    {
        var deformations = new double[Deformations];
        Deform(movements, deformations);
        return deformations;
    }

    public void Deform(double[] movements, double[] deformations)
    {
        for (var m = 0; m < Members.Count; m++)
        {
            var member = Members[m];
            member.Beam.Deform(Dof.Of(movements, member.From), Dof.Of(movements, member.To), deformations.AsSpan(PerMember * m));
        }

        for (var k = 0; k < Links.Count; k++)
        {
            deformations[FirstLink + k] = Term.Sum(Links[k].Terms, movements);
        }
    }

    /// <summary>Equilibrium, P = B'·q: the loads on the joints that these forces in the members and links balance.</summary>
    public double[] NodalForces(double[] forces)
    {
        var loads = new double[Freedoms];
        NodalForces(forces, loads);
        return loads;
    }

    public void NodalForces(double[] forces, double[] loads)
    {
        Array.Clear(loads);
        for (var m = 0; m < Members.Count; m++)
        {
            var member = Members[m];
            member.Beam.AddNodalForces(forces.AsSpan(PerMember * m), Dof.Of(loads, member.From), Dof.Of(loads, member.To));
        }

        for (var k = 0; k < Links.Count; k++)
        {
            foreach (var term in Links[k].Terms)
            {
                loads[term.Freedom] += term.Factor * forces[FirstLink + k];
            }
        }
    }

    private static int Added<T>(List<T> list, T item)
    {
        list.Add(item);
        return list.Count - 1;
    }
}
