namespace Lab9.Hydraulics.RootFinding;

internal static class FixedPoint
{
    public static IEnumerable<Iterate> Iterates(Func<double, double> next, double guess)
    {
        while (true)
        {
            guess = next(guess);
            yield return new Iterate(guess);
        }
    }
}
