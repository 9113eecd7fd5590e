using System.Collections.ObjectModel;

namespace Buildings.Analysis.Frames;

/// <summary>A structure in equilibrium under one case, by number. Results are read from it.</summary>
internal sealed record Solution(Structure Structure, Loading Loading, State State, double[] LinkForces, double[] ConstraintForces)
{
    /// <summary>A movement or force beyond this would overflow when results are multiplied together.</summary>
    private const double Overflow = 1e100;

    /// <summary>The largest force out of balance at any joint, over the largest load.</summary>
    public double Residual { get; init; }

    /// <summary>The largest load, reaction or member force, against which round-off is judged.</summary>
    public double ForceScale { get; init; }

    /// <summary>What the residual is a part of.</summary>
    public double LargestLoad { get; init; }

    public bool IsSecondOrder { get; init; }

    /// <summary>The cladding was fixed when the last of its load acted.</summary>
    public bool IsClad { get; init; }

    /// <summary>
    /// Null without a response spectrum. With one, the loading, state and forces here are those of the static loads alone, so
    /// every result must be read through <see cref="Parts"/>.
    /// </summary>
    public Superposed<Solution>? Shaken { get; init; }

    public Superposed<Solution> Parts => Shaken ?? new(this, []);

    /// <summary>In the order of their yielding.</summary>
    public IReadOnlyList<YieldedLink> Yielded { get; init; } = [];

    /// <summary>The constraints of the supports that have lifted off.</summary>
    public IReadOnlySet<int> Lifted { get; init; } = ReadOnlySet<int>.Empty;

    /// <summary>In a buckled or vibrating shape: by member, then by plane, the amplitudes of the bubble functions.</summary>
    public IReadOnlyDictionary<int, double[]?[]>? BubbleAmplitudes { get; init; }

    /// <summary>A place that has several links counts once.</summary>
    public IReadOnlyList<YieldEvent> Yielding => Yielded.Count == 0 ? [] :
    [
        .. Yielded.GroupBy(each => Structure.Links[each.Link].Name, (place, all) => new YieldEvent(place, all.First().LoadFactor)
        {
            Ductility = all.Max(link => link.Ductility) is < double.PositiveInfinity and var demand ? demand : null,
        }),
    ];

    /// <summary>The largest travel of a joint along an axis, with its sign; of those that tie to round-off, the first.</summary>
    public double PeakMovement
    {
        get
        {
            var peak = 0.0;
            foreach (var joint in Structure.RealJoints)
            {
                foreach (var movement in Dof.Of(State.Movements, joint)[..3])
                {
                    peak = Math.Abs(movement) > (1 + Precision.SameValue) * Math.Abs(peak) ? movement : peak;
                }
            }

            return peak;
        }
    }

    public double LargestMovement => Math.Abs(PeakMovement);

    public static Solution Of(Equations equations, Loading loading, State state, Balance balance, double largestLoad)
    {
        var structure = equations.Structure;
        if (!Array.TrueForAll(state.Movements, movement => Math.Abs(movement) < Overflow) || !(balance.ForceScale < Overflow))
        {
            throw Equations.OutOfRange();
        }

        for (var k = 0; k < structure.Links.Count && !equations.IsClad; k++)
        {
            state.Deformations[structure.FirstLink + k] *= structure.Links[k].IsCladding ? 0 : 1;
        }

        var constraintForces = equations.Unknowns.Constraints.Forces(balance.Unbalanced);
        return new(structure, loading, state, balance.Forces[structure.FirstLink..], constraintForces)
        {
            Residual = largestLoad > 0 ? balance.Error / largestLoad : 0,
            ForceScale = balance.ForceScale,
            LargestLoad = largestLoad,
            IsClad = equations.IsClad,
        };
    }

    /// <summary>A shape with no loads.</summary>
    public static Solution Of(Structure structure, double[] movements, Dictionary<int, double[]?[]>? bubbles = null) =>
        new(structure, new Loading(structure), State.Of(structure, movements), new double[structure.Links.Count],
            new double[structure.Constraints.Count])
        { BubbleAmplitudes = bubbles };

    /// <summary>How far a support stands clear of the ground, which may have settled. Negative if it has sunk in.</summary>
    public double Gap(int constraint) => Term.Sum(Structure.Constraints[constraint].Terms, State.Movements)
        - Loading.FixedSettlements.Where(each => each.Constraint == constraint).Sum(each => each.Value);

    /// <summary>A link's plastic deformation.</summary>
    public double Slip(int link) => Yielded.FirstOrDefault(each => each.Link == link)?.Slip ?? 0;

    /// <summary>A member's axial force, apart from its own loads.</summary>
    public double Tension(int member) => Structure.Members[member].Tie is { } tie
        ? LinkForces[tie]
        : Structure.Members[member].Beam.AxialStiffness * State.Deformations[Structure.PerMember * member];

    public Movement Movement(int joint)
    {
        var u = Shaken is null ? Dof.Of(State.Movements, joint) : Swung(Shaken, joint);
        return new(u[0], u[1], u[2], u[3], u[4], u[5]);
    }

    public double LinkForce(int link) => Shaken is null ? LinkForces[link] : SwungForce(Shaken, link);

    public MemberResult Member(int number)
    {
        if (Shaken is not null)
        {
            return new(Shaken.Map(part => part.Member(number)));
        }

        var member = Structure.Members[number];
        var deformations = State.Deformations.AsSpan(Structure.PerMember * number, Structure.PerMember).ToArray();
        var bubbles = BubbleAmplitudes?.GetValueOrDefault(number);
        var span = Loading.Spans[number];
        BendingPlane[]? planes =
            IsSecondOrder ? [.. member.Beam.Planes.Select((_, plane) => Structure.PlaneOf(number, plane, IsClad))] : null;
        var diagrams = new MemberDiagrams(member.Beam, span, deformations, Tension(number), planes, bubbles);
        var moved = (Movement(member.From).Translation, Movement(member.To).Translation);
        return new(member.Beam, diagrams, Structure.Joints[member.From].Position, Structure.Joints[member.To].Position, moved);
    }

    /// <summary>The whole structure's movements, for a buckled or vibrating shape.</summary>
    public Shape AsShape()
    {
        var joints = Structure.RealJoints;
        var names = Structure.RealJointNames;
        return new Shape(new FrameResponse
        {
            IsPlane = Structure.IsPlane,
            Nodes = new NamedValues<Movement>(names, k => Movement(joints[k])),
            Positions = new NamedValues<Vector3D>(names, k => Structure.Joints[joints[k]].Position),
            Members = new NamedValues<MemberResult>(Structure.MemberNames, Member),
        });
    }

    // These two stand apart, so that reading a static result allocates no closure.
    private static double[] Swung(Superposed<Solution> shaken, int joint) =>
        Array.ConvertAll(Dof.Directions, way => shaken.Read(part => part.State.Movements[new Dof(joint, way)]));

    private static double SwungForce(Superposed<Solution> shaken, int link) => shaken.Read(part => part.LinkForces[link]);
}
