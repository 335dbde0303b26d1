using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Input.Csv;
using Lab9.Output;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Friction.Points;

/// <summary>A table with a point of the Moody chart a row: Re, and a roughness, a measured friction factor or both.</summary>
internal sealed class PointsFile
{
    private const int MaxPoints = 100_000;
    private const double DarcyOverFanning = 4;

    private static readonly Limit Factor = new(value => value is >= 1e-6 and <= 1e6, "from 1e-6 to 1e6, for a friction factor");

    private readonly CsvTable table;
    private readonly PointHeading?[] headings;
    private readonly int reynolds;
    private readonly int? roughness;
    private readonly int? factor;
    private readonly DecimalStyle style;

    public PointsFile(Stream stream, TableSettings settings)
    {
        table = new CsvTable(stream, settings, heading => PointHeading.Parse(heading) is not null, "re,rr,f");
        headings = [.. Enumerable.Range(0, table.Headings.Length).Select(HeadingAt)];
        reynolds = ColumnOf(PointHeading.Reynolds) ?? throw Lacks("reynolds", PointHeading.Reynolds);
        roughness = ColumnOf(PointHeading.Roughness);

        // Beside a roughness, the friction_factor of our own output was computed from it, not measured.
        int? found = ColumnOf(PointHeading.Darcy, PointHeading.Fanning);
        bool computed = found is int column
            && table.ChoiceAt(column) is null
            && table.Headings[column] == "friction_factor"
            && table.Headings.Contains("regime");
        factor = computed && roughness is not null ? null : found;
        style = new DecimalStyle(table, UsedColumns, settings.Mark);
    }

    public bool HasRoughness => roughness is not null;

    public bool HasMeasurements => factor is not null;

    private IEnumerable<int> UsedColumns => new[] { reynolds, roughness, factor }.OfType<int>();

    private bool IsFanning => factor is int column && headings[column]!.Input == PointHeading.Fanning;

    /// <summary>How the file is being read, in a few lines.</summary>
    public IEnumerable<string> Note()
    {
        string meaning = IsFanning
            ? "the measured Fanning friction factor, times 4 for Darcy's"
            : "the measured Darcy friction factor";
        (int? Column, string Meaning)[] uses =
            [(reynolds, "the Reynolds number"), (roughness, "the relative roughness"), (factor, meaning)];
        IEnumerable<string> used = uses.Where(use => use.Column is not null)
            .Select(use => $"{table.NameOf(use.Column!.Value)} as {use.Meaning}");
        string[] unused = [.. Enumerable.Range(0, headings.Length).Except(UsedColumns).Select(table.NameOf)];
        string[] notUsed = unused.Length == 0 ? [] : [$"not used: {PlainText.Listing(unused)}"];
        return [.. table.Notes, $"read {string.Join("; ", used)}", .. notUsed];
    }

    /// <summary>An error for a file that has no column of that kind, which shows how to name one.</summary>
    public UsageException Lacks(string name, string input, string otherwise = "")
    {
        int[] spare = [.. Enumerable.Range(0, headings.Length).Where(column => headings[column] is null)];
        string cure = spare.Length == 0 ? "add one" : $"name it as in {table.OptionFor(spare[0], input)}";
        string has = PlainText.Listing([.. Enumerable.Range(0, headings.Length).Select(table.NameOf)]);
        return new UsageException($"the heading needs exactly one {name} column, and it has {has}; {cure}{otherwise}");
    }

    /// <summary>
    /// One bad row refuses the file. With <paramref name="needsRoughness"/>, so does a row that has only a measurement.
    /// </summary>
    public List<PlottedPoint> Read(bool needsRoughness, double? roughnessByDefault, Terminal terminal)
    {
        var warnings = new WarningList();
        List<PlottedPoint> points = [];
        foreach (CsvRow row in table.Rows().TakeWhile(_ => points.Count <= MaxPoints))
        {
            // batch leaves a row that it could not solve empty.
            bool empty = UsedColumns.All(column => column == roughness || !row.IsFilled(column))
                && table.Headings.Contains("error");
            bool skipped = empty || row.Remark?.Use == RowUse.Skipped;
            string? remark = row.Remark?.Text ?? (empty ? "the row has no result" : null);
            warnings.Add($"line {row.Line}", skipped ? $"{remark}, so it is left out" : remark);
            if (!skipped)
            {
                points.Add(UsageException.About($"line {row.Line}", () => Read(row, needsRoughness, roughnessByDefault)));
            }
        }

        warnings.Report(terminal);
        terminal.Warn(table.EncodingDoubt);
        terminal.Warn(FanningDoubt(points));
        return points.Count is > 0 and <= MaxPoints
            ? points
            : throw new UsageException($"the file must hold from 1 to {MaxPoints} points");
    }

    private PlottedPoint Read(CsvRow row, bool needsRoughness, double? roughnessByDefault)
    {
        double Number(int column, Limit limit) =>
            UsageException.About(table.Label(column), () => limit.Parse(style.Normalize(row[column])));

        table.CheckReadable(row);
        double re = Number(reynolds, Limit.Positive);
        double? measured = factor is int f && (row.IsFilled(f) || roughness is null)
            ? Number(f, Factor) * (IsFanning ? DarcyOverFanning : 1)
            : null;
        bool mustHaveRoughness = needsRoughness || measured is null;
        double? relative = roughness is int rr && (row.IsFilled(rr) || mustHaveRoughness)
            ? Number(rr, MoodyPoint.RoughnessLimit)
            : roughnessByDefault;
        return new PlottedPoint(re, relative, measured);
    }

    // No Darcy factor lies far below its curve, or below the smooth pipe's.
    private string? FanningDoubt(List<PlottedPoint> points)
    {
        static double? RatioToChart(PlottedPoint point) =>
            point.Measured / MoodyChart.FrictionFactor(point.Reynolds, point.RelativeRoughness ?? 0);

        double[] ratios = [.. points.Select(RatioToChart).OfType<double>().Order()];
        double median = ratios.ElementAtOrDefault(ratios.Length / 2);
        bool isNearAQuarter = median is > 0.15 and < 0.6;
        if (factor is not int column || IsFanning || headings[column]!.SaysDarcy || !isNearAQuarter)
        {
            return null;
        }

        return $"the values in {table.NameOf(column)} are about {NumberFormat.General(median, 2)} times the chart's, like Fanning factors. "
            + $"They were read as Darcy's; if they are Fanning's, add {table.OptionFor(column, PointHeading.Fanning)}";
    }

    private PointHeading? HeadingAt(int column) => table.ChoiceAt(column) switch
    {
        null => PointHeading.Parse(table.Headings[column]),
        { Unit: not null } choice => throw choice.Refusal($"{choice.Input} is a plain number, with no unit"),
        { Ignores: true } => null,
        ColumnChoice choice => new PointHeading(choice.Input, Rank: int.MaxValue, SaysDarcy: true),
    };

    private int? ColumnOf(params string[] inputs)
    {
        int[] candidates = [.. Enumerable.Range(0, headings.Length).Where(column => inputs.Contains(headings[column]?.Input))];
        int[] best = [.. candidates.Where(column => headings[column]!.Rank == candidates.Max(other => headings[other]!.Rank))];
        if (best.Length > 1)
        {
            string names = PlainText.List([.. best.Select(table.NameOf)]);
            throw new UsageException($"the heading needs exactly one {inputs[0]} column, and {names} could each be it; choose as in {table.OptionFor(best[0], inputs[0])}");
        }

        return best is [int only] ? only : null;
    }
}
