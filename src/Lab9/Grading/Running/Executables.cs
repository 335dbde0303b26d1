using Lab9.Text;

namespace Lab9.Grading.Running;

/// <summary>Finds the programs that run or build a submission.</summary>
internal static class Executables
{
    /// <summary>The full path of a command, found as a shell would find it.</summary>
    public static string? Find(string name)
    {
        string[] folders = name == Path.GetFileName(name)
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            : [""];
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        string? found = folders.SelectMany(folder => endings.Select(ending => Path.Combine(folder, name + ending)))
            .FirstOrDefault(CanRun);
        return found is null ? null : Path.GetFullPath(found);
    }

    public static bool CanRun(string path)
    {
        const UnixFileMode AnyExecute = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        return File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & AnyExecute) != 0);
    }

    public static string Dotnet() =>
        Find("dotnet")
        ?? (Environment.GetEnvironmentVariable("DOTNET_ROOT") is string root ? Find(Path.Combine(root, "dotnet")) : null)
        ?? throw new UsageException("a .dll needs the dotnet command, which is not on the PATH");
}
