namespace Lab9.Grading.Records;

internal sealed record Finding(Mistake Mistake, string Detail)
{
    /// <summary>The detail and the hint as one text.</summary>
    public string Message => $"{Detail}\nHint: {Mistake.Hint}";

    /// <summary>"wrong-value (unit)", or the code alone.</summary>
    public string Title => Mistake.Cause is null ? Mistake.CodeName : $"{Mistake.CodeName} ({Mistake.CauseName})";

    /// <summary>The title and the message, to follow an indent of two in a report.</summary>
    public string Paragraph => $"{Title}: {Message.Replace("\n", "\n    ")}";

    public Finding Adding(string line) => this with { Detail = $"{Detail}\n{line}" };

    public Finding WithWarnings(IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? this : Adding($"The compiler warns:\n{string.Join('\n', warnings)}");
}

internal sealed record CaseGrade(GradingCase Case, IReadOnlyList<Finding> Findings)
{
    public bool Passed => Findings.Count == 0;
}

/// <summary>A program's result. The notes say what was tolerated or taken for granted; they fail nothing.</summary>
internal sealed record ProgramGrade(string Program, IReadOnlyList<CaseGrade> Cases, IReadOnlyList<string> Notes)
{
    /// <summary>It was compiled from a source, whose functions lab9 mark can test one by one.</summary>
    public bool IsFromSource { get; init; }

    public int Passed => Cases.Count(grade => grade.Passed);

    public int Failed => Cases.Count - Passed;

    public IEnumerable<Finding> Findings => Cases.SelectMany(grade => grade.Findings);

    public IEnumerable<string> Codes => Findings.Select(finding => finding.Mistake.CodeName).Distinct();

    public IEnumerable<string> Causes => Findings.Select(finding => finding.Mistake.CauseName).OfType<string>().Distinct();
}
