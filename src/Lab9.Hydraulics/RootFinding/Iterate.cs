namespace Lab9.Hydraulics.RootFinding;

/// <summary>
/// One estimate of a root, with the bracket that it was chosen from. Each method yields these
/// without end and leaves stopping to its caller; one that has found the root repeats it.
/// </summary>
internal readonly record struct Iterate(double Value, (double Low, double High)? Bracket = null);
