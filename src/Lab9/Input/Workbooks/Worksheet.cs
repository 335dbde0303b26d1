namespace Lab9.Input.Workbooks;

/// <summary>A filled cell.</summary>
/// <param name="Column">Its place, from 0.</param>
/// <param name="Text">What it shows, but with every digit of a number.</param>
/// <param name="Number">Its value, if the workbook holds it as a number.</param>
internal readonly record struct SheetCell(int Column, string Text, double? Number = null);

/// <summary>A row that has filled cells. The rows of a sheet are numbered from 0.</summary>
internal sealed record SheetRow(int Index, List<SheetCell> Cells);

/// <summary>A block of merged cells, from its first row and column to its last.</summary>
internal sealed record MergedRange(int Top, int Left, int Bottom, int Right);

/// <summary>What changes how a sheet looks, apart from its cells.</summary>
internal sealed record SheetLayout(List<MergedRange> Merged, List<int> HiddenRows, List<int> HiddenColumns);

/// <summary>One sheet of a workbook. Its rows and its layout are read only when they are asked for.</summary>
internal sealed record Worksheet(string Name, bool IsHidden, Func<IEnumerable<SheetRow>> ReadRows, Func<SheetLayout> ReadLayout);

/// <summary>Places as a spreadsheet writes them, such as B7.</summary>
internal static class CellAddress
{
    public const int MostRows = 1_048_576;
    public const int MostColumns = 16_384;

    private const int Letters = 26;

    /// <summary>The row and the column, each from 0.</summary>
    public static (int Row, int Column) Parse(string address)
    {
        (int row, int column) = (0, 0);
        foreach (char letter in address.Where(char.IsAsciiLetter))
        {
            column = checked(Letters * column + (char.ToUpperInvariant(letter) - 'A' + 1));
        }

        foreach (char digit in address.Where(char.IsAsciiDigit))
        {
            row = checked(10 * row + (digit - '0'));
        }

        return row <= MostRows && column is > 0 and <= MostColumns ? (row - 1, column - 1) : throw new InvalidDataException();
    }

    public static string ColumnName(int column) =>
        (column < Letters ? "" : ColumnName(column / Letters - 1)) + (char)('A' + column % Letters);
}
