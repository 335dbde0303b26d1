using OxyPlot;
using OxyPlot.Axes;

namespace Lab9.Output.Charts;

internal static class SweepChart
{
    /// <summary>One column against the swept one, a line a method. Null if there is nothing to draw.</summary>
    public static Chart? Draw(Column across, Column up, double[] swept, (string? Name, Cell[] Values)[] lines, bool logarithmic)
    {
        double[] xs = [.. swept.Select(across.Displayed)];
        double[][] ys = [.. lines.Select(line => line.Values.Select(cell => cell.Kind == CellKind.Number ? up.Displayed(cell.Number) : double.NaN).ToArray())];
        double[] drawn = [.. ys.SelectMany(line => line).Where(double.IsFinite)];
        if (drawn.Length == 0)
        {
            return null;
        }

        Axis AxisFor(Column column, double[] values) => logarithmic && values.Min() > 0 && values.Max() > 3 * values.Min()
            ? ChartAxes.Logarithmic(column.Heading, values.Min() / 1.1, values.Max() * 1.1)
            : ChartAxes.Linear(column.Heading);

        var chart = new Chart($"{up.Label} versus {char.ToLowerInvariant(across.Label[0])}{across.Label[1..]}", "", AxisFor(across, xs), AxisFor(up, drawn));
        for (int i = 0; i < lines.Length; i++)
        {
            chart.AddSeries(lines[i].Name, [.. xs.Zip(ys[i], (x, y) => new DataPoint(x, y))], i);
        }

        return chart;
    }
}
