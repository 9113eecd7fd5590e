namespace Buildings.Analysis.Frames;

/// <summary>One term of a sum over the joints' movements. A freedom is the place of a <see cref="Frames.Dof"/>.</summary>
internal readonly record struct Term(int Freedom, double Factor)
{
    public Dof Dof => Dof.At(Freedom);

    /// <summary>The terms of a joint's movement along a vector or, from Rx on, of its rotation about it.</summary>
    public static void Along(List<Term> terms, int joint, Vector3D vector, Direction first = Direction.X)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            if (vector[axis] != 0)
            {
                terms.Add(new(new Dof(joint, first + axis), vector[axis]));
            }
        }
    }

    public static double Sum(ReadOnlySpan<Term> terms, double[] movements)
    {
        var sum = 0.0;
        foreach (var term in terms)
        {
            sum += term.Factor * movements[term.Freedom];
        }

        return sum;
    }

    public static Term[] Moved(Term[] terms, int joints) =>
        Array.ConvertAll(terms, term => term with { Freedom = term.Dof with { Joint = term.Dof.Joint + joints } });
}

/// <summary>
/// A spring whose deformation is any linear sum of the joints' movements. Support springs, shear panels, diaphragm bays, chords
/// and walls are all links.
/// </summary>
internal sealed record Link(Term[] Terms, double Stiffness)
{
    /// <summary>The same sum as the equations take it: by <see cref="PartialSums"/>, if it is long.</summary>
    public Term[] ShortTerms { get => field ?? Terms; init; }

    /// <summary>For the order of yielding.</summary>
    public string Name { get; init; } = "";

    public double? Strength { get; init; }

    /// <summary>
    /// For a part that is rigid until it yields, the constraint that holds it so long. The stiffness then serves only to unload.
    /// </summary>
    public int? HeldBy { get; init; }

    /// <summary>Of the whole part, for its ductility, where this link is only the piece of it that yields.</summary>
    public double? WholeFlexibility { get; init; }

    public double Slack { get; init; }

    public bool TensionOnly { get; init; }

    /// <summary>It is missing until the building is clad.</summary>
    public bool IsCladding { get; init; }

    /// <summary>It holds the structure to the ground.</summary>
    public bool IsGrounded { get; init; }

    public bool CanGoSlack => TensionOnly || Slack > 0;

    /// <summary>The force at a deformation, were it never to yield.</summary>
    public double ElasticForce(double deformation) =>
        IsSlack(deformation) ? 0 : Stiffness * (deformation - Math.Sign(deformation) * Slack);

    public bool IsSlack(double deformation) => Math.Abs(deformation) < Slack || (TensionOnly && deformation < 0);
}

/// <summary>A linear sum of the joints' movements that is held at zero, or at a settlement.</summary>
/// <remarks>Its force has the sign that a stiff link with the same terms would have.</remarks>
internal sealed record Constraint(Term[] Terms)
{
    /// <inheritdoc cref="Link.ShortTerms"/>
    public Term[] ShortTerms { get => field ?? Terms; init; }

    /// <summary>It is missing until the building is clad.</summary>
    public bool IsCladding { get; init; }

    /// <summary>It holds the structure to the ground.</summary>
    public bool IsGrounded { get; init; }

    /// <summary>It only keeps the sum from falling: its force is never positive, and it gives way if the sum rises.</summary>
    public bool CanLiftOff { get; init; }
}
