using Lab9.Grading.Running;
using Lab9.Input;

namespace Lab9.Grading.Harness;

/// <summary>How a program with the harness in it is to run. harness.cpp describes each setting.</summary>
/// <param name="Replaced">The functions for which the handout's stand in.</param>
internal sealed record HarnessMode(params LabFunction[] Replaced)
{
    /// <summary>The function to call by itself. When it is null, the whole program runs.</summary>
    public LabFunction? Called { get; init; }

    /// <summary>One call is made for each of these.</summary>
    public Pipe[] Pipes { get; init; } = [];

    /// <summary>The calls wait until main has set up whatever it sets up.</summary>
    public bool AfterSetUp { get; init; }

    /// <summary>The handout's calcPressureLoss uses the lab's water, so that a wrong constant in main hides nothing else.</summary>
    public bool WithLabWater { get; init; }

    public Dictionary<string, string> Environment() => new()
    {
        ["LAB9_CALL"] = Called?.Name ?? "",
        ["LAB9_ARGUMENTS"] = Called is null ? "" : NumberText.List([Called.Parameters.Length, .. Pipes.SelectMany(Called.ArgumentsFor)]),
        ["LAB9_AFTER_SET_UP"] = AfterSetUp ? "1" : "",
        ["LAB9_REPLACE"] = string.Join(' ', Replaced.Select(function => function.Name)),
        ["LAB9_WATER"] = WithLabWater ? "1" : "",
    };
}

/// <summary>A student's compiled program, which can be run in any mode.</summary>
/// <param name="Definitions">The handout's functions that its source defines.</param>
/// <param name="HasHarness">False if it compiled only without the harness, so that it can run only as it was written.</param>
/// <param name="In">Gives the program in a mode.</param>
internal sealed record HarnessedProgram(IReadOnlyList<Definition> Definitions, bool HasHarness, Func<HarnessMode, Submission> In)
{
    public Definition? DefinitionOf(LabFunction function) => Definitions.FirstOrDefault(one => one.Function == function);

    public bool CanCall(LabFunction function) => HasHarness && DefinitionOf(function) is not null;

    public bool CanReplace(LabFunction function) => HasHarness && DefinitionOf(function) is { CanBeReplaced: true };
}
