using Lab9.Grading.Harness;
using Lab9.Grading.Judging;
using Lab9.Grading.Records;
using Lab9.Grading.Running;

namespace Lab9.Grading.Marking;

/// <summary>Words the feedback on a Part's failed checks. It can name a cause, but it never moves a point.</summary>
internal static class Diagnosis
{
    /// <summary>The same results, with a cause in each finding about figures where one is proven.</summary>
    public static CheckResult[] Explain(StudentProgram program, CheckResult[] results)
    {
        CheckResult[] explained = [.. results.Select(result => result with { Finding = WithCause(program, result) })];

        // A changed calcFrictionFactor is the whole reason why the two functions together are wrong.
        int friction = Array.FindIndex(explained, result => result.Check.Function == LabFunction.FrictionFactor && !result.Passed);
        int together = Array.FindIndex(explained, result => result.Check.KeptFunction == LabFunction.FrictionFactor && !result.Passed);
        if (friction >= 0 && together >= 0)
        {
            Finding shown = explained[together].Finding!;
            Finding reason = shown.Mistake == FigureMistakes.NaturalLog ? shown : explained[friction].Finding!;
            explained[friction] = explained[friction] with { Finding = reason };
            explained[together] = explained[together] with { Finding = reason };
        }

        return explained;
    }

    private static Finding? WithCause(StudentProgram program, CheckResult result)
    {
        if (result.Finding is not Finding finding || finding.Mistake.Cause is not null)
        {
            return result.Finding;
        }

        Submission compiled = program.AsWritten.Submission;
        Mistake[] notAboutTheFormula = [Mistake.NoAsterisks, Mistake.IgnoresInput, MainDemands.Drift];
        if (finding.Mistake.Code != FindingCode.WrongValue || notAboutTheFormula.Contains(finding.Mistake))
        {
            return finding.WithWarnings(compiled.Warnings);
        }

        FigureDiagnosis? diagnosis = Diagnose(program, result.Check, compiled.Code);
        bool isAboutTheLimit = finding.Mistake == FunctionDemands.UnexplainedLimit;
        Finding[] causes = isAboutTheLimit && diagnosis?.Limit is Finding limit ? [limit] : [.. diagnosis?.Figures ?? []];
        if (causes.Length > 0)
        {
            return new Finding(causes[0].Mistake, string.Join(' ', [finding.Detail, .. causes.Select(cause => cause.Detail)]));
        }

        bool isFloat = finding.Mistake == Mistake.Imprecise && HasFloatIn(program, result.Check.Function);
        return isFloat ? finding with { Mistake = FigureMistakes.Float } : finding.WithWarnings(compiled.Warnings);
    }

    private static bool HasFloatIn(StudentProgram program, LabFunction? function) =>
        function is not null && program.Compiled.DefinitionOf(function)?.Header.Contains("float", StringComparison.Ordinal) == true;

    private static FigureDiagnosis? Diagnose(StudentProgram program, Check check, string? code)
    {
        // The model explains pressure drops, and knows nothing of a Reynolds number by itself.
        if (check.Function == LabFunction.Reynolds || check.Function == LabFunction.FrictionFactor)
        {
            return null;
        }

        IEnumerable<Sample> SamplesFor(params Entry[] entries) => check.Function is null
            ? Sample.In(program.AttemptsAtMain(withLabWater: false).First().Loop.TablesFor(entries))
            : program.Observe(check.Function, [.. entries.Select(entry => TableInput.Water(entry.V, entry.L))], check.KeptFunction)
                .Answers.Where(answer => answer.Pipe.D > 0)
                .Select(answer => new Sample(answer.Pipe.V, answer.Pipe.L, answer.Pipe.D, answer.Figures));

        Entry[] entries = [.. FigureDiagnosis.LongPipes, Entry.Of(Rubric.VelocityAtRe3501, 5e4), Entry.Of(Rubric.VelocityAtRe3499, 5e4)];
        return FigureDiagnosis.Of(SamplesFor(entries), entry => SamplesFor(entry), code);
    }
}
