using System.CommandLine;
using Lab9.Commands;
using Lab9.Friction.Options;
using Lab9.Friction.Reports;
using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Input.Units;
using Lab9.Output;
using Lab9.Pipes.Inputs;
using Lab9.Pipes.Solving;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Pipes;

internal sealed class PipeCommand : Subcommand
{
    private readonly PipeOptions pipe;
    private readonly Option<string> method, guessVelocity, guess, format;
    private readonly Option<bool> trace, measured;
    private readonly StoppingOptions stopping;

    public PipeCommand()
        : base(
            "pipe",
            "Give three of a pipe's length, size, flow and loss; get the fourth.",
            "lab9 pipe --length 100 --flow 3L/s --pressure-drop 0.5bar --schedule 40")
    {
        pipe = new PipeOptions(this);
        method = this.AddMethod();
        measured = PipeOptions.AddMeasured(this);
        trace = AddFlag("--trace", "When solving for flow, show the fixed-point iteration on velocity and f.");
        guessVelocity = AddValue("--guess-velocity", "X", "The trace's first velocity. [default: 1]");
        guess = AddValue("--guess", "F", "The trace's first friction factor. [default: 0.02]");
        stopping = new StoppingOptions(this);
        format = AddFormat();
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        PipeValues values = pipe.Read(given);
        values.Method = given.Method(method);
        values.Measured = given.GetValue(measured);
        PipeOptions.SeekMissingLength(values);
        values.CheckSingle();
        if (!given.GetValue(trace))
        {
            given.Forbid("would be ignored; it goes with --trace", [guessVelocity, guess, .. stopping.All]);
        }
        else if (values.Unknown != InputGroup.Flow || values.Method is { Kind: not MethodKind.Exact } || values.Has(PipeInputs.FrictionFactor))
        {
            throw new UsageException(
                "--trace shows the Colebrook iteration for the flow: give the size and the loss, and no other --method");
        }

        Format chosenFormat = given.Choice<Format>(format);
        PipeFields fields = pipe.Fields(given, terminal, chosenFormat);
        pipe.WarnOfBareNumbers(given, terminal, []);
        var answer = new PipeAnswer(values);
        FlowIteration? iteration = given.GetValue(trace) ? Iterate(given, answer) : null;
        List<Field> result = [.. Describe(values, answer, fields, chosenFormat)];
        if (iteration is not null)
        {
            result.Add(new Field(FrictionColumns.Converged, iteration.Failure is null));
            result.Add(new Field(FrictionColumns.Iterations, iteration.Steps.Count));
        }

        if (chosenFormat == Format.Json)
        {
            result.Add(new Field(fields.WallShear.Column, fields.WallShear.ValueOf(answer)));
        }

        Sheet? steps = iteration is null ? null : TraceOf(iteration, fields, stopping.Read(given)[0].Stop);
        terminal.Output.Write(chosenFormat, result, steps);
        Array.ForEach(PipeWarnings.About(answer), terminal.Warn);
        return iteration?.Failure is string failure
            ? terminal.NoAnswer($"the traced iteration failed: {failure}")
            : ExitCode.Answered;
    }

    private static IEnumerable<Field> Describe(PipeValues values, PipeAnswer answer, PipeFields fields, Format format)
    {
        bool IsSolved(PipeInput input) =>
            input == values.Sought
            || (input == PipeInputs.Diameter && values.FlowFixesBore)
            || (input != PipeInputs.Reynolds && input.Groups.Contains(values.Unknown) && answer[input] is not null);
        Field Show(PipeField one)
        {
            bool solved = one.Input is not null && IsSolved(one.Input);
            bool noRoughness = one.Column.Name == PipeFields.EquivalentRoughnessName && answer.EquivalentRoughness is null;
            string? remark = solved ? "solved" : noRoughness ? PipeWarnings.WhyNoRoughness(answer.Flow) : one.Assumption(answer);
            return new Field(one.Column, one.ValueOf(answer), remark);
        }

        IEnumerable<Field> result = fields.ResultFor(values).Select(Show);
        return format != Format.Table ? result :
        [
            .. result,
            Show(fields.WallShear),
            .. EachFitting(answer),
            .. fields.ConditionsFor(values).Select(Show).Where(field => field.Value.Kind != CellKind.Missing),
            new Field(
                FrictionColumns.Method,
                answer.Flow.Method.Name,
                values.Method is null && !values.Has(PipeInputs.FrictionFactor) ? "default: 64/Re or Colebrook" : null),
        ];
    }

    private static IEnumerable<Field> EachFitting(PipeAnswer answer)
    {
        double diameter = answer.Flow.Diameter;
        double fullyRough = Fitting.FullyRoughFactor(diameter);
        foreach ((Fitting fitting, int count) in answer.Values.Fittings)
        {
            double loss = fitting.LossCoefficient(diameter);
            string? method = fitting.DependsOnSize
                ? $"{NumberFormat.General(loss / fullyRough)} fT, where fT is {NumberFormat.General(fullyRough, 4)}"
                : null;
            string label = count == 1 ? $"K of {fitting}" : $"K of {fitting}, each of {count}";
            yield return new Field(new Column(fitting.Name, label), loss, method);
        }

        if (answer.Values.Has(PipeInputs.Fittings) && answer.Values[PipeInputs.MinorLoss] is double rest)
        {
            yield return new Field(new Column("rest", $"K of {PipeInputs.MinorLoss.Option}"), rest, answer.Values.Sought == PipeInputs.MinorLoss ? "solved" : null);
        }
    }

    private static Sheet TraceOf(FlowIteration iteration, PipeFields fields, StopRule rule) => new(
        [
            FrictionColumns.Iteration,
            fields[PipeInputs.Velocity].Column with { Digits = 8 },
            FrictionColumns.Shortened(FrictionColumns.FrictionFactor) with { Digits = 8 },
            FrictionColumns.Reynolds,
            FrictionColumns.Gap("approximate_error", "Approx. error", rule),
        ],
        iteration.Steps.Select((step, i) => new Cell[] { i + 1, step.Velocity, step.FrictionFactor, step.Reynolds, step.ApproximateError }));

    private FlowIteration Iterate(ParseResult given, PipeAnswer answer)
    {
        string text = given.GetValue(guessVelocity) ?? "1";
        var velocity = new PipeInput("guess-velocity", Dimension.Velocity, Limit.Positive) { Help = "" };
        double start = UsageException.About(guessVelocity.Name, () => velocity.Parse(text));
        IterationOptions options = stopping.Read(given)[0] with { Guess = given.Number(guess, Limit.Positive) };
        return answer.Flow.Pipeline.IterateFlow(answer.Flow.Diameter, answer[PipeInputs.HeadLoss] ?? answer.Flow.HeadLoss, start, options);
    }
}
