namespace Buildings.Analysis.Frames;

/// <summary>Finds equilibrium at one level of load, with axial forces that bend, and links that go slack or yield.</summary>
/// <remarks>
/// Modified Newton-Raphson iteration with a line search (Crisfield 1991). For the movements u, the deformations v and the axial
/// forces N, each iteration forms
/// <code>
/// r = P - B'·q(v, N)            the residual, from the forces q in the members and links
/// Kt·δu = r                     with a tangent stiffness that is kept for as long as it serves
/// u += η·δu,  v += η·B·δu       with the η at which the potential energy is least
/// </code>
/// N is held until the links have settled, since that of the fixed-end state is not real, and from then on follows v.
/// An equilibrium is stable if Kt is positive definite.
/// </remarks>
internal sealed class Newton(Equations equations, bool secondOrder)
{
    /// <summary>The residual that counts as equilibrium, as a part of the forces: far below any digit shown.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>A residual this small needs no last step.</summary>
    private const double Polished = 1e-2 * Tolerance;

    /// <summary>Forces more than this many times the load earn no looser tolerance, lest a divergence pass.</summary>
    private const double MostForceOverLoad = 1e3;

    /// <summary>An iteration that leaves more than this part of the residual calls for a fresh tangent.</summary>
    private const double Slow = 0.1;

    /// <summary>One that leaves this part of it has stalled.</summary>
    private const double Stalled = 0.98;

    private const int MostStalls = 6;
    private const int BaseIterations = 200;
    private const int IterationsPerLink = 4;

    private readonly Structure structure = equations.Structure;
    private readonly IterationMatrix matrix = new(equations);

    public Equations Equations => equations;

    /// <summary>The last search failed because the structure had lost its stability.</summary>
    public bool LostStability { get; private set; }

    /// <summary>Null if there is no stable equilibrium.</summary>
    /// <param name="start">The last equilibrium, or null for the unloaded structure.</param>
    /// <param name="strengths">By link, the force at which it yields; infinite if it does not.</param>
    public Solution? Find(Solution? start, Loading loading, double[] strengths)
    {
        var links = new LinkLaws(equations, strengths);
        var state = StartingState(start, loading);
        double[]? tensions = secondOrder && start is not null ? [.. structure.Members.Select((_, m) => start.Tension(m))] : null;
        var tensionsFollow = false;
        var isPolished = false;
        var largestLoad = start?.LargestLoad ?? 0;
        var leastError = double.PositiveInfinity;
        var stalls = 0;
        LostStability = false;
        for (var i = 0; i < BaseIterations + IterationsPerLink * links.Nonlinear.Length && stalls < MostStalls; i++)
        {
            var earlier = tensions;
            tensions = tensionsFollow ? Tensions(state) : tensions;
            if (TangentStiffness(links, state, tensions, loading) is not { } stiffness)
            {
                return Unstable();
            }

            // r = P - B'·q
            var balance = new Balance(equations, loading, links.InternalForces(stiffness, state));
            if (i == 0)
            {
                largestLoad = Math.Max(largestLoad, balance.LargestLoad);
                Mechanisms.RefuseUnrestrained(equations, loading, largestLoad);
            }

            var converged = HasConverged(balance, largestLoad);
            if (converged && secondOrder && !tensionsFollow)
            {
                tensionsFollow = true;
                leastError = double.PositiveInfinity;
                continue;
            }

            // Kt waits for N to settle, unless progress is slow.
            // To second order, it is brought up to date at the equilibrium too, as the test of its stability.
            var linksChanged = !matrix.HasLinks(stiffness.Links);
            var isFollowing = tensionsFollow && !converged;
            var isSlow = isFollowing && balance.Error > Slow * leastError;
            var isShifting = isFollowing && !IterationMatrix.AreAlike(earlier, tensions);
            var isStale = linksChanged || isSlow || (!isShifting && !matrix.HasTensions(tensions));
            if (isStale && (secondOrder || !converged) && !matrix.TryUpdate(stiffness, tensions, state))
            {
                return Unstable();
            }

            // One more step leaves the residual too small to break a tie between equal results.
            if (converged && (isPolished || !secondOrder || balance.IsWithin(Polished, largestLoad)))
            {
                return Solution.Of(equations, loading, state, balance, largestLoad) with { IsSecondOrder = secondOrder };
            }

            isPolished |= converged;

            // While a frame topples within its slack, the residual rightly grows.
            var progressed = linksChanged || matrix.IsStiffened || balance.Error < Stalled * leastError;
            stalls = progressed ? 0 : stalls + 1;
            leastError = progressed ? balance.Error : leastError;
            Correct(state, balance, links);
        }

        return null;
    }

    /// <inheritdoc cref="IterationMatrix.GiveUp"/>
    public void GiveUpFactor() => matrix.GiveUp();

    private static bool HasConverged(Balance balance, double largestLoad) =>
        balance.IsWithin(Tolerance, largestLoad) && balance.Error <= MostForceOverLoad * Tolerance * largestLoad;

    /// <summary>The last equilibrium, with the fixed-end state of the load that has been added since.</summary>
    private State StartingState(Solution? start, Loading loading)
    {
        if (start is null)
        {
            return LinearSolver.FixedEndState(equations, loading);
        }

        // A support that had lifted comes back to the ground, if these equations hold it.
        var added = Loading.Sum(structure, [(loading, 1), (start.Loading, -1)]);
        added.FixedSettlements.AddRange(start.Lifted.Select(k => (k, -start.Gap(k))));
        var state = LinearSolver.FixedEndState(equations, added);
        state.Add(start.State);
        return state;
    }

    /// <summary>N, by member.</summary>
    private double[] Tensions(State state) => [.. structure.Members.Select((member, m) => member.Tie is { } tie
        ? structure.Links[tie].ElasticForce(state.Deformations[structure.FirstLink + tie])
        : member.Beam.AxialStiffness * state.Deformations[structure.PerMember * m])];

    /// <summary>That of each member under its N, and of each link. Null if a member buckles between its ends.</summary>
    private Stiffness? TangentStiffness(LinkLaws links, State state, double[]? tensions, Loading loading)
    {
        var firstOrder = equations.Elastic.Stiffness with { Links = links.Tangents(state) };
        return tensions is null ? firstOrder : firstOrder.SecondOrder(structure, tensions, loading, equations.IsClad);
    }

    /// <summary>Solves Kt·δu = r, and adds η·δu.</summary>
    private void Correct(State state, Balance balance, LinkLaws links)
    {
        Phases.Report("solve");
        var step = matrix.Tangent.Respond(balance.Residual);
        state.Add(step, links.LineSearch(state, step, balance, matrix));
    }

    private Solution? Unstable()
    {
        LostStability = true;
        return null;
    }
}
