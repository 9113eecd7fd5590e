using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The equilibrium of every joint, from the members' and links' own forces and not from the factorised matrix.</summary>
internal sealed class Balance
{
    /// <summary>The least force scale, as a part of the load: a structure that settles freely has no force to judge by.</summary>
    public const double LeastScale = 1e-5;

    public Balance(Equations equations, Loading loading, double[] forces)
    {
        var structure = equations.Structure;
        Forces = forces;
        Unbalanced = structure.NodalForces(forces);
        Vectors.Scale(-1, Unbalanced);
        Vectors.Add(1, loading.OnJoints, Unbalanced);
        var lever = structure.TypicalLength;
        Applied = Largest(loading.OnJoints, Dof.PerJoint, forcesInEach: 3, lever);
        var inMembers = Largest(forces.AsSpan(0, structure.FirstLink), structure.PerMember, forcesInEach: 1, lever);
        ForceScale = Math.Max(Math.Max(Applied, inMembers), Largest(Unbalanced, Dof.PerJoint, forcesInEach: 3, lever));
        Residual = equations.Unknowns.Gather(Unbalanced);
        Error = equations.Largest(Residual);
    }

    /// <summary>In the order of the deformations.</summary>
    public double[] Forces { get; }

    /// <summary>By freedom; in equilibrium, what the constraints carry.</summary>
    public double[] Unbalanced { get; }

    /// <summary>By unknown.</summary>
    public double[] Residual { get; }

    /// <summary>The largest residual, as a force.</summary>
    public double Error { get; }

    /// <summary>The largest load on a joint.</summary>
    public double Applied { get; }

    /// <summary>The largest load, reaction or member force.</summary>
    public double ForceScale { get; }

    /// <summary>What the residual is reported against. Taken before solving, it counts settlement and heat as loads.</summary>
    public double LargestLoad => Math.Max(Applied, Error);

    /// <summary>The residual is at most this part of the forces.</summary>
    public bool IsWithin(double part, double largestLoad) => Error <= part * Math.Max(ForceScale, LeastScale * largestLoad);

    /// <summary>Of values in groups, each some forces and then some moments, the largest as a force.</summary>
    private static double Largest(ReadOnlySpan<double> values, int group, int forcesInEach, double lever)
    {
        double force = 0, moment = 0;
        for (; values.Length > 0; values = values[group..])
        {
            for (var k = 0; k < forcesInEach; k++)
            {
                force = Math.Max(force, Math.Abs(values[k]));
            }

            for (var k = forcesInEach; k < group; k++)
            {
                moment = Math.Max(moment, Math.Abs(values[k]));
            }
        }

        return Math.Max(force, moment / lever);
    }
}
