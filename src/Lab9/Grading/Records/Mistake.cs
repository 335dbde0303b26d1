using Lab9.Output;

namespace Lab9.Grading.Records;

/// <summary>
/// A kind of failure. Scripts rely on the code, which says what was seen, and on the cause, which
/// is null unless proven.
/// </summary>
internal sealed record Mistake(FindingCode Code, string Hint, Cause? Cause = null)
{
    private const string SentinelHint = "Stop at -1 -1, and only there: test V == -1 && L == -1 after every read. Its opposite is V != -1 || L != -1.";

    public static readonly Mistake MinusOnePrinted = new(
        FindingCode.MinusOnePrinted, "In printTable, print asterisks when calcPressureLoss returns -1.");
    public static readonly Mistake RoughnessInMm = new(
        FindingCode.RoughnessInMm, "The roughness is given in mm. Convert it to metres in main.", Records.Cause.Constant);
    public static readonly Mistake WrongValue = new(
        FindingCode.WrongValue,
        "Compare each function's result with lab9 part3 and lab9 part5, and the constants with the handout's.");
    public static readonly Mistake MisplacedAsterisks = WrongValue with
    {
        Hint = "Print asterisks where Re is below 3500. A wrong constant moves them too, so compare each function with lab9 part3 and lab9 part5.",
    };
    public static readonly Mistake WrongLimit = new(
        FindingCode.WrongValue, "In calcPressureLoss, return -1 when the Reynolds number is below 3500.", Records.Cause.ReynoldsLimit);
    public static readonly Mistake Decimals = new(
        FindingCode.WrongValue, "Use fixed, with setprecision(2) for the diameter and setprecision(1) for the drop.", Records.Cause.Decimals);
    public static readonly Mistake ExactText = new(FindingCode.WrongValue, "In exact mode, the wording and the spacing count too.");
    public static readonly Mistake RowCount = new(
        FindingCode.RowCount, "Count the 15 rows with an int, and work out each diameter as (i + 1) * 0.05.", Records.Cause.Rows);
    public static readonly Mistake ShiftedRows = RowCount with { Code = FindingCode.WrongValue };
    public static readonly Mistake WrongDiameters = ShiftedRows with { Hint = "The diameters are in metres, from 0.05 to 0.75 in steps of 0.05." };
    public static readonly Mistake StrayOutput = new(
        FindingCode.StrayOutput, "End each row with a line end, and remove any debugging output from printTable and the functions that it calls.");
    public static readonly Mistake ValueAfterAsterisks = new(
        FindingCode.StrayOutput, "Print the asterisks or the value, not both: an else is missing.", Records.Cause.ValueAfterAsterisks);

    public static readonly Mistake TableCount = new(
        FindingCode.RowCount, "Each valid pair gets one table: a row a line, with the diameter and then the drop.");
    public static readonly Mistake ZeroRejected = new(FindingCode.ZeroRejected, "Zero is valid. Reject a value only if it is below zero.");
    public static readonly Mistake NoValidation = new(
        FindingCode.NoValidation, "If either number is negative, print an error message and no table.");
    public static readonly Mistake NoMessage = new(FindingCode.NoValidation, "If either number is negative, say so before asking again.");
    public static readonly Mistake TableAfterSentinel = new(
        FindingCode.TableAfterSentinel, "Test for -1 -1 straight after reading, and leave the loop before printing.");
    public static readonly Mistake MessageOnSentinel = new(
        FindingCode.SentinelRejected, "Test for -1 -1 before testing for negative numbers.", Records.Cause.MessageOnSentinel);
    public static readonly Mistake SentinelEither = new(FindingCode.SentinelEither, SentinelHint, Records.Cause.WrongSentinel);
    public static readonly Mistake ReadsPastSentinel = SentinelEither with { Code = FindingCode.TableAfterSentinel };
    public static readonly Mistake OtherSentinel = SentinelEither with { Code = FindingCode.RowCount };
    public static readonly Mistake StopsOnInvalid = new(
        FindingCode.RowCount, "After the error message, ask again. Only -1 -1 ends the loop.", Records.Cause.StopsOnInvalid);
    public static readonly Mistake NoLoop = new(
        FindingCode.RowCount, "Put the reading and the printing in a loop that only -1 -1 ends.", Records.Cause.NoLoop);
    public static readonly Mistake AsksToContinue = new(
        FindingCode.RowCount, "Do not ask whether to go on. Read the next pair, and let -1 -1 end the loop.", Records.Cause.AsksToContinue);
    public static readonly Mistake IntegerInput = new(
        FindingCode.RowCount, "Declare the velocity and the distance as double, not int.", Records.Cause.IntegerInput);
    public static readonly Mistake EarlierPart = new(
        FindingCode.RowCount, "Comment out that test loop, and write the main of Part VII.", Records.Cause.EarlierPart);

    public static readonly Mistake Timeout = new(FindingCode.Timeout, "Look for a loop that cannot end, or a wait for a key.");
    public static readonly Mistake OutputLimit = new(
        FindingCode.OutputLimit, "A loop never ends. Check that -1 -1 stops the main loop, and that each pass reads new numbers.");
    public static readonly Mistake Crash = new(FindingCode.Crash, "Run it yourself with this input, to see how far it gets.");
    public static readonly Mistake MemoryLimit = new(
        FindingCode.Crash, "The lab needs no arrays. Look for a loop that keeps asking for memory.", Records.Cause.MemoryLimit);
    public static readonly Mistake FileLimit = new(
        FindingCode.Crash, "The lab needs no files. Look for a loop that keeps writing to one.", Records.Cause.FileLimit);
    public static readonly Mistake NotAProgram = new(FindingCode.Crash, "Hand in the source file, lab9.cpp.");
    public static readonly Mistake CompileError = new(FindingCode.CompileError, "Mend the first error, and compile again.");
    public static readonly Mistake StrayCharacter = new(
        FindingCode.CompileError, "Text pasted from a document can bring such characters. Type them again in your editor.", Records.Cause.StrayCharacter);
    public static readonly Mistake NotSource = NotAProgram with { Code = FindingCode.CompileError };

    // These show only in mark, which calls each function by itself.
    public static readonly Mistake NoSource = new(FindingCode.NoSource, "Hand in the source file, lab9.cpp.");
    public static readonly Mistake IgnoresParameter = new(
        FindingCode.IgnoresParameter, "Use the values that are passed in, not constants or global variables.");
    public static readonly Mistake FrictionChanged = new(
        FindingCode.FrictionChanged, "Use calcFrictionFactor as it was supplied. It takes metres.");
    public static readonly Mistake NoHeading = new(
        FindingCode.NoHeading, "printTable should head its columns: Diameter (m), Pressure Drop (Pa).");
    public static readonly Mistake WrongReynolds = new(FindingCode.WrongValue, "The Reynolds number is rho * V * D / mu.");
    public static readonly Mistake Imprecise = new(
        FindingCode.WrongValue, "It is nearly right. Keep every value in a double, and use the handout's own numbers.");
    public static readonly Mistake NoAsterisks = new(
        FindingCode.WrongValue, "In printTable, print asterisks only where calcPressureLoss returns -1, and the figure everywhere else.");
    public static readonly Mistake IgnoresInput = new(
        FindingCode.WrongValue, "Read both numbers, as in cin >> V >> L, and pass them to printTable.");

    public string CodeName => EnumName.Of(Code);

    public string? CauseName => Cause is Cause cause ? EnumName.Of(cause) : null;

    /// <summary>The cause, or else the code.</summary>
    public string Name => CauseName ?? CodeName;

    /// <summary>False where the file could not be run at all, whatever the input.</summary>
    public bool IsAboutARun => Code != CompileError.Code && this != NotAProgram;

    /// <summary>The same for one mistake, whichever code it shows under.</summary>
    public (string Name, string Hint) Identity => (Name, Hint);
}
