namespace Buildings.Tests;

/// <summary>Comparisons of computed numbers. NaN is near nothing.</summary>
internal static class Near
{
    public static void Relative(double expected, double? actual, double tolerance = 1e-9) =>
        Absolute(expected, actual, tolerance * Math.Abs(expected));

    public static void Absolute(double expected, double? actual, double tolerance) =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= tolerance,
            FormattableString.Invariant($"Expected {expected} within {tolerance}, found {actual}."));
}
