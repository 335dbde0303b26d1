using System.Globalization;
using Lab9.Text;

namespace Lab9.Input.Csv;

/// <summary>The user's word on one column: <c>--column HEADING=INPUT[:UNIT]</c>.</summary>
internal sealed record ColumnChoice(string Heading, string Input, string? Unit)
{
    public const string Ignore = "ignore";

    /// <summary>The column's place from 0, if the heading is a number from 1.</summary>
    public int? Place { get; } = int.TryParse(Heading, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        ? number - 1
        : null;

    public bool Ignores => Input == Ignore;

    /// <summary>The input must be one of those names, or "ignore".</summary>
    public static ColumnChoice Parse(string text, IEnumerable<string> inputs)
    {
        int equals = text.LastIndexOf('=');
        if (equals <= 0)
        {
            throw new UsageException($"{PlainText.Quote(text)} is not HEADING=INPUT or HEADING=INPUT:UNIT");
        }

        string[] target = text[(equals + 1)..].Split(':', 2);
        string input = Spelling.Choose(target[0], [.. inputs, Ignore], name => name);
        return new ColumnChoice(text[..equals].Trim(), input, target is [_, string unit] ? unit.Trim() : null);
    }

    /// <summary>The heading may be named with or without its unit.</summary>
    public bool Names(string heading) =>
        IsExactly(heading) || Spelling.Key(HeadingText.Split(heading).Name) == Spelling.Key(Heading);

    /// <summary>The one column that it means.</summary>
    public int ColumnAmong(string[] headings)
    {
        if (Place is int place && place >= 0 && place < headings.Length)
        {
            return place;
        }

        Func<string, bool>[] closestFirst = [heading => heading == Heading, IsExactly, Names];
        IEnumerable<int> places = Enumerable.Range(0, headings.Length);
        IEnumerable<int[]> matches = closestFirst.Select(fits => places.Where(column => fits(headings[column])).ToArray());
        return matches.FirstOrDefault(columns => columns.Length > 0) switch
        {
            [int column] => column,
            null when Place is not null => throw Refusal($"the file has columns 1 to {headings.Length}"),
            null => throw Refusal($"no column has that heading.{Spelling.DidYouMean(Heading, headings)} There are: {PlainText.Excerpt(string.Join(", ", headings), 200)}"),
            int[] several => throw Refusal($"columns {PlainText.List([.. several.Select(column => $"{column + 1}")])} have that heading; give the number instead"),
        };
    }

    public UsageException Refusal(string cause) => new($"--column {PlainText.Quote(Heading)}: {cause}");

    private bool IsExactly(string heading) => Spelling.Key(heading) == Spelling.Key(Heading);
}
