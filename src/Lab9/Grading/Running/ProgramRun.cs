using System.Text;
using System.Text.RegularExpressions;
using Lab9.Grading.Records;
using Lab9.Text;

namespace Lab9.Grading.Running;

/// <summary>What a program printed, and what went wrong if it did not end by itself.</summary>
internal sealed record ProgramRun(byte[] Output, byte[] Errors, Finding? Failure = null, int ExitCode = 0)
{
    /// <summary>False for what does not compile, or is no program.</summary>
    public bool Started { get; private init; } = true;

    public string OutputText => Encoding.UTF8.GetString(Output);

    /// <summary>
    /// Its stderr, less the shell's complaints at system("PAUSE") and the like, which are no fault of the program.
    /// </summary>
    public string ErrorText => MissingWindowsCommand.Replace(Encoding.UTF8.GetString(Errors), "");

    /// <summary>The start of its stderr as a sentence to add to a finding, or nothing.</summary>
    public string Said => ErrorText.Trim() is { Length: > 0 } text ? $" It said: {PlainText.Excerpt(text, 200)}" : "";

    /// <summary>An exit code other than 0. It is a failure only where the program printed no table either.</summary>
    public Finding? BadExit => ExitCode == 0 ? null : new Finding(Mistake.Crash, $"It ended with exit code {ExitCode}.{Said}");

    public static ProgramRun NotStarted(Finding reason) => new([], [], reason) { Started = false };

    private static Regex MissingWindowsCommand => field ??= new(
        @"(?i)(/\S*)?sh: ((line )?[0-9]+: )?(pause|cls|color|title|mode|chcp)\S*: (command )?not found\n?");
}
