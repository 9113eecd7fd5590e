using Buildings.Analysis.Frames;
using Buildings.Analysis.Interaction;
using CsCheck;
using static Buildings.Analysis.Tests.Interaction.Shed;

namespace Buildings.Analysis.Tests.Interaction;

/// <summary>Levels of so many joints that their means are formed by partial sums.</summary>
public class WideBuildingTests
{
    [Theory]
    [InlineData(DiaphragmMethod.Springs)]
    [InlineData(DiaphragmMethod.Beam)]
    [InlineData(DiaphragmMethod.Rigid)]
    public void Twice_the_width_takes_twice_the_matrix(DiaphragmMethod method)
    {
        int Entries(int spans) => new BuildingOnBases(BuildingLayout.Of(Wide(spans, 4) with { Method = method }), null, default)
            .Clad.Equations.Assembly.Pattern.Rows.Length;
        Assert.InRange((double)Entries(200) / Entries(100), 1.9, 2.2);
    }

    [Theory]
    [InlineData(17)]
    [InlineData(70)]
    public void Wide_frames_are_a_chain_of_springs(int spans)
    {
        // Under a load that is spread as the mean is, frame i has the factor 1 - cosh((i - n/2)α) / cosh(nα/2).
        const int bays = 6;
        const double w = 3, c = 2e-5;
        var building = Wide(spans, bays) with { Roof = new() { Flexibility = [c] }, Walls = [new RigidWall(FrameSet.Ends)] };
        var result = building.Solve(new DiaphragmLoad("roof", w));
        var k = result.Frames[1].Levels[0].Sway.Bare!.Value / (w * 6);
        var alpha = Math.Acosh(1 + c / k / 2);
        Assert.All(Enumerable.Range(1, bays - 1), i => Near.Relative(
            1 - Math.Cosh((i - bays / 2.0) * alpha) / Math.Cosh(bays * alpha / 2), result.Frames[i].Levels[0].Sway.Factor));
    }

    [Fact]
    public void Long_links_and_constraints_act_as_they_do_when_left_whole() =>
        Gen.Select(Gen.Int[40, 150], Gen.Int).Sample(
            (count, seed) =>
            {
                var (shortened, whole) = (Solve(count, seed, shortens: true), Solve(count, seed, shortens: false));
                Assert.True(shortened.Structure.Joints.Count > count);
                var size = whole.LargestMovement;
                Assert.All(Enumerable.Range(0, count), k =>
                    Near.Absolute(whole.Movement(k).X, shortened.Movement(k).X, 1e-9 * size));
                Near.Relative(whole.LinkForces[^1], shortened.LinkForces[^1], 1e-7);
                Near.Relative(whole.ConstraintForces[^1], shortened.ConstraintForces[^1], 1e-7);
            },
            seed: "0000000000ab",
            iter: 20,
            threads: 1);

    private static Building Wide(int spans, int bays) =>
        Of(new GridFrame(Equal(spans, 7), [4], Column, Rafter) { Bases = Fixity.Rigid }, bays) with
        {
            Walls = [new SpringWall(FrameSet.All, [1e5])],
            Loads = [new("wind", [Wind])],
        };

    /// <summary>Joints on springs, with one link and one constraint over random sums that overlap.</summary>
    private static Solution Solve(int count, int seed, bool shortens)
    {
        var random = new Random(seed);
        var structure = new Structure(isPlane: true);
        var joints = Enumerable.Range(0, count).Select(k => structure.Add(new Joint($"{k}", new(k, 0)))).ToList();
        joints.ForEach(k =>
            structure.Add(new Link([new(new Dof(k, Direction.X), 1)], 1 + random.NextDouble()) { IsGrounded = true }));
        Term[] Sum(int first) => [.. joints[first..].Select(k => new Term(new Dof(k, Direction.X), random.NextDouble() - 0.3))];
        var (link, constraint) = (new Link(Sum(0), 5), new Constraint(Sum(3)));
        if (shortens)
        {
            structure.Add(link);
            structure.Add(constraint);
        }
        else
        {
            structure.Links.Add(link);
            structure.Constraints.Add(constraint);
        }

        var loading = new Loading(structure);
        joints.ForEach(k => loading.OnJoints[new Dof(k, Direction.X)] = random.NextDouble());
        return LinearSolver.Solve(new Equations(structure), [loading]).Single();
    }
}
