using Lab9.Friction.Reports;
using Lab9.Input.Units;
using Lab9.Output;
using Lab9.Pipes.Inputs;

namespace Lab9.Pipes.Solving;

internal enum UnitSystem
{
    Si,
    Us,
}

/// <summary>A column of a pipe's result. <paramref name="Input"/> is the input that it can repeat, if any.</summary>
internal sealed record PipeField(Column Column, Func<PipeAnswer, Cell> ValueOf, PipeInput? Input = null)
{
    /// <summary>What the field stands for in that answer, if its value is a default that was assumed.</summary>
    public string? Assumption(PipeAnswer answer)
    {
        if (Input is null || answer.Values.Settles(Input) || answer[Input] is null)
        {
            return null;
        }

        return Input.Default?.Invoke(answer.Values) is string assumed ? $"default: {assumed}" : null;
    }
}

/// <summary>Every field that a pipe's result can have, headed in the chosen units.</summary>
internal sealed class PipeFields(UnitSystem system)
{
    public const string EquivalentRoughnessName = "equivalent_roughness_m";

    public static Column Error { get; } = new("error", "Error");

    /// <summary>The fittings and --minor-loss together.</summary>
    public static PipeField TotalMinorLoss { get; } = new(
        new Column("minor_loss", "Minor loss K, in all"), answer => answer.Flow.MinorLoss);

    /// <summary>The fields of every result.</summary>
    public PipeField[] Result =>
    [
        this[PipeInputs.Diameter],
        this[PipeInputs.Length],
        this[PipeInputs.Velocity],
        this[PipeInputs.Flow],
        this[PipeInputs.MassFlow],
        this[PipeInputs.Density],
        this[PipeInputs.Viscosity],
        new(FrictionColumns.Reynolds, answer => answer.Flow.Reynolds, PipeInputs.Reynolds),
        new(FrictionColumns.FrictionFactor, answer => answer.Predicted.FrictionFactor, PipeInputs.FrictionFactor),
        new(FrictionColumns.Regime, answer => FrictionColumns.NameOf(answer.Flow.Regime)),
        this[PipeInputs.HeadLoss],
        this[PipeInputs.PressureDrop],
        Derived(new("power_w", "Power lost", "W", "hp"), Dimension.Power, answer => answer.KnowsLoss ? answer.Flow.Power : null),
    ];

    /// <summary>The fields added when a schedule is given and the size is solved for.</summary>
    public PipeField[] StandardPipe =>
    [
        new(new Column("standard_nps", "Standard pipe NPS"), answer => answer.Standard?.Pipe.NominalSize),
        InStandardPipe(PipeInputs.Diameter),
        InStandardPipe(PipeInputs.Velocity),
        InStandardPipe(PipeInputs.HeadLoss),
        InStandardPipe(PipeInputs.PressureDrop),
    ];

    /// <summary>Only pipe's table and JSON have it, so that no column of a CSV file moves.</summary>
    public PipeField WallShear => Derived(new("wall_shear_pa", "Wall shear stress", "Pa", "psf"), Dimension.Pressure, answer => answer.Flow.WallShearStress);

    public PipeField this[PipeInput input] => new(ColumnFor(input.Shown!, input.Dimension), answer => answer[input], input);

    /// <summary>The fields added when the loss was measured.</summary>
    private PipeField[] Measurement =>
    [
        new(FrictionColumns.MeasuredFactor, answer => answer.Flow.FrictionFactor),
        new(
            FrictionColumns.MeasuredError,
            answer => FrictionColumns.PercentError(answer.Predicted.FrictionFactor, answer.Flow.FrictionFactor)),
        Derived(
            new(EquivalentRoughnessName, "Equivalent roughness", "mm", "in"),
            Dimension.Length,
            answer => answer.EquivalentRoughness),
    ];

    /// <summary>The fields added by a rise or a pressure difference.</summary>
    private PipeField[] Elevation =>
    [
        this[PipeInputs.Rise],
        Derived(new("total_head_m", "Total head", "m", "ft"), Dimension.Length, answer => answer.Flow.TotalHead),
        this[PipeInputs.PressureDifference],
    ];

    private PipeField PumpPower => Derived(
        new("pump_power_w", "Pump power", "W", "hp"),
        Dimension.Power,
        answer => answer[PipeInputs.Efficiency] is double efficiency ? answer.Flow.PumpPower(efficiency) : null);

    public PipeField[] ResultFor(PipeValues values) => ResultFor(values.Has, values.AsksForStandardPipe, values.Measured, values.Sought);

    /// <summary>The fields of every result, and then those that only some inputs call for.</summary>
    public PipeField[] ResultFor(Func<PipeInput, bool> uses, bool withStandardPipe, bool measured, PipeInput? sought) =>
    [
        .. Result,
        .. withStandardPipe ? StandardPipe : [],
        .. uses(PipeInputs.Fittings) ? [TotalMinorLoss] : sought == PipeInputs.MinorLoss ? [this[sought]] : Array.Empty<PipeField>(),
        .. uses(PipeInputs.Rise) || uses(PipeInputs.PressureDifference) ? Elevation : [],
        .. uses(PipeInputs.Efficiency) ? [PumpPower] : Array.Empty<PipeField>(),
        .. measured ? Measurement : [],
        .. sought == PipeInputs.Roughness ? [this[sought]] : Array.Empty<PipeField>(),
    ];

    /// <summary>
    /// The inputs that the result for those values does not repeat. The rarer ones show only if they were given.
    /// </summary>
    public PipeField[] ConditionsFor(PipeValues values)
    {
        HashSet<string> inResult = [.. ResultFor(values).Select(one => one.Column.Name)];

        // An optional input is shown only if it was given, or if it has a default here.
        bool IsUsual(PipeInput input) => input.IsOptionalColumn
            ? input.Default?.Invoke(values) is not null
            : !(values.Has(PipeInputs.FrictionFactor) && input.Overlaps(PipeInputs.FrictionFactor));
        IEnumerable<PipeInput> shown = PipeInputs.All.Where(input => input.Shown is not null && (values.Has(input) || IsUsual(input)));
        return [.. shown.Select(input => this[input]).Where(one => !inResult.Contains(one.Column.Name))];
    }

    private PipeField InStandardPipe(PipeInput input)
    {
        Shown plain = input.Shown!;
        Shown standard = plain with { Name = $"standard_{plain.Name}", Label = $"Standard {plain.Label.ToLowerInvariant()}" };
        return Derived(standard, input.Dimension, answer => answer.Standard is { } found && answer[input] is not null ? input.Solved!(found.Flow) : null);
    }

    private PipeField Derived(Shown shown, Dimension dimension, Func<PipeAnswer, Cell> valueOf) =>
        new(ColumnFor(shown, dimension), valueOf);

    private Column ColumnFor(Shown shown, Dimension dimension)
    {
        var column = new Column(shown.Name, shown.Label);
        if ((system == UnitSystem.Us ? shown.UsUnit : shown.SiUnit) is not string spelling)
        {
            return column;
        }

        Unit unit = dimension[spelling];
        return column with { Unit = unit.Name, ToDisplay = unit.FromSi };
    }
}
