using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>One bay of a diaphragm in one solution.</summary>
internal readonly record struct BayForces(double Shear, double PeakShear, double? ChordForce, double Deflection);

/// <summary>A diaphragm's place in the coupled structure. Each method is one way of adding it.</summary>
internal abstract class CoupledDiaphragm(CoupledModel model, DiaphragmPlan plan)
{
    public DiaphragmPlan Plan => plan;

    protected CoupledModel Model => model;

    /// <summary>Adds what a load along the diaphragm does besides loading the frames.</summary>
    public virtual void Load(Loading loading, double[]? perLength)
    {
    }

    /// <summary>By bay; null where it is missing.</summary>
    /// <param name="perLength">By bay, the load along it.</param>
    public abstract BayForces?[] Forces(Solution solution, double[]? perLength);

    /// <summary>The mean of the two frames' movements, and the sag in shear between them.</summary>
    protected double ShearDeflection(Solution solution, int bay, double perLength)
    {
        var (earlier, later, _, properties) = plan.Bays[bay]!;
        var ends = earlier.Mean.Movement(solution, model.Offsets[bay].Joint).Dot(earlier.Direction)
            + later.Mean.Movement(solution, model.Offsets[bay + 1].Joint).Dot(later.Direction);
        return ends / 2 + perLength * properties.Length * properties.Flexibility / 8;
    }
}
