using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Lab9.Commands;
using Lab9.Friction;
using Lab9.Friction.Charts;
using Lab9.Grading;
using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Lab;
using Lab9.Pipes;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9;

/// <summary>Finds the subcommand, and answers --help, --version and mistyped names.</summary>
internal static class CommandLine
{
    private const string Description = "Friction loss in pipes. With no arguments, lab9 runs the ECOR 1606 Lab 9 program.";

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = Build();
        args = args is ["help", .. string[] topic] ? [.. topic, "--help"] : PipeOptions.JoinUnits(args);

        // No response files: a name that starts with @ is only a name.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult given = root.Parse(args, configuration);
        Command command = given.CommandResult.Command;
        RefuseUnknownNames(args, command, given);
        RefuseOptionAsValue(args, command);
        if (given.Action is ParseErrorAction)
        {
            string fault = given.UnmatchedTokens is [string stray, ..] ? $"{PlainText.Quote(stray)} was not expected. A value with spaces in it needs quotes."
                : command.Subcommands.Count > 0 ? $"add one of: {string.Join(", ", command.Subcommands.Select(child => child.Name))}."
                : given.Errors[0].Message;
            throw new UsageException($"{fault} See '{Path(command)} --help'.");
        }

        if (given.Action is null && command is Subcommand subcommand)
        {
            try
            {
                return subcommand.Run(given, terminal);
            }
            catch (NoSolutionException error)
            {
                return terminal.NoAnswer($"no solution: {error.Message}");
            }
        }

        var text = new StringWriter();
        int exitCode = given.Invoke(new InvocationConfiguration { Output = text, Error = text });
        terminal.Output.WriteLine(text.ToString().ReplaceLineEndings("\n").TrimEnd());
        if (given.Action is HelpAction)
        {
            terminal.Output.WriteLine($"\nExample:\n  {ExampleOf(command)}");
        }

        return exitCode;
    }

    public static RootCommand Build()
    {
        var root = new RootCommand(Description)
        {
            new TestLoopCommand(
                "part3",
                "The handout's test loop for calcReynolds: rho V D mu, until four zeros.",
                "998.2 0.8 0.05 1.002e-3",
                TestLoops.Part3),
            new TestLoopCommand(
                "part5",
                "The handout's test loop for calcPressureLoss: V L D rho mu epsilon, until six zeros.",
                "0.8 100 0.05 998.2 1.002e-3 4.5e-5",
                TestLoops.Part5),
            new CheckCommand(),
            new MarkCommand(),
            new FrictionCommand(),
            new CompareCommand(),
            new MethodsCommand(),
            new Command("plot", "Draw a chart as SVG.")
            {
                new MoodyCommand(),
                new ResidualCommand(),
                new CobwebCommand(),
                new ConvergenceCommand(),
            },
            new PipeCommand(),
            new SweepCommand(),
            new BatchCommand(),
        };
        ((HelpAction)root.Options.OfType<HelpOption>().Single().Action!).MaxWidth = 110;
        return root;
    }

    private static string ExampleOf(Command command) => command switch
    {
        Subcommand subcommand => subcommand.Example,
        RootCommand => "echo 0.8 100 | lab9",
        _ => ExampleOf(command.Subcommands[0]),
    };

    private static string Path(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{Path(parent)} {command.Name}" : "lab9";

    // The parser would take the next option for the missing value, and write a file called --format.
    private static void RefuseOptionAsValue(string[] args, Command command)
    {
        string[] words = [.. args.TakeWhile(argument => argument != "--")];
        foreach ((string name, string next) in words.Zip(words.Skip(1)))
        {
            Option? option = command.Options.FirstOrDefault(one => one.Name == name || one.Aliases.Contains(name));
            if (option is { Arity.MinimumNumberOfValues: > 0 } && next is ['-', '-', ..])
            {
                throw new UsageException(
                    $"{name} needs a value ({option.HelpName}), but {next} follows it. See '{Path(command)} --help'.");
            }
        }
    }

    // The parser would take a mistyped option for a file name or for one more value.
    private static void RefuseUnknownNames(string[] args, Command command, ParseResult given)
    {
        if (command.Subcommands.Count > 0 && given.UnmatchedTokens is [[not '-', ..] word, ..])
        {
            string[] commands = [.. command.Subcommands.Select(subcommand => subcommand.Name)];
            string advice = command is RootCommand && (File.Exists(word) || NumberText.TryParse(word, out _))
                ? "The lab reads its numbers from the keyboard or a pipe: lab9 < FILE, or in PowerShell, Get-Content FILE | lab9"
                : $"Choose from: {string.Join(", ", commands)}";
            throw new UsageException($"{PlainText.Quote(word)} is not a command.{Spelling.DidYouMean(word, commands)} {advice}");
        }

        IEnumerable<string> spellings = command.Options.SelectMany(option => option.Aliases.Prepend(option.Name));
        string[] options = [.. spellings.Append("--help").Distinct()];
        IEnumerable<string> beforeFiles = args.TakeWhile(argument => argument != "--");
        foreach (string argument in beforeFiles.Where(argument => argument is ['-', '-', ..]))
        {
            string name = argument.Split('=', ':')[0];
            if (!options.Contains(name))
            {
                throw new UsageException($"{PlainText.Quote(name)} is not an option.{Spelling.DidYouMean(name, options)} See '{Path(command)} --help'.");
            }
        }
    }
}
