using System.Text.RegularExpressions;
using Lab9.Input;
using Lab9.Input.Csv;
using Lab9.Input.Headings;
using Lab9.Pipes.Inputs;
using Lab9.Text;

namespace Lab9.Pipes.Files;

/// <summary>What a user must be told about a batch file's columns, even with --quiet: each guess, and each column that may be a lost input.</summary>
internal sealed class ColumnWarnings(PipeFile file, int[] unused)
{
    private const int MostNearMisses = 20;

    private readonly Dictionary<PipeInput, string> spareColumns = [];

    private static Regex FluidHeading => field ??= new(@"^(working)?(fluid|liquid|gas|medium)(type|name)?$");

    private static Regex OtherFormulasHeading => field ??= new("hazen|manning|^(c|chw|hwc?|cfactor|cvalue|ccoefficient)$");

    private CsvTable Table => file.Table;

    public IEnumerable<string> All()
    {
        IEnumerable<string> guesses = file.Columns.Inputs.Where(one => one.IsAGuess).Select(OfAGuess);
        IEnumerable<string> passedOver = unused
            .Where(column => file.Columns.ReasonAgainst(column) is not null)
            .Select(column => file.Columns.MatchOf(column)!.WarningOfNoUse(Table, column, file.Columns.ReasonAgainst(column)!));
        IEnumerable<string> unmatched = unused
            .Where(column => Table.ChoiceAt(column) is null && file.Columns.MatchOf(column) is null)
            .Select(column => DoubtAbout(column) is string doubt ? $"the column {Table.NameOf(column)} is passed through, not used. {doubt}" : null)
            .OfType<string>();
        return [.. guesses, .. passedOver, .. unmatched.Take(MostNearMisses)];
    }

    /// <summary>To follow an error that asks for that input. It is empty if no column is spare.</summary>
    public string OnSpareColumns(PipeInput lacking)
    {
        lock (spareColumns)
        {
            return spareColumns.GetValueOrDefault(lacking) ?? (spareColumns[lacking] = DescribeSpareColumns(lacking));
        }
    }

    private string OfAGuess(InputColumn guess)
    {
        bool isBare = file.BareColumns.Contains(guess);
        return guess.Match!.WarningOfUse(Table, guess.Column, isBare ? guess.Input.Dimension.Units[0].Name : guess.Unit?.Name);
    }

    private string DescribeSpareColumns(PipeInput lacking)
    {
        // A column is suggested only if its name comes near the input's, or its unit is of that kind.
        bool Suggests(int column)
        {
            string heading = Table.WholeHeading(column);
            bool hasItsUnit = lacking.HasUnits && HeadingMatcher.UnitOf(heading, lacking.Dimension) is string unit && lacking.Dimension.Find(unit) is not null;
            bool isKnownAsAnother = file.Columns.MatchOf(column) is not null || NearMisses.IsNotTheBore(heading);
            return !isKnownAsAnother && (NearMisses.Of(heading).Contains(lacking.Name) || (hasItsUnit && NearMisses.Of(heading) is []));
        }

        string option = unused.Where(Suggests).ToArray() is [int only] ? Table.OptionFor(only, lacking.Name) : $"--column HEADING={lacking.Name}";
        string names = PlainText.Listing([.. unused.Select(Table.NameOf)], 8);
        return unused.Length == 0 ? "" : $". Not used: {names}; to use one, add an option such as {option}";
    }

    private string? DoubtAbout(int column)
    {
        string heading = Table.WholeHeading(column);
        string name = Spelling.Key(HeadingText.Split(heading).Name);
        string[] cells = [.. Table.Sample.Where(row => row.IsFilled(column)).Select(row => row[column].Trim())];
        string fluid = file.Options.IsAir ? "air" : "water";
        string? otherFluid = Array.Find(cells, cell => !cell.Equals(fluid, StringComparison.OrdinalIgnoreCase));
        if (FluidHeading.IsMatch(name) && otherFluid is not null && !IsGiven(PipeInputs.Viscosity, PipeInputs.KinematicViscosity) && !file.Columns.Has(PipeInputs.Fluid))
        {
            return $"It holds {PlainText.Quote(otherFluid)}, but every row is solved as {fluid}. "
                + $"For air and water add {Table.OptionFor(column, PipeInputs.Fluid.Name)}, and for other fluids give the density and viscosity";
        }

        if (OtherFormulasHeading.IsMatch(name) && cells.Any(HeadingText.IsNumber) && !IsGiven(InputGroup.Wall.Members))
        {
            return "It may be a Hazen-Williams C or a Manning n, which are not supported, so the default wall is used. Give the roughness or the material";
        }

        if (NearMisses.IsNotTheBore(heading))
        {
            return "An outer or nominal diameter is not the bore.";
        }

        return NearMisses.Of(heading) is [_, ..] names ? $"Did you mean {string.Join(" or ", names)}? If so, add {PlainText.List([.. names.Select(meant => Table.OptionFor(column, meant))], "or")}" : null;
    }

    private bool IsGiven(params PipeInput[] inputs) => inputs.Any(file.Uses);
}
