using Lab9.Grading.Harness;
using Lab9.Grading.Records;
using Lab9.Text;

namespace Lab9.Grading.Marking;

/// <summary>A row of the rubric.</summary>
/// <param name="Part">The Part that its points go to.</param>
/// <param name="Name">What a program does to earn them, as a sentence.</param>
/// <param name="Points">Its points, before --points scales them.</param>
/// <param name="Judge">Runs the check. It gives null only for a pass that was seen, and else what was seen instead.</param>
internal sealed record Check(Part Part, string Name, double Points, Func<StudentProgram, Finding?> Judge)
{
    /// <summary>The function that it tests, or null for main.</summary>
    public LabFunction? Function { get; private init; }

    /// <summary>Another of the student's functions that stays in place for it.</summary>
    public LabFunction? KeptFunction { get; private init; }

    public static Check Of(
        Part part, string name, double points, LabFunction function, TableInput[] sent, Func<Observation, Finding?> demand, LabFunction? keeping = null)
    {
        Finding? Judge(StudentProgram program) => NullIfAnyAttemptPasses(
            program.Attempts(function, keeping).Select(seen => seen.Only(sent)),
            seen => WhyNoResult(program, function, seen) ?? demand(seen));
        return new Check(part, name, points, Judge) { Function = function, KeptFunction = keeping };
    }

    public static Check OfHeader(Part part, string name, double points, LabFunction function, TableInput[] sent)
    {
        Check works = Of(part, name, points, function, sent, FunctionDemands.CheckDependsOnArguments);
        return works with { Judge = program => works.Judge(program) ?? FaultInHeader(program, function) };
    }

    /// <summary>A check of main's loop. Each of the pairs is typed in a short run of its own.</summary>
    public static Check OfMain(string name, double points, string[] pairs, Func<TypedRuns, string, Finding?> demand)
    {
        Finding? JudgeRuns(TypedRuns runs) =>
            runs.WhyItDoesNotRead() ?? pairs.Select(pair => demand(runs, pair)).FirstOrDefault(finding => finding is not null);
        return new Check(Part.Main, name, points, program => NullIfAnyAttemptPasses(RunsOf(program, withLabWater: true), JudgeRuns));
    }

    /// <summary>A check of the figures that main's own constants give.</summary>
    public static Check OfConstants(string name, double points, string pair, Func<TypedRuns, string, Finding?> demand) =>
        new(Part.Main, name, points, program => NullIfAnyAttemptPasses(RunsOf(program, withLabWater: false), runs => demand(runs, pair)));

    private static IEnumerable<TypedRuns> RunsOf(StudentProgram program, bool withLabWater) =>
        program.AttemptsAtMain(withLabWater).Select(whole => new TypedRuns(whole));

    // The first attempt isolates the function best, so its finding is the one reported.
    private static Finding? NullIfAnyAttemptPasses<T>(IEnumerable<T> attempts, Func<T, Finding?> judge)
    {
        Finding? first = null;
        foreach (T attempt in attempts)
        {
            if (judge(attempt) is not Finding finding)
            {
                return null;
            }

            first ??= finding;
        }

        return first;
    }

    private static Finding? WhyNoResult(StudentProgram program, LabFunction function, Observation seen)
    {
        bool isDefined = program.Compiled.DefinitionOf(function) is not null;
        if (seen.Answers.Length > 0 || (isDefined && seen.Shortfall is not null))
        {
            return seen.Shortfall?.Finding;
        }

        string why = isDefined
            ? $"{function.Name} could not be called by itself"
            : $"No {function.Name} that takes the handout's {function.Parameters.Length} numbers was found";
        return new Finding(new Mistake(FindingCode.MissingFunction, $"Write {function.Header}."), $"{why}, and no output shows one at work.");
    }

    private static Finding? FaultInHeader(StudentProgram program, LabFunction function)
    {
        var mistake = new Mistake(FindingCode.Signature, $"The header must be {function.Header}.");
        if (program.Compiled.DefinitionOf(function) is not Definition definition || program.HasItsOwnConvention(function))
        {
            return new Finding(
                mistake with { Hint = $"{mistake.Hint} It takes SI units, so convert the roughness in main." },
                $"{function.Name} could not be called with the handout's name, order and units, so it was marked by the output that uses it.");
        }

        return definition.HasTheHandoutsHeader ? null : new Finding(mistake, $"Its header is {PlainText.Excerpt(definition.Header, 160)}.");
    }
}
