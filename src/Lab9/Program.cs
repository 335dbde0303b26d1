using Lab9.Lab;

namespace Lab9;

internal static class Program
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int exitCode = Dispatch(args, terminal);
            terminal.Output.Flush();
            return exitCode;
        }
        catch (ClosedPipeException)
        {
            return ExitCode.Answered;
        }
        catch (Exception error) when (error is UsageException or IOException or UnauthorizedAccessException)
        {
            terminal.ReportLast(error.Message);
            return ExitCode.BadUsage;
        }
    }

    private static int Main(string[] args) => Run(args, StandardStream.OpenTerminal());

    private static int Dispatch(string[] args, Terminal terminal)
    {
        switch (args)
        {
            case []:
                new LabProgram(terminal).Run();
                return ExitCode.Answered;
            case ["part3"]:
                TestLoops.Part3(terminal);
                return ExitCode.Answered;
            case ["part5"]:
                TestLoops.Part5(terminal);
                return ExitCode.Answered;
            default:
                throw new UsageException("run lab9 with no arguments, or with part3 or part5");
        }
    }
}
