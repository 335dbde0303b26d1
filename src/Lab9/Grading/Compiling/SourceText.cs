using System.Text;
using System.Text.RegularExpressions;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Input;
using Lab9.Text;

namespace Lab9.Grading.Compiling;

/// <summary>A C++ source as it will be compiled, or why it cannot be.</summary>
/// <param name="Text">A character a byte, so that any encoding reaches the compiler unchanged. UTF-16 has become UTF-8.</param>
/// <param name="Folder">Where its own headers are.</param>
/// <param name="Fault">Null unless it is unreadable, or no source at all.</param>
internal sealed record SourceText(string Text, string Folder, Finding? Fault = null)
{
    public const int MaxBytes = 4 * 1024 * 1024;
    public const string OtherNameNote = "its name does not end in .cpp, but it was compiled as C++";

    /// <summary>The text with its comments and literals blanked out, each character in its place.</summary>
    public string Code => CommentOrLiteral.Replace(Text, match => NotLineEnd.Replace(match.Value, " "));

    public bool HasMain => MainFunction.IsMatch(Code);

    /// <summary>The library headers that it includes before anything else. Compiling those ahead of it changes nothing.</summary>
    public IReadOnlySet<string> LeadingHeaders { get; private init; } = new HashSet<string>();

    public static bool IsSource(string path, FileKind kind) =>
        HasSourceName(path) || kind == FileKind.Source || (Path.GetExtension(path) is ".c" or ".C" && !kind.IsDocument);

    public static bool HasSourceName(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".cpp" or ".cc" or ".cxx" or ".c++";

    public static SourceText Read(string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        SourceText Refused(string reason) => new("", folder, new Finding(Mistake.NotSource, reason));

        FileKind kind = FileKind.Of(path);
        if (kind.IsDocument || kind == FileKind.WindowsProgram)
        {
            return Refused($"It is {kind.Description}, not C++ source.");
        }

        try
        {
            using FileStream file = InputFile.Open(path);
            if (!file.CanSeek || file.Length > MaxBytes)
            {
                return Refused("The source is over 4 MiB.");
            }

            using var reader = new StreamReader(Utf8Source.Open(file), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
            var source = new SourceText(reader.ReadToEnd().TrimEnd('\x1A'), folder);
            IEnumerable<Capture> headers = LeadingIncludes.Match(source.Code).Groups["header"].Captures;
            return source with { LeadingHeaders = headers.Select(header => header.Value).ToHashSet() };
        }
        catch (UsageException error)
        {
            return Refused(PlainText.Printable(error.Message));
        }
    }

    private static Regex CommentOrLiteral => field ??= new(
        @"//(\\\r?\n|[^\r\n])*|/\*[\s\S]*?(\*/|\z)|""(\\.|[^""\\\r\n])*""|'(\\.|[^'\\\r\n])'");

    private static Regex MainFunction => field ??= new(@"\b(_t)?main\s*\(");

    private static Regex LeadingIncludes => field ??= new(
        @"\A(\s*#[ \t]*include[ \t]*<(?<header>iostream|iomanip|[fsio]stream|string|vector|limits|algorithm|c(math|stdlib|stdio|string|time|float)|(math|stdlib|stdio|string)\.h)>[ \t]*(?=[\r\n]))*");

    private static Regex NotLineEnd => field ??= new(@"[^\r\n]");
}
