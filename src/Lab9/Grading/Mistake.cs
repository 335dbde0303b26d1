namespace Lab9.Grading;

/// <summary>A kind of failure. Scripts rely on the code. There is a hint only where the output proves the cause.</summary>
internal sealed record Mistake(string Code, string? Hint = null)
{
    public static readonly Mistake MinusOnePrinted = new("minus-one-printed", "In printTable, print asterisks when calcPressureLoss returns -1.");
    public static readonly Mistake RoughnessInMm = new("roughness-in-mm", "The roughness is given in mm. Convert it to metres in main.");
    public static readonly Mistake RowCount = new("row-count", "Count the 15 rows with an int, and work out each diameter as (i + 1) * 0.05.");
    public static readonly Mistake SentinelEither = new("sentinel-either", "Stop only when both numbers are -1. The opposite of V == -1 && L == -1 is V != -1 || L != -1.");
    public static readonly Mistake ZeroRejected = new("zero-rejected", "Zero is valid. Reject a value only if it is below zero.");
    public static readonly Mistake NoValidation = new("no-validation", "If either number is negative, print an error message and no table.");
    public static readonly Mistake TableAfterSentinel = new("table-after-sentinel", "Test for -1 -1 straight after reading, and leave the loop before printing.");
    public static readonly Mistake StrayOutput = new("stray-output", "Remove the debugging output from printTable and the functions that it calls.");
    public static readonly Mistake WrongValue = new("wrong-value");
    public static readonly Mistake Timeout = new("timeout");
    public static readonly Mistake OutputLimit = new("output-limit", "A loop never ends. Check that -1 -1 stops the main loop, and that each pass reads new numbers.");
    public static readonly Mistake Crash = new("crash");
    public static readonly Mistake CompileError = new("compile-error");

    public static readonly Mistake TableCount = RowCount with { Hint = null };
    public static readonly Mistake WrongDecimals = WrongValue with { Hint = "Print the pressure drop with fixed and setprecision(1)." };
}
