using System.Text.RegularExpressions;
using Lab9.Grading.Compiling;
using Lab9.Grading.Running;
using Lab9.Text;

namespace Lab9.Grading.Downloads;

/// <summary>
/// The file to mark for one student. <paramref name="Review"/> says why a person should look, and is null if none need.
/// </summary>
internal sealed record SourceChoice(DownloadEntry? File, string? Review, IReadOnlyList<string> Notes)
{
    private const int MostListed = 5;

    /// <summary>The chosen file with its headers and any other sources of the student's. Null if there is no source.</summary>
    public SourceSet? Sources { get; init; }

    /// <summary>The file's path for the reports.</summary>
    public string? Shown { get; init; }

    public static bool IsSource(DownloadEntry item)
    {
        bool isHeader = SourceText.HasHeaderName(item.Name) || Path.GetExtension(item.Name).ToLowerInvariant() is ".html" or ".htm" or ".md";
        return !item.IsContainer
            && item.Fault is null
            && !isHeader
            && SourceText.IsSource(item.Path, item.Kind)
            && !item.Kind.IsDocument;
    }

    /// <summary>
    /// A source that is more than the untouched framework.cpp, which neither reads nor has the lab's functions.
    /// </summary>
    public static bool IsWork(DownloadEntry item) => IsSource(item) && SignOfWork.IsMatch(item.Source.Code);

    /// <param name="student">Whose files to choose from.</param>
    /// <param name="isHandedIn">Whether a path is that of some student's file.</param>
    public static SourceChoice For(Student student, Func<string, bool> isHandedIn)
    {
        Candidate[] files =
            [.. student.HandIns.SelectMany(handIn => handIn.Entry.Files().Select(file => new Candidate(file, handIn)))];
        Candidate[] sources = Prefer([.. files.Where(one => IsSource(one.File))], one => IsWork(one.File));
        if (sources.Length == 0)
        {
            return new SourceChoice(null, $"no source: {Contents(files)}", []);
        }

        // A later file with no main is a companion of the program, not a newer version of it.
        List<string> notes = [], doubts = [];
        sources = Prefer(sources, one => one.File.Source.HasMain || NamedForTheLab.IsMatch(one.Name));
        Candidate[] finalists = Narrow(Latest(student, sources, notes, doubts));
        Candidate chosen = finalists.MaxBy(one => new FileInfo(one.File.Path).Length)!;
        if (finalists.Length > 1)
        {
            doubts.Add($"it is unclear which source to mark, of {Names(finalists)}; the longest was marked");
        }
        else if (sources.Where(one => one != chosen && one.HandIn.Name.HandIn == chosen.HandIn.Name.HandIn && !IsCompanion(one)).ToArray() is [_, ..] others)
        {
            notes.Add($"marked {chosen.Name}, and not {Names(others)}");
        }

        doubts.AddRange(
            IsWork(chosen.File) ? [] : ["the only source has none of the lab in it, like an untouched framework.cpp"]);
        doubts.AddRange(files.Where(one => one.File is { IsContainer: true, Fault: not null }).Select(Describe));
        notes.AddRange(chosen.HandIn.Name.Late ? ["the site marks it as late"] : []);
        notes.AddRange(SourceText.HasSourceName(chosen.File.Name) ? [] : [SourceText.OtherNameNote]);
        return new SourceChoice(chosen.File, doubts.Count == 0 ? null : string.Join("; ", doubts), notes)
        {
            Sources = Gather(chosen, files, isHandedIn),
            Shown = chosen.File.Shown,
        };
    }

    private static bool IsCompanion(Candidate one) => IsSource(one.File) && SourceText.HasSourceName(one.Name) && !one.File.Source.HasMain;

    /// <summary>A file that is included is found by its name alone, wherever and whenever the student handed it in.</summary>
    private static SourceSet Gather(Candidate chosen, Candidate[] files, Func<string, bool> isHandedIn)
    {
        // Of two files with one name, the one beside the chosen source is meant, or else the later.
        SourceText main = chosen.File.Source;
        Candidate[] likeliestFirst = [.. files
            .Where(one => one != chosen && Path.Exists(one.File.Path) && new FileInfo(one.File.Path).LinkTarget is null)
            .Where(one => SourceText.HasHeaderName(one.Name) || IsSource(one.File) || Path.GetExtension(one.Name) == ".txt")
            .OrderByDescending(one => one.HandIn == chosen.HandIn)
            .ThenByDescending(one => Path.GetDirectoryName(one.File.Path) == main.Folder)
            .ThenByDescending(one => one.HandIn.Name.Order)];

        IncludeFinder beside = SourceSet.Beside(main, isHandedIn);
        string? Find(SourceText includer, string written)
        {
            string[] parts = written.Split('/');
            bool IsNamed(Candidate one) => one.OwnName.Equals(parts[^1], StringComparison.OrdinalIgnoreCase)
                || one.Name.Equals(parts[^1], StringComparison.OrdinalIgnoreCase);
            bool IsAtThatPath(Candidate one) => one.File.Shown.EndsWith($"/{written}", StringComparison.OrdinalIgnoreCase);
            return likeliestFirst.Where(IsNamed).OrderByDescending(IsAtThatPath).FirstOrDefault()?.File.Path ?? beside(includer, written);
        }

        IEnumerable<Candidate> companions = likeliestFirst.Where(IsCompanion).DistinctBy(one => one.OwnName, StringComparer.OrdinalIgnoreCase);
        return SourceSet.Gather(main, companions.Select(one => one.File.Path), Find);
    }

    private static Candidate[] Latest(Student student, Candidate[] sources, List<string> notes, List<string> doubts)
    {
        // Canvas numbers files, not hand-ins, so there a later file may be only a companion.
        bool numbersFiles = student.HandIns[0].Name.Site == Site.Canvas;
        sources = numbersFiles ? Prefer(sources, one => NamedForTheLab.IsMatch(one.Name)) : sources;
        IEnumerable<SiteName> names = numbersFiles
            ? sources.Select(one => one.HandIn.Name)
            : student.HandIns.Where(handIn => !IsOnlyAnAddition(handIn)).Select(handIn => handIn.Name);
        bool IsOnlyAnAddition(HandIn handIn) => sources.All(one => one.HandIn != handIn)
            && handIn.Entry.Files().Any()
            && handIn.Entry.Files().All(file => SourceText.HasHeaderName(file.Name) || (IsSource(file) && !file.Source.HasMain && IsWork(file)));

        SiteName[] handIns = [.. names.DistinctBy(name => name.HandIn)];
        if (handIns.Length == 1 || handIns.Any(name => name.Order is null))
        {
            return sources;
        }

        SiteName latest = sources.Select(one => one.HandIn.Name).MaxBy(name => name.Order)!;
        if (handIns.Any(name => name.Order > latest.Order))
        {
            doubts.Add($"the latest of {handIns.Length} hand-ins has no source, so that of {latest.HandIn} was marked");
        }
        else
        {
            notes.Add($"the latest of {handIns.Length} hand-ins was marked ({latest.HandIn})");
        }

        return [.. sources.Where(one => one.HandIn.Name.HandIn == latest.HandIn)];
    }

    /// <summary>One source, if the choice is clear. lab9.cpp beats notes.cpp, but not lab9-final.cpp.</summary>
    private static Candidate[] Narrow(Candidate[] sources)
    {
        sources = Prefer(sources, one => SourceText.HasSourceName(one.Name));
        sources = Prefer(sources, one => one.File.Source.HasMain);
        sources = Prefer(sources, one => NamedForTheLab.IsMatch(one.Name));
        return [.. sources.DistinctBy(one => one.File.Source.Text.ReplaceLineEndings("\n"))];
    }

    private static Candidate[] Prefer(Candidate[] candidates, Func<Candidate, bool> isBetter) =>
        candidates.Where(isBetter).ToArray() is [_, ..] better ? better : candidates;

    private static string Names(Candidate[] candidates) => PlainText.Listing([.. candidates.Select(one => one.Name)], MostListed);

    private static string Contents(Candidate[] files) =>
        files.Length == 0 ? "nothing was handed in" : PlainText.Listing([.. files.Select(Describe)], MostListed);

    private static string Describe(Candidate one) =>
        one.File.Fault is string fault ? $"{one.Name} was not unpacked: {fault}" : $"{one.Name} is {one.File.Kind.Description}";

    private static Regex SignOfWork => field ??= new(
        @"(?i)calcFrictionFactor|reynolds|pressureLoss|printTable|\b(cin|scanf|log10)\b");

    private static Regex CopyNumber => field ??= new(@"-[0-9]{1,2}(?=\.\w+$)");

    private static Regex NamedForTheLab => field ??= new("(?i)lab[ _-]?0?9");

    private sealed record Candidate(DownloadEntry File, HandIn HandIn)
    {
        /// <summary>Without the site's prefix.</summary>
        public string Name => ReferenceEquals(File, HandIn.Entry) && HandIn.Name.File.Length > 0 ? HandIn.Name.File : File.Name;

        /// <summary>Also without the -1 or -2 that Canvas adds to a file that is handed in again.</summary>
        public string OwnName => HandIn.Name.Site == Site.Canvas ? CopyNumber.Replace(Name, "") : Name;
    }
}
