using Lab9.Grading.Running;

namespace Lab9.Tests;

/// <summary>What a test needs besides the .NET SDK.</summary>
[Flags]
public enum Needs
{
    Unix = 1,
    Linux = 2,
    Compiler = 4,

    /// <summary>The test is slow, so it runs only with LAB9_SLOW_TESTS=true, which .ci/run sets.</summary>
    Time = 8,
}

internal static class SlowTests
{
    public static bool AreOn => Environment.GetEnvironmentVariable("LAB9_SLOW_TESTS") == "true";

    /// <summary>The trials of a slow property test: all of them with the switch, and a tenth without it.</summary>
    public static int Trials(int all) => AreOn ? all : all / 10;
}

public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Needs needs) => Skip = WhySkipped(needs);

    internal static string WhySkipped(Needs needs) =>
        needs.HasFlag(Needs.Unix) && OperatingSystem.IsWindows() ? "Needs a Unix shell."
        : needs.HasFlag(Needs.Linux) && !OperatingSystem.IsLinux() ? "Needs Linux."
        : needs.HasFlag(Needs.Compiler) && CompilerCommand.TryFind() is null ? "Needs a C++ compiler."
        : needs.HasFlag(Needs.Time) && !SlowTests.AreOn ? "Slow: set LAB9_SLOW_TESTS=true."
        : null;
}

public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Needs needs) => Skip = FactWithAttribute.WhySkipped(needs);
}
