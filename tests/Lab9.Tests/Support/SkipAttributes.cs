using Lab9.Text;

namespace Lab9.Tests;

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix shell." : null;
}

public sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix shell." : null;
}

public sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}

public sealed class CompilerFactAttribute : FactAttribute
{
    public CompilerFactAttribute()
    {
        try
        {
            Lab9.Grading.Running.CompilerCommand.Find();
        }
        catch (UsageException)
        {
            Skip = "Needs a C++ compiler.";
        }
    }
}
