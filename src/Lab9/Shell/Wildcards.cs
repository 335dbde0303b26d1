using System.IO.Enumeration;
using Lab9.Text;

namespace Lab9.Shell;

/// <summary>Expands *, ? and ** in paths, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    private const int MostNamed = 5;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>
    /// A path that exists as it is written, or has no wildcard, is left alone. A pattern that
    /// matches nothing is refused.
    /// </summary>
    public static string[] Expand(IEnumerable<string> paths, Action<string> warn) =>
        [.. paths.SelectMany(path => Path.Exists(path) || !HasWildcard(path) ? [path] : Matches(path, warn))];

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static string[] Matches(string pattern, Action<string> warn)
    {
        string root = Path.GetPathRoot(pattern) ?? "";
        string[] parts = pattern[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        string[] found = [root];
        List<string> barren = [];
        foreach ((int index, string part) in parts.Index())
        {
            string[] folders = [.. found.Where(path => Directory.Exists(OrHere(path)))];
            string[][] byFolder = [.. folders.Select(folder => Within(folder, part).Order(StringComparer.Ordinal).ToArray())];
            found = [.. byFolder.SelectMany(matches => matches)];

            // A student's folder with no such file would otherwise drop out unseen.
            bool oneEach = index > 0 && !parts.Contains("**");
            barren.AddRange(folders.Where((_, i) => oneEach && byFolder[i].Length == 0));
        }

        if (found.Length == 0)
        {
            throw new UsageException($"'{pattern}': no such file");
        }

        if (barren.Count > 0)
        {
            warn($"'{pattern}' matches nothing in {PlainText.Count(barren.Count, "folder")}: {PlainText.Listing(barren, MostNamed)}");
        }

        return found;
    }

    private static IEnumerable<string> Within(string folder, string part)
    {
        if (!HasWildcard(part))
        {
            return Path.Exists(Path.Combine(folder, part)) ? [Path.Combine(folder, part)] : [];
        }

        string Child(string path) => Path.Combine(folder, Path.GetRelativePath(OrHere(folder), path));
        if (part == "**")
        {
            var below = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
            return Directory.EnumerateDirectories(OrHere(folder), "*", below).Select(Child).Prepend(folder);
        }

        bool Fits(string path) =>
            FileSystemName.MatchesSimpleExpression(part, Path.GetFileName(path), ignoreCase: !OperatingSystem.IsLinux());
        return Directory.EnumerateFileSystemEntries(OrHere(folder), "*", new EnumerationOptions()).Where(Fits).Select(Child);
    }

    private static string OrHere(string folder) => folder.Length == 0 ? "." : folder;
}
