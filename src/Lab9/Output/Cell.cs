using System.Globalization;

namespace Lab9.Output;

internal enum CellKind
{
    Missing,
    Number,
    Text,
    Boolean,

    /// <summary>An input as the user wrote it. JSON has it as a number, if it is one.</summary>
    Numeral,
}

/// <summary>One value of a result. The default is a missing value, and so is a number that is not finite.</summary>
internal readonly struct Cell
{
    // Two words, so that it travels in registers. Beside a text, the kind; else the number's bits, inverted so that the default is NaN.
    private readonly long payload;

    private Cell(string? text, long payload) => (Text, this.payload) = (text, payload);

    public string? Text { get; }

    public double Number => BitConverter.Int64BitsToDouble(~payload);

    public CellKind Kind => Text is not null ? (CellKind)payload : payload == 0 ? CellKind.Missing : CellKind.Number;

    public bool IsTrue => Text == "true";

    public static implicit operator Cell(double number) => new(null, double.IsFinite(number) ? ~BitConverter.DoubleToInt64Bits(number) : 0);

    public static implicit operator Cell(double? number) => number ?? double.NaN;

    public static implicit operator Cell(string? text) => text is null ? default : new(text, (long)CellKind.Text);

    public static implicit operator Cell(bool truth) => new(truth ? "true" : "false", (long)CellKind.Boolean);

    public static Cell Numeral(string text) => text.Length == 0 ? default : new(text, (long)CellKind.Numeral);

    /// <summary>The value in a table for people.</summary>
    public string Display(Column column) => Kind switch
    {
        CellKind.Missing => "-",
        CellKind.Number when column.Digits == Column.WholeNumber => Number.ToString("F0", CultureInfo.InvariantCulture),
        CellKind.Number => NumberFormat.General(column.Displayed(Number), column.Digits),
        CellKind.Boolean => IsTrue ? "yes" : "no",
        _ => PlainText.Printable(Text!),
    };
}
