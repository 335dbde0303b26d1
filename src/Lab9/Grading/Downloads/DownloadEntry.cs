using System.Text.RegularExpressions;
using Lab9.Grading.Compiling;
using Lab9.Grading.Running;

namespace Lab9.Grading.Downloads;

/// <summary>A file, folder or zip in a download. A zip is unpacked when its content is first asked for.</summary>
/// <param name="name">Its own name, as it was handed in.</param>
/// <param name="shown">Its path for the report, which leads through any zips.</param>
/// <param name="path">Where it is on disk.</param>
/// <param name="content">What it holds. Null for a plain file.</param>
internal sealed class DownloadEntry(string name, string shown, string path, Lazy<DownloadEntry[]>? content = null)
{
    public string Name => name;

    public string Shown => shown;

    public string Path => path;

    /// <summary>Why a zip could not be unpacked, or a file was not.</summary>
    public string? Fault { get; set; }

    public bool IsContainer => content is not null;

    public DownloadEntry[] Children => field ??= (content?.Value ?? [])
        .Where(child => !Clutter.IsMatch(child.Name))
        .OrderBy(child => child.Name, StringComparer.Ordinal)
        .ToArray();

    /// <summary>The name less its ending, or its two in lab9.cpp.txt. A folder's is its name.</summary>
    public string Stem => Directory.Exists(Path) ? Name : Ending.Replace(Name, "");

    public FileKind Kind => field ??= FileKind.Of(Path);

    public SourceText Source => field ??= SourceText.Read(Path);

    /// <summary>It and all below it that holds nothing itself: the files, and any zip that could not be read.</summary>
    public IEnumerable<DownloadEntry> Files() =>
        Children.Length > 0 ? Children.SelectMany(child => child.Files()) : Directory.Exists(Path) ? [] : [this];

    private static Regex Clutter => field ??= new(
        @"(?i)^(\..*|__MACOSX|index\.html?|thumbs\.db|desktop\.ini|~\$.*)$");

    private static Regex Ending => field ??= new(@"(?i)(?<=.)(\.(cpp|cc|cxx|c))?\.[^.]{1,5}$");
}
