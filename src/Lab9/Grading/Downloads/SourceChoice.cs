using System.Text.RegularExpressions;
using Lab9.Grading.Compiling;
using Lab9.Text;

namespace Lab9.Grading.Downloads;

/// <summary>
/// The file to mark for one student. <paramref name="Review"/> says why a person should look, and is null if none need.
/// </summary>
internal sealed record SourceChoice(DownloadEntry? File, string? Review, IReadOnlyList<string> Notes)
{
    private const int MostListed = 5;

    public static bool IsSource(DownloadEntry item)
    {
        bool isHeader = Path.GetExtension(item.Name).ToLowerInvariant() is ".h" or ".hpp" or ".html" or ".htm" or ".md";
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

    public static SourceChoice For(Student student)
    {
        Candidate[] files =
            [.. student.HandIns.SelectMany(handIn => handIn.Entry.Files().Select(file => new Candidate(file, handIn)))];
        Candidate[] sources = Prefer([.. files.Where(one => IsSource(one.File))], one => IsWork(one.File));
        if (sources.Length == 0)
        {
            return new SourceChoice(null, $"no source: {Contents(files)}", []);
        }

        List<string> notes = [], doubts = [];
        Candidate[] finalists = Narrow(Latest(student, sources, notes, doubts));
        Candidate chosen = finalists.MaxBy(one => new FileInfo(one.File.Path).Length)!;
        if (finalists.Length > 1)
        {
            doubts.Add($"it is unclear which source to mark, of {Names(finalists)}; the longest was marked");
        }
        else if (sources.Where(one => one != chosen && one.HandIn.Name.HandIn == chosen.HandIn.Name.HandIn).ToArray() is [_, ..] others)
        {
            notes.Add($"marked {chosen.Name}, and not {Names(others)}");
        }

        doubts.AddRange(
            IsWork(chosen.File) ? [] : ["the only source has none of the lab in it, like an untouched framework.cpp"]);
        doubts.AddRange(files.Where(one => one.File is { IsContainer: true, Fault: not null }).Select(Describe));
        notes.AddRange(chosen.HandIn.Name.Late ? ["the site marks it as late"] : []);
        return new SourceChoice(chosen.File, doubts.Count == 0 ? null : string.Join("; ", doubts), notes);
    }

    private static Candidate[] Latest(Student student, Candidate[] sources, List<string> notes, List<string> doubts)
    {
        // Canvas numbers files, not hand-ins, so there a later file may be only a companion.
        bool numbersFiles = student.HandIns[0].Name.Site == Site.Canvas;
        sources = numbersFiles ? Prefer(sources, one => NamedForTheLab.IsMatch(one.Name)) : sources;
        IEnumerable<SiteName> names = numbersFiles
            ? sources.Select(one => one.HandIn.Name)
            : student.HandIns.Select(handIn => handIn.Name);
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

    private static Regex NamedForTheLab => field ??= new("(?i)lab[ _-]?0?9");

    private sealed record Candidate(DownloadEntry File, HandIn HandIn)
    {
        /// <summary>Without the site's prefix.</summary>
        public string Name => ReferenceEquals(File, HandIn.Entry) && HandIn.Name.File.Length > 0 ? HandIn.Name.File : File.Name;
    }
}
