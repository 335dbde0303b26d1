using System.CommandLine;
using Lab9.Shell;

namespace Lab9.Commands;

/// <summary><c>lab9 part3</c> and <c>lab9 part5</c>.</summary>
internal sealed class TestLoopCommand(string name, string description, string sampleInput, Action<Terminal> loop)
    : Subcommand(name, description, $"echo {sampleInput} | lab9 {name}")
{
    public override int Run(ParseResult given, Terminal terminal)
    {
        loop(terminal);
        return ExitCode.Answered;
    }
}
