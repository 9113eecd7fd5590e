using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Tests.Numerics;

public class WorkersTests
{
    [Theory]
    [InlineData(0, 4)]
    [InlineData(500, 1)]
    [InlineData(500, 4)]
    public void Results_come_in_the_order_of_their_jobs(int count, int atOnce) =>
        Assert.Equal(Enumerable.Range(0, count).Select(k => k * k), Workers.Run(count, atOnce, k => k * k));

    [Fact]
    public void Of_several_faults_the_first_jobs_is_thrown_though_it_comes_last()
    {
        using var laterHasFailed = new ManualResetEventSlim();
        int Job(int k)
        {
            if (k == 3)
            {
                // With one core the later job never starts.
                laterHasFailed.Wait(TimeSpan.FromSeconds(1));
            }

            if (k > 3)
            {
                laterHasFailed.Set();
            }

            return k < 3 ? k : throw new InvalidOperationException($"job {k}");
        }

        Assert.Equal("job 3", Assert.Throws<InvalidOperationException>(() => Workers.Run(50, 4, Job)).Message);
    }

    [Fact]
    public void Jobs_share_the_cores_and_give_them_back()
    {
        var cores = Environment.ProcessorCount;
        Assert.All(Workers.Run(3 * cores, cores, _ => Workers.Available), threads => Assert.Equal(1, threads));
        Assert.All(Workers.Run(3, 1, _ => Workers.Available), threads => Assert.Equal(cores, threads));
        Assert.Equal(cores, Workers.Available);
    }
}
