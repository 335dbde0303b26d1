using System.Buffers;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>What the user has said about a table.</summary>
internal sealed record TableSettings(DecimalMark Mark, string? Sheet, ColumnChoice[] Columns);

/// <summary>A CSV file or a workbook as people save it: finds its separator and heading, and streams its rows.</summary>
internal sealed class CsvTable
{
    private const int RowsSampled = 1000;
    private const int CharactersHeld = 2_000_000;
    private const int MaxColumns = 16_384;

    private static readonly SearchValues<char> SpecialToAShell = SearchValues.Create("\"$`%!\\\n=");

    private readonly CsvSplitter splitter;
    private readonly RowInspector inspector;
    private readonly List<CsvRow> sample = [];
    private readonly List<string> notes = [];
    private readonly Dictionary<int, ColumnChoice> choices = [];
    private LineReader? reader;

    /// <param name="stream">The file.</param>
    /// <param name="settings">The user's options.</param>
    /// <param name="isKnown">Whether a heading names something that the caller reads.</param>
    /// <param name="sampleHeading">Shown if no line has such a heading.</param>
    public CsvTable(Stream stream, TableSettings settings, Func<string, bool> isKnown, string sampleHeading)
    {
        bool IsChosen(string cell) => settings.Columns.Any(choice => choice.Place is null && choice.Names(cell));
        bool IsInput(string cell) => cell.Length <= HeadingText.LongestHeading && (isKnown(cell) || IsChosen(cell));

        IEnumerator<string> lines = Open(stream, settings.Sheet, IsInput);
        List<string> top = ReadTop(lines);
        TableStart start = FindStart(top, settings, IsInput, sampleHeading);
        Separator = start.Separator;
        HasHeading = start.HasHeading;
        splitter = new CsvSplitter(top.Skip(start.Line).Concat(Remainder(lines)).GetEnumerator(), start.Line + 1, Separator);

        string[] heading = HasHeading ? ReadHeading(top[start.Line]) : [];
        SampleIsWhole = ReadSample();
        string[] units = TakeRowOfUnits(heading, IsInput);
        Headings = HeadingsFrom(heading, units);
        inspector = new RowInspector(heading, units, this, IsInput);
        foreach (ColumnChoice choice in settings.Columns.Where(choice => !choices.TryAdd(choice.ColumnAmong(Headings), choice)))
        {
            throw choice.Refusal("that column is given twice");
        }
    }

    public char Separator { get; }

    public bool HasHeading { get; }

    /// <summary>With their units, if those had a row of their own. All are empty if the table has no heading.</summary>
    public string[] Headings { get; }

    /// <summary>What was decided in finding the table, in words.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>A warning about the encoding of the rows read so far, or null.</summary>
    public string? EncodingDoubt => reader is { FirstGarbledLine: > 0 }
        ? $"line {reader.FirstGarbledLine} is not UTF-8 and was read as Windows-1252; if its text looks wrong, save the file as CSV UTF-8"
        : null;

    /// <summary>The first rows, from which the file's habits can be told.</summary>
    public IReadOnlyList<CsvRow> Sample => sample;

    /// <summary>There are no rows but those.</summary>
    public bool SampleIsWhole { get; }

    public ColumnChoice? ChoiceAt(int column) => choices.GetValueOrDefault(column);

    /// <summary>The column as a message names it: by its heading, or else by its number.</summary>
    public string NameOf(int column) => Headings[column].Length > 0 ? PlainText.Quote(Headings[column]) : $"column {column + 1}";

    /// <summary>As <see cref="NameOf"/>, with no quotes, to stand before a colon.</summary>
    public string Label(int column) => Headings[column].Length > 0 ? PlainText.Excerpt(Headings[column]) : NameOf(column);

    /// <summary>The option that would read it as that input, written so that any shell takes it.</summary>
    public string OptionFor(int column, string input)
    {
        string heading = Headings[column];
        bool plain = heading.Length is > 0 and < 40
            && !heading.AsSpan().ContainsAny(SpecialToAShell)
            && Headings.Count(other => other == heading) == 1;
        return plain ? $"--column \"{heading}={input}\"" : $"--column {column + 1}={input}";
    }

    /// <summary>Every row that is not blank, with any remark on it. They can be read once.</summary>
    public IEnumerable<CsvRow> Rows()
    {
        for (int next = 0; (next < sample.Count ? sample[next++] : NextRow()) is CsvRow row;)
        {
            row.Remark = inspector.Inspect(row);
            yield return row;
        }
    }

    /// <summary>
    /// Refuses a row that is under another heading, or has cells that no heading covers: its others
    /// have probably shifted.
    /// </summary>
    public void CheckReadable(CsvRow row)
    {
        if (row.Remark?.Use == RowUse.Refused)
        {
            throw new UsageException(row.Remark.Text);
        }

        if (row.Cells.Length > Headings.Length && !row.Cells.Skip(Headings.Length).All(string.IsNullOrWhiteSpace))
        {
            throw TooWide(row);
        }
    }

    private static IEnumerable<string> LinesOf(LineReader reader)
    {
        while (reader.Read())
        {
            yield return reader.TooLong
                ? throw new UsageException($"line {reader.LineNumber}: the row is too long (over 1 MiB)")
                : reader.Line.ToString();
        }
    }

    private static IEnumerable<string> Remainder(IEnumerator<string> lines)
    {
        while (lines.MoveNext())
        {
            yield return lines.Current;
        }
    }

    private static List<string> ReadTop(IEnumerator<string> lines)
    {
        List<string> top = [];
        for (int held = 0; held < CharactersHeld && top.Count < HeadingSearch.LinesNeeded && lines.MoveNext(); held += lines.Current.Length)
        {
            top.Add(lines.Current);
            if (top.Count == 1 && top[0].Contains('\0'))
            {
                throw new UsageException("this is not a text file; save the data as CSV");
            }
        }

        return top;
    }

    private IEnumerator<string> Open(Stream stream, string? sheet, Func<string, bool> isInput)
    {
        byte[] start = new byte[4];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var whole = new ResumedStream(start.AsMemory(0, length), length < start.Length ? Stream.Null : stream);
        if (Workbook.StartsWith(start))
        {
            var workbook = new Workbook(whole, sheet, isInput);
            notes.Add(workbook.Choice);
            return workbook.Lines().GetEnumerator();
        }

        reader = sheet is null
            ? new LineReader(whole)
            : throw new UsageException("--sheet would be ignored, since this is no workbook");
        return LinesOf(reader).GetEnumerator();
    }

    private TableStart FindStart(List<string> top, TableSettings settings, Func<string, bool> isInput, string sampleHeading)
    {
        char? declared = top.FirstOrDefault()?.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char mark, ..]
            ? mark
            : null;
        int firstLine = declared is null ? 0 : 1;
        int[] numbered = [.. settings.Columns.Select(choice => choice.Place).OfType<int>().Where(place => place is >= 0 and < MaxColumns)];
        if (new HeadingSearch(top, isInput, numbered).Find(firstLine, reader is null ? Workbook.Separator : declared) is not TableStart start)
        {
            string? first = top.Skip(firstLine).FirstOrDefault(line => line.Any(char.IsLetterOrDigit));
            throw new UsageException(first is null
                ? $"the {(reader is null ? "sheet" : "file")} is empty"
                : $"no heading in the first {HeadingSearch.LinesSearched} lines, which begin {PlainText.Quote(first)}; expected one such as "
                    + $"{sampleHeading}. Or say what each column is, as in --column 1={sampleHeading.Split(',')[0]}");
        }

        int titles = top[firstLine..start.Line].Count(line => line.Any(char.IsLetterOrDigit));
        string place = start.HasHeading
            ? $"the heading is on line {start.Line + 1}"
            : $"there is no heading, and the rows start on line {start.Line + 1}";
        if (titles > 0 || !start.HasHeading)
        {
            notes.Add(titles == 0 ? place : $"{place}; skipped {PlainText.Count(titles, "line")} of text above it");
        }

        return start;
    }

    private string[] ReadHeading(string line)
    {
        CsvRow heading = splitter.Next()!;
        bool spaced = line.Contains($"{Separator} ", StringComparison.Ordinal)
            && heading.Cells.Skip(1).All(cell => cell is [] or [' ', ..]);
        splitter.DropsLeadingSpaces |= spaced;
        return heading.Cells.Length <= MaxColumns
            ? heading.Cells
            : throw new UsageException($"line {heading.Line}: the heading has more than {MaxColumns} columns");
    }

    /// <summary>Returns whether it reached the end.</summary>
    private bool ReadSample()
    {
        const int CellOverhead = 8;
        for (int held = 0; held < CharactersHeld && sample.Count < RowsSampled;)
        {
            if (NextRow() is not CsvRow row)
            {
                return true;
            }

            sample.Add(row);
            held += row.Length + CellOverhead * row.Cells.Length;
        }

        return false;
    }

    /// <summary>Takes the first row out of the sample if it holds the units. Else returns nothing.</summary>
    private string[] TakeRowOfUnits(string[] heading, Func<string, bool> isInput)
    {
        bool GivesUnit(CsvRow row, int column) =>
            HeadingText.UnitIn(row[column]) is string unit
                && (isInput(heading[column]) || isInput($"{heading[column]} ({unit})"));

        bool GivesAnyUnit(CsvRow row) => Enumerable.Range(0, heading.Length).Any(column => GivesUnit(row, column));

        if (sample is not [CsvRow first, ..] || first.Cells.Any(HeadingText.IsNumber) || !GivesAnyUnit(first))
        {
            return [];
        }

        notes.Add($"line {first.Line} holds the units");
        sample.RemoveAt(0);
        return first.Cells;
    }

    private string[] HeadingsFrom(string[] heading, string[] units)
    {
        string HeadingAt(int column)
        {
            string name = heading.ElementAtOrDefault(column)?.Trim() ?? "";
            string cell = units.ElementAtOrDefault(column)?.Trim() ?? "";
            string unit = HeadingText.UnitIn(cell) ?? cell.Trim('(', ')', '[', ']');
            string? ownUnit = HeadingText.Split(name).Unit;
            bool addsNothing = unit.Length == 0 || unit == ownUnit || (unit == "-" && ownUnit is not null);
            return addsNothing ? name : $"{name} ({unit})".Trim();
        }

        // A separator at the end of every line makes no column.
        static int WidthOf(string[] cells) => Array.FindLastIndex(cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

        int width = sample.Select(row => row.Cells).Append(heading).Max(WidthOf);
        return [.. Enumerable.Range(0, Math.Min(width, HasHeading ? heading.Length : MaxColumns)).Select(HeadingAt)];
    }

    private UsageException TooWide(CsvRow row)
    {
        string extra = PlainText.Quote(string.Join(Separator, row.Cells.Skip(Headings.Length)));
        return new($"{row.Cells.Length} cells under {Headings.Length} headings, with {extra} left over; quote any cell that holds a '{Separator}'");
    }

    private CsvRow? NextRow()
    {
        CsvRow? row;
        do
        {
            row = splitter.Next();
        }
        while (row is not null && row.IsBlank);
        return row;
    }
}
