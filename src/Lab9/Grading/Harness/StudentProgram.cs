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
    /// Whether the student gave the parameters another order or unit, and calls the function that way. Such a function
    /// fails with the handout's arguments, but its caller is right until the handout's version replaces it.
    /// </summary>
    public bool HasItsOwnConvention(LabFunction function) =>
        conventions.TryGetValue(function, out bool known) ? known : conventions[function] = TestForOwnConvention(function);

    /// <summary>What the function does, in each way of seeing it. A run is made only when the one before was not enough.</summary>
    /// <param name="function">The function to see.</param>
    /// <param name="keeping">Another of the student's functions that is to stay in place.</param>
    public IEnumerable<Observation> Attempts(LabFunction function, LabFunction? keeping = null)
    {
        Observation isolated = Observe(function, inputs, keeping);
        yield return isolated;

        // It may need a global, or a setting of cout, that main sets up. The whole program has that already.
        LabFunction? callable = NearestCallable(function);
        if (callable is not null)
        {
            yield return observer.Observe(callable, inputs, IsolatingMode(function, keeping) with { AfterSetUp = true });
        }

        if (Hung(isolated))
        {
            yield break;
        }

        // The student's own functions may agree on a unit or a signal. They count only where together they are right.
        bool[] afterSetUpChoices = callable is null ? [false] : [false, true];
        foreach (bool afterSetUp in afterSetUpChoices)
        {
            Observation together = observer.Observe(callable, inputs, new HarnessMode { AfterSetUp = afterSetUp });
            if (together is { HasRightFigures: true, FirstMisplacedRefusal: null })
            {
                yield return together;
            }
        }

        // A unit of the student's own may pass from main through every function, so that only the whole program is right.
        bool sharesAConvention = function == LabFunction.Table || function == LabFunction.PressureLoss;
        if (sharesAConvention && HasItsOwnConvention(LabFunction.PressureLoss))
        {
            Observation whole = observer.Observe(null, inputs, new HarnessMode());
            if (whole is { HasRightFigures: true, FirstMisplacedRefusal: null })
            {
                yield return whole;
            }
        }
    }

    /// <summary>What the function does for those inputs, with the handout's functions standing in for the others.</summary>
    public Observation Observe(LabFunction function, IReadOnlyList<TableInput> someInputs, LabFunction? keeping = null) =>
        observer.Observe(NearestCallable(function), someInputs, IsolatingMode(function, keeping));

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

    private bool TestForOwnConvention(LabFunction function)
    {
        if (function == LabFunction.FrictionFactor || !program.CanReplace(function))
        {
            return false;
        }

        var withStandIns = new HarnessMode([.. function.Independent.Where(program.CanReplace)]);
        var asWritten = new HarnessMode();
        HarnessMode[] modes = [withStandIns, asWritten];
        bool IsWrongByItself(Observation seen) => !Hung(seen) && !seen.Only(inputs[..1]).HasRightFigures;
        bool BreaksWhenReplaced(LabFunction? caller, HarnessMode mode) =>
            observer.Observe(caller, OneInput, mode).HasRightFigures
            && !observer.Observe(caller, OneInput, new HarnessMode([.. mode.Replaced, function])).HasRightFigures;

        LabFunction?[] callers = [.. function.Callers.Where(program.CanCall).Take(1), null];
        bool isAlwaysWrongByItself = modes.All(mode => IsWrongByItself(observer.Observe(function, inputs, mode)));
        return isAlwaysWrongByItself && modes.Any(mode => callers.Any(caller => BreaksWhenReplaced(caller, mode)));
    }

    /// <summary>The function itself, or else the nearest that calls it. Null stands for the whole program.</summary>
    private LabFunction? NearestCallable(LabFunction function) => function.Callers.Prepend(function).FirstOrDefault(CanCall);

    private HarnessMode IsolatingMode(LabFunction function, LabFunction? keeping) =>
        new(StandInsAmong(function.Independent.Where(other => other != keeping)));

    private LabFunction[] StandInsAmong(IEnumerable<LabFunction> functions) =>
        [.. functions.Where(function => program.CanReplace(function) && !HasItsOwnConvention(function))];
}
