namespace Buildings.Analysis.Frames;

/// <summary>The movement of a node in global axes; rotations are in radians.</summary>
public readonly record struct Movement(double X, double Y, double Z, double Rx, double Ry, double Rz)
{
    /// <summary>One of the six.</summary>
    public double this[Direction direction] => (int)direction switch { 0 => X, 1 => Y, 2 => Z, 3 => Rx, 4 => Ry, _ => Rz };

    internal Vector3D Translation => new(X, Y, Z);
}

/// <summary>What a support does to the structure, in global axes.</summary>
public readonly record struct Reaction(double Fx, double Fy, double Fz, double Mx, double My, double Mz)
{
    /// <summary>The force along, or the moment about, one axis.</summary>
    public double this[Direction direction] => (int)direction switch { 0 => Fx, 1 => Fy, 2 => Fz, 3 => Mx, 4 => My, _ => Mz };
}

/// <summary>The forces at a cut through a member, in its local axes.</summary>
/// <param name="N">Positive in tension.</param>
/// <param name="Vy">dMz/dx.</param>
/// <param name="Vz">dMy/dx.</param>
/// <param name="T">Positive when its vector points out of the cut.</param>
/// <param name="My">Positive when it stretches the -z face.</param>
/// <param name="Mz">Positive when it stretches the -y face.</param>
public readonly record struct SectionForces(double N, double Vy, double Vz, double T, double My, double Mz)
{
    /// <summary>One of the six.</summary>
    public double this[SectionForce force] => (int)force switch { 0 => N, 1 => Vy, 2 => Vz, 3 => T, 4 => My, _ => Mz };
}

/// <summary>Names one of the <see cref="SectionForces"/>.</summary>
public enum SectionForce
{
    /// <summary>Axial force.</summary>
    N,

    /// <summary>Shear along local y.</summary>
    Vy,

    /// <summary>Shear along local z.</summary>
    Vz,

    /// <summary>Torque.</summary>
    T,

    /// <summary>Moment that goes with deflection along local z.</summary>
    My,

    /// <summary>Moment that goes with deflection along local y.</summary>
    Mz,
}
