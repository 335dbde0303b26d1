using System.Text;
using System.Text.RegularExpressions;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Text;

namespace Lab9.Grading.Compiling;

/// <summary>The outcome of compiling: how to start the program, or why there is none.</summary>
internal sealed record Build(Launch? Launch, Finding? Fault, IReadOnlyList<string> Warnings)
{
    public Submission AsSubmission(string name, RunLimits limits) =>
        Launch is null ? Submission.Unusable(name, Fault!) : Submission.Of(name, Launch, limits) with { Warnings = Warnings };
}

/// <summary>Compiles sources, each in a folder of its own. What it built lasts until it is disposed of.</summary>
internal sealed class Compiler(CancellationToken stop) : IDisposable
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(60);
    private static readonly string[] WarningFlags =
        ["-Wreturn-type", "-Wuninitialized", "-Wparentheses", "-Wempty-body", "-Wformat"];

    private readonly TemporaryFolder workshop = new();
    private readonly Lock headersLock = new();
    private PrecompiledHeader[] precompiled = [];
    private int builds;

    /// <summary>
    /// Precompiles the sets of headers with which many of those sources begin; reading them is most of a compile.
    /// A source is given only headers that it includes itself, so a missing #include is still an error.
    /// </summary>
    public void Precompile(IEnumerable<SourceText> sources, Workers workers)
    {
        const int FewestUsers = 5;
        const int MostSets = 4;
        IReadOnlySet<string>[] all =
            [.. sources.Select(source => source.LeadingHeaders).Where(headers => headers.Contains("iostream"))];
        IEnumerable<IReadOnlySet<string>> common = all.GroupBy(headers => string.Join(' ', headers.Order()))
            .Where(users => users.Count() >= FewestUsers)
            .OrderByDescending(users => users.Count())
            .Select(users => users.First());
        List<IReadOnlySet<string>> sets = [.. common.Take(MostSets)];
        if (all.Count(headers => !sets.Exists(headers.IsSupersetOf)) >= FewestUsers)
        {
            sets.Add(new HashSet<string> { "iostream" });
        }

        PrecompiledHeader?[] made = workers.Map("precompiling", sets.Count, i => Precompile(sets[i]));
        precompiled = [.. made.OfType<PrecompiledHeader>().OrderByDescending(header => header.Headers.Count)];
    }

    /// <summary>Any thread may call it.</summary>
    public Build Build(SourceText source)
    {
        if (source.Fault is not null)
        {
            return new Build(null, source.Fault, []);
        }

        // A copy under a fixed name: the student's own might read as an option.
        string folder = NewFolder();
        File.WriteAllText(Path.Combine(folder, "lab9.cpp"), source.Text, Encoding.Latin1);
        PrecompiledHeader? header = Array.Find(precompiled, one => source.LeadingHeaders.IsSupersetOf(one.Headers));
        string[] headStart = header is null ? [] : ["-include", header.Path];
        ProgramRun run = Compile(folder, [.. headStart, "-iquote", source.Folder, "lab9.cpp", "-o", "lab9.exe"]);

        // The copy's name could point the reader to another of the student's files.
        string messages = PlaceInTheCopy.Replace(run.ErrorText, "line $1:");
        string[] lines = [.. messages.Split('\n').Select(line => PlainText.Excerpt(line.Trim(), 200))];
        if ((run.Failure ?? run.BadExit) is Finding failure)
        {
            string[] complaints = [.. lines.Where(line => Complaint.IsMatch(line)).Take(3)];
            string detail = complaints.Length > 0
                ? $"It does not compile:\n{string.Join('\n', complaints)}"
                : $"The compiler failed. {failure.Detail}";
            return new Build(null, new Finding(Mistake.CompileError, detail), []);
        }

        string program = Path.Combine(folder, "lab9.exe");
        Launch? launch = FileKind.Of(program) == FileKind.WindowsProgram ? Wine.LaunchOf(program, stop) : new Launch([program]);
        Finding? fault = launch is null ? new Finding(Mistake.NotAProgram, Wine.Missing) : null;
        return new Build(launch, fault, [.. lines.Where(line => TellingWarning.IsMatch(line)).Take(3)]);
    }

    public void Dispose() => workshop.Dispose();

    private static Regex Complaint => field ??= new(@"\berror\b.*:|: error|undefined");

    private static Regex PlaceInTheCopy => field ??= new(@"(?m)^lab9\.cpp:([0-9]+):([0-9]+:)?");

    private static Regex TellingWarning => field ??= new(
        @"warning: .*(\[-W(return-type|uninitialized|empty-body|format=?|div-by-zero)\]|assignment)");

    private string NewFolder() =>
        Directory.CreateDirectory(Path.Combine(workshop.Path, $"{Interlocked.Increment(ref builds)}")).FullName;

    private PrecompiledHeader? Precompile(IReadOnlySet<string> headers)
    {
        string folder = NewFolder();
        string path = Path.Combine(folder, "headers.h");
        File.WriteAllLines(path, headers.Select(header => $"#include <{header}>"));
        ProgramRun run = Compile(folder, ["-x", "c++-header", "headers.h", "-o", "headers.h.gch"]);
        return run is { Failure: null, ExitCode: 0 } ? new PrecompiledHeader(headers, path) : null;
    }

    private ProgramRun Compile(string folder, string[] arguments)
    {
        string standIns = Path.Combine(workshop.Path, "include");
        lock (headersLock)
        {
            if (!Directory.Exists(standIns))
            {
                StandInHeaders.WriteTo(standIns);
            }
        }

        // MinGW's programs, its own tools among them, need the DLLs in its folder unless they are linked statically.
        string[] compiler = CompilerCommand.Find();
        bool forWindows = OperatingSystem.IsWindows()
            || Path.GetFileName(compiler[0]).Contains("mingw", StringComparison.Ordinal);
        string[] linking = forWindows && !arguments.Contains("c++-header") ? ["-static"] : [];
        var launch = new Launch([.. compiler, .. WarningFlags, .. linking, "-idirafter", standIns, .. arguments]);
        launch = OperatingSystem.IsWindows() ? launch.WithFirstOnPath(Path.GetDirectoryName(compiler[0])!) : launch;

        // Its messages are read, so they must be in English.
        launch = launch.With("LC_ALL", "C");
        return ChildProcess.Run(launch, "", folder, new RunLimits(TimeLimit, stop));
    }

    private sealed record PrecompiledHeader(IReadOnlySet<string> Headers, string Path);
}
