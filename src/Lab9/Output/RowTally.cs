namespace Lab9.Output;

/// <summary>Counts rows whose last cell is an error or missing, shows progress, and sums up at the end.</summary>
internal sealed class RowTally(Terminal terminal, bool writesToStdout)
{
    private const int ProgressInterval = 100_000;

    private long rows;
    private long failed;
    private string? firstFailure;

    public WarningList Warnings { get; } = new();

    public IEnumerable<Cell[]> Counting(IEnumerable<Cell[]> source)
    {
        // Progress would break into rows that go to the same screen.
        bool showsProgress = !(writesToStdout && terminal.OutputReachesAScreen);
        foreach (Cell[] row in source)
        {
            if (row[^1].Text is string failure)
            {
                failed++;
                firstFailure ??= failure;
            }

            if (++rows % ProgressInterval == 0 && showsProgress)
            {
                terminal.ShowProgress($"{rows} rows");
            }

            yield return row;
        }
    }

    /// <summary>Returns the exit code.</summary>
    public int Finish()
    {
        terminal.ClearProgress();
        Warnings.Report(terminal);
        terminal.Warn(rows == 0 ? "there are no rows under the heading" : null);
        return failed == 0 ? ExitCode.Answered : terminal.NoAnswer($"no answer for {failed} of {PlainText.Count(rows, "row")}; the first: {firstFailure}");
    }
}
