using Lab9.Friction.Points;
using Lab9.Hydraulics;
using Lab9.Output;
using Lab9.Output.Charts;
using Lab9.Text;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using static Lab9.Hydraulics.MoodyChart;

namespace Lab9.Friction.Charts;

/// <summary>The Moody chart between two Reynolds numbers.</summary>
/// <param name="LowReynolds">The left edge.</param>
/// <param name="HighReynolds">The right edge.</param>
/// <param name="Roughnesses">The curves, or null for the full chart with its fully rough boundary.</param>
/// <param name="Points">The user's points. One with a measurement is drawn there, and any other on its curve.</param>
/// <param name="LogCoefficient">The factor before ln in the Colebrook equation.</param>
internal sealed record MoodyDiagram(
    double LowReynolds, double HighReynolds, double[]? Roughnesses, PlottedPoint[] Points, double LogCoefficient)
{
    private const int Samples = 120;

    // The share of the plot's height that a label needs.
    private const double LabelHeight = 0.026;

    private static readonly double[] StandardCurves =
        [0, 1e-6, 5e-6, 1e-5, 5e-5, 1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05];

    /// <summary>Measurements at a few roughnesses each have a colour, and the curves give theirs up.</summary>
    private bool IsColouredByRoughness { get; } =
        Points.All(point => point is { Measured: not null, RelativeRoughness: not null })
        && Points.DistinctBy(point => point.RelativeRoughness).Count() is int kinds and > 1 && kinds <= Chart.Colours.Length;

    public Chart Draw()
    {
        double[] curves = HighReynolds <= LaminarLimit ? [] : [.. (Roughnesses ?? StandardCurves).Distinct().Order()];
        double turbulentStart = Math.Max(LowReynolds, LaminarLimit);
        DataPoint[] laminar = LowReynolds < LaminarLimit ? [OnLaminarLine(LowReynolds), OnLaminarLine(HighReynolds)] : [];
        DataPoint[] marks = [.. Points.Select(PlaceOf)];
        IEnumerable<double> curveEnds = curves.SelectMany(r => new[] { Root(turbulentStart, r), Root(HighReynolds, r) });
        double[] extremes = [.. laminar.Concat(marks).Select(point => point.Y), .. curveEnds];
        (double low, double high) = (extremes.Min() / 1.1, extremes.Max() * 1.1);

        string equation = LogCoefficient == Colebrook.LogCoefficient
            ? ""
            : $", with {NumberFormat.General(LogCoefficient)} before ln";
        var chart = new Chart(
            "Moody chart",
            $"Turbulent flow by the Colebrook equation{equation}",
            ChartAxes.Logarithmic("Reynolds number Re", LowReynolds, HighReynolds),
            ChartAxes.Logarithmic(Chart.FrictionLabel, low, high));
        if (laminar.Length > 0)
        {
            chart.AddLine("Laminar, f = 64/Re", laminar, OxyColors.Black);
        }

        if (LowReynolds < TurbulentLimit && HighReynolds > LaminarLimit)
        {
            AddCriticalZone(chart, turbulentStart, Math.Min(HighReynolds, TurbulentLimit), low, high);
        }

        if (curves.Length > 0)
        {
            AddCurves(chart, Roughnesses is null ? Distinguishable(curves, low, high) : curves, turbulentStart, low, high);
        }

        if (Roughnesses is null)
        {
            AddFullyRoughBoundary(chart);
        }

        AddPoints(chart, marks, low, high);
        return chart;
    }

    private static void AddCriticalZone(Chart chart, double left, double right, double low, double high) =>
        chart.Model.Series.Add(new RectangleBarSeries
        {
            Title = "Critical zone",
            FillColor = OxyColor.FromAColor(60, Chart.Colours[4]),
            StrokeThickness = 0,
            Items = { new RectangleBarItem(left, low, right, high) },
        });

    /// <summary>Moves sorted heights (0 to 1) just far enough apart for their labels not to overlap.</summary>
    private static double[] Spread(double[] heights)
    {
        for (int i = 1; i < heights.Length; i++)
        {
            heights[i] = Math.Max(heights[i], heights[i - 1] + LabelHeight);
        }

        for (int i = heights.Length - 1; i >= 0; i--)
        {
            heights[i] = Math.Min(heights[i], i == heights.Length - 1 ? 0.99 : heights[i + 1] - LabelHeight);
        }

        return heights;
    }

    private static double Share(double value, double low, double high) => Math.Log(value / low) / Math.Log(high / low);

    private DataPoint PlaceOf(PlottedPoint point) =>
        new(point.Reynolds, point.Measured ?? FactorAt(point.Reynolds, point.RelativeRoughness!.Value));

    // The line ends at the limit, whose own f is turbulent, so the value is taken just below.
    private DataPoint OnLaminarLine(double reynolds)
    {
        double end = Math.Min(reynolds, LaminarLimit);
        return new DataPoint(end, FactorAt(Math.BitDecrement(end), 0));
    }

    private double FactorAt(double reynolds, double roughness) =>
        reynolds < LaminarLimit ? FrictionFactor(reynolds, roughness) : Root(reynolds, roughness);

    private double Root(double reynolds, double roughness) => new ColebrookEquation(reynolds, roughness, LogCoefficient).Root();

    // At low Re the finer standard curves merge. They are left out, so that each label is beside its own curve.
    private double[] Distinguishable(double[] curves, double low, double high)
    {
        List<double> kept = [curves[0]];
        double HeightOf(double roughness) => Share(Root(HighReynolds, roughness), low, high);
        foreach (double roughness in curves.Where(roughness => HeightOf(roughness) - HeightOf(kept[^1]) >= 0.7 * LabelHeight))
        {
            kept.Add(roughness);
        }

        return [.. kept];
    }

    private void AddCurves(Chart chart, double[] curves, double start, double low, double high)
    {
        foreach (double roughness in curves)
        {
            IEnumerable<DataPoint> curve = Spacing.Logarithmic(start, HighReynolds, Samples)
                .Select(re => new DataPoint(re, Root(re, roughness)));
            chart.AddLine(
                roughness == curves[0] ? "Turbulent, by ε/D" : null,
                curve,
                IsColouredByRoughness ? OxyColors.DarkGray : Chart.Colours[0],
                thickness: 1.5);
        }

        double[] heights = Spread([.. curves.Select(roughness => Share(Root(HighReynolds, roughness), low, high))]);
        Dictionary<double, string> labels = heights.Zip(curves).ToDictionary(
            label => low * Math.Pow(high / low, label.First),
            label => label.Second == 0 ? "smooth" : NumberFormat.Brief(label.Second));
        chart.Model.Axes.Add(ChartAxes.RightLabels("Relative roughness ε/D", low, high, labels));
    }

    private void AddFullyRoughBoundary(Chart chart)
    {
        DataPoint[] boundary = [.. from roughness in Spacing.Logarithmic(1e-10, 0.07, 4 * Samples)
                                   let reynolds = FullyRoughReynolds(roughness)
                                   where reynolds >= LowReynolds && reynolds <= HighReynolds
                                   select new DataPoint(reynolds, Root(reynolds, roughness))];
        if (boundary.Length > 1)
        {
            chart.AddLine(
                "Fully rough boundary",
                boundary,
                IsColouredByRoughness ? OxyColors.DimGray : Chart.Colours[2],
                LineStyle.Dash);
        }
    }

    private void AddPoints(Chart chart, DataPoint[] marks, double low, double high)
    {
        const int MostNumbered = 99;
        const int MostMeasurementsNumbered = 12;
        double size = marks.Length > MostNumbered ? 3 : 5;
        if (IsColouredByRoughness)
        {
            var byRoughness = Points.GroupBy(point => point.RelativeRoughness).OrderBy(alike => alike.Key);
            foreach ((int index, IGrouping<double?, PlottedPoint> alike) in byRoughness.Index())
            {
                string roughness = alike.Key == 0 ? "smooth" : $"ε/D {NumberFormat.General(alike.Key!.Value, 3)}";
                chart.AddMarks($"Measured, {roughness}", alike.Select(PlaceOf), Chart.Colours[index], size, shape: index);
            }

            return;
        }

        foreach ((int index, IGrouping<bool, PlottedPoint> alike) in Points.GroupBy(point => point.Measured is not null).Index())
        {
            chart.AddMarks(
                alike.Key ? "Measured" : "Your points",
                alike.Select(PlaceOf),
                Chart.Colours[index == 0 ? 1 : 3],
                size,
                shape: index);
        }

        if (marks.Length > 1
            && marks.Length <= (Points.Any(point => point.Measured is not null) ? MostMeasurementsNumbered : MostNumbered))
        {
            AddNumbers(chart, marks, low, high);
        }
    }

    // Each is numbered in the order given, where there is room for the number.
    private void AddNumbers(Chart chart, DataPoint[] marks, double low, double high)
    {
        (double X, double Y)[] places =
            [.. marks.Select(mark => (Share(mark.X, LowReynolds, HighReynolds), Share(mark.Y, low, high)))];
        for (int i = 0; i < places.Length; i++)
        {
            (double x, double y) = places[i];
            bool InTheWay((double X, double Y) other) =>
                Math.Abs(other.X - x) < LabelHeight && other.Y - y is > -LabelHeight and < 2 * LabelHeight;

            bool crowded = places.Where((_, j) => j != i).Any(InTheWay);
            if (x is > 0.01 and < 0.99 && y < 0.97 && !crowded)
            {
                chart.Model.Annotations.Add(new TextAnnotation
                {
                    Text = $"{i + 1}",
                    TextPosition = marks[i],
                    Offset = new ScreenVector(0, -6),
                    TextColor = Chart.Colours[1],
                    FontSize = 12,
                    FontWeight = FontWeights.Bold,
                    Background = OxyColors.White,
                    Padding = new OxyThickness(1, 0, 1, 0),
                    StrokeThickness = 0,
                });
            }
        }
    }
}
