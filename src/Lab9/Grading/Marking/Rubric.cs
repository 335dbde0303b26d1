using Lab9.Grading.Harness;
using static Lab9.Grading.Harness.LabFunction;

namespace Lab9.Grading.Marking;

/// <summary>
/// Every point that lab9 mark gives: one row for each check, with its Part, name, points, what is sent and what must come.
/// The handout has no rubric, so these points are our own. docs/marks.md lists them too.
/// </summary>
internal static class Rubric
{
    // In the table's first row, the lab's water at these velocities is just above and just below the limit.
    public const double VelocityAtRe3501 = 0.0702864;
    public const double VelocityAtRe3499 = 0.0702462;

    // The first is the handout's own table. The slow flow has a long pipe, so that its figures show enough digits.
    private static readonly TableInput[] Water =
        [TableInput.Water(0.8, 100), TableInput.Water(3, 900), TableInput.Water(3.5, 1250.5), TableInput.Water(0.01, 90000)];

    // Water in cast iron, an oil, and air.
    private static readonly TableInput[] AnyFluid =
        [.. Water, new(0.8, 100, 998.2, 1.002e-3, 0.26e-3), new(1.7, 35, 870, 0.05, 0.045e-3), new(40, 200, 1.23, 1.79e-5, 1.5e-6)];

    // The last input has no flow, and a function that lacks its test of Re may never return from it.
    private static readonly TableInput[] AnySpeed =
        [.. Water, TableInput.Water(VelocityAtRe3501, 100), TableInput.Water(VelocityAtRe3499, 100), TableInput.Water(0.8, 0), TableInput.Water(0, 100)];

    private static readonly string[] Negatives = ["-2 100", "3 -5", "-3 -3"];
    private static readonly string[] HalfSentinels = ["-1 5", "5 -1"];

    public static readonly Check[] Checks =
    [
        Check.OfHeader(Part.Reynolds, "calcReynolds has the handout's header, and uses its arguments", 2, Reynolds, Water),
        Check.Of(Part.Reynolds, "calcReynolds is right for the lab's water", 6, Reynolds, Water, FunctionDemands.CheckReynolds),
        Check.Of(Part.Reynolds, "calcReynolds is right for other fluids", 5, Reynolds, AnyFluid, FunctionDemands.CheckReynolds),
        Check.Of(Part.Reynolds, "calcReynolds keeps the precision of a double", 1, Reynolds, Water, FunctionDemands.CheckReynoldsPrecision),
        Check.Of(Part.Reynolds, "calcReynolds returns its result and prints nothing", 1, Reynolds, Water, FunctionDemands.CheckNoPrinting),

        Check.OfHeader(Part.PressureLoss, "calcPressureLoss has the handout's header, and uses its arguments", 3, PressureLoss, Water),
        Check.Of(Part.PressureLoss, "calcPressureLoss is right for water in steel", 6, PressureLoss, Water, FunctionDemands.CheckFigures),
        Check.Of(Part.PressureLoss, "calcPressureLoss is right for other fluids and walls", 3, PressureLoss, AnyFluid, FunctionDemands.CheckFigures),
        Check.Of(Part.PressureLoss, "calcPressureLoss returns -1 below Re 3500, and a figure above it", 6, PressureLoss, AnySpeed, FunctionDemands.CheckLimit),
        Check.Of(Part.PressureLoss, "calcPressureLoss returns its result and prints nothing", 3, PressureLoss, Water, FunctionDemands.CheckNoPrinting),
        Check.Of(Part.PressureLoss, "calcFrictionFactor is as it was supplied", 3, FrictionFactor, AnyFluid, FunctionDemands.CheckFriction),
        Check.Of(Part.PressureLoss, "calcPressureLoss and calcFrictionFactor together are right to 0.1 Pa", 1, PressureLoss, Water, FunctionDemands.CheckPrecision, keeping: FrictionFactor),

        Check.OfHeader(Part.Table, "printTable has the handout's header, and uses its arguments", 3, Table, Water),
        Check.Of(Part.Table, "The table has a heading", 3, Table, Water, TableDemands.CheckHeading),
        Check.Of(Part.Table, "The table has 15 rows, for diameters from 0.05 to 0.75", 5, Table, Water, TableDemands.CheckDiameters),
        Check.Of(Part.Table, "The table's figures are right for water in steel", 4, Table, Water, FunctionDemands.CheckFigures),
        Check.Of(Part.Table, "The table's figures are right for other fluids and walls", 3, Table, AnyFluid, FunctionDemands.CheckFigures),
        Check.Of(Part.Table, "The table's figures are right to 0.1 Pa", 1, Table, Water, FunctionDemands.CheckPrecision),
        Check.Of(Part.Table, "The table's figures have one decimal", 4, Table, AnySpeed, TableDemands.CheckDecimals),
        Check.Of(Part.Table, "The table has asterisks below Re 3500, and figures above it", 5, Table, AnySpeed, TableDemands.CheckAsterisks),
        Check.Of(Part.Table, "The table has nothing else among its rows", 2, Table, AnySpeed, TableDemands.CheckNothingElse),

        Check.OfConstants("Passes the numbers typed, and the lab's constants, to printTable", 7, "4 1250", MainDemands.CheckFigures),
        Check.OfConstants("Keeps the constants precise enough for 0.1 Pa", 1, "4 1250", MainDemands.CheckPrecision),
        Check.OfMain("Reads numbers that have decimals", 5, ["0.01 900", "3 0.5"], MainDemands.CheckTableHasFigures),
        Check.OfMain("Prints a table for each of several pairs", 3, ["2 70"], MainDemands.CheckTableForEach),
        Check.OfMain("Prints a table for a velocity or length of zero", 2, ["3 0", "0 900", "0 0"], MainDemands.CheckTableIsPrinted),
        Check.OfMain("Prints no table for a negative velocity or length", 4, [.. Negatives, .. HalfSentinels], MainDemands.CheckNoTable),
        Check.OfMain("Prints an error message for a negative", 1, Negatives, MainDemands.CheckErrorMessage),
        Check.OfMain("Asks again after a negative", 1, Negatives, MainDemands.CheckContinues),
        Check.OfMain("Ends at -1 -1, and only there", 4, HalfSentinels, MainDemands.CheckEnding),
        Check.OfMain("Prints no table and no error message for -1 -1", 2, ["-2 100"], MainDemands.CheckQuietEnding),
    ];

    /// <summary>Every input that a function is sent, with the one most likely to hang it last.</summary>
    public static TableInput[] Inputs { get; } = [.. AnyFluid.Union(AnySpeed)];

    public static double PointsOf(Part part) => Checks.Where(check => check.Part == part).Sum(check => check.Points);
}
