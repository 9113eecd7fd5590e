using System.Globalization;
using Buildings.IO;

namespace Buildings.Cli.Studies;

/// <summary>
/// Part <paramref name="Number"/> of <paramref name="Of"/>, from 1. The parts are consecutive, so that in order they make the
/// whole.
/// </summary>
internal sealed record Shard(int Number, int Of)
{
    /// <param name="text"><c>I/N</c>; null is the whole.</param>
    public static Shard Parse(string? text) =>
        text is null ? new Shard(1, 1)
        : text.Split('/') is [var i, var n] && int.TryParse(i, CultureInfo.InvariantCulture, out var number)
            && int.TryParse(n, CultureInfo.InvariantCulture, out var of) && number >= 1 && number <= of ? new Shard(number, of)
        : throw new InputException($"--shard {text}", 0, "write I/N, with I from 1 to N, as in 3/16.");

    public (long First, long End) Within(long count) => (count * (Number - 1) / Of, count * Number / Of);
}
