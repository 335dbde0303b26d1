using Lab9.Grading.Harness;
using Lab9.Grading.Records;
using Lab9.Input;
using Lab9.Text;

namespace Lab9.Grading.Marking;

/// <summary>What must come from a function. Each demand gives null if it is met, and else what came instead.</summary>
internal static class FunctionDemands
{
    // The handout's f is good to five decimal places.
    private const double FrictionTolerance = 1e-5;

    /// <summary>The -1 is misplaced, and the diagnosis has yet to find the limit that would explain it.</summary>
    public static readonly Mistake UnexplainedLimit = Mistake.WrongLimit with { Cause = null };

    private static readonly Mistake WrongLoss = new(
        FindingCode.WrongValue, "Compare your calcPressureLoss with Part IV of the handout, and its results with lab9 part5.");
    private static readonly Mistake WrongRow = new(
        FindingCode.WrongValue, "Each row should show what calcPressureLoss returns for that diameter and printTable's own arguments.");

    public static Finding? CheckDependsOnArguments(Observation seen) =>
        seen.DependsOnItsArguments ? null : new Finding(WrongFigureIn(seen), $"It gives the same, whatever it is given. {Describe(seen, seen.Answers[0])}");

    public static Finding? CheckFigures(Observation seen)
    {
        Observation water = seen.Only([.. seen.Answers.Select(answer => answer.Input).Where(input => input.IsWaterInSteel).Distinct()]);
        if (water.Judged().Length == 0)
        {
            return new Finding(WrongFigureIn(seen), $"It gives no figure at all. {Describe(seen, seen.Answers[0])}");
        }

        if (water.FirstWrongFigure(Observation.LooseRelativeError) is Answer wrong)
        {
            return new Finding(WrongFigureIn(seen), Describe(seen, wrong));
        }

        // Each other fluid is told by its viscosity. Its last row is the widest pipe, which must give a figure.
        bool IsAlwaysRefused(IEnumerable<Answer> fluid) => water.FirstMisplacedRefusal is null && fluid.All(answer => answer.IsRefusal);
        IEnumerable<Answer> forOthers = seen.Answers.Where(answer => !answer.Input.IsWaterInSteel);
        Answer? refused = forOthers.GroupBy(answer => answer.Input.Mu).FirstOrDefault(IsAlwaysRefused)?.Last();
        Answer? wrongForOthers = seen.FirstWrongFigure(Observation.LooseRelativeError) ?? refused;
        return wrongForOthers is null
            ? null
            : new Finding(Mistake.IgnoresParameter, $"It is right for the lab's water and steel. {Describe(seen, wrongForOthers)}");
    }

    public static Finding? CheckPrecision(Observation seen) =>
        CheckFigures(seen) ?? (seen.FirstWrongFigure(Observation.NoRelativeError) is Answer wrong ? new Finding(Mistake.Imprecise, Describe(seen, wrong)) : null);

    public static Finding? CheckReynolds(Observation seen) => ShowsTheReynoldsNumber(seen) ? null : CheckFigures(seen);

    public static Finding? CheckReynoldsPrecision(Observation seen) =>
        seen.Called == LabFunction.Reynolds ? CheckPrecision(seen) : CheckReynolds(seen);

    public static Finding? CheckLimit(Observation seen)
    {
        // Called by itself, it must return -1 and nothing like it.
        bool Refuses(Answer answer) => seen.Called == LabFunction.PressureLoss ? answer.Figures[0].Value == -1 : answer.IsRefusal;

        // A function that refuses everything shows no limit, so it is reported as giving no figure.
        if (seen.Answers.All(Refuses))
        {
            return CheckFigures(seen);
        }

        Answer? wrong = Array.Find(seen.Answers, answer => Refuses(answer) != answer.Pipe.IsTooSlow);
        return wrong is null ? null : new Finding(UnexplainedLimit, Describe(seen, wrong));
    }

    public static Finding? CheckNoPrinting(Observation seen) => seen.Printed.Length == 0
        ? CheckDependsOnArguments(seen)
        : new Finding(Mistake.StrayOutput, $"{seen.Called.Name} prints: {PlainText.Quote(seen.Printed.Split('\n')[0].Trim())}");

    public static Finding? CheckFriction(Observation seen)
    {
        if (seen.Called != LabFunction.FrictionFactor)
        {
            return CheckFigures(seen);
        }

        bool IsRight(Answer answer) => Math.Abs(answer.Figures[0].Value - answer.Pipe.FrictionFactor) < FrictionTolerance;
        return seen.Answers.FirstOrDefault(answer => !IsRight(answer)) is Answer wrong
            ? new Finding(Mistake.FrictionChanged, Describe(seen, wrong))
            : CheckNoPrinting(seen);
    }

    /// <summary>A sentence with the call, what it gave and what is due.</summary>
    public static string Describe(Observation seen, Answer answer)
    {
        bool isTable = seen.Called == LabFunction.Table;
        bool refusalIsDue = answer.Pipe.IsTooSlow && seen.Called != LabFunction.Reynolds;
        string due = !refusalIsDue ? NumberFormat.General(seen.Called.FigureFor(answer.Pipe), 9) : isTable ? "asterisks" : "-1";
        if (!isTable)
        {
            return $"{seen.Called.CallFor(answer.Pipe)} is {NumberFormat.General(answer.Figures[0].Value, 9)}, not {due}.";
        }

        string table = seen.IsOfTheProgram ? $"the table for {NumberText.List([answer.Pipe.V, answer.Pipe.L])}" : seen.Called.CallFor(answer.Pipe);
        return $"In {table}, the row for {NumberFormat.General(answer.Pipe.D)} has {PlainText.Excerpt(answer.Figures[0].Text)}, not {due}.";
    }

    private static Mistake WrongFigureIn(Observation seen) =>
        seen.IsOfTheProgram ? Mistake.WrongValue
        : seen.Called == LabFunction.Reynolds ? Mistake.WrongReynolds
        : seen.Called == LabFunction.Table ? WrongRow
        : WrongLoss;

    // If the caller gives -1 for exactly the slow rows, the Reynolds number is right, even if its own formula is not.
    private static bool ShowsTheReynoldsNumber(Observation seen) =>
        seen.Called != LabFunction.Reynolds && seen.FirstMisplacedRefusal is null && seen.Answers.Any(answer => answer.IsRefusal);
}
