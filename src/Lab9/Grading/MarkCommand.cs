using System.CommandLine;
using Lab9.Commands;
using Lab9.Grading.Downloads;
using Lab9.Grading.Marking;
using Lab9.Grading.Reports;
using Lab9.Grading.Running;
using Lab9.Output;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Grading;

internal sealed class MarkCommand : Subcommand
{
    private static readonly string DefaultPoints = string.Join(',', Part.All.Select(part => $"{part.Name}={part.DefaultPoints}"));

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "A zip or folder from Moodle, Brightspace or Canvas; a folder of folders or of sources; or single sources.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> points, format, output, feedback;
    private readonly Option<bool> bom;
    private readonly RunOptions runs;

    public MarkCommand()
        : base("mark", "Turn a class's hand-ins into a gradebook, with marks by Part.", "lab9 mark lab9.cpp --feedback feedback")
    {
        Add(paths);
        points = AddValue(
            "--points", "PART=N,...", $"The handout has no rubric, so these are our own. [default: {DefaultPoints}]");
        format = AddChoice("--format", Format.Table, "A summary, a gradebook, or every finding.");
        output = AddValue("--output", "FILE", "Write here, not to stdout.");
        bom = AddBom();
        feedback = AddValue("--feedback", "DIR", "Also write a text file for each student in this folder.");
        runs = new RunOptions(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        string[] named = Wildcards.Expand(given.GetValue(paths) ?? [], terminal.Warn);
        if (named.Length == 0)
        {
            throw new UsageException("name the zip, folder or sources to mark");
        }

        Dictionary<Part, double> chosenPoints = UsageException.About(points.Name, () => Part.PointsWith(given.GetValue(points)));
        Format chosenFormat = given.Choice<Format>(format);
        string preamble = given.Preamble(bom, chosenFormat);
        string? feedbackFolder = given.Folder(feedback);

        return runs.WithBench(given, terminal, bench =>
        {
            using var unpacker = new Unpacker(bench.Limits.Stop);
            Student[] students = ClassList.Of(
                named.Select(path => unpacker.Open(path, leavingOut: feedbackFolder)), terminal.Report);
            if (students.Length == 0)
            {
                throw new UsageException(
                    $"no student's work was found in {PlainText.List([.. named.Take(3).Select(path => $"'{path}'")])}");
            }

            CompilerCommand.Find();
            IEnumerable<DownloadEntry> handIns = students.SelectMany(student => student.HandIns).Select(handIn => handIn.Entry);
            string[] inputs = [.. named, .. handIns.SelectMany(item => item.Files().Prepend(item)).Select(file => file.Path)];
            OutputFile? target = given.ResultFile(output, chosenFormat, terminal, inputs);
            HashSet<string> handedIn = [.. inputs.Select(path => Paths.Resolve(path))];
            SourceChoice[] choices = [.. students.Select(student => SourceChoice.For(student, handedIn.Contains))];
            StudentMark[] marks = new Marker(bench, chosenPoints).Mark(students, choices);

            terminal.ClearProgress();
            OutputFile.WriteOrShow(target, terminal, text =>
            {
                text.Write(preamble);
                MarkReport.Write(text, chosenFormat, marks);
            });
            if (feedbackFolder is not null)
            {
                FeedbackFiles.Write(feedbackFolder, marks, inputs);
            }

            Explain(
                terminal,
                marks,
                inSummary: chosenFormat == Format.Table && target is null,
                defaultPoints: !given.Has(points));
            return ExitCode.Answered;
        });
    }

    private static void Explain(Terminal terminal, StudentMark[] marks, bool inSummary, bool defaultPoints)
    {
        if (!inSummary)
        {
            foreach (StudentMark mark in marks)
            {
                mark.Notes.ToList().ForEach(note => terminal.Report($"note: {MarkReport.NameOf(mark)}: {note}"));
            }

            terminal.Report($"marked {PlainText.Count(marks.Length, "student")}, with {marks.Count(mark => mark.Review is not null)} to review");
        }

        if (defaultPoints)
        {
            terminal.Report("the handout has no rubric, so the points are our default; --points changes them");
        }
    }
}
