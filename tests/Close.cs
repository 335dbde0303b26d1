namespace Lab9;

internal static class Close
{
    /// <summary>Asserts a relative error of at most <paramref name="tolerance"/>.</summary>
    public static void To(double expected, double? actual, double tolerance) =>
        Assert.True(Math.Abs((actual ?? double.NaN) - expected) <= tolerance * Math.Abs(expected), $"Expected {expected:R} within {tolerance} relative, but got {actual:R}.");
}
