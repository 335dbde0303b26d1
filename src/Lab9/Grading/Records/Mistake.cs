namespace Lab9.Grading.Records;

/// <summary>
/// A kind of failure. Scripts rely on the code, which says what was seen, and on the cause, which
/// is null unless proven.
/// </summary>
internal sealed record Mistake(string Code, string Hint, string? Cause = null)
{
    private const string SentinelHint = "Stop at -1 -1, and only there: test V == -1 && L == -1 after every read. Its opposite is V != -1 || L != -1.";

    public static readonly Mistake MinusOnePrinted = new(
        "minus-one-printed", "In printTable, print asterisks when calcPressureLoss returns -1.");
    public static readonly Mistake RoughnessInMm = new(
        "roughness-in-mm", "The roughness is given in mm. Convert it to metres in main.", "constant");
    public static readonly Mistake WrongValue = new(
        "wrong-value",
        "Compare each function's result with lab9 part3 and lab9 part5, and the constants with the handout's.");
    public static readonly Mistake Decimals = new(
        "wrong-value", "Use fixed, with setprecision(2) for the diameter and setprecision(1) for the drop.", "decimals");
    public static readonly Mistake ExactText = new("wrong-value", "In exact mode, the wording and the spacing count too.");
    public static readonly Mistake RowCount = new(
        "row-count", "Count the 15 rows with an int, and work out each diameter as (i + 1) * 0.05.", "rows");
    public static readonly Mistake ShiftedRows = RowCount with { Code = "wrong-value" };
    public static readonly Mistake WrongDiameters = ShiftedRows with { Hint = "The diameters are in metres, from 0.05 to 0.75 in steps of 0.05." };
    public static readonly Mistake StrayOutput = new(
        "stray-output", "Remove the debugging output from printTable and the functions that it calls.");
    public static readonly Mistake ValueAfterAsterisks = new(
        "stray-output", "Print the asterisks or the value, not both: an else is missing.", "value-after-asterisks");

    public static readonly Mistake TableCount = new(
        "row-count", "Each valid pair gets one table: a row a line, with the diameter and then the drop.");
    public static readonly Mistake ZeroRejected = new("zero-rejected", "Zero is valid. Reject a value only if it is below zero.");
    public static readonly Mistake NoValidation = new(
        "no-validation", "If either number is negative, print an error message and no table.");
    public static readonly Mistake NoMessage = new("no-validation", "If either number is negative, say so before asking again.");
    public static readonly Mistake TableAfterSentinel = new(
        "table-after-sentinel", "Test for -1 -1 straight after reading, and leave the loop before printing.");
    public static readonly Mistake MessageOnSentinel = new(
        "sentinel-rejected", "Test for -1 -1 before testing for negative numbers.", "message-on-sentinel");
    public static readonly Mistake SentinelEither = new("sentinel-either", SentinelHint, "wrong-sentinel");
    public static readonly Mistake ReadsPastSentinel = SentinelEither with { Code = "table-after-sentinel" };
    public static readonly Mistake OtherSentinel = SentinelEither with { Code = "row-count" };
    public static readonly Mistake StopsOnInvalid = new(
        "row-count", "After the error message, ask again. Only -1 -1 ends the loop.", "stops-on-invalid");
    public static readonly Mistake NoLoop = new(
        "row-count", "Put the reading and the printing in a loop that only -1 -1 ends.", "no-loop");
    public static readonly Mistake IntegerInput = new(
        "row-count", "Declare the velocity and the distance as double, not int.", "integer-input");
    public static readonly Mistake EarlierPart = new(
        "row-count", "Comment out that test loop, and write the main of Part VII.", "earlier-part");

    public static readonly Mistake Timeout = new("timeout", "Look for a loop that cannot end, or a wait for a key.");
    public static readonly Mistake OutputLimit = new(
        "output-limit", "A loop never ends. Check that -1 -1 stops the main loop, and that each pass reads new numbers.");
    public static readonly Mistake Crash = new("crash", "Run it yourself with this input, to see how far it gets.");
    public static readonly Mistake NotAProgram = new("crash", "Hand in the source file, lab9.cpp.");
    public static readonly Mistake CompileError = new("compile-error", "Mend the first error, and compile again.");
    public static readonly Mistake NotSource = NotAProgram with { Code = "compile-error" };

    /// <summary>The cause, or else the code.</summary>
    public string Name => Cause ?? Code;

    /// <summary>False where the file could not be run at all, whatever the input.</summary>
    public bool IsAboutARun => Code != CompileError.Code && this != NotAProgram;

    /// <summary>The same for one mistake, whichever code it shows under.</summary>
    public (string, string) Identity => (Name, Hint);
}
