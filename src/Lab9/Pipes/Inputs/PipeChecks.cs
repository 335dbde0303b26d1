using Lab9.Text;
using static Lab9.Pipes.Inputs.PipeInputs;

namespace Lab9.Pipes.Inputs;

/// <summary>An input is missing, such as <paramref name="lacking"/>.</summary>
internal sealed class TooFewInputsException(string message, PipeInput lacking) : UsageException(message)
{
    public PipeInput Lacking => lacking;
}

/// <summary>An input says again what others say, and says otherwise.</summary>
internal sealed class DisagreementException(string message, PipeInput input) : UsageException(message)
{
    public PipeInput Input => input;
}

/// <summary>Refuses values that do not describe exactly one pipe, saying what to add or drop.</summary>
internal static class PipeChecks
{
    /// <summary>For pipe and sweep. Unlike a batch row, they have no use for a spare schedule.</summary>
    public static void CheckSingle(this PipeValues values)
    {
        values.CheckNoClash();
        values.CheckEnough();
        if (values.Has(Schedule) && values.Has(Diameter))
        {
            throw new UsageException(
                "--schedule would be ignored with --diameter; use it with --nps, or when solving for the size");
        }
    }

    /// <summary>Refuses two inputs for one thing.</summary>
    public static void CheckNoClash(this PipeValues values)
    {
        if (Array.Find(InputGroup.All, group => values.CountIn(group) > 1) is InputGroup crowded)
        {
            string options = PipeInput.Options(crowded.Members.Where(values.Has), "and");
            throw new UsageException($"too many inputs: {options} say the same thing; keep one and drop the rest");
        }

        if (values.HasSizeFlowAndLoss && !values.Measured)
        {
            IEnumerable<PipeInput> given = InputGroup.Solvable.SelectMany(group => group.Members).Where(values.Has);
            throw new UsageException($"too many inputs: drop {PipeInput.Options(given, "or")}, and it will be solved for; or add --measured to pipe or batch");
        }
    }

    /// <summary>Refuses too few inputs.</summary>
    public static void CheckEnough(this PipeValues values)
    {
        if ((values.Unknown is null || values.Measured) && !values.HasSizeFlowAndLoss)
        {
            throw TooFew(values);
        }

        if (!values.Has(Length))
        {
            throw new TooFewInputsException($"add {Length.Option}", Length);
        }

        if (values.Has(Nps) && !values.Has(Schedule))
        {
            throw Lacks(values, [Schedule], neededBy: [Nps]);
        }

        CheckFluid(values);
    }

    private static void CheckFluid(PipeValues values)
    {
        bool hasDensity = values.Has(InputGroup.Density);
        if (values.Has(Viscosity) && !hasDensity)
        {
            throw Lacks(values, [Density], neededBy: [Viscosity]);
        }

        if (hasDensity && !values.Has(InputGroup.Viscosity))
        {
            throw Lacks(values, [Viscosity, KinematicViscosity], neededBy: [Density, SpecificGravity]);
        }

        if (!values.Has(KinematicViscosity) || hasDensity)
        {
            return;
        }

        // No difference of pressure is no head, whatever the density.
        PipeInput[] needingDensity = values[PressureDifference] == 0
            ? [MassFlow, PressureDrop, Efficiency]
            : [MassFlow, PressureDrop, PressureDifference, Efficiency];
        if (needingDensity.Any(values.Has))
        {
            throw Lacks(values, [Density], neededBy: needingDensity);
        }
    }

    private static TooFewInputsException TooFew(PipeValues values)
    {
        InputGroup[] lacking = [.. InputGroup.Solvable.Where(group => !values.Has(group))];
        IEnumerable<string> choices = lacking.Select(group => $"the {group.Name} ({PipeInput.Options(group.Members, "or")})");
        string length = values.Has(Length) ? "" : "--length and ";
        string count = values.Measured ? "what --measured needs:" : lacking.Length == 3 ? "two of" : "one of";
        PipeInput example = lacking[0] == InputGroup.Flow ? Flow : lacking[0].Members[0];
        return new($"too few inputs: add {length}{count} {string.Join("; ", choices)}", example);
    }

    private static TooFewInputsException Lacks(PipeValues values, PipeInput[] choices, PipeInput[] neededBy) =>
        new(
            $"add {PipeInput.Options(choices, "or")} to go with {PipeInput.Options(neededBy.Where(values.Has), "and")}",
            choices[0]);
}
