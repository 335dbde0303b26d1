using System.Text.RegularExpressions;
using Lab9.Text;

namespace Lab9.Grading.Running;

/// <summary>Finds the C++ compiler, with any arguments that CXX gives it.</summary>
internal static class CompilerCommand
{
    private static readonly string[] ProgramFiles = ["ProgramFiles(x86)", "ProgramFiles", "ProgramW6432"];
    private static readonly string[] DevCppFolders =
        [@"Dev-Cpp\MinGW64\bin", @"Embarcadero\Dev-Cpp\TDM-GCC-64\bin", @"Dev-Cpp\MinGW32\bin"];

    private static string? Chosen => Environment.GetEnvironmentVariable("CXX")?.Trim() is [_, ..] chosen ? chosen : null;

    public static string[] Find() => TryFind() ?? throw new UsageException(Chosen is string chosen
        ? $"the C++ compiler that CXX names, '{Words(chosen).FirstOrDefault()}', was not found"
        : $"no C++ compiler found; install {(OperatingSystem.IsWindows() ? "Dev-C++" : "g++ or clang++")}, or set CXX to a compiler's path");

    public static string[]? TryFind()
    {
        if (Chosen is not string chosen)
        {
            return (Executables.Find("g++") ?? InDevCpp() ?? Executables.Find("clang++")) is string usual ? [usual] : null;
        }

        // A path with spaces may come without quotes, so the longest start that names a file is taken.
        string[] words = Words(chosen);
        for (int count = words.Length; count > 0; count--)
        {
            if (Executables.Find(string.Join(' ', words[..count])) is string found)
            {
                return [found, .. words[count..]];
            }
        }

        return null;
    }

    // Dev-C++ does not put its compiler on the PATH.
    private static string? InDevCpp()
    {
        IEnumerable<string> roots = OperatingSystem.IsWindows()
            ? ProgramFiles.Select(Environment.GetEnvironmentVariable).OfType<string>()
            : [];
        return roots.SelectMany(root => DevCppFolders.Select(folder => Path.Combine(root, folder, "g++.exe")))
            .FirstOrDefault(File.Exists);
    }

    private static string[] Words(string line) => [.. Word.Matches(line).Select(word => Quoted.Replace(word.Value, "$1$2"))];

    private static Regex Word => field ??= new("""("[^"]*"|'[^']*'|\S)+""");

    private static Regex Quoted => field ??= new("""
        "([^"]*)"|^'([^']*)'$
        """);
}
