namespace Buildings.Analysis.Diaphragms.Testing;

internal sealed record TestedSheet(double E, double Nu, double Thickness, double Pitch, double Developed, double Length)
{
    public double StiffestG => G(0, Length);

    public double G(double k2, double length) => E * Thickness / ((2 * (1 + Nu) * Developed / Pitch) + (k2 / Math.Pow(length * Thickness, 2)));

    public double K2From(double g) => E * Thickness * ((1 / g) - (1 / StiffestG)) * Math.Pow(Length * Thickness, 2);

    public void Validate(Problems problems) => problems.Positive(E, "sheet.E");
}
