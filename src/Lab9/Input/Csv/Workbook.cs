using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>An .xlsx or .xls file. A sheet comes out as the lines of its CSV, so that one reader serves both.</summary>
internal sealed class Workbook
{
    public const char Separator = ',';

    private const long MostFileBytes = 64 * 1024 * 1024;
    private const long MostUnpackedBytes = 256 * 1024 * 1024;

    private readonly IExcelDataReader reader;

    /// <summary>
    /// Moves to the sheet with that name or number, or else to the visible one whose top rows hold the most headings.
    /// </summary>
    public Workbook(Stream stream, string? sheet, Func<string, bool> isInput)
    {
        // The old format names its code page, and the reader asks for one in any case.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        MemoryStream bytes = Load(stream);
        bool isZip = bytes.GetBuffer()[0] == 'P';
        reader = Guarded(() => ExcelReaderFactory.CreateReader(isZip ? WithErrorsAsText(bytes) : bytes));

        List<(string Name, int Headings)> sheets = Guarded(() => Survey(isInput));
        List<string> names = [.. sheets.Select(one => one.Name)];
        int chosen = sheet is null ? sheets.IndexOf(sheets.MaxBy(one => one.Headings)) : IndexOf(sheet, names);
        reader.Reset();
        for (int skipped = 0; skipped < chosen; skipped++)
        {
            Guarded(reader.NextResult);
        }

        string[] others = [.. names.Where((_, i) => i != chosen).Select(name => PlainText.Quote(name))];
        string instead = others.Length == 0 || sheet is not null
            ? ""
            : $"; --sheet can name {PlainText.Listing(others, 10)} instead";
        string limit = isZip ? "" : ". In an .xls file, a cell that shows an error such as #DIV/0! is read as empty";
        Choice = $"read the sheet {PlainText.Quote(names[chosen])}{instead}{limit}";
    }

    /// <summary>Which sheet was taken, in words.</summary>
    public string Choice { get; }

    /// <summary>The signatures of a zip archive and of an old Office file.</summary>
    public static bool StartsWith(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public IEnumerable<string> Lines()
    {
        while (Guarded(reader.Read))
        {
            string line = string.Join(Separator, Cells().Select(Quoted));
            foreach (string part in line.Split('\n'))
            {
                yield return part.TrimEnd('\r');
            }
        }
    }

    private static string Quoted(string cell) => cell.AsSpan().ContainsAny(",\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

    private static MemoryStream Load(Stream stream)
    {
        var bytes = new MemoryStream();
        byte[] buffer = new byte[64 * 1024];
        for (int count; bytes.Length <= MostFileBytes && (count = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, count);
        }

        bytes.Position = 0;
        return bytes.Length <= MostFileBytes
            ? bytes
            : throw new UsageException("the workbook is over the limit of 64 MiB; save the sheet as CSV");
    }

    // The reader gives #DIV/0! as an empty cell, for which a default would stand in. With its type blanked out, it gives the text.
    private static MemoryStream WithErrorsAsText(MemoryStream bytes)
    {
        ReadOnlySpan<byte> errorType = " t=\"e\""u8;
        using var zip = new ZipArchive(bytes, ZipArchiveMode.Read);
        if (zip.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
        {
            throw new UsageException("the workbook unpacks to more than the limit of 256 MiB; save the sheet as CSV");
        }

        var mended = new MemoryStream();
        using (var copy = new ZipArchive(mended, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in zip.Entries)
            {
                byte[] part = new byte[entry.Length];
                using Stream packed = entry.Open();
                packed.ReadExactly(part);
                for (Span<byte> rest = part; rest.IndexOf(errorType) is int at and >= 0; rest = rest[at..])
                {
                    rest.Slice(at, errorType.Length).Fill((byte)' ');
                }

                using Stream repacked = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                repacked.Write(part);
            }
        }

        mended.Position = 0;
        return mended;
    }

    private static int IndexOf(string sheet, List<string> names)
    {
        if (!names.Contains(sheet)
            && int.TryParse(sheet, CultureInfo.InvariantCulture, out int number)
            && number >= 1
            && number <= names.Count)
        {
            return number - 1;
        }

        return names.IndexOf(UsageException.About("--sheet", () => Spelling.Choose(sheet, names, name => name)));
    }

    // A damaged file can make the reader throw nearly anything.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new UsageException("the workbook needs a password; save a copy without one, or save the sheet as CSV");
        }
        catch (Exception error) when (error is not UsageException)
        {
            throw new UsageException("this is not an .xlsx or .xls workbook that can be read; save the sheet as CSV");
        }
    }

    private List<(string Name, int Headings)> Survey(Func<string, bool> isInput)
    {
        List<(string, int)> sheets = [];
        do
        {
            // A sheet with anything in it beats an empty one, and a hidden sheet comes last.
            int most = -1;
            for (int row = 0; row < HeadingSearch.LinesSearched && reader.Read(); row++)
            {
                most = Math.Max(most, Cells().Count(isInput));
            }

            sheets.Add((reader.Name ?? throw new InvalidDataException(), reader.VisibleState is "hidden" or "veryhidden" ? -2 : most));
        }
        while (reader.NextResult());
        return sheets;
    }

    private IEnumerable<string> Cells() => Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) switch
    {
        null => "",
        DateTime date => date.ToString(
            date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        object value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    });
}
