using Lab9.Input.Headings;
using Lab9.Input.Units;
using Lab9.Pipes.Inputs;

namespace Lab9.Pipes.Files;

/// <summary>A column that gives an input.</summary>
/// <param name="Column">Its place, from 0.</param>
/// <param name="Input">What it gives.</param>
/// <param name="Unit">The unit of its bare numbers, or null for SI.</param>
/// <param name="Match">How its heading was matched, or null if --column named it.</param>
internal sealed record InputColumn(int Column, PipeInput Input, Unit? Unit, HeadingMatch? Match = null)
{
    public bool IsAGuess => Match is { IsSure: false };

    /// <summary>It is read only in a row where no other column gives the same thing.</summary>
    public bool OnlyFillsGaps { get; init; }

    /// <summary>A row that fails with it, and solves without it, is solved without it.</summary>
    public bool MayBeLeftOut { get; init; }
}
