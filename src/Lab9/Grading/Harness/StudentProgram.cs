using Lab9.Grading.Observing;
using Lab9.Grading.Records;
using Lab9.Grading.Running;

namespace Lab9.Grading.Harness;

/// <summary>
/// The ways in which a student's function, or main, can be seen at work. A check passes if it passes in any of them.
/// In the first, the handout's functions stand in for the others, so that their mistakes cost nothing here.
/// </summary>
/// <param name="program">The compiled program.</param>
/// <param name="inputs">Every input that a function is sent, so that one run serves all its checks.</param>
/// <param name="allowance">The time that it may take.</param>
internal sealed class StudentProgram(HarnessedProgram program, TableInput[] inputs, TimeAllowance allowance)
{
    private static readonly TableInput[] OneInput = [TableInput.Water(3, 900)];

    private readonly Observer observer = new(program, allowance);
    private readonly Dictionary<LabFunction, bool> conventions = [];

    public HarnessedProgram Compiled => program;

    public ProgramUnderTest AsWritten => observer.WholeProgram(new HarnessMode());

    /// <summary>Whether the function can be called by itself with the handout's arguments.</summary>
    public bool CanCall(LabFunction function) => program.CanCall(function) && !HasItsOwnConvention(function);

    /// <summary>
    /// Whether its parameters have another order or unit, to which its caller keeps. Then it is wrong for the handout's
    /// arguments, and yet the figures made from it are right until the handout's function takes its place.
    /// </summary>
    public bool HasItsOwnConvention(LabFunction function) =>
        conventions.TryGetValue(function, out bool known) ? known : conventions[function] = TestItsConvention(function);

    /// <summary>What the function does, in each way of seeing it. A run is made only when the one before was not enough.</summary>
    /// <param name="function">The function to see.</param>
    /// <param name="keeping">Another of the student's functions that is to stay in place.</param>
    public IEnumerable<Observation> Attempts(LabFunction function, LabFunction? keeping = null)
    {
        Observation apart = Observe(function, inputs, keeping);
        yield return apart;

        // It may need a global, or a setting of cout, that main sets up.
        LabFunction? seenThrough = SeenThrough(function);
        bool[] waits = seenThrough is null ? [false] : [false, true];
        if (seenThrough is not null)
        {
            yield return observer.Observe(seenThrough, inputs, Apart(function, keeping) with { AfterSetUp = true });
        }

        // The student's own functions may agree on a unit or a signal. They count only where together they are right.
        foreach (bool afterSetUp in waits.Where(_ => !Hung(apart)))
        {
            Observation together = observer.Observe(seenThrough, inputs, new HarnessMode { AfterSetUp = afterSetUp });
            if (together is { HasRightFigures: true, FirstMisplacedRefusal: null })
            {
                yield return together;
            }
        }
    }

    /// <summary>What the function does for those inputs, with the handout's functions standing in for the others.</summary>
    public Observation Observe(LabFunction function, IReadOnlyList<TableInput> someInputs, LabFunction? keeping = null) =>
        observer.Observe(SeenThrough(function), someInputs, Apart(function, keeping));

    /// <summary>The whole program, in each way of seeing its main.</summary>
    /// <param name="withLabWater">The constants that main passes are not used.</param>
    public IEnumerable<ProgramUnderTest> AttemptsAtMain(bool withLabWater)
    {
        yield return observer.WholeProgram(new HarnessMode(StandInsAmong(LabFunction.All)) { WithLabWater = withLabWater });
        if (observer.Observe(null, OneInput, new HarnessMode()).HasRightFigures)
        {
            yield return AsWritten;
        }
    }

    private static bool Hung(Observation seen) => seen.Shortfall?.Finding.Mistake == Mistake.Timeout;

    private bool TestItsConvention(LabFunction function)
    {
        if (function == LabFunction.FrictionFactor || !program.CanReplace(function))
        {
            return false;
        }

        HarnessMode[] modes = [new([.. function.Independent.Where(program.CanReplace)]), new()];
        bool MayHaveOne(Observation seen) => !Hung(seen) && !seen.Only(inputs[..1]).HasRightFigures;
        bool ReliesOnIt(LabFunction? caller, HarnessMode mode) =>
            observer.Observe(caller, OneInput, mode).HasRightFigures
            && !observer.Observe(caller, OneInput, new HarnessMode([.. mode.Replaced, function])).HasRightFigures;

        LabFunction?[] callers = [.. function.Callers.Where(program.CanCall).Take(1), null];
        return modes.All(mode => MayHaveOne(observer.Observe(function, inputs, mode)))
            && modes.Any(mode => callers.Any(caller => ReliesOnIt(caller, mode)));
    }

    /// <summary>The function itself, or else the nearest that calls it. Null stands for the whole program.</summary>
    private LabFunction? SeenThrough(LabFunction function) => function.Callers.Prepend(function).FirstOrDefault(CanCall);

    private HarnessMode Apart(LabFunction function, LabFunction? keeping) =>
        new(StandInsAmong(function.Independent.Where(other => other != keeping)));

    private LabFunction[] StandInsAmong(IEnumerable<LabFunction> functions) =>
        [.. functions.Where(function => program.CanReplace(function) && !HasItsOwnConvention(function))];
}
