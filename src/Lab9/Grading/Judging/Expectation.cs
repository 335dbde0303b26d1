using Lab9.Grading.Observing;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;

namespace Lab9.Grading.Judging;

/// <summary>What is due for one entry. <paramref name="Gap"/> counts the tables before it.</summary>
internal sealed record Due(Entry Entry, int Gap, PrintedTable? Table, bool Message, bool Stop);

/// <summary>What a case should give: the reference's output, and which part of it answers which entry.</summary>
internal sealed class Expectation
{
    private Expectation(GradingCase gradingCase, Trial trial) =>
        (Case, Output, Tables) = (gradingCase, trial.Run.Output, trial.Tables);

    public GradingCase Case { get; }

    public byte[] Output { get; }

    public List<PrintedTable> Tables { get; }

    /// <summary>
    /// An item an entry, as far as the reference reads. Empty where that is not known; then only
    /// its tables count, in order.
    /// </summary>
    public IReadOnlyList<Due> Dues { get; private init; } = [];

    /// <summary>The reference itself answers the sentinel with its error message.</summary>
    public bool AllowsMessageOnSentinel { get; private init; }

    /// <summary>From a reference that can be run again.</summary>
    public static Expectation Of(GradingCase gradingCase, Subject reference)
    {
        Trial trial = reference.Run(gradingCase);
        if (FollowsTheHandout(gradingCase, trial) || !reference.Habits.Loops)
        {
            return Of(gradingCase, trial, reference.Wording);
        }

        List<Step> steps = Walk.Through(reference, gradingCase);
        Due DueAt(Step step) =>
            new(gradingCase.Entries[step.Index], step.Gap, step.Table, step.Complained, step.Outcome == Outcome.Stopped);
        return new Expectation(gradingCase, trial) { Dues = steps is [.., { Outcome: Outcome.Stopped }] ? [.. steps.Select(DueAt)] : [] };
    }

    /// <summary>
    /// From one output. With no <paramref name="wording"/> to go by, invalid data is due the
    /// message that the handout asks for.
    /// </summary>
    public static Expectation Of(GradingCase gradingCase, Trial trial, Wording? wording)
    {
        if (!FollowsTheHandout(gradingCase, trial))
        {
            return new Expectation(gradingCase, trial);
        }

        List<Due> dues = [];
        int gap = 0;
        foreach (Entry entry in gradingCase.Entries.Where(entry => !entry.PastSentinel))
        {
            dues.Add(new Due(entry, gap, entry.IsValid ? trial.Tables[gap] : null, entry.IsInvalid, entry.IsSentinel));
            gap += entry.IsValid ? 1 : 0;
        }

        HashSet<int> silent = wording is null ? [] : [.. SilentGaps(dues, trial, wording)];
        return new Expectation(gradingCase, trial)
        {
            Dues = [.. dues.Select(due => silent.Contains(due.Gap) ? due with { Message = false } : due)],
            AllowsMessageOnSentinel = wording is not null && MessageOnSentinel(dues, trial, wording) is not null,
        };
    }

    /// <summary>The gaps in which a message is due, and that run, whose tables are those due, has none.</summary>
    public static IEnumerable<int> SilentGaps(IReadOnlyList<Due> dues, Trial trial, Wording wording) =>
        InvalidByGap(dues)
            .Where(gap => !wording.HasMessage(trial.Transcript, gap.Key, gap.Value, dues.Count))
            .Select(gap => gap.Key);

    /// <summary>The error message with which that run answers the sentinel too, or null.</summary>
    public static string? MessageOnSentinel(IReadOnlyList<Due> dues, Trial trial, Wording wording) => InvalidByGap(dues)
        .Select(gap => wording.MessageRepeatedAtEnd(trial.Transcript, gap.Key, gap.Value, dues.Count))
        .FirstOrDefault(message => message is not null);

    private static IEnumerable<KeyValuePair<int, int>> InvalidByGap(IEnumerable<Due> dues) =>
        dues.Where(due => due.Message && due.Table is null).CountBy(due => due.Gap);

    private static bool FollowsTheHandout(GradingCase gradingCase, Trial trial) =>
        trial.Tables.Count == gradingCase.Entries.Count(entry => entry.IsValid);
}
