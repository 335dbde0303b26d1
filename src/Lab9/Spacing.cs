namespace Lab9;

/// <summary>Evenly spaced values. Each comes from an integer index, and both ends are exact.</summary>
internal static class Spacing
{
    public static IEnumerable<double> Linear(double first, double last, int count) =>
        Between(first, last, count, share => first + (last - first) * share);

    public static IEnumerable<double> Logarithmic(double first, double last, int count) =>
        Between(first, last, count, share => Math.Pow(10, double.Lerp(Math.Log10(first), Math.Log10(last), share)));

    private static IEnumerable<double> Between(double first, double last, int count, Func<double, double> at) =>
        Enumerable.Range(0, count).Select(i => i == 0 ? first : i == count - 1 ? last : at((double)i / (count - 1)));
}
