using System.Globalization;
using Lab9.Lab;

namespace Lab9.Grading.Reading;

/// <summary>A figure as it was printed, or asterisks.</summary>
internal sealed record Figure(string Text)
{
    public static Figure Asterisks { get; } = new("********");

    public bool IsAsterisks { get; } = Text.StartsWith('*');

    /// <summary>NaN for asterisks, and for anything else that is not a number.</summary>
    public double Value { get; } = double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    /// <summary>The length from the point to the end; so an exponent counts against it too.</summary>
    public int Decimals => Text.Contains('.') ? Text.Length - Text.IndexOf('.') - 1 : 0;

    /// <summary>Both asterisks, or within one unit of the last place.</summary>
    public bool IsNear(Figure other) => IsAsterisks
        ? other.IsAsterisks
        : Math.Abs(Value - other.Value) <= 0.1000001 + 1e-13 * Math.Abs(Value) || Text == other.Text;

    /// <summary>The figure is the one expected, even if it is printed wrongly.</summary>
    public bool Resembles(Figure expected) =>
        IsNear(expected) || (expected.IsAsterisks && Value == -1) || Math.Abs(Value - expected.Value) <= 1e-5 * Math.Abs(Value);
}

/// <summary>A row. A debugging print can leave several figures where one belongs; the likeliest is first.</summary>
internal sealed record PrintedRow(double Diameter, List<Figure> Figures, string Line)
{
    public Figure Figure => Figures[0];

    public Figure FigureNearest(Figure expected) => Figures.Count == 1 ? Figure : Figures.Find(figure => figure.Resembles(expected)) ?? Figure;

    public bool HasDiameterOf(PrintedRow other) => Math.Abs(Diameter - other.Diameter) < 1e-9;
}

internal sealed class PrintedTable
{
    public const double SteelRoughness = 0.045e-3;

    public List<PrintedRow> Rows { get; } = [];

    /// <summary>The first line in it that holds something other than a row.</summary>
    public string? Stray { get; set; }

    /// <summary>What the lab would print for an entry if it checked nothing.</summary>
    public static PrintedTable Model(Entry entry, double roughness = SteelRoughness)
    {
        var table = new PrintedTable();
        for (int i = 0; i < LabProgram.Rows; i++)
        {
            double loss = PipeFriction.CalcPressureLoss(entry.V, entry.L, LabProgram.Diameter(i), rho: 998.2, mu: 1.002e-3, roughness);
            Figure figure = loss == -1 ? Figure.Asterisks : new Figure(loss.ToString("F1", CultureInfo.InvariantCulture));
            table.Rows.Add(new PrintedRow(LabProgram.Diameter(i), [figure], ""));
        }

        return table;
    }

    /// <summary>What it would print with the roughness left in mm.</summary>
    public static PrintedTable ModelInMm(Entry entry) => Model(entry, 1000 * SteelRoughness);

    public int RowsResembling(PrintedTable expected)
    {
        int count = 0;
        for (int i = 0; i < Math.Min(Rows.Count, expected.Rows.Count); i++)
        {
            count += Rows[i].FigureNearest(expected.Rows[i].Figure).Resembles(expected.Rows[i].Figure) ? 1 : 0;
        }

        return count;
    }
}
