using Lab9.Text;
using OxyPlot;
using OxyPlot.Axes;

namespace Lab9.Output.Charts;

internal static class ChartAxes
{
    public static Axis Linear(string title, double padding = 0.03) => Styled(
        new LinearAxis { MinimumPadding = padding, MaximumPadding = padding, IntervalLength = 75, LabelFormatter = value => NumberFormat.General(value, 8) },
        title);

    /// <summary>A log axis between two positive limits, with as many round labels as there is room for.</summary>
    public static Axis Logarithmic(string title, double low, double high)
    {
        double decades = Math.Log10(high) - Math.Log10(low);
        if (decades < 0.5)
        {
            double step = Math.Pow(10, Math.Floor(Math.Log10(high - low)));
            step *= (high - low) / step is < 2 ? 0.2 : (high - low) / step < 5 ? 0.5 : 1;
            double firstMultiple = Math.Ceiling(low / step);
            double[] even = [.. Enumerable.Range(0, 12).Select(i => (firstMultiple + i) * step).Where(value => value <= high)];
            return Styled(
                new TickedAxis(low, high, even, []) { LabelFormatter = value => NumberFormat.General(value, 8) }, title);
        }

        double[] labelled = decades < 2 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decades < 2.8 ? [1, 2, 5] : [1];
        int stride = (int)Math.Ceiling(decades / 10);
        double[] Ticks(double[] multiples) => [.. Enumerable.Range((int)Math.Floor(Math.Log10(low)), (int)decades + 2)
            .Where(power => power % stride == 0)
            .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
            .Where(value => value >= low * (1 - 1e-12) && value <= high * (1 + 1e-12))];

        double[] minor = stride == 1 && decades < 8 ? Ticks([2, 3, 4, 5, 6, 7, 8, 9]) : [];
        var axis = new TickedAxis(low, high, Ticks(labelled), minor);
        axis.LabelFormatter = labelled.Length == 1 ? PowerOfTen : NumberFormat.Brief;
        return Styled(axis, title);
    }

    /// <summary>Labels down the right side of a log chart, with no ticks or grid of their own.</summary>
    public static Axis RightLabels(
        string title, double low, double high, IReadOnlyDictionary<double, string> labels) => new TickedAxis(low, high, [.. labels.Keys], [])
        {
            Position = AxisPosition.Right,
            Key = title,
            Title = title,
            AxisTitleDistance = 12,
            FontSize = 12,
            TitleFontSize = 14,
            TickStyle = TickStyle.None,
            LabelFormatter = value => labels.GetValueOrDefault(value, ""),
        };

    private static string PowerOfTen(double value)
    {
        string exponent = NumberFormat.General(Math.Round(Math.Log10(value)));
        return "10" + string.Concat(exponent.Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
    }

    private static Axis Styled(Axis axis, string title)
    {
        (axis.Title, axis.AxisTitleDistance) = (title, 14);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#CCCCCC"));
        axis.MinorGridlineStyle = axis is TickedAxis ? LineStyle.Solid : LineStyle.None;
        axis.MinorGridlineColor = OxyColor.Parse("#E8E8E8");
        axis.MinorTickSize = 0;
        return axis;
    }

    /// <summary>OxyPlot's own log ticks are whole decades, which leaves a Moody chart with two labels.</summary>
    private sealed class TickedAxis : LogarithmicAxis
    {
        private readonly double[] major, minor;

        public TickedAxis(double low, double high, double[] major, double[] minor) =>
            (Minimum, Maximum, this.major, this.minor) = (low, high, major, minor);

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (major, major, minor);
    }
}
