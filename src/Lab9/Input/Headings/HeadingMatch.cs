using Lab9.Input.Csv;
using Lab9.Input.Units;

namespace Lab9.Input.Headings;

/// <summary>What a heading was found to name.</summary>
/// <param name="Rule">The input.</param>
/// <param name="Name">The name or symbol by which it was known, in lower case and with no spaces.</param>
/// <param name="Unit">The heading's unit, or null if it gives none.</param>
internal sealed record HeadingMatch(HeadingRule Rule, string Name, string? Unit)
{
    /// <summary>The heading is the input's own name, with nothing else but a unit.</summary>
    public bool IsOwnName { get; init; }

    /// <summary>Why it is only a guess, as a clause. Null if it is sure.</summary>
    public string? Doubt { get; init; }

    /// <summary>A word that shows the column to be about something else, or null.</summary>
    public string? RuledOutBy { get; init; }

    /// <summary>Those of the rule's qualifiers that the heading has.</summary>
    public string[] Qualifiers { get; init; } = [];

    /// <summary>The cell above the heading was needed to tell what it is.</summary>
    public bool NeedsBothRows { get; init; }

    public bool IsSure => Doubt is null;

    /// <summary>The warning for a guess that is used.</summary>
    public string WarningOfUse(CsvTable table, int column, string? unit) =>
        $"the column {table.NameOf(column)} is read as {Rule.Name}{(unit is null ? "" : $", in {unit}")}. That is a guess, since {Doubt}. "
        + Settlement(table, column, unit);

    /// <summary>The warning for a match that is not used. The reason is a clause.</summary>
    public string WarningOfNoUse(CsvTable table, int column, string reason)
    {
        // A share with no unit that could not be used is most often a percentage.
        string? unit = Unit is null && Rule.Dimension == Dimension.Share ? "percent" : null;
        return $"the column {table.NameOf(column)} is passed through, not used. It could be {Rule.Name}, but {reason}. {Settlement(table, column, unit)}";
    }

    private string Settlement(CsvTable table, int column, string? unit)
    {
        string input = unit is null ? Rule.Name : $"{Rule.Name}:{unit}";
        return $"Settle it with {table.OptionFor(column, input)} or {table.OptionFor(column, ColumnChoice.Ignore)}";
    }
}
