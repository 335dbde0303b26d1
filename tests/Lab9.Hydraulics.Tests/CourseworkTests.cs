namespace Lab9.Hydraulics.Tests;

/// <summary>The figures of the course documents.</summary>
public class CourseworkTests
{
    private static readonly (double Reynolds, double Roughness)[] Eci146 =
        [(3e6, 8e-4), (3e6, 5e-5), (3e7, 1e-5), (3e7, 0.002), (3e7, 0.015), (3e5, 0.002), (3e5, 0.03), (3e4, 0.002), (3e4, 0.01), (3e5, 1e-10), (300, 1e-10)];

    [Theory]
    [InlineData("newton", 0.008, 6, 0.02896781)]
    [InlineData("fixed-point", 0.008, 9, 0.02896781)]
    [InlineData("fixed-point", 0.08, 9, 0.02896781)]
    [InlineData("bisection", null, 23, 0.02896781)]
    [InlineData("false-position", null, 28, 0.02896782)]
    public void Math376(string method, double? guess, int iterations, double expected)
    {
        FrictionSolution solution = SolveMath376(method, new() { Guess = guess, Bracket = (0.008, 0.08) });

        Assert.Equal((iterations, expected), (solution.Trace.Count, Math.Round(solution.FrictionFactor.Value, 8)));
    }

    [Fact]
    public void Math376NewtonFailsFromTheHighGuess()
    {
        FrictionSolution solution = SolveMath376("newton", new() { Guess = 0.08 });

        Assert.Null(solution.FrictionFactor);
        Assert.True(Assert.Single(solution.Trace).FrictionFactor < 0);
    }

    [Fact]
    public void Math376BrentFindsFzerosBracketAndSurvivesWhereItFails()
    {
        (double low, double high) = SolveMath376("brent", new() { Guess = 0.08 }).Trace[0].Bracket.Value;

        Assert.Equal((0.0288, 0.116204), (Math.Round(low, 6), Math.Round(high, 6)));
        Assert.Equal(0.02896781, SolveMath376("brent", new() { Guess = 0.008 }).FrictionFactor.Value, 5e-9);
    }

    [Fact]
    public void Eci146Regimes()
    {
        const FlowRegime Rough = FlowRegime.FullyRough, Between = FlowRegime.Transition;
        Assert.Equal(
            [Rough, Between, Between, Rough, Rough, Between, Rough, Between, Between, FlowRegime.Smooth, FlowRegime.Laminar],
            Eci146.Select(point => MoodyChart.Regime(point.Reynolds, point.Roughness)));
    }

    // The handout gives no counts. These are from its three methods written out in Python.
    [Theory]
    [InlineData("bisection", 0.1, "13 14 14 13 12 13 11 12 12 13")]
    [InlineData("bisection", 0.01, "16 17 17 16 15 16 15 16 15 17")]
    [InlineData("bisection", 0.001, "20 20 21 19 18 19 18 19 18 20")]
    [InlineData("bisection", 0.0001, "23 24 24 23 22 22 21 22 22 23")]
    [InlineData("fixed-point", 0.1, "3 4 3 2 2 3 2 4 3 5")]
    [InlineData("fixed-point", 0.01, "3 4 4 2 2 3 3 5 4 6")]
    [InlineData("fixed-point", 0.001, "3 5 5 3 2 4 3 6 4 7")]
    [InlineData("fixed-point", 0.0001, "4 6 5 3 3 5 3 6 5 8")]
    [InlineData("newton-x", 0.1, "2 3 3 2 2 2 2 3 2 3")]
    [InlineData("newton-x", 0.01, "2 3 3 2 2 3 2 3 2 3")]
    [InlineData("newton-x", 0.001, "3 3 3 2 2 3 2 3 3 4")]
    [InlineData("newton-x", 0.0001, "3 3 3 2 2 3 2 3 3 4")]
    public void Eci146TurbulentPoints(string method, double percent, string iterations)
    {
        var options = new IterationOptions { Guess = 0.05, Bracket = (0, 0.1), Stop = StopRule.Percent, Tolerance = percent };
        FrictionSolution[] solutions = [.. Eci146[..10].Select(point => FrictionMethod.Named(method).Solve(point.Reynolds, point.Roughness, options))];

        Assert.Equal(iterations, string.Join(' ', solutions.Select(solution => solution.Trace.Count)));
        Assert.All(solutions, solution => Close.To(solution.ExactFrictionFactor, solution.FrictionFactor, percent / 100));
    }

    [Fact]
    public void Eci146LastPointIsATrap()
    {
        Assert.Equal(64.0 / 300, MoodyChart.FrictionFactor(300, 1e-10));
        Assert.Equal(0.10037, FrictionMethod.Named("newton-x").Solve(300, 1e-10, new() { Guess = 0.05 }).FrictionFactor.Value, 5e-6);
        Assert.Contains("no sign change", FrictionMethod.Named("bisection").Solve(300, 1e-10, new() { Bracket = (0, 0.1) }).Failure);
    }

    [Theory]
    [InlineData(0.1, 1e4, false)]
    [InlineData(0.05, 1e4, true)]
    [InlineData(0.05, 1e5, false)]
    [InlineData(0.05, 1e6, false)]
    [InlineData(0.05, 1e7, false)]
    public void Chbe553Guesses(double guess, double reynolds, bool converges) => Assert.Equal(converges, SolveChbe553(guess, reynolds).Converged);

    [Theory]
    [InlineData(1e4, 0.0315782545534785)]
    [InlineData(1e7, 0.0124084906009095)]
    public void Chbe553ToMachinePrecision(double reynolds, double expected)
    {
        FrictionSolution solution = SolveChbe553(0.01, reynolds);

        Assert.Equal(expected, solution.FrictionFactor.Value, 1e-16);
        Assert.InRange(solution.Trace.Count, 6, 7);
    }

    [Fact]
    public void TheSweepHandoutsDampedSecantStopsShort()
    {
        FrictionSolution solution = FrictionMethod.Named("secant").Solve(59608.59291831286, 3.75e-4, new() { Guess = 0.1, SecondGuess = 0.2, Damping = 0.01, Tolerance = 1e-8 });

        Assert.Equal(1024, solution.Trace.Count);
        Close.To(0.0214939708542736, solution.FrictionFactor, 1e-12);
        Close.To(0.0214939708542736 - 0.02149298784572308, solution.Trace[^1].TrueError, 1e-7);
    }

    private static FrictionSolution SolveMath376(string method, IterationOptions options) =>
        FrictionMethod.Named(method).Solve(13743.016759776536, 3e-4, options with { Tolerance = 1e-8 });

    private static FrictionSolution SolveChbe553(double guess, double reynolds) =>
        FrictionMethod.Named("newton").Solve(reynolds, 1e-4, new() { Guess = guess, LogCoefficient = 0.86, Tolerance = 2.220446049250313e-16 });
}
