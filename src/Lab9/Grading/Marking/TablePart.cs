using System.Text.RegularExpressions;
using Lab9.Grading.Judging;
using Lab9.Grading.Observing;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Input;
using static Lab9.Grading.Marking.PartMistakes;

namespace Lab9.Grading.Marking;

/// <summary>Marks printTable.</summary>
/// <param name="code">The student's.</param>
/// <param name="evidence">What it gives for the lab's water.</param>
/// <param name="wrongBelow">A lower Part has lost points for its figures.</param>
internal sealed class TablePart(StudentCode code, Evidence evidence, bool wrongBelow)
{
    private const double FigurePoints = 6;
    private const double ParameterPoints = 4;
    private const double HeadingPoints = 3;
    private const double RowPoints = 5;
    private const double DecimalPoints = 4;
    private const double AsteriskPoints = 5;

    private static readonly LabFunction Function = LabFunction.Table;

    // V, L, rho, mu and epsilon: an oil in cast iron.
    private static readonly double[] OtherFluid = [1.7, 35, 870, 0.05, 0.26e-3];

    public List<Deduction> Mark()
    {
        if (code[Function] is Definition definition)
        {
            List<Deduction> deductions = Lighter(code.ReplaceableBelow(Function), MarkCalls);
            bool figuresAreOff = deductions.Exists(
                one => one.Points >= FigurePoints || one.Finding.Mistake == TableJudge.MisplacedAsterisks);
            if (!figuresAreOff || !TakesOtherParameters())
            {
                return [.. InHeader(definition), .. deductions.Where(one => !IsMendedByMain(one))];
            }

            code.Disregard(Function);
        }

        return evidence.ProgramTables.Length == 0
            ? [Missing(Function, Part.Table)]
            : [Uncallable(Function), .. MarkProgramTables()];
    }

    private static List<Finding> Compare(double[] arguments, PrintedTable table)
    {
        ProgramRun due = Submission.RunLab(
            lab => lab.PrintTable(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]));
        return TableJudge.Compare($"the table for {NumberText.List(arguments[..2])}", new Transcript(due).Tables[0], table);
    }

    private static IEnumerable<Deduction> InLayout(IEnumerable<Finding> findings) =>
        from finding in findings.DistinctBy(finding => finding.Mistake.Identity)
        where !TableJudge.IsAboutFigures(finding)
        select new Deduction(LayoutPoints(finding.Mistake), finding);

    private static double LayoutPoints(Mistake mistake) => mistake.Name switch
    {
        "rows" => RowPoints,
        "decimals" => DecimalPoints,
        "minus-one-printed" => AsteriskPoints,
        _ => StrayPoints,
    };

    private static Regex WordOfAHeading => field ??= new(
        @"(?i)diam|pressure|drop|loss|\(m\)|\(pa\)");

    private bool TakesOtherParameters() =>
        evidence.FromProgram is FigureDiagnosis above && (above is { Figures: [], Limit: null } || evidence.FromTable is null);

    // main may set the stream to fixed, or the precision, once and for all.
    private bool IsMendedByMain(Deduction deduction) =>
        deduction.Finding.Mistake == Mistake.Decimals
        && evidence.ProgramTables.Length > 0
        && !InProgramTables().Any(finding => finding.Mistake == Mistake.Decimals);

    private IEnumerable<Finding> InProgramTables() =>
        evidence.ProgramTables.SelectMany(one => Compare(Evidence.WaterTable(one.Entry), one.Table));

    private List<Deduction> MarkCalls(LabFunction[] replaced)
    {
        const double AllButTheHeader = 27;
        List<Finding> findings = [];
        double[][] sets = [.. Evidence.WaterEntries.Select(Evidence.WaterTable)];
        foreach (double[] arguments in sets)
        {
            Trial trial = code.PrintTable(arguments, replaced);
            double points = arguments == sets[0] ? AllButTheHeader : AsteriskPoints;
            if (trial.Run.Failure is not null || trial.Tables.Count == 0)
            {
                Deduction none = trial.Run.Failure is not null
                    ? NoReturn(Function, arguments, trial.Run.Failure, points)
                    : new Deduction(points, Mistake.TableCount, $"{CallText(Function, arguments)} printed no table that could be read.");
                return [.. InLayout(findings), none];
            }

            findings.AddRange(Compare(arguments, trial.Tables[0]));
        }

        List<Deduction> deductions = [.. InLayout(findings)];
        if (!code.PrintTable(sets[0], replaced).Transcript.Gaps[0].Any(char.IsLetter))
        {
            deductions.Add(new Deduction(HeadingPoints, NoHeading, "It prints no heading above the rows."));
        }

        // A calculation that cannot be replaced brings its own mistake with it, and that has cost already.
        bool inherited = wrongBelow && !code.ReplaceableBelow(Function).Contains(LabFunction.PressureLoss);
        return inherited ? deductions : [.. deductions, .. InFigures(findings, replaced)];
    }

    private IEnumerable<Deduction> InFigures(List<Finding> findings, LabFunction[] replaced)
    {
        if (findings.Find(TableJudge.IsAboutFigures) is Finding wrong)
        {
            bool onlyAsterisks = !findings.Exists(finding => finding.Mistake == Mistake.WrongValue);
            Finding explained = evidence.OfTable(replaced)?.Explain(wrong).First() ?? wrong.WithWarnings(code.Warnings);
            return [new Deduction(onlyAsterisks ? AsteriskPoints : FigurePoints, explained)];
        }

        Trial other = code.PrintTable(OtherFluid, replaced);
        if (other.Tables is [PrintedTable table, ..] && !Compare(OtherFluid, table).Exists(TableJudge.IsAboutFigures))
        {
            return [];
        }

        return [new Deduction(ParameterPoints, IgnoresParameter, $"It is right for the lab's water and steel, but not for {CallText(Function, OtherFluid)}.")];
    }

    // Wrong figures here are charged where they are made: to the calculation, or to main.
    private List<Deduction> MarkProgramTables()
    {
        List<Deduction> deductions = [.. InLayout(InProgramTables())];
        if (evidence.Program.Loop.Baseline is Trial baseline && !WordOfAHeading.IsMatch(baseline.Transcript.Gaps[0]))
        {
            deductions.Add(
                new Deduction(HeadingPoints, NoHeading, "Nothing above the rows names the diameter or the pressure drop."));
        }

        return deductions;
    }
}
