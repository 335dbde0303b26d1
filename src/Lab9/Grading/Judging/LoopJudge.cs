using Lab9.Grading.Observing;
using Lab9.Grading.Records;

namespace Lab9.Grading.Judging;

/// <summary>Compares what a program was seen to do with one entry and what was due: a table, a message, or the end.</summary>
internal static class LoopJudge
{
    /// <summary>Null if the step is as it should be. What its table holds is for <see cref="TableJudge"/>.</summary>
    public static Finding? Compare(ExpectedStep due, Step step, Entry? previous, LoopBehaviour loop)
    {
        Entry entry = due.Entry;
        return step.Outcome switch
        {
            Outcome.Misread => new Finding(Mistake.IntegerInput, $"It cannot read {entry.Text}. {loop.MisreadsPointIn(entry)}"),
            Outcome.Unknown => null,
            Outcome.Stopped when !due.Stop => EarlyStop(entry, loop),
            Outcome.WentOn when due.Stop => NoStop(entry, previous, loop),
            _ => Answer(due, step),
        };
    }

    private static Finding? Answer(ExpectedStep due, Step step)
    {
        Entry entry = due.Entry;
        if (step.Table is not null && due.Table is null)
        {
            return entry.IsSentinel ? new Finding(Mistake.TableAfterSentinel, "It printed a table for -1 -1 before it stopped.")
                : entry.IsInvalid ? new Finding(Mistake.NoValidation, $"{entry.Text} is invalid, but it printed a table.")
                : new Finding(Mistake.TableCount, $"It printed a table for {entry.Text}, and the reference does not.");
        }

        if (step is { Table: null, PrintedManyLines: true } && due.Table is not null)
        {
            return new Finding(Mistake.TableCount, $"What it printed for {entry.Text} could not be read as a table.");
        }

        if (step.Table is null && due.Table is not null)
        {
            bool hasZero = entry.IsValid && (entry.V == 0 || entry.L == 0);
            return hasZero
                ? new Finding(Mistake.ZeroRejected, $"{entry.Text} is valid, but it printed no table.")
                : new Finding(Mistake.TableCount, $"It printed no table for {entry.Text}.");
        }

        bool silent = due is { Message: true, Table: null, Stop: false } && !step.Complained;
        return silent ? new Finding(Mistake.NoMessage, $"{entry.Text} is invalid, but it printed no error message.") : null;
    }

    private static Finding EarlyStop(Entry entry, LoopBehaviour loop)
    {
        // The same entry with no -1 and no zero in it tells a faulty sentinel test from a stop at anything invalid.
        static double Plain(double number) => number is -1 or 0 ? -2 : number;
        bool StopsAtAnyInvalid() => loop.StopsAt(Entry.Of(Plain(entry.V), Plain(entry.L)));

        string seen = $"It stopped at {entry.Text}";
        if (entry.IsInvalid)
        {
            bool halfSentinel = entry.V == -1 || entry.L == -1;
            return halfSentinel && !StopsAtAnyInvalid()
                ? new Finding(Mistake.SentinelEither, $"{seen}, which is invalid data and not the sentinel.")
                : new Finding(Mistake.StopsOnInvalid, $"{seen}, which is invalid data and not the sentinel.");
        }

        if (entry.V != 0 && entry.L != 0)
        {
            return new Finding(Mistake.TableCount, $"{seen}, which is valid.");
        }

        bool rejectsZero = entry.V != entry.L && loop.Ending == LoopBehaviour.Sentinel && StopsAtAnyInvalid();
        return new Finding(rejectsZero ? Mistake.ZeroRejected : Mistake.OtherSentinel, $"{seen}, which is valid.");
    }

    private static Finding NoStop(Entry entry, Entry? previous, LoopBehaviour loop)
    {
        if (!entry.IsSentinel)
        {
            return new Finding(Mistake.TableCount, $"It went on after {entry.Text}, where the reference stops.");
        }

        string when = previous is { IsInvalid: true } ? $", which came straight after the invalid {previous.Text}" : "";
        string instead = loop.Ending == LoopBehaviour.Sentinel ? "" : $" It does stop at {loop.Ending}.";
        return new Finding(Mistake.ReadsPastSentinel, $"It went on reading after -1 -1{when}.{instead}");
    }
}
