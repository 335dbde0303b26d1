using System.Reflection;
using System.Text;
using Lab9.Input;
using Lab9.Text;

namespace Lab9.Grading.Records;

/// <summary>One pair of a case, or one line that is not numbers (V and L are then NaN).</summary>
internal sealed record Entry(double V, double L, string Text, bool PastSentinel)
{
    public bool IsSentinel => V == -1 && L == -1;

    public bool IsValid => V >= 0 && L >= 0 && !PastSentinel;

    /// <summary>A negative or text, ahead of the sentinel.</summary>
    public bool IsInvalid => !IsValid && !IsSentinel && !PastSentinel;

    public static Entry Of(double V, double L) => new(V, L, NumberText.List([V, L]), PastSentinel: false);

    /// <summary>Reads two numbers with a space between them.</summary>
    public static Entry Parse(string pair)
    {
        string[] numbers = pair.Split(' ');
        return Of(Limit.Any.Parse(numbers[0]), Limit.Any.Parse(numbers[1]));
    }
}

/// <summary>The input of one run, as plain text that <c>cin</c> can read.</summary>
internal sealed record GradingCase(string Name, string Input, IReadOnlyList<Entry> Entries)
{
    public const int MaxEntries = 1000;
    private const int MaxFileBytes = 256 * 1024;

    /// <summary>
    /// Two or more valid pairs and the sentinel: such a case shows what a program prints when nothing is wrong.
    /// </summary>
    public bool IsPlain =>
        Entries is [_, _, .., { IsSentinel: true }] && Entries.SkipLast(1).All(entry => entry is { V: > 0, L: > 0 });

    /// <summary>Three valid pairs of whole numbers, and the sentinel.</summary>
    public static GradingCase ThreePairs { get; } = Read("three-pairs", new MemoryStream("3 900\n2 70\n3 900\n-1 -1\n"u8.ToArray()), _ => { });

    /// <summary>The first plain case, or else one made for the purpose.</summary>
    public static GradingCase ControlAmong(IEnumerable<GradingCase> cases) =>
        cases.FirstOrDefault(one => one.IsPlain)
            ?? Read("control", new MemoryStream("0.8 100\n1.5 20\n-1 -1\n"u8.ToArray()), _ => { });

    /// <summary>The pairs of all those cases in one run, with one sentinel at the end.</summary>
    public static GradingCase Joined(IEnumerable<GradingCase> cases)
    {
        IEnumerable<Entry> pairs = cases.SelectMany(one => one.Entries).Where(entry => entry.IsValid || entry.IsInvalid);
        Entry[] entries = [.. pairs, Entry.Of(-1, -1)];
        return new GradingCase("all", string.Concat(entries.Select(entry => entry.Text + "\n")), entries);
    }

    public static GradingCase[] BuiltIn()
    {
        Assembly assembly = typeof(GradingCase).Assembly;
        return [.. assembly.GetManifestResourceNames()
            .Where(resource => resource.EndsWith(".in", StringComparison.Ordinal))
            .Select(resource => Read(Path.GetFileNameWithoutExtension(resource), assembly.GetManifestResourceStream(resource)!, _ => { }))];
    }

    public static string[] FilesIn(string folder)
    {
        string[] files = Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*.in", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            : throw new UsageException($"'{folder}' is not a folder");
        return files.Length > 0
            ? [.. files.Order(StringComparer.Ordinal)]
            : throw new UsageException($"'{folder}' holds no *.in file");
    }

    public static GradingCase Load(string path, Action<string> warn)
    {
        using FileStream file = InputFile.Open(path);
        string name = Path.GetFileNameWithoutExtension(path);
        bool isSmallEnough = file.CanSeek && file.Length <= MaxFileBytes;
        GradingCase? loaded = isSmallEnough ? Read(name, file, note => warn($"{path}: {note}")) : null;
        if (loaded is not { Entries.Count: <= MaxEntries })
        {
            throw new UsageException(
                $"'{path}' is too large: a case holds at most {MaxEntries} pairs and {MaxFileBytes / 1024} KiB");
        }

        if (!loaded.Entries.Any(entry => entry.IsSentinel)
            || loaded.Entries.Any(entry => double.IsNaN(entry.V) && !entry.PastSentinel))
        {
            warn($"warning: {path} has text or lacks -1 -1, so a program that follows the handout may never end");
        }

        return loaded;
    }

    private static GradingCase Read(string name, Stream stream, Action<string> note)
    {
        List<string> lines = [];
        for (var reader = new LineReader(stream); reader.Read();)
        {
            lines.Add(reader.Line.ToString());
        }

        var plainText = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
        var numbers = new NumberReader(new LineReader(plainText), 2, sentinel: -1, note);
        List<Entry> entries = [];
        bool pastSentinel = false;
        while (numbers.Read())
        {
            entries.Add(numbers.Fault is null
                ? new Entry(numbers.Numbers[0], numbers.Numbers[1], NumberText.List(numbers.Numbers), pastSentinel)
                : new Entry(double.NaN, double.NaN, PlainText.Excerpt(lines[(int)numbers.LineNumber - 1]), pastSentinel));
            pastSentinel |= entries[^1].IsSentinel;
        }

        return new GradingCase(name, string.Concat(lines.Select(ForCin)), entries);
    }

    // A student's program must not be failed for the marker's comments, commas or encoding.
    private static string ForCin(string text)
    {
        var line = new NumberLine(2);
        line.Parse(text);
        if (line.Fault is not null)
        {
            return text + "\n";
        }

        return line.Numbers.Count == 0 ? "" : NumberText.List(line.Numbers) + "\n";
    }
}
