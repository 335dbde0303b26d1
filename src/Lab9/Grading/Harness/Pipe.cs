using Lab9.Grading.Judging;
using Lab9.Lab;

namespace Lab9.Grading.Harness;

/// <summary>The arguments of calcPressureLoss, and what the handout's functions give for them.</summary>
internal sealed record Pipe(double V, double L, double D, double Rho, double Mu, double Epsilon)
{
    public double Reynolds => PipeFriction.CalcReynolds(Rho, V, D, Mu);

    public double FrictionFactor => PipeFriction.CalcFrictionFactor(Reynolds, D, Epsilon);

    /// <summary>What the formula gives, even where the handout wants -1.</summary>
    public double Loss => FrictionFactor * (L / D) * Rho * (V * V / 2);

    public bool IsTooSlow => Reynolds < FigureModel.ReynoldsLimit;
}

/// <summary>The arguments of printTable. The other functions are called once for each of its rows.</summary>
internal sealed record TableInput(double V, double L, double Rho, double Mu, double Epsilon)
{
    public IEnumerable<Pipe> Rows => Enumerable.Range(0, LabProgram.Rows).Select(row => At(Math.Round(LabProgram.Diameter(row), 2)));

    public bool IsWaterInSteel => this == Water(V, L);

    /// <summary>The lab's own water, in its own steel.</summary>
    public static TableInput Water(double V, double L) =>
        new(V, L, FigureModel.Right.Density, FigureModel.Right.Viscosity, FigureModel.Right.Roughness);

    public Pipe At(double diameter) => new(V, L, diameter, Rho, Mu, Epsilon);
}
