namespace Lab9.Hydraulics;

/// <summary>The inputs are valid, but no flow satisfies them. The message says why.</summary>
public sealed class NoSolutionException : Exception
{
    internal NoSolutionException(FormattableString reason)
        : base(FormattableString.Invariant(reason))
    {
    }
}
