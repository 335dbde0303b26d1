using System.Globalization;

namespace Lab9.Output;

internal enum CellKind
{
    Missing,
    Number,
    Text,
    Boolean,

    /// <summary>A number kept in the user's own digits.</summary>
    Numeral,
}

/// <summary>One value of a result. The default is a missing value, and so is a number that is not finite.</summary>
internal readonly record struct Cell(CellKind Kind, double Number, string? Text)
{
    public static implicit operator Cell(double number) => double.IsFinite(number) ? new(CellKind.Number, number, null) : default;

    public static implicit operator Cell(double? number) => number ?? double.NaN;

    public static implicit operator Cell(string? text) => text is null ? default : new(CellKind.Text, 0, text);

    public static implicit operator Cell(bool truth) => new(CellKind.Boolean, truth ? 1 : 0, truth ? "true" : "false");

    /// <summary>The value in a table for people.</summary>
    public string Display(Column column) => Kind switch
    {
        CellKind.Missing => "-",
        CellKind.Number when column.Digits == Column.WholeNumber => Number.ToString("F0", CultureInfo.InvariantCulture),
        CellKind.Number => NumberFormat.General(column.Displayed(Number), column.Digits),
        CellKind.Boolean => Number == 0 ? "no" : "yes",
        _ => PlainText.Printable(Text!),
    };
}
