using Lab9.Grading.Judging;
using Lab9.Grading.Observing;
using Lab9.Grading.Records;

namespace Lab9.Grading.Marking;

/// <summary>
/// Marks main, by what check finds in the whole program. What is inside a table is printTable's, but for its figures.
/// </summary>
/// <param name="code">The student's.</param>
/// <param name="evidence">It holds the program as it was written.</param>
/// <param name="expected">The cases of check.</param>
/// <param name="wrongBelow">A lower Part has lost points for its figures.</param>
internal sealed class MainPart(StudentCode code, Evidence evidence, Expectation[] expected, bool wrongBelow)
{
    private const double ConstantPoints = 8;
    private const double NoMessagePoints = 3;

    // By a mistake's cause, or else its code. A wrong figure costs the constants' points.
    private static readonly Dictionary<string, double> Points = new()
    {
        ["no-loop"] = 12,
        ["integer-input"] = 8,
        ["crash"] = 8,
        ["timeout"] = 8,
        ["output-limit"] = 8,
        ["row-count"] = 8,
        ["wrong-sentinel"] = 6,
        ["no-validation"] = 6,
        ["stops-on-invalid"] = 5,
        ["zero-rejected"] = 3,
        ["table-after-sentinel"] = 3,
        ["float"] = PartMistakes.SignaturePoints,
        ["message-on-sentinel"] = 2,
    };

    public List<Deduction> Mark() => PartMistakes.Lighter(code.ReplaceableBelow(null), MarkWith);

    // A missing message shares its code with a table for a negative, and is the lesser fault.
    private static double PointsFor(Mistake mistake) => mistake == Mistake.NoMessage ? NoMessagePoints : Points[mistake.Name];

    private static bool IsAboutFigures(Mistake mistake)
    {
        bool hasItsOwnDeduction = mistake.Cause is "decimals" or "rows" or "float" or "integer-input";
        return mistake.Code == Mistake.RoughnessInMm.Code || (mistake.Code == Mistake.WrongValue.Code && !hasItsOwnDeduction);
    }

    private List<Deduction> MarkWith(LabFunction[] replaced)
    {
        ProgramUnderTest program = replaced.Length == 0
            ? evidence.Program
            : code.Program(replaced, GradingCase.ControlAmong(expected.Select(one => one.Case)));

        // With no table for the first case there is nothing to mark, and the other cases would only hang or flood alike.
        bool printsTables = program.Run(expected[0].Case).Tables.Count > 0 || program.Loop.Baseline is { Tables.Count: > 0 };
        Finding[] findings =
            [.. new ProgramJudge(program, printsTables ? expected : expected[..1], CheckMode.Values).Grade().Findings];
        if (!printsTables)
        {
            return [new Deduction(Part.Main.DefaultPoints, findings[0])];
        }

        IEnumerable<Deduction> inLoop = findings.Where(finding => Points.ContainsKey(finding.Mistake.Name))
            .DistinctBy(finding => finding.Mistake.Name)
            .Select(finding => new Deduction(PointsFor(finding.Mistake), finding));
        IEnumerable<Deduction> inConstants = findings
            .Where(finding => IsAboutFigures(finding.Mistake) && IsMains(finding.Mistake))
            .Take(1)
            .Select(finding => new Deduction(ConstantPoints, finding));
        return [.. inConstants, .. inLoop];
    }

    // Where the handout's functions cannot stand in, a wrong figure is main's only if no lower Part has paid for it.
    private bool IsMains(Mistake mistake)
    {
        bool isolated = code.ReplaceableBelow(null).Contains(LabFunction.Table);
        bool couldBeAConstant = mistake.Cause is "constant" or "swapped";
        return isolated || !wrongBelow || (couldBeAConstant && code[LabFunction.PressureLoss] is null);
    }
}
