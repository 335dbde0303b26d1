using System.Text;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>A record, the line on which it starts, and its length in characters.</summary>
internal sealed record CsvRow(long Line, int Length, string[] Cells)
{
    /// <summary>A later line than its first, if a quoted cell holds a line end.</summary>
    public long LastLine { get; init; }

    /// <summary>What it proved to be, where it is not plain data.</summary>
    public RowRemark? Remark { get; set; }

    /// <summary>The values of those cells that a workbook holds as numbers, where their text might be misread. Null if there are none.</summary>
    public IReadOnlyDictionary<int, double>? Numbers { get; set; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Cells[0]) && Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    public bool IsFilled(int column) => !string.IsNullOrWhiteSpace(this[column]);

    /// <summary>A cell past the end of a short row is empty.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>
/// Splits lines into records. A quote counts only at the start of a cell, as in a spreadsheet:
/// the inch mark in <c>2" pipe</c> must not swallow the rows after it.
/// </summary>
internal sealed class CsvSplitter(IEnumerator<string> lines, long firstLine, char separator)
{
    private readonly List<string> cells = [];
    private long lineNumber = firstLine - 1;

    /// <summary>For a file typed with a space after each separator.</summary>
    public bool DropsLeadingSpaces { get; set; } = separator == ' ';

    /// <summary>The next record, or null at the end.</summary>
    public CsvRow? Next()
    {
        if (!lines.MoveNext())
        {
            return null;
        }

        long start = ++lineNumber;
        ReadOnlySpan<char> rest = separator == ' ' ? lines.Current.AsSpan().Trim() : lines.Current;
        int length = rest.Length;
        cells.Clear();
        while (true)
        {
            bool opensQuote = rest is ['"' or ' ', ..] && rest.TrimStart(' ') is ['"', ..];
            string? quoted = opensQuote ? Unquote(rest.TrimStart(' ')[1..], start, ref length, out rest) : null;
            int end = rest.IndexOf(separator);
            ReadOnlySpan<char> bare = end < 0 ? rest : rest[..end];
            if (quoted is not null && !bare.IsWhiteSpace() && quoted.Contains('\n'))
            {
                // That quote opened a cell of a later row.
                throw Unclosed(start);
            }

            cells.Add(quoted is null ? bare.ToString() : string.Concat(quoted, bare.TrimEnd()));
            if (end < 0)
            {
                return new CsvRow(start, length, [.. cells]) { LastLine = lineNumber };
            }

            rest = DropsLeadingSpaces ? rest[(end + 1)..].TrimStart(' ') : rest[(end + 1)..];
        }
    }

    private static UsageException Unclosed(long line) =>
        new($"line {line}: a quote is not closed (a row may hold 1 MiB at most)");

    private string Unquote(ReadOnlySpan<char> text, long start, scoped ref int rowLength, out ReadOnlySpan<char> rest)
    {
        var cell = new StringBuilder();
        while (true)
        {
            int quote = text.IndexOf('"');
            if (quote < 0)
            {
                if (!lines.MoveNext() || (rowLength += lines.Current.Length + 1) > LineReader.MaxLineBytes)
                {
                    throw Unclosed(start);
                }

                lineNumber++;
                cell.Append(text).Append('\n');
                text = lines.Current;
            }
            else if (text[(quote + 1)..] is ['"', .. var afterPair])
            {
                cell.Append(text[..(quote + 1)]);
                text = afterPair;
            }
            else
            {
                rest = text[(quote + 1)..];
                return cell.Append(text[..quote]).ToString();
            }
        }
    }
}
