using System.Text;
using Lab9.Grading.Records;
using Lab9.Lab;
using Lab9.Shell;

namespace Lab9.Grading.Running;

/// <summary>A program that is ready to be run, on an input and with a cap on its output.</summary>
internal sealed record Submission(string Name, Func<string, int, ProgramRun> Run)
{
    public static Submission Lab9Itself { get; } = new("lab9", (input, _) => RunLab(lab => lab.Run(), input));

    /// <summary>How it was taken, where that is not plain from its name.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Those of the compiler's warnings that can explain a failure.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static Submission Of(string name, Launch launch, RunLimits limits) => new(name, (input, outputBytes) =>
    {
        using var folder = new TemporaryFolder();
        return ChildProcess.Run(launch, input, folder.Path, limits with { OutputBytes = outputBytes });
    });

    public static Submission Unusable(string name, Finding reason) => new(name, (_, _) => ProgramRun.NotStarted(reason));

    /// <summary>What the lab prints, in this process, for that work on that input.</summary>
    public static ProgramRun RunLab(Action<LabProgram> work, string input = "")
    {
        var output = new MemoryStream();
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, Stream.Null);
        work(new LabProgram(terminal));
        terminal.Output.Flush();
        return new ProgramRun(output.ToArray(), []);
    }
}
