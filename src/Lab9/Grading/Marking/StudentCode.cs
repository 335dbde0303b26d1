using System.Text.RegularExpressions;
using Lab9.Grading.Compiling;
using Lab9.Grading.Observing;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Input;

namespace Lab9.Grading.Marking;

/// <summary>What a function returned for each set of arguments, as far as it got, and what it printed by itself.</summary>
internal sealed record Calls(Figure[] Results, string Printed, Finding? Failure);

/// <summary>A student's compiled source: its functions one at a time, and the whole program.</summary>
internal sealed class StudentCode
{
    // A lab's output is a few kilobytes, and a smaller cap ends an endless loop sooner.
    private const int OutputBytes = 128 * 1024;

    private readonly Build build;
    private readonly RunLimits limits;
    private readonly Dictionary<LabFunction, Definition> callable;
    private readonly Dictionary<string, ProgramRun> runs = [];

    public StudentCode(SourceText source, Bench bench)
    {
        limits = bench.Limits;
        string outline = SourceRules.Outline(source.Code);
        callable = LabFunction.All.Select(function => Definition.Find(function, outline))
            .OfType<Definition>()
            .ToDictionary(one => one.Function);
        build = bench.Compiler.Build(Harness.Around(source, callable.Values));
        if (build.Fault is not null)
        {
            // Only the source as it was handed in can be blamed.
            build = bench.Compiler.Build(source);
            callable.Clear();
        }
    }

    public Finding? CompileFault => build.Fault;

    public IReadOnlyList<string> Warnings => build.Warnings;

    /// <summary>Null if the function cannot be called as the handout has it.</summary>
    public Definition? this[LabFunction function] => callable.GetValueOrDefault(function);

    /// <summary>For a function whose parameters prove to mean something other than the handout's.</summary>
    public void Disregard(LabFunction function) => callable.Remove(function);

    /// <summary>Those below that function (or below main, for null) that the handout's own can stand in for.</summary>
    public LabFunction[] ReplaceableBelow(LabFunction? function) =>
        [.. LabFunction.All.TakeWhile(lower => lower != function).Where(lower => this[lower] is Definition one && Harness.CanBeReplaced(one))];

    public Calls Call(LabFunction function, IEnumerable<double[]> arguments, LabFunction[] replaced)
    {
        ProgramRun run = Run(function, arguments, replaced);
        Figure[] results = [.. Result.Matches(run.OutputText).Select(match => new Figure(match.Groups[1].Value))];
        return new Calls(results, Result.Replace(run.OutputText, "").Trim(), run.Failure);
    }

    public Trial PrintTable(double[] arguments, LabFunction[] replaced) => new(Run(LabFunction.Table, [arguments], replaced));

    public ProgramUnderTest Program(LabFunction[] replaced, GradingCase control)
    {
        Submission whole = SubmissionFor(null, replaced);
        return new ProgramUnderTest(whole with { Run = (input, bytes) => whole.Run(input, Math.Min(bytes, OutputBytes)) }, control);
    }

    private static Regex Result => field ??= new($@"(?m)^{Harness.ResultMark}(\S+)");

    private ProgramRun Run(LabFunction function, IEnumerable<double[]> arguments, LabFunction[] replaced)
    {
        string input = string.Concat(arguments.Select(set => NumberText.List(set) + "\n"));
        string key = $"{function.Name} {replaced.Length} {input}";
        return runs.TryGetValue(key, out ProgramRun? run)
            ? run
            : runs[key] = SubmissionFor(function, replaced).Run(input, OutputBytes);
    }

    private Submission SubmissionFor(LabFunction? called, LabFunction[] replaced)
    {
        Launch launch = build.Launch!
            .With(Harness.CallVariable, called?.Name ?? "none")
            .With(Harness.ReplaceVariable, string.Join(' ', replaced.Select(function => function.Name).DefaultIfEmpty("none")));
        return (build with { Launch = launch }).AsSubmission("lab9.cpp", limits);
    }
}
