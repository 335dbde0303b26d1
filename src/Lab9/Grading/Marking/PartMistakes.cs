using Lab9.Grading.Judging;
using Lab9.Grading.Records;
using Lab9.Text;

namespace Lab9.Grading.Marking;

/// <summary>
/// The mistakes that show only when a function is called by itself, and the deductions that every function shares.
/// </summary>
internal static class PartMistakes
{
    public const double SignaturePoints = 3;
    public const double StrayPoints = 2;

    public static readonly Mistake NoSource = new("no-source", "Hand in the source file, lab9.cpp.");
    public static readonly Mistake IgnoresParameter = new(
        "ignores-parameter", "Use the values that are passed in, not constants or global variables.");
    public static readonly Mistake FrictionChanged = new(
        "friction-changed", "Use calcFrictionFactor as it was supplied. It takes metres.");
    public static readonly Mistake NoHeading = new(
        "no-heading", "printTable should head its columns: Diameter (m), Pressure Drop (Pa).");
    public static readonly Mistake WrongReynolds = new(Mistake.WrongValue.Code, "The Reynolds number is rho * V * D / mu.");
    public static readonly Mistake WrongLoss = new(
        Mistake.WrongValue.Code, "The drop is f * (L / D) * rho * V * V / 2. Compare yours with lab9 part5.");

    public static Deduction Missing(LabFunction function, Part part) => new(
        part.DefaultPoints,
        new Mistake("missing-function", $"Write {function.Header}."),
        $"No {function.Name} that takes the handout's {function.Parameters.Length} numbers was found, and the program's output does not show one at work.");

    public static Deduction OtherSignature(LabFunction function, string detail) =>
        new(SignaturePoints, new Mistake("signature", $"The header must be {function.Header}."), detail);

    public static Deduction Uncallable(LabFunction function) =>
        OtherSignature(
            function,
            $"{function.Name} could not be called with the handout's name, order and units, so it was marked by the output that uses it.");

    /// <summary>Nothing, if it has the handout's header.</summary>
    public static IEnumerable<Deduction> InHeader(Definition definition)
    {
        string detail = $"Its header is {definition.Header}.";
        return definition.HasTheHandoutsHeader ? []
            : definition.UsesFloat ? [new Deduction(SignaturePoints, FigureMistakes.Float, detail)]
            : [OtherSignature(definition.Function, detail)];
    }

    public static IEnumerable<Deduction> InPrinting(LabFunction function, Calls calls) => calls.Printed.Length == 0 || calls.Failure is not null
        ? []
        : [new Deduction(StrayPoints, Mistake.StrayOutput, $"{function.Name} prints: {PlainText.Quote(calls.Printed.Split('\n')[0].Trim())}")];

    /// <summary>For the call with those arguments, which did not return.</summary>
    public static Deduction NoReturn(LabFunction function, double[] arguments, Finding? failure, double points) => new(
        points,
        failure?.Mistake ?? Mistake.Crash,
        $"{CallText(function, arguments)} did not return. {failure?.Detail ?? "It ended the program."}");

    public static string CallText(LabFunction function, double[] arguments) =>
        $"{function.Name}({Input.NumberText.List(arguments, ", ")})";

    /// <summary>
    /// The lighter of two markings of one Part: with the handout's functions standing in below it,
    /// and with the student's own.
    /// </summary>
    public static List<Deduction> Lighter(LabFunction[] replaceable, Func<LabFunction[], List<Deduction>> markWith)
    {
        List<Deduction> apart = markWith(replaceable);
        List<Deduction> asWritten = apart.Count == 0 || replaceable.Length == 0 ? apart : markWith([]);
        return asWritten.Sum(one => one.Points) < apart.Sum(one => one.Points) ? asWritten : apart;
    }
}
