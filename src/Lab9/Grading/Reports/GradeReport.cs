using System.Text.Json;
using Lab9.Grading.Records;
using Lab9.Output;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Grading.Reports;

/// <summary>The result of <c>lab9 check</c> as a summary, a gradebook or JSON.</summary>
internal static class GradeReport
{
    public static void Write(Terminal terminal, Format format, ProgramGrade[] grades)
    {
        TextOutput output = terminal.Output;
        if (format == Format.Table)
        {
            Array.ForEach(grades, grade => WriteSummary(output, grade));
            output.WriteLine($"{grades.Count(grade => grade.Failed == 0)} of {PlainText.Count(grades.Length, "program")} passed every case.");
            return;
        }

        if (format == Format.Json)
        {
            JsonOutput.Write(output, json => json.WriteObjects(grades, WriteProgram));
        }
        else
        {
            IEnumerable<string> cases = grades[0].Cases.Select(grade => $"case_{grade.Case.Name}");
            CsvOutput.Write(
                output,
                Sheet.Named(["program", "passed", "failed", "findings", .. cases, "causes"], grades.Select(GradebookRow)));
        }

        foreach (ProgramGrade grade in grades)
        {
            grade.Notes.ToList().ForEach(note => terminal.Report($"note: {grade.Program}: {note}"));
        }
    }

    public static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("code", finding.Mistake.CodeName);
        json.WriteString("message", finding.Message);
        json.WriteString("cause", finding.Mistake.CauseName);
        json.WriteString("hint", finding.Mistake.Hint);
    }

    /// <summary>A case's input on one line.</summary>
    public static string InputOf(GradingCase gradingCase) =>
        PlainText.Excerpt(gradingCase.Input.TrimEnd().Replace("\n", " / "), 100);

    private static Cell[] GradebookRow(ProgramGrade grade)
    {
        IEnumerable<Cell> cases = grade.Cases.Select(one => (Cell)(one.Passed ? 1 : 0));
        return [grade.Program, grade.Passed, grade.Failed, string.Join(' ', grade.Codes), .. cases, string.Join(' ', grade.Causes)];
    }

    private static void WriteSummary(TextOutput output, ProgramGrade grade)
    {
        string verdict = grade.Failed == 0 ? "PASS" : "FAIL";
        output.WriteLine($"{verdict}  {PlainText.Printable(grade.Program)}  ({grade.Passed} of {PlainText.Count(grade.Cases.Count, "case")})");
        var byMistake =
            from one in grade.Cases
            from finding in one.Findings
            group (one.Case, Finding: finding) by finding.Mistake.Identity;
        foreach (var alike in byMistake)
        {
            // The shortest case is the easiest to try by hand.
            (GradingCase example, Finding finding) = alike.MinBy(one => one.Case.Entries.Count);
            string[] names = [.. alike.Select(one => PlainText.Printable(one.Case.Name))];
            bool everyCase = names.Length == grade.Cases.Count && names.Length > 1;
            output.WriteLine($"  {finding.Paragraph}");
            string input = finding.Mistake.IsAboutARun ? $". Input of the example: {InputOf(example)}" : "";
            output.WriteLine($"    Fails: {(everyCase ? "every case" : string.Join(", ", names))}{input}");
        }

        foreach (string note in grade.Notes)
        {
            output.WriteLine($"  note: {PlainText.Printable(note)}");
        }

        if (grade.Failed > 0 && grade.IsFromSource)
        {
            output.WriteLine($"  To see which function is at fault: lab9 mark {PlainText.ShellWord(grade.Program) ?? "FILE"}");
        }
    }

    private static void WriteProgram(Utf8JsonWriter json, ProgramGrade grade)
    {
        json.WriteString("program", grade.Program);
        json.WriteNumber("passed", grade.Passed);
        json.WriteNumber("failed", grade.Failed);
        json.WritePropertyName("cases");
        json.WriteObjects(grade.Cases, WriteCase);
        json.WriteTexts("notes", grade.Notes);
    }

    private static void WriteCase(Utf8JsonWriter json, CaseGrade grade)
    {
        json.WriteString("name", grade.Case.Name);
        json.WriteBoolean("passed", grade.Passed);
        json.WritePropertyName("findings");
        json.WriteObjects(grade.Findings, WriteFinding);
    }
}
