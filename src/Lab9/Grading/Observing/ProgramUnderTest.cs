using System.Collections.Concurrent;
using Lab9.Grading.Reading;
using Lab9.Grading.Records;
using Lab9.Grading.Running;

namespace Lab9.Grading.Observing;

/// <summary>One run, and the tables in it.</summary>
internal sealed class Trial(ProgramRun run)
{
    public ProgramRun Run => run;

    public Transcript Transcript => field ??= new Transcript(run);

    public List<PrintedTable> Tables => Transcript.Tables;

    public bool Ended => run.Failure is null;
}

/// <summary>A program under observation. It is run once on an input, however often that is asked for.</summary>
internal sealed class ProgramUnderTest(Submission submission, GradingCase control)
{
    private const int MostProbeTimeouts = 2;

    private readonly ConcurrentDictionary<string, Lazy<Trial>> trials = [];
    private int probeTimeouts;

    public Submission Submission => submission;

    /// <summary>Its run on valid pairs alone. That is one of the cases wherever possible, so it costs nothing.</summary>
    public Trial Control => Run(control);

    public Wording Wording => field ??= new Wording(Control.Transcript);

    public LoopBehaviour Loop => field ??= new LoopBehaviour(this);

    /// <summary>Any thread may call this. The rest of the class is for one thread.</summary>
    public Trial Run(GradingCase gradingCase) => Run(gradingCase.Input, ChildProcess.MaxOutputBytes);

    /// <summary>An extra run, to explain a failure. Null once the program has hung too often to be worth the wait.</summary>
    public Trial? Probe(params IReadOnlyList<string> lines)
    {
        string input = string.Concat(lines.Select(line => line + "\n"));
        bool isNew = !trials.ContainsKey(input);
        if (isNew && probeTimeouts >= MostProbeTimeouts)
        {
            return null;
        }

        // Ample for a table a line, and it ends a flood sooner.
        int outputLimit = Math.Min(16 * 1024 * (lines.Count + 2), ChildProcess.MaxOutputBytes);
        Trial trial = Run(input, outputLimit);
        probeTimeouts += isNew && trial.Run.Failure?.Mistake == Mistake.Timeout ? 1 : 0;
        return trial;
    }

    private Trial Run(string input, int outputLimit) =>
        trials.GetOrAdd(input, _ => new Lazy<Trial>(() => new Trial(submission.Run(input, outputLimit)))).Value;
}
