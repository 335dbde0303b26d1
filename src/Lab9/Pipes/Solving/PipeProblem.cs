using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Pipes.Inputs;
using Lab9.Text;
using static Lab9.Text.NumberFormat;

namespace Lab9.Pipes.Solving;

/// <summary>The user's values in the library's terms: a pipeline, and whichever of size, flow and loss are known.</summary>
internal readonly struct PipeProblem
{
    private static readonly Fluid LabWater = Fluid.FromViscosity(998.2, 1.002e-3);
    private static readonly double LabSteel = Roughness.Materials["commercial-steel"];

    private readonly PipeValues values;
    private readonly Pipeline pipeline;
    private readonly bool measured;
    private readonly double? diameter, velocity, volumeFlow, headLoss;

    /// <summary>For values that have passed <see cref="PipeChecks.CheckEnough"/>.</summary>
    public PipeProblem(PipeValues values)
    {
        this.values = values;
        pipeline = PipelineOf(values);
        measured = values.Measured;
        double? density = pipeline.Fluid.Density;
        double? specificWeight = density * pipeline.Gravity;

        diameter = values[PipeInputs.Diameter] ?? StandardDiameter(values);
        velocity = values[PipeInputs.Velocity];
        volumeFlow = values[PipeInputs.Flow] ?? Computable(values[PipeInputs.MassFlow] / density);
        headLoss = values[PipeInputs.HeadLoss] ?? Computable(values[PipeInputs.PressureDrop] / specificWeight);
        if (values[PipeInputs.PressureDifference] is double difference)
        {
            headLoss = pipeline.HeadLossFor(difference);
        }
    }

    /// <summary>The loss that was measured, if one was.</summary>
    public double? MeasuredLoss => measured ? headLoss : null;

    /// <summary>The flow that fits, and any in narrower pipes that fit too.</summary>
    public (PipeFlow Flow, PipeFlow[] Narrower) Solve()
    {
        if (diameter is double known)
        {
            RefuseImpossibleRoughness(known);
            PipeFlow flow = headLoss is double loss && !measured ? pipeline.AtHeadLoss(known, loss) : Carrying(known);
            return (flow, []);
        }

        if (velocity is double speed)
        {
            IReadOnlyList<PipeFlow> sizes = pipeline.SizeForVelocity(speed, headLoss!.Value);
            return (sizes[0], [.. sizes.Skip(1)]);
        }

        return (pipeline.SizeForFlow(volumeFlow!.Value, headLoss!.Value), []);
    }

    /// <summary>The smallest of those pipes that keeps within the loss, or null.</summary>
    /// <param name="pipes">Smallest first.</param>
    /// <param name="narrowestSolution">A pipe below this loses too much, and may be too narrow for the roughness.</param>
    public (StandardPipe Pipe, PipeFlow Flow)? SmallestWithinLoss(IEnumerable<StandardPipe> pipes, double narrowestSolution)
    {
        const double Rounding = 1 + 1e-12;
        foreach (StandardPipe pipe in pipes.Where(pipe => pipe.InsideDiameter * Rounding >= narrowestSolution))
        {
            PipeFlow flow = Carrying(pipe.InsideDiameter);
            if (flow.HeadLoss <= headLoss * Rounding)
            {
                return (pipe, flow);
            }
        }

        return null;
    }

    private static double? Computable(double? value) => value is null || double.IsFinite(value.Value)
        ? value
        : throw new UsageException("the values are too large or too small to compute with");

    private static Pipeline PipelineOf(PipeValues values) => new(values[PipeInputs.Length]!.Value, WallOf(values), FluidOf(values))
    {
        MinorLoss = values[PipeInputs.MinorLoss] ?? 0,
        Fittings = values.Fittings,
        Rise = values[PipeInputs.Rise] ?? 0,
        Gravity = values[PipeInputs.Gravity] ?? Pipeline.StandardGravity,
        Method = values.Method ?? FrictionMethod.Auto,
    };

    private static Fluid FluidOf(PipeValues values)
    {
        if (values[PipeInputs.Temperature] is double celsius)
        {
            return Fluid.Water(celsius);
        }

        double? density = values[PipeInputs.Density] ?? Computable(values[PipeInputs.SpecificGravity] * PipeInputs.ReferenceWater);
        if (values[PipeInputs.KinematicViscosity] is double kinematic)
        {
            return Fluid.FromKinematicViscosity(kinematic, density);
        }

        return values[PipeInputs.Viscosity] is double viscosity ? Fluid.FromViscosity(density!.Value, viscosity) : LabWater;
    }

    private static Roughness WallOf(PipeValues values)
    {
        if (values[PipeInputs.RelativeRoughness] is double relative)
        {
            return Roughness.Relative(relative);
        }

        double byDefault = values.Schedule?.Material is string material ? Roughness.Materials[material] : LabSteel;
        return Roughness.Absolute(values[PipeInputs.Roughness] ?? values[PipeInputs.Material] ?? byDefault);
    }

    private static double? StandardDiameter(PipeValues values)
    {
        if (!values.Has(PipeInputs.Nps))
        {
            return null;
        }

        double size = values[PipeInputs.Nps]!.Value;
        IReadOnlyList<StandardPipe> pipes = values.Schedule!.Pipes;
        if (pipes.FirstOrDefault(pipe => pipe.NominalSize == size) is StandardPipe found)
        {
            return found.InsideDiameter;
        }

        string sizes = NumberText.List(pipes.Select(pipe => pipe.NominalSize), ", ");
        throw new UsageException($"schedule {values.Schedule} has no NPS {General(size)}. It has: {sizes}");
    }

    private void RefuseImpossibleRoughness(double bore)
    {
        double relative = pipeline.Roughness.RelativeTo(bore);
        if (relative >= Colebrook.RoughnessLimit)
        {
            throw new UsageException(
                $"the roughness is {General(relative, 4)} times the diameter; {PipeDoubts.CureForRoughness(values)}");
        }
    }

    private PipeFlow Carrying(double bore) =>
        velocity is double speed ? pipeline.AtVelocity(bore, speed) : pipeline.AtFlow(bore, volumeFlow!.Value);
}
