using Lab9.Grading.Judging;
using Lab9.Grading.Observing;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;
using Lab9.Lab;

namespace Lab9.Grading.Marking;

/// <summary>
/// What a student's code gives for the lab's water, at each level. Where a function cannot be called, a level above
/// it can still show it right. Each level is run only if it is asked for.
/// </summary>
internal sealed class Evidence(StudentCode code, GradingCase control)
{
    private static readonly FigureModel Lab = FigureModel.Right;

    /// <summary>The handout's two tables. The second is of a longer pipe, to show more digits beside its asterisks.</summary>
    public static Entry[] WaterEntries { get; } = [Entry.Of(0.8, 100), Entry.Of(0.01, 90000)];

    /// <summary>The arguments of calcPressureLoss for the rows of those tables.</summary>
    public static double[][] WaterRows { get; } = [.. WaterEntries.SelectMany(RowsOf)];

    /// <summary>The program as it was written.</summary>
    public ProgramUnderTest Program => field ??= code.Program([], control);

    /// <summary>Its tables for the water entries, or for a pair of whole numbers if it reads no other.</summary>
    public (Entry Entry, PrintedTable Table)[] ProgramTables => field ??=
        Program.Loop.TablesFor(WaterEntries).ToArray() is [_, ..] tables
            ? tables
            : [.. Program.Loop.TablesFor([Entry.Of(3, 900)])];

    public FigureDiagnosis? FromProgram =>
        Diagnose(Sample.In(ProgramTables), entry => Sample.In(Program.Loop.TablesFor([entry])));

    public FigureDiagnosis? FromTable => code[LabFunction.Table] is null ? null : OfTable([]);

    public FigureDiagnosis? FromLoss => code[LabFunction.PressureLoss] is null ? null : OfLoss([]);

    public static double[] WaterTable(Entry entry) => [entry.V, entry.L, Lab.Density, Lab.Viscosity, Lab.Roughness];

    public FigureDiagnosis? OfLoss(LabFunction[] replaced)
    {
        IEnumerable<Sample> SamplesFor(double[][] rows) =>
            rows.Zip(
                code.Call(LabFunction.PressureLoss, rows, replaced).Results,
                (row, result) => new Sample(row[0], row[1], row[2], [result]));

        return Diagnose(SamplesFor(WaterRows), entry => SamplesFor([.. RowsOf(entry)]));
    }

    public FigureDiagnosis? OfTable(LabFunction[] replaced)
    {
        IEnumerable<Sample> SamplesFor(Entry entry) =>
            code.PrintTable(WaterTable(entry), replaced).Tables.Take(1).SelectMany(table => Sample.In(entry, table));

        return Diagnose(WaterEntries.SelectMany(SamplesFor), SamplesFor);
    }

    private static IEnumerable<double[]> RowsOf(Entry entry) => Enumerable.Range(0, LabProgram.Rows)
        .Select(row => new[] { entry.V, entry.L, Math.Round(LabProgram.Diameter(row), 2), Lab.Density, Lab.Viscosity, Lab.Roughness });

    private FigureDiagnosis? Diagnose(IEnumerable<Sample> seen, Func<Entry, IEnumerable<Sample>> samplesFor) =>
        FigureDiagnosis.Of(seen, samplesFor, zerosProveHalf: code.Warnings.Count == 0);
}
