using Lab9.Input.Csv;
using Lab9.Input.Units;
using Lab9.Pipes.Inputs;
using Lab9.Text;

namespace Lab9.Pipes.Files;

/// <summary>A column that gives an input. One that is <paramref name="Guessed"/> was taken for it on a synonym alone.</summary>
internal sealed record InputColumn(int Column, PipeInput Input, Unit? Unit, bool Guessed = false);

/// <summary>
/// Decides which column gives which input. The user's --column comes first, then an input's own name, and last a
/// synonym, which is used only where it adds something that the others leave open.
/// </summary>
internal sealed class PipeColumns
{
    public const string MethodName = "method";

    private readonly CsvTable table;
    private readonly PipeValues options;
    private readonly List<InputColumn> inputs = [];
    private readonly Dictionary<int, string> reasons = [];

    /// <param name="table">The file.</param>
    /// <param name="options">The values given on the command line.</param>
    /// <param name="againstGuesses">A reason to use no synonym at all, or null.</param>
    public PipeColumns(CsvTable table, PipeValues options, string? againstGuesses = null)
    {
        this.table = table;
        this.options = options;
        Array.ForEach(All, AddChoice);

        (int Column, PipeHeading Heading)[] named = [..
            from column in All
            where table.ChoiceAt(column) is null
            let heading = PipeHeading.Parse(table.Headings[column])
            where heading is not null
            select (column, heading)];
        foreach ((int column, PipeHeading heading) in named.Where(one => IsSure(one.Heading)))
        {
            AddOwnName(column, heading);
        }

        // A temperature says nothing of what the fluid is, so any other word on that comes first.
        IEnumerable<(int, PipeHeading)> guesses = named.Where(one => !IsSure(one.Heading))
            .OrderBy(one => one.Heading.Input == PipeInputs.Temperature)
            .ThenByDescending(one => one.Heading.IsOwnName);
        foreach ((int column, PipeHeading heading) in guesses)
        {
            AddSynonym(column, heading, againstGuesses);
        }

        // In our own output, a minor_loss after the results is the sum that the fittings are already in.
        int results = Array.LastIndexOf(table.Headings, "power_w");
        if (results >= 0 && (Has(PipeInputs.Fittings) || options.Has(PipeInputs.Fittings)))
        {
            inputs.RemoveAll(one => one.Column > results && one.Input == PipeInputs.MinorLoss);
        }

        inputs.Sort((one, other) => one.Column.CompareTo(other.Column));
        IEnumerable<int> chosen = All.Where(column => table.ChoiceAt(column)?.Input == MethodName);
        IEnumerable<int> headed = All.Where(
            column => table.ChoiceAt(column) is null && PipeHeading.IsMethod(table.Headings[column]));
        Method = chosen.Concat(headed).Cast<int?>().FirstOrDefault();
    }

    public IReadOnlyList<InputColumn> Inputs => inputs;

    /// <summary>The column that names a friction method, if there is one.</summary>
    public int? Method { get; }

    public int[] Unused => [.. All.Where(column => column != Method && !inputs.Exists(one => one.Column == column))];

    private int[] All => [.. Enumerable.Range(0, table.Headings.Length)];

    public bool Has(PipeInput input) => inputs.Exists(one => one.Input == input);

    /// <summary>
    /// Why an unused column that looks like an input is none, as a sentence. Null if it does not look like one.
    /// </summary>
    public string? DoubtAbout(int column) =>
        table.ChoiceAt(column) is not null
            ? null
            : reasons.GetValueOrDefault(column) ?? PipeHeading.Doubt(table.Headings[column]);

    private static bool IsSure(PipeHeading heading) => heading.IsOwnName && !heading.Input.WasPassedThrough;

    private void AddChoice(int column)
    {
        if (table.ChoiceAt(column) is not ColumnChoice choice
            || Array.Find(PipeInputs.All, input => input.Name == choice.Input) is not PipeInput input)
        {
            return;
        }

        if (choice.Unit is not null && input.ByName is not null)
        {
            throw choice.Refusal($"{input.Name} takes no unit");
        }

        // With no unit of its own, the choice keeps the heading's.
        string heading = table.Headings[column];
        string? unit = choice.Unit ?? HeadingText.Split(heading).Unit ?? PipeHeading.BareUnitOf(heading, input);
        string option = $"--column {PlainText.Quote(choice.Heading)}";
        inputs.Add(new InputColumn(column, input, UsageException.About(option, () => input.UnitOf(unit))));
    }

    private void AddOwnName(int column, PipeHeading heading)
    {
        if (inputs.Find(one => one.Input == heading.Input && table.ChoiceAt(one.Column) is not null) is InputColumn chosen)
        {
            reasons[column] = $"--column takes the {heading.Input.Name} from {table.NameOf(chosen.Column)}.";
            return;
        }

        inputs.Add(new InputColumn(column, heading.Input, UsageException.About($"the heading {table.NameOf(column)}", () => heading.Unit)));
    }

    private void AddSynonym(int column, PipeHeading heading, string? againstGuesses)
    {
        PipeInput input = heading.Input;
        CsvRow[] filled = [.. table.Sample.Where(row => row.IsFilled(column))];
        bool fits = filled.Length == 0 || filled.Any(row => input.CouldBe(row[column]));
        string? reason = !input.TakesUnit(heading.UnitText) ? $"Its unit is not one of {input.Name}."
            : !fits ? $"Its cells, such as {PlainText.Quote(filled[0][column])}, are not values of {input.Name}."
            : SupersededBy(input, filled) is string other ? $"It would be the {input.Name}, but {other}."
            : againstGuesses;
        if (reason is null)
        {
            inputs.Add(new InputColumn(column, input, heading.Unit, Guessed: true));
        }
        else
        {
            reasons[column] = reason;
        }
    }

    /// <summary>What makes that input needless in every one of those rows, or null.</summary>
    private string? SupersededBy(PipeInput input, CsvRow[] rows)
    {
        InputColumn[] rivals = [.. inputs.Where(one => one.Input.Overlaps(input))];
        if (rivals.Length > 0 && rows.All(row => rivals.Any(rival => row.IsFilled(rival.Column))))
        {
            return $"{table.NameOf(rivals[0].Column)} settles that";
        }

        if (input == PipeInputs.Temperature && !options.Has(input) && options.Settles(input))
        {
            return "the options give another fluid";
        }

        InputGroup[] others = [.. InputGroup.Solvable.Except(input.Groups)];
        bool HasByName(CsvRow row, InputGroup group) =>
            inputs.Any(one => !one.Guessed && one.Input.Groups.Contains(group) && row.IsFilled(one.Column));
        bool isSolvedFor = !options.Measured
            && others.Length == 2
            && rows.Length > 0
            && rows.All(row => others.All(group => HasByName(row, group)));
        return isSolvedFor ? "that is solved for; --measured takes size, flow and loss together" : null;
    }
}
