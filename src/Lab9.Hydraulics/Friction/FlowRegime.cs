namespace Lab9.Hydraulics;

/// <summary>The zones of the Moody chart.</summary>
public enum FlowRegime
{
    /// <summary>Re is below 2300.</summary>
    Laminar,

    /// <summary>Re is from 2300 up to 4000. The flow may be laminar or turbulent, so f is uncertain.</summary>
    Critical,

    /// <summary>Turbulent, with f within 1% of a smooth pipe's.</summary>
    Smooth,

    /// <summary>Turbulent, and neither smooth nor fully rough.</summary>
    Transition,

    /// <summary>Turbulent, with Re·√f·ε/D at least 200.</summary>
    FullyRough,
}
