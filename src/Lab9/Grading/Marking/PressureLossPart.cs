using Lab9.Grading.Judging;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;
using Lab9.Lab;
using Lab9.Text;
using static Lab9.Grading.Marking.PartMistakes;

namespace Lab9.Grading.Marking;

/// <summary>Marks calcPressureLoss, and that calcFrictionFactor is still the one supplied.</summary>
internal sealed class PressureLossPart(StudentCode code, Evidence evidence)
{
    private const double FormulaPoints = 8;
    private const double ParameterPoints = 4;
    private const double LimitPoints = 5;
    private const double FrictionPoints = 5;

    // The handout's f is good to five decimal places.
    private const double FrictionTolerance = 1e-5;
    private const double LossTolerance = 2e-4;

    private static readonly LabFunction Function = LabFunction.PressureLoss;

    // V, L, D, rho, mu and epsilon: the lab's water in cast iron, an oil, and air.
    private static readonly double[][] OtherPipes =
    [
        [0.8, 100, 0.05, 998.2, 1.002e-3, 0.26e-3], [2.5, 35, 0.3, 870, 0.02, 0.045e-3],
        [40, 2, 0.005, 1.23, 1.79e-5, 1.5e-6],
    ];

    // Re 3499, 3501 and 0. The last is where a function with no test may never return.
    private static readonly double[][] NearTheLimit =
        [.. new[] { 0.0702462, 0.0702864, 0 }.Select(V => new[] { V, 100, 0.05, 998.2, 1.002e-3, 0.045e-3 })];

    // R, D and epsilon. The first is the handout's worked example.
    private static readonly double[][] FrictionArguments = [[10000, 0.1, 0.0026], [39848, 0.05, 0.045e-3], [2e6, 0.75, 0.26e-3]];

    public List<Deduction> Mark()
    {
        if (code[Function] is Definition definition)
        {
            List<Deduction> deductions = Lighter(code.ReplaceableBelow(Function), MarkValues);
            if (!deductions.Exists(one => one.Points >= FormulaPoints) || !TakesOtherParameters())
            {
                return [.. InHeader(definition), .. deductions, .. InFriction()];
            }

            code.Disregard(Function);
        }

        if ((evidence.FromTable ?? evidence.FromProgram) is not FigureDiagnosis shown)
        {
            return [Missing(Function, Part.PressureLoss)];
        }

        // A changed calcFrictionFactor may be that very mistake in the formula.
        Deduction[] friction = [.. InFriction()];
        IEnumerable<Finding> formula = shown.Figures.Where(finding => finding.Mistake.Cause == "formula" && friction.Length == 0)
            .Take(1);
        IEnumerable<Deduction> limit = shown.Limit is null ? [] : [new Deduction(LimitPoints, shown.Limit)];
        return [Uncallable(Function), .. formula.Select(finding => new Deduction(FormulaPoints, finding)), .. limit, .. friction];
    }

    private static double Due(double[] pipe) =>
        PipeFriction.CalcPressureLoss(pipe[0], pipe[1], pipe[2], pipe[3], pipe[4], pipe[5]);

    private static string Difference((double[] Pipe, Figure Result) call) =>
        $"{CallText(Function, call.Pipe)} is {NumberFormat.General(call.Result.Value)}, not {NumberFormat.General(Due(call.Pipe))}.";

    private static bool HasWrongFigure((double[] Pipe, Figure Result) call) =>
        Due(call.Pipe) != -1 && call.Result.Value != -1 && !(Math.Abs(call.Result.Value / Due(call.Pipe) - 1) < LossTolerance);

    private static bool HasWrongLimit((double[] Pipe, Figure Result) call) => Due(call.Pipe) == -1 != (call.Result.Value == -1);

    // Its values make no sense for the handout's arguments, and yet the tables that are made from it do.
    private bool TakesOtherParameters() =>
        (evidence.FromTable ?? evidence.FromProgram) is FigureDiagnosis above
            && (above.Figures.Count == 0 || evidence.FromLoss is null);

    private List<Deduction> MarkValues(LabFunction[] replaced)
    {
        const double AllValues = FormulaPoints + ParameterPoints + LimitPoints;
        double[][] pipes = [.. Evidence.WaterRows, .. OtherPipes, .. NearTheLimit];
        Calls calls = code.Call(Function, pipes, replaced);
        (double[] Pipe, Figure Result)[] results = [.. pipes.Zip(calls.Results)];
        if (results.Length == 0)
        {
            return [NoReturn(Function, pipes[0], calls.Failure, AllValues)];
        }

        if (results.Length > 1 && results.All(call => call.Result == results[0].Result) && evidence.OfLoss(replaced) is null)
        {
            return [new Deduction(AllValues + FrictionPoints, WrongLoss, $"It returns the same, whatever it is given. {Difference(results[0])}")];
        }

        List<Deduction> deductions = [.. InPrinting(Function, calls), .. InFigures(results, replaced)];
        if (results.Length < pipes.Length)
        {
            deductions.Add(NoReturn(Function, pipes[results.Length], calls.Failure, LimitPoints));
        }
        else if (Array.FindIndex(results, HasWrongLimit) is int wrong and >= 0 && !MovedByAnotherMistake(replaced))
        {
            Finding? cause = evidence.OfLoss(replaced)?.Limit;
            string detail = $"{Difference(results[wrong])} {cause?.Detail}".TrimEnd();
            deductions.Add(
                new Deduction(LimitPoints, cause?.Mistake ?? FigureDiagnosis.WrongLimit with { Cause = null }, detail));
        }

        return deductions;
    }

    private bool MovedByAnotherMistake(LabFunction[] replaced) => evidence.OfLoss(replaced) is { Figures: [_, ..], Limit: null };

    private IEnumerable<Deduction> InFigures((double[] Pipe, Figure Result)[] results, LabFunction[] replaced)
    {
        int wrong = Array.FindIndex(results, HasWrongFigure);
        bool givesNone = results.All(call => call.Result.Value == -1 || Due(call.Pipe) == -1);
        if (wrong < 0 && !givesNone)
        {
            return [];
        }

        string detail = Difference(results[Math.Max(wrong, 0)]);
        if (wrong >= Evidence.WaterRows.Length)
        {
            return [new Deduction(ParameterPoints, IgnoresParameter, $"It is right for the lab's water and steel, but {detail}")];
        }

        if (evidence.OfLoss(replaced) is { Figures: [Finding first, ..] causes })
        {
            return [new Deduction(FormulaPoints, first.Mistake, string.Join(' ', [detail, .. causes.Select(cause => cause.Detail)]))];
        }

        Finding unexplained = new Finding(WrongLoss, detail).WithWarnings(code.Warnings);
        return [new Deduction(FormulaPoints + ParameterPoints, unexplained)];
    }

    private IEnumerable<Deduction> InFriction()
    {
        LabFunction friction = LabFunction.Friction;
        if (code[friction] is null)
        {
            return [];
        }

        Calls calls = code.Call(friction, FrictionArguments, []);
        foreach ((int i, double[] arguments) in FrictionArguments.Index())
        {
            if (i == calls.Results.Length)
            {
                return [NoReturn(friction, arguments, calls.Failure, FrictionPoints)];
            }

            double due = PipeFriction.CalcFrictionFactor(arguments[0], arguments[1], arguments[2]);
            if (!(Math.Abs(calls.Results[i].Value - due) < FrictionTolerance))
            {
                string detail = $"{CallText(friction, arguments)} is {NumberFormat.General(calls.Results[i].Value)}, not {NumberFormat.General(due)}.";
                Finding? cause = evidence.FromLoss?.Figures.FirstOrDefault(
                    finding => finding.Mistake == FigureMistakes.NaturalLog);
                return [new Deduction(FrictionPoints, cause?.Mistake ?? FrictionChanged, $"{detail} {cause?.Detail}".TrimEnd())];
            }
        }

        return InPrinting(friction, calls);
    }
}
