using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Lab9.Text;

namespace Lab9.Input.Workbooks;

/// <summary>Reads the old binary format of Excel 97 to 2003, whose sheets are small enough to hold whole.</summary>
internal static class XlsFile
{
    public static List<Worksheet> Sheets(Stream file)
    {
        // The format names its code page, and the reader asks for one in any case.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file);
            List<Worksheet> sheets = [];
            do
            {
                sheets.Add(ReadSheet(reader));
            }
            while (reader.NextResult());

            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new UsageException("the workbook needs a password; save a copy without one, or save the sheet as CSV");
        }
    }

    private static Worksheet ReadSheet(IExcelDataReader reader)
    {
        List<MergedRange> merged = [.. (reader.MergeCells ?? []).Select(range => new MergedRange(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn))];
        var layout = new SheetLayout(merged, [], [.. Enumerable.Range(0, reader.FieldCount).Where(column => reader.GetColumnWidth(column) == 0)]);
        Dictionary<string, CellFormat> formats = [];
        List<SheetRow> rows = [];
        for (int row = 0; reader.Read(); row++)
        {
            List<SheetCell> cells = [.. Enumerable.Range(0, reader.FieldCount)
                .Where(column => !reader.IsDBNull(column))
                .Select(column => CellAt(reader, column, formats))];
            if (cells.Count > 0)
            {
                rows.Add(new SheetRow(row, cells));
            }

            if (cells.Count > 0 && reader.RowHeight == 0)
            {
                layout.HiddenRows.Add(row);
            }
        }

        return new Worksheet(reader.Name ?? throw new InvalidDataException(), reader.VisibleState is "hidden" or "veryhidden", () => rows, () => layout);
    }

    private static SheetCell CellAt(IExcelDataReader reader, int column, Dictionary<string, CellFormat> formats)
    {
        string code = reader.GetNumberFormatString(column) ?? "General";
        CellFormat format = formats.GetValueOrDefault(code) ?? (formats[code] = new CellFormat(code));
        return reader.GetValue(column) switch
        {
            DateTime date => new SheetCell(column, CellFormat.Show(date)),
            bool truth => new SheetCell(column, truth ? "TRUE" : "FALSE"),
            double number => format.Show(column, number),
            int number => format.Show(column, number),
            object value => new SheetCell(column, Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
    }
}
