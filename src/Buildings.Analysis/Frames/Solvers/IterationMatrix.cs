namespace Buildings.Analysis.Frames;

/// <summary>The factorised tangent stiffness Kt that <see cref="Newton"/> iterates with, and what it was formed from.</summary>
internal sealed class IterationMatrix(Equations equations)
{
    /// <summary>An axial force that changes by less than this part of itself hardly changes Kt.</summary>
    private const double SmallChange = 1e-3;

    /// <summary>Nor does one that changes by less than this part of the largest.</summary>
    private const double SmallForce = 1e-5;

    /// <summary>The first stiffening that is tried: well above the residual stiffness, which did not serve.</summary>
    private const double LeastStiffening = 1e-6;

    private double[] links = equations.Elastic.Stiffness.Links;
    private double[]? tensions;

    // The part of their elastic stiffness that slack links last had to be given.
    private double stiffening = LeastStiffening;

    public Tangent Tangent { get; private set; } = equations.Elastic;

    /// <summary>It is positive definite only because slack links were given a stiffness that they lack.</summary>
    public bool IsStiffened { get; private set; }

    public bool HasLinks(double[] now) => now.AsSpan().SequenceEqual(links);

    public bool HasTensions(double[]? now) => AreAlike(tensions, now);

    /// <summary>Whether two sets of axial forces give nearly the same Kt. Null is none at all.</summary>
    public static bool AreAlike(double[]? before, double[]? now)
    {
        if (now is null || before is null)
        {
            return now == before;
        }

        var floor = SmallForce * now.Select(Math.Abs).DefaultIfEmpty().Max();
        return !now.Where((tension, m) => Math.Abs(tension - before[m]) > SmallChange * Math.Abs(tension) + floor).Any();
    }

    /// <summary>Factorises anew. False, keeping the old factor, if Kt is not positive definite.</summary>
    public bool TryUpdate(Stiffness stiffness, double[]? axialForces, State state)
    {
        stiffening = Math.Max(LeastStiffening, stiffening / 4);
        var exact = equations.TangentOf(stiffness);
        if ((exact ?? Stiffened(stiffness, state)) is not { } tangent)
        {
            return false;
        }

        GiveUp();
        Tangent = tangent;
        IsStiffened = exact is null;
        links = stiffness.Links;
        tensions = axialForces;
        return true;
    }

    /// <summary>Goes back to the elastic stiffness, and leaves the memory of its own factor for another.</summary>
    public void GiveUp()
    {
        if (Tangent != equations.Elastic)
        {
            Tangent.GiveUp();
        }

        Tangent = equations.Elastic;
        IsStiffened = false;
        links = Tangent.Stiffness.Links;
        tensions = null;
    }

    /// <summary>
    /// A frame that would topple within its slack is held once the slack is taken up; of crossed ties, by one. The least
    /// stiffening that serves lets the search cross the slack in a few steps.
    /// </summary>
    private Tangent? Stiffened(Stiffness stiffness, State state)
    {
        var structure = equations.Structure;
        double Of(Link link, int k) => link.IsSlack(state.Deformations[structure.FirstLink + k])
            ? stiffening * equations.Elastic.Stiffness.Links[k] * (link.TensionOnly ? 0.5 : 1)
            : stiffness.Links[k];
        while (structure.Links.Exists(link => link.CanGoSlack))
        {
            var tangent = equations.TangentOf(stiffness with { Links = [.. structure.Links.Select(Of)] });
            if (tangent is not null || stiffening == 1)
            {
                return tangent;
            }

            stiffening = Math.Min(1, 4 * stiffening);
        }

        return null;
    }
}
