using System.Text.RegularExpressions;

namespace Lab9.Grading.Reading;

/// <summary>What a program did with each entry of a case.</summary>
internal sealed partial class Behaviour
{
    private static readonly int ControlTables = GradingCase.Control.Entries.Count(entry => entry.IsValid);

    private readonly Transcript transcript;
    private readonly Lazy<Transcript> control;
    private readonly int[] tableIndices;

    /// <param name="entries">The case.</param>
    /// <param name="transcript">The program's output for it.</param>
    /// <param name="control">Its output for <see cref="GradingCase.Control"/>.</param>
    /// <param name="expected">The behaviour expected, or null when this is the reference's own.</param>
    public Behaviour(IReadOnlyList<Entry> entries, Transcript transcript, Lazy<Transcript> control, Behaviour? expected)
    {
        (this.transcript, this.control) = (transcript, control);
        bool[] due = [.. entries.Select((entry, i) => expected is null ? entry.IsValid : expected.TableFor(i) is not null)];
        if (due.Count(isDue => isDue) == transcript.Tables.Count)
        {
            int next = 0;
            tableIndices = [.. due.Select(isDue => isDue ? next++ : -1)];
            return;
        }

        // Being due outweighs a few rows that agree by chance, but not a whole table that does.
        bool printsForSentinel = control.Value.Tables.Count > ControlTables;
        Slot[] slots = [.. entries.Select((entry, i) => new Slot(
            Likelihood: due[i] ? 14 : entry.IsSentinel && printsForSentinel ? 2 : 1,
            expected?.TableFor(i) ?? PrintedTable.Model(entry),
            PrintedTable.ModelInMm(entry)))];
        tableIndices = Align(slots, transcript.Tables);
    }

    public int UnaskedTables => transcript.Tables.Count - tableIndices.Count(index => index >= 0);

    /// <summary>On valid input it prints a table, asks again and prints another.</summary>
    public bool Loops => control.Value.Tables.Count >= ControlTables;

    public PrintedTable? TableFor(int entry) => tableIndices[entry] < 0 ? null : transcript.Tables[tableIndices[entry]];

    public bool HasTableAfter(int entry) => tableIndices.AsSpan(entry + 1).ContainsAnyExcept(-1);

    /// <summary>
    /// Whether it printed a message for an entry that got no table. Wording is free, so a message is
    /// any word that the extra prompts cannot account for, going by the control run.
    /// </summary>
    public bool Complained(int entry)
    {
        int before = Array.FindLastIndex(tableIndices, entry, index => index >= 0);
        int after = Array.FindIndex(tableIndices, entry, index => index >= 0);
        int prompts = (after < 0 ? tableIndices.Length - 1 : after) - before;
        string gap = transcript.Gaps[before < 0 ? 0 : tableIndices[before] + 1];
        return HasExtraWords(gap, control.Value.Gaps, prompts) || HasExtraWords(transcript.Errors, [control.Value.Errors], tableIndices.Length);
    }

    private static bool HasExtraWords(string text, IEnumerable<string> usualTexts, int repeats)
    {
        Dictionary<string, int>[] usual = [.. usualTexts.Select(CountWords)];
        return CountWords(text).Any(word => word.Value > repeats * usual.Max(counts => counts.GetValueOrDefault(word.Key)));
    }

    private static Dictionary<string, int> CountWords(string text) => Word().Matches(text).CountBy(match => match.Value).ToDictionary();

    /// <summary>
    /// Gives each table to an entry, in order, so that the most rows agree: a longest common
    /// subsequence. Returns each entry's table index, or -1.
    /// </summary>
    private static int[] Align(Slot[] slots, List<PrintedTable> tables)
    {
        int tableCount = Math.Min(tables.Count, slots.Length + 1);
        int[,] best = new int[slots.Length + 1, tableCount + 1];
        for (int i = slots.Length - 1; i >= 0; i--)
        {
            for (int j = tableCount - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(slots[i].Fit(tables[j]) + best[i + 1, j + 1], Math.Max(best[i + 1, j], best[i, j + 1]));
            }
        }

        int[] indices = [.. slots.Select(_ => -1)];
        for (int i = 0, j = 0; i < slots.Length && j < tableCount;)
        {
            if (best[i, j] == slots[i].Fit(tables[j]) + best[i + 1, j + 1])
            {
                indices[i++] = j++;
            }
            else if (best[i, j] == best[i + 1, j])
            {
                i++;
            }
            else
            {
                j++;
            }
        }

        return indices;
    }

    // Words, and marks other than those in numbers, which a program may echo.
    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{L}+|[^\s\p{L}0-9.+-]")]
    private static partial Regex Word();

    /// <summary>An entry: how likely it is to get a table, and the tables that it could plausibly get.</summary>
    private sealed record Slot(int Likelihood, PrintedTable Right, PrintedTable InMm)
    {
        public int Fit(PrintedTable table) => Likelihood + Math.Max(table.RowsResembling(Right), table.RowsResembling(InMm));
    }
}
