using Lab9.Grading.Marking;
using Lab9.Grading.Records;
using Lab9.Output;
using Lab9.Text;
using static Lab9.Text.NumberFormat;

namespace Lab9.Grading.Reports;

/// <summary>A short text file a student: the marks, each mistake once, and its hint.</summary>
internal static class FeedbackFiles
{
    /// <summary>None of <paramref name="inputs"/> is overwritten.</summary>
    public static void Write(string folder, StudentMark[] marks, string[] inputs)
    {
        Directory.CreateDirectory(folder);
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        OutputFile FileFor(StudentMark mark)
        {
            string stem = FileNames.Safe(mark.Id is null ? mark.Student : $"{mark.Student}_{mark.Id}");
            string name = stem;
            for (int namesake = 2; !taken.Add(name); namesake++)
            {
                name = $"{stem}_{namesake}";
            }

            return new OutputFile("--feedback", Path.Combine(folder, name + ".txt"), inputs);
        }

        // Every name is checked before any file is written.
        OutputFile[] files = [.. marks.Select(FileFor)];
        foreach ((OutputFile file, StudentMark mark) in files.Zip(marks))
        {
            file.Write(output => Write(output, mark));
        }
    }

    public static void Write(TextOutput output, StudentMark mark)
    {
        output.WriteLine($"Lab 9: {MarkReport.NameOf(mark)}");
        output.WriteLine($"Mark: {General(mark.Score)} out of {General(mark.OutOf)}");
        output.Write(mark.File is null ? "" : $"File: {PlainText.Printable(Path.GetFileName(mark.File))}\n");
        output.Write(mark.Review is null ? "" : $"For the marker to review: {PlainText.Printable(mark.Review)}\n");
        output.WriteLine();

        HashSet<Finding> told = [];
        foreach (PartMark part in mark.Parts)
        {
            output.WriteLine($"{part.Part.Name}: {General(part.Score)} out of {General(part.OutOf)}");
            foreach (LostPoints loss in part.Losses.Where(loss => told.Add(loss.Finding)))
            {
                output.WriteLine($"  -{General(loss.Points)} {loss.Finding.Paragraph}");
            }
        }

        foreach (string note in mark.Notes)
        {
            output.WriteLine($"Note: {PlainText.Printable(note)}");
        }
    }
}
