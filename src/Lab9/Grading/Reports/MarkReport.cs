using System.Text.Json;
using Lab9.Grading.Marking;
using Lab9.Output;
using Lab9.Text;

namespace Lab9.Grading.Reports;

/// <summary>The result of <c>lab9 mark</c> as a summary, a gradebook or JSON.</summary>
internal static class MarkReport
{
    private const int CommonestShown = 5;

    public static void Write(TextOutput output, Format format, StudentMark[] marks)
    {
        if (format == Format.Json)
        {
            JsonOutput.Write(output, json => json.WriteObjects(marks, WriteStudent));
        }
        else if (format == Format.Csv)
        {
            IEnumerable<string> parts = Part.All.Select(part => part.Name.Replace('-', '_'));
            CsvOutput.Write(
                output,
                Sheet.Named(["student", "id", "score", "out_of", .. parts, "review", "causes", "file"], marks.Select(GradebookRow)));
        }
        else
        {
            WriteSummary(output, marks);
        }
    }

    public static string NameOf(StudentMark mark) =>
        PlainText.Printable(mark.Id is null ? mark.Student : $"{mark.Student} ({mark.Id})");

    private static IEnumerable<Cell> Scores(StudentMark mark) => mark.Parts.Select(part => (Cell)part.Score);

    private static Cell[] GradebookRow(StudentMark mark) =>
        [mark.Student, mark.Id, mark.Score, mark.OutOf, .. Scores(mark), mark.Review, string.Join(' ', mark.Causes), mark.File];

    private static void WriteSummary(TextOutput output, StudentMark[] marks)
    {
        static string OutOf(string name, double points) => $"{name}/{NumberFormat.General(points)}";
        static Cell[] Row(StudentMark mark)
        {
            string? flag = mark.Review is null ? null : "review";
            string? mistakes = mark.Causes.Any() ? string.Join(' ', mark.Causes) : null;
            return [mark.Student, mark.Id, mark.Score, .. Scores(mark), flag, mistakes];
        }

        IEnumerable<string> parts = marks[0].Parts.Select(part => OutOf(part.Part.Name, part.OutOf));
        TableOutput.Write(
            output,
            Sheet.Named(["Student", "ID", OutOf("Score", marks[0].OutOf), .. parts, "Flag", "Mistakes"], marks.Select(Row)));
        WriteList(
            output,
            "To review:",
            marks.Where(mark => mark.Review is not null).Select(mark => $"{NameOf(mark)}: {mark.Review}"));
        WriteList(
            output,
            "Notes, which cost no points:",
            marks.SelectMany(mark => mark.Notes.Select(note => $"{NameOf(mark)}: {note}")));

        output.WriteLine();
        output.WriteLine(Mean(marks));
        IEnumerable<KeyValuePair<(string Name, string Hint), int>> commonest = marks
            .SelectMany(mark => mark.Mistakes.Select(mistake => mistake.Identity).Distinct())
            .CountBy(identity => identity)
            .OrderByDescending(mistake => mistake.Value)
            .Take(CommonestShown);
        WriteList(
            output,
            "Commonest mistakes:",
            commonest.Select(one => $"{PlainText.Count(one.Value, "student")}: {one.Key.Name}. {one.Key.Hint}"));
    }

    private static string Mean(StudentMark[] marks)
    {
        static string Of(StudentMark[] some) => NumberFormat.General(Math.Round(some.Average(mark => mark.Score), 1));

        StudentMark[] settled = [.. marks.Where(mark => mark.Review is null)];
        int toReview = marks.Length - settled.Length;
        string without = settled.Length > 0 && toReview > 0 ? $"; {Of(settled)} without the {toReview} to review" : "";
        return $"Mean of {PlainText.Count(marks.Length, "student")}: {Of(marks)} out of {NumberFormat.General(marks[0].OutOf)}{without}.";
    }

    private static void WriteList(TextOutput output, string heading, IEnumerable<string> lines)
    {
        foreach ((int index, string line) in lines.Index())
        {
            output.Write(index == 0 ? $"\n{heading}\n" : "");
            output.WriteLine($"  {PlainText.Printable(line)}");
        }
    }

    private static void WriteStudent(Utf8JsonWriter json, StudentMark mark)
    {
        json.WriteString("student", mark.Student);
        json.WriteString("id", mark.Id);
        json.WriteString("file", mark.File);
        json.WriteNumber("score", mark.Score);
        json.WriteNumber("out_of", mark.OutOf);
        json.WriteString("review", mark.Review);
        json.WritePropertyName("parts");
        json.WriteObjects(mark.Parts, WritePart);
        json.WriteTexts("notes", mark.Notes);
    }

    private static void WritePart(Utf8JsonWriter json, PartMark part)
    {
        json.WriteString("name", part.Part.Name);
        json.WriteNumber("score", part.Score);
        json.WriteNumber("out_of", part.OutOf);
        json.WritePropertyName("findings");
        json.WriteObjects(part.Losses, (writer, loss) =>
        {
            GradeReport.WriteFinding(writer, loss.Finding);
            writer.WriteNumber("points_lost", loss.Points);
        });
        json.WritePropertyName("checks");
        json.WriteObjects(part.Results, (writer, result) =>
        {
            writer.WriteString("name", result.Check.Name);
            writer.WriteNumber("points", part.Scaled(result));
            writer.WriteNumber("earned", result.Passed ? part.Scaled(result) : 0);
        });
    }
}
