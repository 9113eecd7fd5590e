using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The factorised stiffness of a structure in one state.</summary>
internal sealed class Tangent(Equations equations, Stiffness stiffness, IFactor factor) : IFactor
{
    /// <summary>The part of the load that refinement may leave: a tenth of what a linear solution aims at.</summary>
    private const double Refined = 1e-11;

    private const int MostRefinements = 200;

    public Stiffness Stiffness => stiffness;

    /// <summary>The factor alone, with no refinement.</summary>
    public IFactor Factor => factor;

    /// <summary>The response to loads on the unknowns.</summary>
    public State Respond(double[] loads)
    {
        if (equations.IsIllConditioned)
        {
            return Refine(loads, Refined * equations.Largest(loads));
        }

        double[] values = [.. loads];
        factor.Solve(values);
        return State.Of(equations.Structure, equations.Unknowns.Scatter(values));
    }

    public void Solve(double[] columns, int count = 1)
    {
        if (!equations.IsIllConditioned)
        {
            factor.Solve(columns, count);
            return;
        }

        var freedoms = equations.Unknowns.Freedoms;
        for (var first = 0; first < count * freedoms.Length; first += freedoms.Length)
        {
            var movements = Respond(columns[first..(first + freedoms.Length)]).Movements;
            for (var i = 0; i < freedoms.Length; i++)
            {
                columns[first + i] = movements[freedoms[i]];
            }
        }
    }

    public void GiveUp() => factor.GiveUp();

    /// <summary>Removes round-off by conjugate gradients on the members' own forces, with the factor as preconditioner.</summary>
    public State Refine(double[] loads, double allowed)
    {
        var structure = equations.Structure;
        var unknowns = equations.Unknowns;
        var response = State.Unloaded(structure);
        var search = new double[loads.Length];
        var previous = 1.0;
        double[] residual = [.. loads];
        for (var step = 0; step < MostRefinements && equations.Largest(residual) > allowed; step++)
        {
            double[] guess = [.. residual];
            factor.Solve(guess);
            var work = Vectors.Dot(guess, residual);
            Vectors.Add(work / previous, search, guess);
            search = guess;
            previous = work;
            var move = State.Of(structure, unknowns.Scatter(search));
            var forces = stiffness.Forces(move.Deformations);
            var length = work / Vectors.Dot(forces, move.Deformations);
            if (!double.IsFinite(length))
            {
                break;
            }

            response.Add(move, length);
            Vectors.Add(-length, unknowns.Gather(structure.NodalForces(forces)), residual);
        }

        return response;
    }
}
