using System.Buffers;
using System.Text.RegularExpressions;
using Lab9.Text;

namespace Lab9.Input.Csv;

internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}

/// <summary>How one file writes its numbers. Only forms such as 1,500 and 1.500 depend on it.</summary>
internal sealed partial class DecimalStyle
{
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.+-eE");

    private readonly DecimalMark declared;
    private readonly DecimalMark mark;

    /// <summary>With no mark declared, it goes by the numbers in those columns that have one reading only.</summary>
    public DecimalStyle(CsvTable table, IEnumerable<int> columns, DecimalMark declared)
    {
        IEnumerable<string> cells = columns.SelectMany(column => table.Sample.Select(row => row[column].Trim()));
        string[] numbers = [.. cells.Select(cell => LeadingNumber().Match(cell).Value)];
        bool commas = numbers.Any(number => Marks(number) == DecimalMark.Comma);
        bool points = numbers.Any(number => Marks(number) == DecimalMark.Point);
        this.declared = declared;
        mark = (declared, commas, points) switch
        {
            (not DecimalMark.Auto, _, _) => declared,
            (_, true, false) => DecimalMark.Comma,
            (_, false, true) => DecimalMark.Point,

            // Semicolons are the sign of a locale where 1.500 may be fifteen hundred.
            (_, false, false) when table.Separator != ';' || table.Headings.Length == 1 => DecimalMark.Point,
            _ => DecimalMark.Auto,
        };
    }

    /// <summary>The quick way for the usual cell. If it says no, the cell may still be a number once normalized.</summary>
    public bool TryReadPlain(string cell, out double number) =>
        NumberText.TryParseShort(cell, out number) && mark == DecimalMark.Point;

    /// <summary>As for its text, except that a cell which a workbook holds as a number has one reading only.</summary>
    /// <param name="row">The row.</param>
    /// <param name="column">The cell's place in it.</param>
    /// <param name="isPlainNumber">The cell's input has no units, so that a number shown as 0.1% is 0.001.</param>
    public string Normalize(CsvRow row, int column, bool isPlainNumber)
    {
        if (row.Numbers is null || !row.Numbers.TryGetValue(column, out double number))
        {
            return Normalize(row[column]);
        }

        return isPlainNumber && row[column].EndsWith('%') ? NumberText.List([number]) : row[column];
    }

    /// <summary>The cell with a decimal point and no thousands separators. Any unit stays after the number.</summary>
    public string Normalize(string cell)
    {
        if (mark == DecimalMark.Point && !cell.AsSpan().ContainsAnyExcept(PlainCharacters))
        {
            return cell;
        }

        cell = NumberText.WithPlainMinus(cell.AsSpan().Trim()).ToString();
        string number = LeadingNumber().Match(cell).Value;
        string digits = SpacedThousands().IsMatch(number) ? string.Concat(number.Where(IsNoSpacer)) : number;
        DecimalMark used = Marks(digits) ?? Resolve(digits, cell);
        return WithPoint(digits, used) + cell[number.Length..];
    }

    private static bool IsNoSpacer(char character) => char.IsAscii(character) && character is not (' ' or '\'');

    private static string WithPoint(string digits, DecimalMark used)
    {
        if (used == DecimalMark.Comma)
        {
            string ungrouped = NumberText.GroupedByPoints().IsMatch(digits) ? digits.Replace(".", "") : digits;
            return ungrouped.Replace(',', '.');
        }

        return NumberText.GroupedByCommas().IsMatch(digits) ? digits.Replace(",", "") : digits;
    }

    /// <summary>The mark that a number proves; Auto if it shows none, and null if it has two readings.</summary>
    private static DecimalMark? Marks(string number)
    {
        (int commas, int points) = (number.AsSpan().Count(','), number.AsSpan().Count('.'));
        bool byCommas = commas > 0 && NumberText.GroupedByCommas().IsMatch(number);
        bool byPoints = points > 0 && NumberText.GroupedByPoints().IsMatch(number);
        return (commas, points) switch
        {
            (1, 0) or (0, 1) when byCommas || byPoints => null,
            _ when byCommas => DecimalMark.Point,
            _ when byPoints => DecimalMark.Comma,
            (1, 0) => DecimalMark.Comma,
            (0, 1) => DecimalMark.Point,
            _ => DecimalMark.Auto,
        };
    }

    // Other cells can show that a mark is decimal. Only the user can say that it groups thousands.
    private DecimalMark Resolve(string number, string cell) =>
        declared != DecimalMark.Auto || mark == (number.Contains(',') ? DecimalMark.Comma : DecimalMark.Point)
            ? mark
            : throw new UsageException($"{PlainText.Quote(cell)} is ambiguous; drop any thousands separator, or say --decimal point or --decimal comma");

    [GeneratedRegex("^[+-]?[0-9.,]*([ '’\u00A0\u202F][0-9][0-9.,]*)*")]
    private static partial Regex LeadingNumber();

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}([ '’\u00A0\u202F][0-9]{3})+([.,][0-9]*)?$")]
    private static partial Regex SpacedThousands();
}
