namespace Lab9.Hydraulics.RootFinding;

internal static class FalsePosition
{
    /// <summary>The function must change sign between the ends.</summary>
    public static IEnumerable<Iterate> Iterates(Func<double, double> function, double low, double high)
    {
        (double atLow, double atHigh) = (function(low), function(high));
        while (true)
        {
            // There is no chord to an infinite end, so the bracket is halved until that end has moved.
            double cut = double.IsFinite(atHigh - atLow) && atHigh != atLow
                ? Math.Clamp(high - atHigh * (high - low) / (atHigh - atLow), low, high)
                : low / 2 + high / 2;
            yield return new Iterate(cut, (low, high));

            double atCut = function(cut);
            if (Math.Sign(atCut) == Math.Sign(atLow))
            {
                (low, atLow) = (cut, atCut);
            }
            else
            {
                (high, atHigh) = (cut, atCut);
            }
        }
    }
}
