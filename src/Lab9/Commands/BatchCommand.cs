using System.CommandLine;
using Lab9.Input;
using Lab9.Input.Csv;
using Lab9.Input.Pipes;
using Lab9.Output;

namespace Lab9.Commands;

internal sealed class BatchCommand : Subcommand
{
    private readonly Argument<string> source = new("FILE") { Description = "A CSV file headed with the option names below, such as Diameter (mm); or - for stdin." };
    private readonly PipeOptions pipe;
    private readonly Option<string> method, decimalMark, output, format;

    public BatchCommand()
        : base("batch", "Solve a CSV file with a pipe a row. Options fill what a row leaves empty.", @"printf 'Diameter (mm),Flow (L/s)\n50,3\n80,3\n' | lab9 batch - --length 100")
    {
        Add(source);
        pipe = new PipeOptions(this);
        method = AddMethod();
        decimalMark = AddDecimalMark();
        output = AddValue("--output", "FILE", "Write here, not to stdout.");
        format = AddFormat(Format.Csv);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        PipeValues defaults = pipe.Read(given);
        defaults.Method = given.Method(method);
        defaults.CheckNoClash();
        Format chosenFormat = given.Choice<Format>(format);
        string path = given.GetRequiredValue(source);
        OutputFile? target = given.File(output, InputFile.PathOf(path));

        using Stream stream = InputFile.OpenOrStdin(path, terminal);
        var file = new PipeFile(stream, given.Choice<DecimalMark>(decimalMark), terminal.Report);
        var batch = new Batch(file, defaults, pipe.Fields(given, terminal, chosenFormat));
        batch.DoubtfulHeadings().Take(20).ToList().ForEach(terminal.Warn);

        var tally = new RowTally(terminal, writesToStdout: target is null);
        var sheet = new Sheet(batch.Columns, tally.Counting(file.Table.Rows().Select(row => batch.Solve(row, tally.Warnings))));
        if (target is null)
        {
            terminal.Output.Write(chosenFormat, sheet);
        }
        else
        {
            target.Write(text => text.Write(chosenFormat, sheet));
        }

        terminal.Warn(file.Table.EncodingDoubt);
        return tally.Finish();
    }
}
