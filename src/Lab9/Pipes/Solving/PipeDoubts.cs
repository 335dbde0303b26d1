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
    /// <summary>Most answers have none, and then nothing is allocated.</summary>
    public static string[] About(PipeAnswer answer)
    {
        PipeFlow flow = answer.Flow;
        PipeValues values = answer.Values;
        ReadOnlySpan<string?> doubts =
        [
            UnitSlips.OnSizeOrSpeed(answer),
            UnitSlips.OnRoughness(answer),
            values.Bare.Length > 0 && values.Has(InputGroup.Viscosity) ? UnitSlips.OnFluid(values) : null,
            flow.Pipeline.Fluid.Density < UnitSlips.DensestGas ? OnGas(answer) : values.Has(PipeInputs.Pressure) ? "--pressure plays no part for a liquid" : null,
            values.Has(PipeInputs.PressureDrop) && flow.Pipeline.Rise != 0
                ? "--pressure-drop is the loss alone, without the rise; for the difference between two gauges, use --pressure-difference"
                : null,
            flow.Regime == FlowRegime.Laminar && values.Has(PipeInputs.FrictionFactor) ? OnGivenFactor(flow) : null,
            answer.OtherSolutions.Length == 0 ? null : OnOtherSolutions(answer),
            flow.Velocity == 0 ? null : FrictionAdvice.OnPoint(flow.Method, flow.Reynolds, flow.RelativeRoughness),
            answer.Narrower.Length == 0 ? null : OnOtherDiameters(answer.Narrower),
            values.Schedule is PipeSchedule schedule && (!values.Has(PipeInputs.Diameter) || values.Sought == PipeInputs.Diameter) ? OnSchedule(answer, schedule) : null,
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

    // A gas expands as its pressure falls, and the model takes its density as fixed.
    private static string? OnGas(PipeAnswer answer)
    {
        const double RoomKelvin = 293.15;
        const double ShareThatMatters = 0.1;
        Fluid fluid = answer.Flow.Pipeline.Fluid;
        double? known = answer.Values[PipeInputs.Pressure] ?? (answer.Values.IsAir ? PipeInputs.Atmosphere : null);
        double pressure = known ?? fluid.Density!.Value * DryAir.GasConstant * RoomKelvin;
        double share = answer.Flow.PressureDrop!.Value / pressure;
        if (share <= ShareThatMatters || !answer.KnowsLoss || fluid.Viscosity > UnitSlips.ThickestGas)
        {
            return null;
        }

        string origin = known is null ? " (estimated from its density as air's at 20 C; --pressure gives it)" : "";
        return $"the gas loses {General(100 * share, 3)}% of its absolute pressure of {General(pressure / 1000, 4)} kPa{origin}. "
            + "Past 10% it expands too much for this model: the real loss is larger, and the flow may choke";
    }

    private static string? OnGivenFactor(PipeFlow flow) => flow.Velocity > 0 && Math.Abs(flow.FrictionFactor!.Value * flow.Reynolds / 64 - 1) > 0.05
        ? $"the flow is laminar, so f would be 64/Re = {General(64 / flow.Reynolds)}; the one given was used"
        : null;

    private static string OnOtherSolutions(PipeAnswer answer)
    {
        PipeInput sought = answer.Values.Sought!;
        IEnumerable<string> others = answer.OtherSolutions.Select(value => $"{General(value, 7)} {sought.Dimension.Units[0].Name}");
        return $"there is more than one answer: a {sought.Name} of {PlainText.List([.. others], "or")} gives the same loss, at a lower Reynolds number";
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
            return $"no standard pipe, up to NPS {General(schedule.Pipes[^1].NominalSize)}, keeps within the {(values.FlowFixesBore ? "velocity" : "loss")}";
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
