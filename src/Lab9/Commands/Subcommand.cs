using System.CommandLine;
using Lab9.Output;
using Lab9.Shell;

namespace Lab9.Commands;

/// <summary>A subcommand: its options, the example that ends its help, and its work.</summary>
internal abstract class Subcommand(string name, string description, string example) : Command(name, description)
{
    public string Example { get; } = example;

    /// <summary>Returns the exit code.</summary>
    public abstract int Run(ParseResult given, Terminal terminal);

    // Values stay text here: we read them ourselves, for clearer errors than the parser's.
    public Option<string> AddValue(string option, string value, string help, params string[] aliases) =>
        Added(new Option<string>(option, aliases) { HelpName = value, Description = help });

    public Option<string[]> AddValues(string option, string values, string help, params string[] aliases) =>
        Added(new Option<string[]>(option, aliases)
        {
            HelpName = values,
            Description = help,
            AllowMultipleArgumentsPerToken = true,
            Arity = ArgumentArity.OneOrMore,
        });

    /// <summary>One value each time that it is given, so that it cannot take a file's name for a second.</summary>
    public Option<string[]> AddRepeatable(string option, string value, string help) =>
        Added(new Option<string[]>(option) { HelpName = value, Description = help, Arity = ArgumentArity.OneOrMore });

    public Option<bool> AddFlag(string option, string help) =>
        Added(new Option<bool>(option) { Description = help, Arity = ArgumentArity.Zero });

    public Option<string> AddChoice<T>(string option, T fallback, string help)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetValues<T>().Select(EnumName.Of)];
        Option<string> choice = AddValue(option, string.Join('|', names), help);
        choice.DefaultValueFactory = _ => EnumName.Of(fallback);
        choice.CompletionSources.Add(names);
        return choice;
    }

    protected Option<bool> AddBom() => AddFlag("--bom", "Start CSV with the byte-order mark that Excel needs to show accents.");

    protected Option<string> AddFormat(Format fallback = Format.Table) =>
        AddChoice("--format", fallback, "Tables are for people; CSV and JSON carry every digit.");

    private T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}
