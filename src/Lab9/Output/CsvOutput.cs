using System.Buffers;
using System.Text.RegularExpressions;

namespace Lab9.Output;

internal static partial class CsvOutput
{
    // Semicolons and tabs too: a spreadsheet may split there, and find a formula in the second half.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write(TextOutput output, Sheet sheet)
    {
        WriteRow(output, [.. sheet.Columns.Select(column => (Cell)column.Name)]);
        foreach (Cell[] row in sheet.Rows)
        {
            WriteRow(output, row);
        }
    }

    private static void WriteRow(TextOutput output, Cell[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            if (i > 0)
            {
                output.WriteAscii(',');
            }

            if (row[i].Kind == CellKind.Number)
            {
                output.WriteExact(row[i].Number);
            }
            else if (row[i].Text is { Length: > 0 } text)
            {
                output.Write(row[i].Kind == CellKind.Text ? Escape(text) : text);
            }
        }

        output.WriteLine();
    }

    private static string Escape(string text)
    {
        // A spreadsheet would run these as a formula. The apostrophe keeps them text.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !SignedNumber().IsMatch(text))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    [GeneratedRegex(@"^ *[+-](?>[0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)? *\z")]
    private static partial Regex SignedNumber();
}
