using System.Runtime.ExceptionServices;
using Lab9.Input.Csv;
using Lab9.Text;

namespace Lab9.Pipes.Files;

/// <summary>Works on blocks of rows in parallel, and gives the results in order. Only a few blocks are held at a time.</summary>
internal static class ParallelBlocks
{
    private const int BlockRows = 256;
    private const int BlockCharacters = 32 * 1024;

    private static readonly int BlocksAhead = Math.Clamp(4 * Environment.ProcessorCount, 4, 12);

    /// <summary>If reading fails, the rows before the fault are still given first.</summary>
    public static IEnumerable<T> Map<T>(IEnumerable<CsvRow> rows, Func<List<CsvRow>, T> work)
    {
        using IEnumerator<CsvRow> source = rows.GetEnumerator();
        Queue<Task<T>> pending = [];
        ExceptionDispatchInfo? fault = null;
        while (true)
        {
            while (pending.Count < BlocksAhead && fault is null && ReadBlock(source, ref fault) is { Count: > 0 } block)
            {
                pending.Enqueue(Task.Run(() => work(block)));
            }

            if (!pending.TryDequeue(out Task<T>? next))
            {
                fault?.Throw();
                yield break;
            }

            yield return next.GetAwaiter().GetResult();
        }
    }

    private static List<CsvRow> ReadBlock(IEnumerator<CsvRow> source, ref ExceptionDispatchInfo? fault)
    {
        List<CsvRow> block = new(BlockRows);
        try
        {
            for (int size = 0; block.Count < BlockRows && size < BlockCharacters && source.MoveNext(); size += source.Current.Length)
            {
                block.Add(source.Current);
            }
        }
        catch (Exception error) when (error is UsageException or IOException)
        {
            fault = ExceptionDispatchInfo.Capture(error);
        }

        return block;
    }
}
