using Lab9.Hydraulics.RootFinding;

namespace Lab9.Hydraulics;

/// <summary>
/// Finds the flows with a given head loss. Whether velocity or diameter is unknown, the search is
/// over Re, so that the jump at 2300 is in a known place and each side is searched by itself.
/// </summary>
internal sealed class ReynoldsSearch(double headLoss, Func<double, PipeFlow> flowAt)
{
    // A loss worked out at Re 2300 itself may come back a few bits inside the jump.
    private const double Rounding = 1e-14;

    private static readonly double LastLaminar = Math.BitDecrement(MoodyChart.LaminarLimit);

    public static NoSolutionException OutOfRange() => new($"the values are too large or too small to compute with");

    /// <summary>One or two flows, the turbulent one first.</summary>
    public List<PipeFlow> Solve(bool lossRises)
    {
        int sign = lossRises ? 1 : -1;
        List<PipeFlow> found = [.. new[] { Along(MoodyChart.LaminarLimit, 1, sign), Along(LastLaminar, -1, sign) }.OfType<PipeFlow>()];
        if (found.Count == 0)
        {
            (double laminar, double turbulent) = (flowAt(LastLaminar).Checked().HeadLoss, flowAt(MoodyChart.LaminarLimit).Checked().HeadLoss);
            throw new NoSolutionException(
                $"no flow loses {headLoss:g6} m: at Re 2300 the head loss jumps from {laminar:g6} m (laminar) to {turbulent:g6} m (turbulent)");
        }

        // A formula with no jump finds a root at the boundary from both sides.
        return found is [PipeFlow first, PipeFlow second] && first.Reynolds / second.Reynolds < 1 + 1e-9 ? [first] : found;
    }

    /// <summary>Searches from the boundary, up (1) or down (−1). The loss is nearly a power of Re, so in logarithms this is nearly a line.</summary>
    private PipeFlow? Along(double boundary, int direction, int sign)
    {
        PipeFlow At(double distance) => flowAt(boundary * Math.Exp(direction * distance));
        double Excess(double distance)
        {
            PipeFlow trial = At(distance);
            double loss = trial.FrictionFactor is double.NaN ? double.PositiveInfinity : trial.HeadLoss;
            return double.IsNaN(loss) ? throw OutOfRange() : direction * sign * Math.Log(loss / headLoss);
        }

        double atBoundary = Excess(0);
        if (atBoundary >= 0)
        {
            return atBoundary <= Rounding ? At(0).Checked() : null;
        }

        // It ends: Re leaves the range of a double by a distance of 1024.
        (double near, double far) = (0, 1);
        while (Excess(far) < 0)
        {
            (near, far) = (far, 2 * far);
        }

        PipeFlow flow = At(Brent.Root(Excess, near, far)).Checked();
        return Math.Abs(flow.HeadLoss / headLoss - 1) < 1e-9 ? flow : throw OutOfRange();
    }
}
