using System.Text;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>A new text for the cell in that column of that row.</summary>
internal sealed record CellEdit(CsvRow Row, int Column, string Text);

/// <summary>Changes some cells of a CSV text, and leaves every other character as it was.</summary>
internal static class CsvEditor
{
    public static string Apply(string text, char separator, IEnumerable<CellEdit> edits)
    {
        List<int> lineStarts = LineStarts(text);
        var result = new StringBuilder();
        int copied = 0;
        foreach (IGrouping<long, CellEdit> row in edits.GroupBy(edit => edit.Row.Line).OrderBy(row => row.Key))
        {
            int start = lineStarts[(int)row.Key - 1];
            List<string> cells = WrittenCells(text, start, separator, out int end);
            foreach (CellEdit edit in row)
            {
                cells.AddRange(Enumerable.Repeat("", Math.Max(0, edit.Column + 1 - cells.Count)));
                cells[edit.Column] = Quoted(edit.Text, separator);
            }

            result.Append(text, copied, start - copied).AppendJoin(separator, cells);
            copied = end;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }

    private static string Quoted(string cell, char separator) =>
        cell.Any(character => character == separator || character is '"' or ' ' or '\n') ? PlainText.InCsvQuotes(cell) : cell;

    private static List<int> LineStarts(string text)
    {
        List<int> starts = [0];
        for (int i = 0; i < text.Length; i++)
        {
            bool isLoneReturn = text[i] == '\r' && text.ElementAtOrDefault(i + 1) != '\n';
            if (text[i] == '\n' || isLoneReturn)
            {
                starts.Add(i + 1);
            }
        }

        return starts;
    }

    /// <summary>The cells of the row that starts there, with their quotes. They part where <see cref="CsvSplitter"/> parts them.</summary>
    private static List<string> WrittenCells(string text, int start, char separator, out int end)
    {
        List<string> cells = [];
        while (true)
        {
            int afterQuotes = EndOfQuotes(text, start);
            int length = text.AsSpan(afterQuotes).IndexOfAny(separator, '\r', '\n');
            end = length < 0 ? text.Length : afterQuotes + length;
            cells.Add(text[start..end]);
            if (end == text.Length || text[end] != separator)
            {
                return cells;
            }

            start = end + 1;
        }
    }

    // A doubled quote reads as one quoted stretch that ends and another that begins.
    private static int EndOfQuotes(string text, int cellStart)
    {
        int position = text.Length - text.AsSpan(cellStart).TrimStart(' ').Length;
        while (position < text.Length && text[position] == '"' && text.IndexOf('"', position + 1) is int closing and >= 0)
        {
            position = closing + 1;
        }

        return position;
    }
}
