using CsCheck;

namespace Lab9.Hydraulics.Tests;

public class FormulaTests
{
    // The two values, at (1e5, 1e-4) and (6000, 0.008), are from fluids 1.0.22, which rounds Swamee and Jain's
    // and Chen's constants differently. Those of the last two rows are from the ECI 146 formulas in Python.
    [Theory]
    [InlineData("blasius", 0.017792479529022645, 0.03594998075503168, 1e-14, 2.9)]
    [InlineData("haaland", 0.018265053014793857, 0.04402834514437874, 1e-14, 1.5)]
    [InlineData("swamee-jain", 0.018452424431901808, 0.04518940932978143, 1e-05, 3.1)]
    [InlineData("moody", 0.01809185666808665, 0.043378923652038576, 1e-14, 5.7)]
    [InlineData("churchill", 0.018462624566280075, 0.04520490138762409, 1e-14, 3.2)]
    [InlineData("chen", 0.018552817507472126, 0.04414722049668491, 1e-06, 0.35)]
    [InlineData("zigrang-sylvester", 0.01850021312358548, 0.04408607303283685, 1e-14, 0.12)]
    [InlineData("serghides", 0.01851358983180063, 0.044081013882323584, 1e-14, 0.004)]
    [InlineData("swamee-jain-5.76", 0.018465638114986412, 0.045219310171568744, 1e-14, 3.1)]
    [InlineData("haaland-1.1", 0.018311797800606964, 0.04447197551638775, 1e-14, 2.5)]
    public void AFormulaMatchesAPeerAndStaysNearTheRootOverItsRange(string name, double first, double second, double tolerance, double worstPercent)
    {
        FrictionMethod method = FrictionMethod.Named(name);
        Close.To(first, method.Solve(1e5, 1e-4).FrictionFactor, tolerance);
        Close.To(second, method.Solve(6000, 0.008).FrictionFactor, tolerance);

        ValidRange range = method.Range;
        Gen.Select(Seeded.LogUniform(Math.Max(range.MinReynolds, 4000), range.MaxReynolds), Seeded.LogUniform(1e-9, 1)).ForAll(
            point =>
            {
                double roughness = double.Lerp(range.MinRelativeRoughness, range.MaxRelativeRoughness, point.Item2);
                Close.To(Colebrook.FrictionFactor(point.Item1, roughness), method.Solve(point.Item1, roughness).FrictionFactor, worstPercent / 100);
            },
            samples: 3000);
    }

    [Theory]
    [InlineData("auto", 1e-15)]
    [InlineData("laminar", 1e-15)]
    [InlineData("churchill", 2e-3)]
    public void LaminarFlowIs64OverRe(string name, double tolerance) =>
        Seeded.LogUniform(1e-40, 2000).ForAll(reynolds => Close.To(64 / reynolds, FrictionMethod.Named(name).Solve(reynolds, 0.01).FrictionFactor, tolerance));

    [Fact]
    public void SerghidesSurvivesPassesThatAgreeExactly() =>
        Close.To(Math.Pow(2 * Math.Log10(0.05 / 3.7), -2), FrictionMethod.Named("serghides").Solve(1e30, 0.05).FrictionFactor, 1e-14);

    [Fact]
    public void AFormulaWithNoValueFails() => Assert.Contains("no value", FrictionMethod.Named("haaland").Solve(2, 0).Failure);

    [Fact]
    public void AnUnknownNameIsRefused() => Assert.Throws<ArgumentException>(() => FrictionMethod.Named("Fanning"));
}
