using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Tests.Frames;

/// <summary>Small frames in kN and m, for tests.</summary>
internal static class Sample
{
    public const double E = 2e8;
    public const double A = 0.01;
    public const double I = 5e-5;
    public const double EI = E * I;
    public const double Held = double.PositiveInfinity;

    public static Material Steel { get; } = new(E) { Weight = 77, Expansion = 1.2e-5 };

    public static Section Bar { get; } = new(Steel, A, I) { Iy = I / 4, J = 2e-6 };

    public static Member Hinged(string from, string to, Section? section = null) =>
        new(from + to, from, to, section ?? Bar) { FromEnd = MemberEnd.Hinged, ToEnd = MemberEnd.Hinged };

    public static Member Rigid(string from, string to) => new(from + to, from, to, Bar);

    public static Support Roller(string node) => new(node) { Y = Held };

    /// <summary>One member AB, from the origin.</summary>
    public static FrameModel Span(double x, double y, params Support[] supports) =>
        new() { Nodes = [new("A", 0, 0), new("B", x, y)], Members = [Rigid("A", "B")], Supports = supports };

    /// <summary>A straight row of members from node 0 to node <paramref name="pieces"/>.</summary>
    public static FrameModel Divided(int pieces, double x, double y, params Support[] supports) => new()
    {
        Nodes = [.. Enumerable.Range(0, pieces + 1).Select(k => new Node($"{k}", x * k / pieces, y * k / pieces))],
        Members = [.. Enumerable.Range(0, pieces).Select(k => new Member($"m{k}", $"{k}", $"{k + 1}", Bar))],
        Supports = supports,
    };

    public static FrameModel Each(this FrameModel model, Func<Member, Member> change) =>
        model with
        {
            Members = [.. model.Members.Select(change)],
        };

    public static FrameModel Under(this FrameModel model, params Load[] loads) => model with { Loads = [new("load", loads)] };

    public static FrameResponse Solve(this FrameModel model, params Load[] loads) =>
        model.Under(loads).Analyse().Cases["load"].Response;

    public static FrameModel SecondOrder(this FrameModel model) =>
        model with
        {
            Analysis = model.Analysis with { SecondOrder = true },
        };

    public static Buckling? Buckle(this FrameModel model, params Load[] loads) =>
        (model with { Analysis = new() { Buckling = true } }).Under(loads).Analyse().Cases["load"].Buckling;

    public static DistributedLoad Uniform(string member, LoadDirection direction, double w) => new(member, direction, w, w);
}
