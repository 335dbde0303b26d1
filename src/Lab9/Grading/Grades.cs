namespace Lab9.Grading;

internal sealed record Finding(Mistake Mistake, string Detail)
{
    /// <summary>The detail and the hint as one text.</summary>
    public string Message => Mistake.Hint is null ? Detail : $"{Detail}\nHint: {Mistake.Hint}";
}

internal sealed record CaseGrade(GradingCase Case, IReadOnlyList<Finding> Findings)
{
    public bool Passed => Findings.Count == 0;
}

internal sealed record ProgramGrade(string Program, IReadOnlyList<CaseGrade> Cases)
{
    public int Passed => Cases.Count(grade => grade.Passed);

    public int Failed => Cases.Count - Passed;

    public IEnumerable<string> Codes => Cases.SelectMany(grade => grade.Findings).Select(finding => finding.Mistake.Code).Distinct();
}
