using Lab9.Hydraulics;
using Lab9.Friction.Reports;
using Lab9.Input;
using Lab9.Output;
using Lab9.Output.Charts;
using Lab9.Pipes.Inputs;
using Lab9.Pipes.Solving;
using Lab9.Text;
using OxyPlot;
using OxyPlot.Axes;

namespace Lab9.Pipes;

internal static class SweepChart
{
    private const int MostPointsDrawn = 1000;
    private const int LongestCaptionLine = 105;

    /// <summary>One column against the swept one, with a line for each method. Null if there is nothing to draw.</summary>
    public static Chart? Draw(Sweep sweep, string columnName, PipeFields fields)
    {
        // A column may be named with or without its unit.
        Column[] numeric = [.. sweep.Columns.Where(column => column.Name is not ("regime" or "method" or "error"))];
        Column chosen = numeric.FirstOrDefault(column => Spelling.Key(column.Label) == Spelling.Key(columnName))
            ?? UsageException.About("--y", () => Spelling.Choose(columnName, numeric, column => column.Name));
        int column = Array.IndexOf(sweep.Columns, chosen);
        int pointCount = Math.Min(sweep.Range.Count, MostPointsDrawn);
        int[] indices = [.. Spacing.Linear(0, sweep.Range.Count - 1, pointCount).Select(index => (int)Math.Round(index))];
        double[] swept = [.. indices.Select(index => sweep.Range[index])];
        PipeAnswer? sample = null;
        Cell[][][] points = [.. indices.Select(index => sweep.RowsAt(index, answer => sample ??= answer).ToArray())];

        bool errors = chosen == FrictionColumns.ErrorPercent;
        (string?, Cell[]) LineOf(FrictionMethod method, int row)
        {
            string? name = sweep.Methods is [{ Name: "auto" }] ? null : method.Name;
            string? legend = errors ? $"{method} against {sweep.Methods[0]}" : name;
            return (legend, [.. points.Select(rows => rows[row][column])]);
        }

        // The first method's error against itself is a line of zeros.
        (string?, Cell[])[] lines = [.. sweep.Methods.Select(LineOf).Skip(errors ? 1 : 0)];
        return sample is null ? null : Draw(sweep.Swept, chosen, swept, lines, sweep.Range.Logarithmic, Caption(sweep, sample, fields));
    }

    /// <summary>The pipe and the fluid: all that stays the same from point to point.</summary>
    private static string Caption(Sweep sweep, PipeAnswer sample, PipeFields fields)
    {
        PipeValues values = sample.Values;
        string Describe(PipeField field) =>
            $"{field.Column.Label.ToLowerInvariant().Replace("loss k", "loss K")} {field.ValueOf(sample).Display(field.Column)} {field.Column.Unit}".TrimEnd();

        IEnumerable<PipeInput> given = PipeInputs.All.Where(input => values.Has(input) && input != sweep.Range.Input && input != sweep.Unknown);
        IEnumerable<PipeInput> shown = given.Where(input => input.Shown is not null && input != PipeInputs.Temperature);
        string size = values.Has(PipeInputs.Nps) ? $"NPS {NumberFormat.General(values[PipeInputs.Nps]!.Value)} schedule {values.Schedule}" : "";
        string wall = values.Material ?? (values.Has(InputGroup.Wall) ? "" : values.Schedule?.Material ?? "commercial steel");
        string fittings = values.Has(PipeInputs.Fittings) ? PlainText.Count(values.Fittings.Sum(one => one.Count), "fitting") : "";
        string[] parts = [PipeFluid.Name(values, sweep.Range.Input), wall.Replace('-', ' '), size, .. shown.Select(input => Describe(fields[input])), fittings];
        return Wrapped([.. parts.Where(part => part.Length > 0)]);
    }

    private static string Wrapped(string[] parts)
    {
        List<string> lines = [char.ToUpperInvariant(parts[0][0]) + parts[0][1..]];
        foreach (string part in parts.Skip(1))
        {
            if (lines[^1].Length + part.Length < LongestCaptionLine)
            {
                lines[^1] += $", {part}";
            }
            else
            {
                lines.Add(part);
            }
        }

        return string.Join(",\n", lines);
    }

    private static Chart? Draw(Column across, Column up, double[] swept, (string? Name, Cell[] Values)[] lines, bool logarithmic, string caption)
    {
        double[] xs = [.. swept.Select(across.Displayed)];
        double Height(Cell cell) => cell.Kind == CellKind.Number ? up.Displayed(cell.Number) : double.NaN;
        double[][] ys = [.. lines.Select(line => Array.ConvertAll(line.Values, Height))];
        double[] drawn = [.. ys.SelectMany(line => line).Where(double.IsFinite)];
        if (drawn.Length == 0)
        {
            return null;
        }

        string title = $"{up.Label} versus {char.ToLowerInvariant(across.Label[0])}{across.Label[1..]}";
        var chart = new Chart(title, caption, AxisFor(across, xs, logarithmic), AxisFor(up, drawn, logarithmic));
        for (int i = 0; i < lines.Length; i++)
        {
            chart.AddSeries(lines[i].Name, [.. xs.Zip(ys[i], (x, y) => new DataPoint(x, y))], i);
        }

        return chart;
    }

    private static Axis AxisFor(Column column, double[] values, bool logarithmic)
    {
        (double least, double most) = (values.Min(), values.Max());
        if (logarithmic && least > 0 && most > 3 * least)
        {
            double margin = Math.Pow(most, 0.03) / Math.Pow(least, 0.03);
            double low = Math.Max(least / margin, double.Epsilon);
            double high = Math.Min(most * margin, double.MaxValue);
            return ChartAxes.Logarithmic(column.Heading, low, high);
        }

        // Else a constant's rounding noise would be magnified into a curve.
        Axis axis = ChartAxes.Linear(column.Heading);
        axis.MinimumRange = 1e-5 * Math.Abs(most);
        return axis;
    }
}
