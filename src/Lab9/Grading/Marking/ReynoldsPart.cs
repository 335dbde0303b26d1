using Lab9.Grading.Reading;
using Lab9.Lab;
using Lab9.Text;
using static Lab9.Grading.Marking.PartMistakes;

namespace Lab9.Grading.Marking;

/// <summary>Marks calcReynolds.</summary>
internal static class ReynoldsPart
{
    private const double ValuePoints = 12;
    private const double ParameterPoints = 6;

    private static readonly LabFunction Function = LabFunction.Reynolds;

    // rho, V, D and mu: the lab's water, then an oil, air and mercury.
    private static readonly double[][] Fluids =
        [[998.2, 0.8, 0.05, 1.002e-3], [870, 1.7, 0.2, 0.032], [1.23, 40, 0.005, 1.79e-5], [13546, 0.3, 0.025, 1.55e-3]];

    public static List<Deduction> Mark(StudentCode code, Evidence evidence)
    {
        if (code[Function] is not Definition definition)
        {
            bool shown = (evidence.FromLoss ?? evidence.FromTable ?? evidence.FromProgram) is not null;
            return [shown ? Uncallable(Function) : Missing(Function, Part.Reynolds)];
        }

        Calls calls = code.Call(Function, Fluids, []);
        List<Deduction> deductions = [.. InHeader(definition), .. InPrinting(Function, calls)];
        if (calls.Results.Length < Fluids.Length)
        {
            return [.. deductions, NoReturn(Function, Fluids[calls.Results.Length], calls.Failure, ValuePoints)];
        }

        int[] handoutOrder = [0, 1, 2, 3];
        int wrong = Array.FindIndex(handoutOrder, i => !IsRight(calls.Results[i], Fluids[i], handoutOrder));
        if (wrong < 0)
        {
            return deductions;
        }

        // The product does not mind its order, so the parameters can only be out of place by where mu stands.
        int[][] otherOrders = [[3, 1, 2, 0], [0, 3, 2, 1], [0, 1, 3, 2]];
        bool reordered = otherOrders.Any(order => Fluids.Zip(calls.Results).All(one => IsRight(one.Second, one.First, order)));
        if (reordered && (evidence.FromLoss ?? evidence.FromTable ?? evidence.FromProgram) is { Figures: [] })
        {
            code.Disregard(Function);
            return [Uncallable(Function)];
        }

        string due = NumberFormat.General(Due(Fluids[wrong], handoutOrder));
        string detail = $"{CallText(Function, Fluids[wrong])} is {NumberFormat.General(calls.Results[wrong].Value)}, not {due}.";
        return [.. deductions, wrong == 0
            ? new Deduction(ValuePoints, WrongReynolds, detail)
            : new Deduction(ParameterPoints, IgnoresParameter, $"It is right for the lab's water, but {detail}")];
    }

    private static double Due(double[] fluid, int[] order) =>
        PipeFriction.CalcReynolds(fluid[order[0]], fluid[order[1]], fluid[order[2]], fluid[order[3]]);

    // Loose enough for a float, which costs in the header.
    private static bool IsRight(Figure result, double[] fluid, int[] order) =>
        Math.Abs(result.Value / Due(fluid, order) - 1) < 1e-4;
}
