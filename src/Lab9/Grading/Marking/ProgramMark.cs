using Lab9.Grading.Harness;
using Lab9.Grading.Judging;
using Lab9.Grading.Observing;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Text;

namespace Lab9.Grading.Marking;

/// <summary>One compiled program's results on the rubric, and any reasons why a person should look at them.</summary>
internal sealed class ProgramMark
{
    private const double ShareToReview = 0.2;

    private static readonly Lazy<Expectation> AllCasesInOne = new(() =>
    {
        GradingCase joined = GradingCase.Joined(GradingCase.BuiltIn());
        return Expectation.Of(joined, new Trial(Submission.RunLab(lab => lab.Run(), joined.Input)), wording: null);
    });

    private readonly StudentProgram program;

    public ProgramMark(HarnessedProgram compiled, TimeSpan limitOfOneRun, IReadOnlyDictionary<Part, double> points)
    {
        var allowance = new TimeAllowance(limitOfOneRun);
        program = new StudentProgram(compiled, Rubric.Inputs, allowance);

        // Every check is run before any is explained, so that a diagnosis cannot use up a check's time.
        CheckResult[] results = [.. Rubric.Checks.Select(check => new CheckResult(check, check.Judge(program)))];
        bool ranOutOfTime = allowance.RanOut;
        CheckResult[] ResultsOf(Part part) => Diagnosis.Explain(program, [.. results.Where(result => result.Check.Part == part)]);
        Parts = [.. Part.All.Select(part => new PartMark(part, points[part], ResultsOf(part)))];

        PartMark[] low = [.. Parts.Where(IsWrittenButEarnsLittle)];
        string?[] doubts = [DoubtAboutLow(low), .. Parts.Except(low).Select(DoubtAbout), DoubtAboutTheWhole(results, ranOutOfTime)];
        Doubts = [.. doubts.OfType<string>()];
    }

    public PartMark[] Parts { get; }

    public string[] Doubts { get; }

    private static LabFunction? FunctionOf(PartMark mark) => mark.Results[0].Check.Function;

    private static string? DoubtAboutLow(PartMark[] low)
    {
        string names = PlainText.List([.. low.Select(mark => FunctionOf(mark)?.Name ?? "main")]);
        return low.Length switch
        {
            0 => null,
            1 => $"{names} is written, but earns a fifth of its Part or less; that is often one slip",
            _ => $"{names} are written, but each earns a fifth of its Part or less",
        };
    }

    private bool IsWrittenButEarnsLittle(PartMark mark) =>
        mark.Share <= ShareToReview && (FunctionOf(mark) is not LabFunction function || program.Compiled.DefinitionOf(function) is not null);

    private bool FailsCheckCommand() => new CaseJudge(program.AsWritten, AllCasesInOne.Value).Judge().Count > 0;

    private string? DoubtAboutTheWhole(CheckResult[] results, bool ranOutOfTime)
    {
        if (results.All(result => result.Passed))
        {
            return FailsCheckCommand() ? "each Part is right by itself, but the whole program goes wrong on the cases of lab9 check" : null;
        }

        return ranOutOfTime ? "it used up its time, so some checks were cut short; a larger --timeout gives it more" : null;
    }

    private string? DoubtAbout(PartMark mark)
    {
        // The output that a function was marked by may have been spoilt by another Part.
        bool LostForItsOutput(CheckResult result) =>
            result.Finding is { Mistake.Code: not (FindingCode.Signature or FindingCode.MissingFunction) };
        bool WasSeenIndirectly(CheckResult result) =>
            result.Check.Function is LabFunction tested ? !program.CanCall(tested) : !program.Compiled.HasHarness;
        return mark.Results.Where(LostForItsOutput).Any(WasSeenIndirectly)
            ? $"the Part '{mark.Part.Name}' could be seen only through other code, which may be what lost its points"
            : null;
    }
}
