using Lab9.Grading.Compiling;
using Lab9.Grading.Downloads;
using Lab9.Grading.Harness;
using Lab9.Grading.Records;

namespace Lab9.Grading.Marking;

/// <summary>Marks a class: compiles each student's sources once, and puts the program through the rubric.</summary>
internal sealed class Marker(Bench bench, IReadOnlyDictionary<Part, double> points)
{
    public StudentMark[] Mark(Student[] students, SourceChoice[] choices)
    {
        Compiler compiler = bench.CompilerFor(choices.Select(choice => choice.Sources?.Main).OfType<SourceText>());
        var builder = new HarnessBuilder(compiler, bench.Limits.Stop);
        return bench.Workers.Map("marking", students.Length, i => Mark(students[i], choices[i], builder));
    }

    private StudentMark Mark(Student student, SourceChoice choice, HarnessBuilder builder)
    {
        StudentMark Marked(PartMark[] parts, string[] doubts, string[] notes)
        {
            string[] reasons = choice.Review is null ? doubts : [choice.Review, .. doubts];
            string? review = reasons.Length == 0 ? null : string.Join("; ", reasons);
            return new StudentMark(student.Name, student.Id, choice.Shown, parts, review, [.. choice.Notes, .. notes]);
        }

        if (choice.Sources is not SourceSet sources)
        {
            return Marked(NothingEarned(new Finding(Mistake.NoSource, $"There is {choice.Review}.")), [], []);
        }

        (Build build, HarnessedProgram? program) = builder.Build(sources);
        if (program is null)
        {
            string firstError = build.Fault!.Detail.Split('\n').Take(2).Last();
            return Marked(NothingEarned(build.Fault), [$"compile error: {firstError}"], []);
        }

        var mark = new ProgramMark(program, bench.Limits.Time, points);
        string[] noMain = ["it has no main, so it does not compile by itself; its functions were marked"];
        string[] doubts = sources.Files.Any(file => file.HasMain) ? mark.Doubts : noMain;
        return Marked(mark.Parts, doubts, [.. build.Notes(), .. SourceRules.Breaches(sources.Main.Code)]);
    }

    private PartMark[] NothingEarned(Finding reason)
    {
        CheckResult[] FailedIn(Part part) => [.. Rubric.Checks.Where(check => check.Part == part).Select(check => new CheckResult(check, reason))];
        return [.. Part.All.Select(part => new PartMark(part, points[part], FailedIn(part)))];
    }
}
