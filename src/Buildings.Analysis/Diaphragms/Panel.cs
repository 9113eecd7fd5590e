namespace Buildings.Analysis.Diaphragms;

/// <summary>The make-up of one bay of a roof, floor or wall, from which its flexibility and strength follow.</summary>
public abstract record Panel
{
    private protected Panel()
    {
    }

    /// <summary>Adds the faults that do not depend on the panel's size.</summary>
    internal abstract void Validate(Problems problems, string path);

    /// <summary>The panel as built in one bay, counted from 1: the same instance unless that bay differs, as by an opening.</summary>
    internal virtual Panel InBay(int bay) => this;

    /// <exception cref="InvalidModelException">The panel cannot be built at this size.</exception>
    internal abstract PanelResult Analyse(PanelSetting setting);
}

/// <summary>Where a panel stands in a building.</summary>
/// <param name="Bay">The distance between the two frames (or a wall's storey height), across which the shear is carried.</param>
/// <param name="Depth">The length along those frames, which is the direction of the shear.</param>
/// <param name="Bays">Bays between the walls that hold the diaphragm; 1 for a lone cantilever panel.</param>
/// <param name="WithChords">False where the method bends the chords itself, so that their flexibility is left out.</param>
/// <param name="Path">The panel's place in the model, for messages: <c>roof.panel</c>.</param>
internal readonly record struct PanelSetting(double Bay, double Depth, int Bays, bool WithChords, string Path);
