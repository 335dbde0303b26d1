using Lab9.Input;

namespace Lab9.Grading.Harness;

/// <summary>One of the handout's functions.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Result">Its type.</param>
/// <param name="Parameters">The names of its parameters.</param>
/// <param name="ArgumentsFor">The arguments with which it is called for a pipe.</param>
/// <param name="FigureFor">The figure that it should then give.</param>
internal sealed record LabFunction(
    string Name, string Result, string[] Parameters, Func<Pipe, double[]> ArgumentsFor, Func<Pipe, double> FigureFor)
{
    public static readonly LabFunction FrictionFactor = new(
        "calcFrictionFactor",
        "double",
        ["R", "D", "epsilon"],
        pipe => [pipe.Reynolds, pipe.D, pipe.Epsilon],
        pipe => pipe.FrictionFactor);

    public static readonly LabFunction Reynolds = new(
        "calcReynolds",
        "double",
        ["rho", "V", "D", "mu"],
        pipe => [pipe.Rho, pipe.V, pipe.D, pipe.Mu],
        pipe => pipe.Reynolds);

    public static readonly LabFunction PressureLoss = new(
        "calcPressureLoss",
        "double",
        ["V", "L", "D", "rho", "mu", "epsilon"],
        pipe => [pipe.V, pipe.L, pipe.D, pipe.Rho, pipe.Mu, pipe.Epsilon],
        pipe => pipe.Loss);

    public static readonly LabFunction Table = new(
        "printTable",
        "void",
        ["V", "L", "rho", "mu", "epsilon"],
        pipe => [pipe.V, pipe.L, pipe.Rho, pipe.Mu, pipe.Epsilon],
        pipe => pipe.Loss);

    public static readonly LabFunction[] All = [FrictionFactor, Reynolds, PressureLoss, Table];

    public string Header => $"{Result} {Name}({string.Join(", ", Parameters.Select(parameter => $"double {parameter}"))})";

    /// <summary>The functions whose results depend on this one's, the nearest first.</summary>
    public LabFunction[] Callers => this == Table ? [] : this == PressureLoss ? [Table] : [PressureLoss, Table];

    /// <summary>The functions for which the handout's can stand in while this one is tested.</summary>
    public IEnumerable<LabFunction> Independent => All.Except(Callers).Where(other => other != this);

    /// <summary>The call for that pipe, as it would be written in C++.</summary>
    public string CallFor(Pipe pipe) => $"{Name}({NumberText.List(ArgumentsFor(pipe), ", ")})";
}
