using Lab9.Hydraulics;
using Lab9.Input;

namespace Lab9.Friction.Points;

/// <summary>A point on the Moody chart, as the user gives it.</summary>
internal readonly record struct MoodyPoint(double Reynolds, double RelativeRoughness)
{
    public static Limit RoughnessLimit { get; } = new(
        value => value is >= 0 and < Colebrook.RoughnessLimit,
        "at least 0 and below 3.7, from which the Colebrook equation has no root");
}

/// <summary>A point that has a roughness, a measured Darcy friction factor, or both.</summary>
internal sealed record PlottedPoint(double Reynolds, double? RelativeRoughness, double? Measured = null);
