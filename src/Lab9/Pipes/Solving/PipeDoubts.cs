using Lab9.Friction.Reports;
using Lab9.Hydraulics;
using Lab9.Pipes.Inputs;
using Lab9.Text;
using static Lab9.Text.NumberFormat;

namespace Lab9.Pipes.Solving;

/// <summary>
/// The warnings that go with an answer: where the model is unsure, and where an input looks like a slip of units.
/// </summary>
internal static class PipeDoubts
{
    // The widest water tunnels are a little above this.
    private const double WidestBore = 12;
    private const double FastestLiquid = 100;
    private const double SpeedOfSoundInAir = 340;
    private const double DensestGas = 200;

    // Where the Moody chart ends.
    private const double RoughestWall = 0.05 + 1e-12;

    /// <summary>Most answers have none, and then nothing is allocated.</summary>
    public static string[] About(PipeAnswer answer)
    {
        PipeFlow flow = answer.Flow;
        PipeValues values = answer.Values;
        ReadOnlySpan<string?> doubts =
        [
            HasOddBore(answer) ? OnBore(answer) : IsTooFast(flow) ? OnVelocity(answer) : null,
            flow.RelativeRoughness > RoughestWall ? OnRoughness(answer) : null,
            values.Bare.Length > 0 && values.Has(InputGroup.Viscosity) ? OnFluid(values) : null,
            flow.Velocity == 0 ? null : FrictionAdvice.OnPoint(flow.Method, flow.Reynolds, flow.RelativeRoughness),
            answer.Narrower.Length == 0 ? null : OnOtherDiameters(answer.Narrower),
            values.Schedule is PipeSchedule schedule && !values.Has(PipeInputs.Diameter) ? OnSchedule(answer, schedule) : null,
            flow.Regime == FlowRegime.Laminar ? OnFittings(flow) : null,
            flow.TotalHead < 0 && values.Has(PipeInputs.Efficiency)
                ? "the fall is more than the loss, so no pump is needed"
                : null,
            values.Measured && answer.EquivalentRoughness is null
                ? $"there is no equivalent roughness, since {WhyNoRoughness(flow)}"
                : null,
        ];

        string[] warnings = [];
        foreach (string? doubt in doubts)
        {
            if (doubt is not null)
            {
                warnings = [.. warnings, doubt];
            }
        }

        return warnings;
    }

    public static string WhyNoRoughness(PipeFlow flow) =>
        flow.Regime == FlowRegime.Laminar
            ? "roughness plays no part in laminar flow"
            : "the measured f is below the smooth-pipe line";

    /// <summary>What to do about a roughness that is too large for its bore.</summary>
    public static string CureForRoughness(PipeValues values) => values[PipeInputs.Roughness] switch
    {
        _ when !values.IsBare(PipeInputs.Roughness) => "check the units of both",
        >= 40 and <= 160 => "it may be a Hazen-Williams C, which is not supported; give the roughness as a length, or the material",
        _ => $"a bare number is metres: {values.HowToWrite(PipeInputs.Roughness, "mm")}",
    };

    private static bool HasOddBore(PipeAnswer answer)
    {
        // A 4 that meant inches passes as a tunnel, until the flow in it proves to be all but still.
        bool stagnant = answer.Flow is { Diameter: >= 1, Velocity: > 0 and < 1e-3 } && !answer.Values.Has(PipeInputs.Velocity);
        return answer.Flow.Diameter > WidestBore || (stagnant && answer.Values.IsBare(PipeInputs.Diameter));
    }

    private static bool IsTooFast(PipeFlow flow) =>
        flow.Velocity > SpeedOfSoundInAir || (flow.Velocity > FastestLiquid && flow.Pipeline.Fluid.Density > DensestGas);

    private static string OnBore(PipeAnswer answer)
    {
        string bore = General(answer.Flow.Diameter);
        string fault = answer.Flow.Diameter > WidestBore ? "wider than nearly any pipe" : "very wide for this flow";
        string cure = answer.Values.IsBare(PipeInputs.Diameter)
            ? $"a bare number is metres: {answer.Values.HowToWrite(PipeInputs.Diameter, "mm", "in")}"
            : CureForRate(answer.Values);
        return $"a bore of {bore} m is {fault}; {cure}";
    }

    private static string OnVelocity(PipeAnswer answer) =>
        $"a velocity of {General(answer.Flow.Velocity)} m/s is far above what is usual in a pipe; {CureForRate(answer.Values)}";

    private static string CureForRate(PipeValues values)
    {
        (PipeInput Input, string Likelier)[] suspects =
        [
            (PipeInputs.Flow, "L/s"), (PipeInputs.MassFlow, "kg/h"), (PipeInputs.Velocity, "mm/s"),
            (PipeInputs.HeadLoss, "mm"), (PipeInputs.PressureDrop, "kPa"),
        ];
        foreach ((PipeInput input, string likelier) in suspects.Where(suspect => values.IsBare(suspect.Input)))
        {
            return $"a bare {input.Name} is {input.Dimension.Units[0].Name}: for another unit, {values.HowToWrite(input, likelier)}";
        }

        return "check the values and their units";
    }

    private static string? OnRoughness(PipeAnswer answer)
    {
        if (answer.Values[PipeInputs.Roughness] is not double roughness)
        {
            return null;
        }

        string cure = CureForRoughness(answer.Values);
        return $"a roughness of {General(1000 * roughness)} mm is {General(100 * answer.Flow.RelativeRoughness, 3)}% of the bore; {cure}";
    }

    private static string? OnFluid(PipeValues values)
    {
        // Any gas is far less viscous than this, and any liquid far denser.
        if (values[PipeInputs.Density] is double density and < 20
            && values[PipeInputs.Viscosity] > 2e-4
            && values.IsBare(PipeInputs.Density))
        {
            return $"a density of {General(density)} kg/m3 is a gas's, beside a liquid's viscosity; a bare number is kg/m3: {values.HowToWrite(PipeInputs.Density, "g/cm3")}";
        }

        return values[PipeInputs.KinematicViscosity] is double kinematic and > 0.1 && values.IsBare(PipeInputs.KinematicViscosity)
            ? $"a kinematic viscosity of {General(kinematic)} m2/s is far above any oil's; a bare number is m2/s: {values.HowToWrite(PipeInputs.KinematicViscosity, "cSt")}"
            : null;
    }

    private static string OnOtherDiameters(PipeFlow[] others)
    {
        IEnumerable<string> each = others.Select(
            other => $"a {FrictionColumns.NameOf(other.Regime)} flow in a diameter of {General(other.Diameter)} m");
        return $"{PlainText.List([.. each])} {(others.Length == 1 ? "has" : "have")} the same loss";
    }

    private static string? OnSchedule(PipeAnswer answer, PipeSchedule schedule)
    {
        PipeValues values = answer.Values;
        if (answer.Standard is null && values.AsksForStandardPipe)
        {
            return $"no standard pipe, up to NPS {General(schedule.Pipes[^1].NominalSize)}, keeps within the loss";
        }

        string own = values.Material == "copper" ? "K, L or M" : "pex";
        return values.Material is "copper" or "pex" && schedule.Material != values.Material
            ? $"schedule {schedule} has the bores of {schedule.Material ?? "steel"} pipe, not of {values.Material} tube; for that, use --schedule {own}"
            : null;
    }

    private static string? OnFittings(PipeFlow flow) =>
        flow.Velocity > 0 && flow.Pipeline.Fittings.Any(one => one.Fitting.Name != FittingList.PlainName)
            ? "the flow is laminar, and the fittings' K are for turbulent flow; they understate the loss, the more so the slower it is"
            : null;
}
