namespace Lab9.Hydraulics;

/// <summary>Where on the Moody chart a method is meant to be used. The limits are included.</summary>
/// <param name="MinReynolds">The lowest Reynolds number; zero if there is no limit.</param>
/// <param name="MaxReynolds">The highest Reynolds number; infinity if there is no limit.</param>
/// <param name="MinRelativeRoughness">The lowest ε/D.</param>
/// <param name="MaxRelativeRoughness">The highest ε/D; infinity if there is no limit.</param>
public sealed record ValidRange(double MinReynolds, double MaxReynolds, double MinRelativeRoughness, double MaxRelativeRoughness)
{
    /// <summary>Whether a point is in the range.</summary>
    public bool Contains(double reynolds, double relativeRoughness) =>
        reynolds >= MinReynolds && reynolds <= MaxReynolds && relativeRoughness >= MinRelativeRoughness && relativeRoughness <= MaxRelativeRoughness;
}
