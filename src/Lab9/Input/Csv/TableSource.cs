using Lab9.Input.Workbooks;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>The lines of a table, whether it was saved as text or as a workbook.</summary>
internal sealed class TableSource
{
    /// <summary>The most text that is read ahead to learn a file's layout.</summary>
    public const int CharactersHeld = 2_000_000;

    private readonly IEnumerator<string> lines;
    private readonly LineReader? reader;
    private readonly Workbook? workbook;

    public TableSource(Stream stream, string? sheet, Func<string, bool> isInput)
    {
        byte[] start = new byte[4];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var whole = new ResumedStream(start.AsMemory(0, length), length < start.Length ? Stream.Null : stream);
        if (Workbook.StartsWith(start))
        {
            workbook = new Workbook(whole, sheet, isInput, HeadingSearch.LinesSearched);
            Notes = workbook.Notes;
            lines = workbook.Lines().GetEnumerator();
        }
        else if (sheet is null)
        {
            reader = new LineReader(whole);
            lines = LinesOf(reader).GetEnumerator();
        }
        else
        {
            throw new UsageException("--sheet would be ignored, since this is no workbook");
        }

        Top = ReadTop();
    }

    public bool IsWorkbook => reader is null;

    /// <summary>The first lines, among which the heading is looked for.</summary>
    public List<string> Top { get; }

    /// <summary>What was decided in opening the file, in words.</summary>
    public IReadOnlyList<string> Notes { get; } = [];

    /// <summary>A warning about the encoding of the lines read so far, or null.</summary>
    public string? EncodingDoubt => reader is { FirstGarbledLine: > 0 }
        ? $"line {reader.FirstGarbledLine} is not UTF-8 and was read as Windows-1252; if its text looks wrong, save the file as CSV UTF-8"
        : null;

    /// <summary>Every line from that one, counted from 0, to the end. They can be read once.</summary>
    public IEnumerable<string> LinesFrom(int first)
    {
        foreach (string line in Top.Skip(first))
        {
            yield return line;
        }

        while (lines.MoveNext())
        {
            yield return lines.Current;
        }
    }

    /// <summary>The numbers that a workbook holds in the row that starts on that line, where their text might be misread.</summary>
    public IReadOnlyDictionary<int, double>? TakeNumbers(long line) => workbook?.TakeNumbers(line);

    private static IEnumerable<string> LinesOf(LineReader reader)
    {
        while (reader.Read())
        {
            yield return reader.TooLong
                ? throw new UsageException($"line {reader.LineNumber}: the row is too long (over 1 MiB)")
                : reader.Line.ToString();
        }
    }

    private List<string> ReadTop()
    {
        List<string> top = [];
        int held = 0;
        while (held < CharactersHeld && top.Count < HeadingSearch.LinesNeeded && lines.MoveNext())
        {
            top.Add(lines.Current);
            held += lines.Current.Length;
            if (top.Count == 1 && top[0].Contains('\0'))
            {
                throw new UsageException("this is not a text file; save the data as CSV");
            }
        }

        if (!IsWorkbook && OtherFormats.OfText(top.Find(line => !string.IsNullOrWhiteSpace(line)) ?? "") is UsageException refusal)
        {
            throw refusal;
        }

        return top;
    }
}
