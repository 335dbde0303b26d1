using Lab9.Grading.Compiling;
using Lab9.Grading.Downloads;
using Lab9.Grading.Judging;
using Lab9.Grading.Records;

namespace Lab9.Grading.Marking;

/// <summary>Marks a class: chooses each student's source, compiles it once, and marks its Parts from the bottom up.</summary>
internal sealed class Marker(Bench bench, IReadOnlyDictionary<Part, double> points)
{
    private readonly Expectation[] expected = new Grader(bench, CheckMode.Values).Expect(GradingCase.BuiltIn(), null);

    public StudentMark[] Mark(Student[] students, SourceChoice[] choices)
    {
        SourceText?[] sources = [.. choices.Select(choice => choice.File?.Source)];
        bench.Compiler.Precompile(sources.OfType<SourceText>(), bench.Workers);
        return bench.Workers.Map("marking", students.Length, i => Mark(students[i], choices[i], sources[i]));
    }

    private static bool HasWrongFigures(IEnumerable<Deduction> deductions) =>
        deductions.Any(one => one.Finding.Mistake.Code is "wrong-value" or "roughness-in-mm" or "friction-changed" or "missing-function"
            && one.Finding.Mistake.Cause is not ("decimals" or "rows" or "float"));

    private static List<Deduction>[] AllLost(Finding reason) =>
        [.. Part.All.Select(part => new List<Deduction> { new(part.DefaultPoints, reason) })];

    private StudentMark Mark(Student student, SourceChoice choice, SourceText? source)
    {
        StudentMark Result(List<Deduction>[] byPart, string? review, params IEnumerable<string> notes)
        {
            PartMark[] parts = [.. Part.All.Zip(byPart, (part, deductions) => new PartMark(part, points[part], deductions))];
            string[] reasons = [.. new[] { choice.Review, review }.OfType<string>()];
            string? allReasons = reasons.Length == 0 ? null : string.Join("; ", reasons);
            return new StudentMark(student.Name, student.Id, choice.File?.Shown, parts, allReasons, [.. choice.Notes, .. notes]);
        }

        if (source is null)
        {
            return Result(AllLost(new Finding(PartMistakes.NoSource, $"There is {choice.Review}.")), null);
        }

        var code = new StudentCode(source, bench);
        if (code.CompileFault is Finding fault)
        {
            return Result(AllLost(fault), $"compile error: {fault.Detail.Split('\n').Take(2).Last()}");
        }

        string[] name = SourceText.HasSourceName(choice.File!.Name) ? [] : [SourceText.OtherNameNote];
        string? noMain = source.HasMain ? null : "it has no main, so it does not compile by itself; its functions were marked";
        return Result(MarkParts(code), noMain, [.. name, .. SourceRules.Breaches(source.Code)]);
    }

    private List<Deduction>[] MarkParts(StudentCode code)
    {
        var evidence = new Evidence(code, GradingCase.ControlAmong(expected.Select(one => one.Case)));
        List<Deduction> reynolds = ReynoldsPart.Mark(code, evidence);
        List<Deduction> loss = new PressureLossPart(code, evidence).Mark();
        List<Deduction> table = new TablePart(code, evidence, HasWrongFigures([.. reynolds, .. loss])).Mark();
        List<Deduction> main = new MainPart(code, evidence, expected, HasWrongFigures([.. reynolds, .. loss, .. table])).Mark();

        // float for double runs through a whole program, and costs only where it first shows.
        List<Deduction>[] byPart = [reynolds, loss, table, main];
        Deduction[] floats = [.. byPart.SelectMany(part => part).Where(one => one.Finding.Mistake == FigureMistakes.Float)];
        Array.ForEach(byPart, part => part.RemoveAll(one => floats.Skip(1).Any(later => ReferenceEquals(later, one))));
        return byPart;
    }
}
