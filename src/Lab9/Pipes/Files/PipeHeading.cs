using System.Text.RegularExpressions;
using Lab9.Friction.Points;
using Lab9.Input;
using Lab9.Input.Csv;
using Lab9.Input.Units;
using Lab9.Pipes.Inputs;

namespace Lab9.Pipes.Files;

/// <summary>A heading that names an input, as in <c>Diameter (mm)</c>, <c>Q [L/s]</c> or <c>head_loss_m</c>.</summary>
/// <param name="Input">What it names.</param>
/// <param name="UnitText">Its unit as it was written, if it has one.</param>
/// <param name="IsOwnName">It has the input's own name, and not a synonym or a symbol.</param>
internal sealed record PipeHeading(PipeInput Input, string? UnitText, bool IsOwnName)
{
    private static readonly Dictionary<string, PipeInput> ByOwnName = PipeInputs.All.ToDictionary(input => Spelling.Key(input.Name));

    // Words that narrow nothing: "Mean pipe velocity" is the velocity.
    private static readonly string[] Fillers =
        ["pipe", "tube", "fluid", "water", "mean", "average", "avg", "measured", "wall", "of", "the", "in"];

    /// <summary>Null if the heading gives none. An unknown unit is refused.</summary>
    public Unit? Unit => Input.UnitOf(UnitText);

    public static bool IsMethod(string heading) => heading.Trim().Equals(PipeColumns.MethodName, StringComparison.OrdinalIgnoreCase);

    /// <summary>Null if the heading names no input, or could name several.</summary>
    public static PipeHeading? Parse(string heading)
    {
        // Every cell of the first lines is asked about, and most are data. No name or unit has so many digits.
        bool isData = !heading.Any(char.IsLetter)
            || (heading.Count(char.IsAsciiDigit) > 3 && !heading.AsSpan().ContainsAny('(', '['));
        if (heading.Length > HeadingText.LongestHeading || isData)
        {
            return null;
        }

        (string name, string? bracketed) = HeadingText.Split(heading);
        (string Name, string? Unit)[] readings = [(name, bracketed), .. bracketed is null ? WithBareUnit(name) : []];
        return readings.Select(ByItsOwnName).Concat(readings.Select(BySynonym)).FirstOrDefault(found => found is not null)
            ?? (bracketed is null ? null : WithSymbolInBrackets(name, bracketed))
            ?? (ByOwnName.GetValueOrDefault(Spelling.Key(name)) is PipeInput input ? new PipeHeading(input, bracketed, IsOwnName: true) : null);
    }

    /// <summary>A unit of that input with which the heading ends, as in Durchmesser_mm. Null if there is none.</summary>
    public static string? BareUnitOf(string heading, PipeInput input) =>
        WithBareUnit(heading).Select(reading => reading.Unit).FirstOrDefault(unit => input.TakesUnit(unit));

    /// <summary>Why a heading that names no input may have been meant to, as a sentence. Null if nothing suggests so.</summary>
    public static string? Doubt(string heading)
    {
        (string name, string? unit) = HeadingText.Split(heading);
        string[] words = WordsOf(name);
        if (NotTheBore.IsMatch(name))
        {
            return "An outer or nominal diameter is not the bore.";
        }

        PipeInput[] bySymbol = [.. PipeInputs.All.Where(input => input.SymbolsWithUnit.Contains(Spelling.Key(name)))];
        if (bySymbol.Length > 0)
        {
            // With a unit of another kind it is plainly something else, and a bare ID is a label.
            bool open = unit is null && Spelling.Key(name) is "k" or "t" or "g" or "loss";
            return open ? $"Did you mean {string.Join(" or ", bySymbol.Select(input => input.Name))}?" : null;
        }

        string whole = Spelling.Key(string.Concat(words));
        string[] names = [.. PipeInputs.All.Select(input => input.Name), PipeColumns.MethodName];
        foreach (string run in RunsOf(words))
        {
            if (Array.Find(names, known => Resembles(run, Spelling.Key(known), isWholeHeading: run == whole)) is string meant)
            {
                return $"Did you mean {meant}?";
            }
        }

        PipeInput? bySynonym = Array.Find(PipeInputs.All, input => input.Synonyms.Contains(whole));
        bool unknownUnit = unit is not null
            && HeadingText.UnitIn(unit) is null
            && unit is not ("s" or "min" or "h" or "L" or "V");
        return bySynonym is not null && unknownUnit ? $"Did you mean {bySynonym.Name}? Its unit is not known." : null;
    }

    private static PipeHeading? ByItsOwnName((string Name, string? Unit) reading) =>
        ByOwnName.GetValueOrDefault(Spelling.Key(reading.Name)) is PipeInput input && input.TakesUnit(reading.Unit)
            ? new PipeHeading(input, reading.Unit, IsOwnName: true)
            : null;

    /// <summary>The one input that those words and that unit can both belong to.</summary>
    private static PipeHeading? BySynonym((string Name, string? Unit) reading)
    {
        // The Nusselt number is told from ν only by its capital.
        if (reading.Name == "Nu" && reading.Unit is null or "-")
        {
            return null;
        }

        string[] words = [.. WordsOf(reading.Name).Where(word => !Fillers.Contains(word.ToLowerInvariant()))];
        if (PointHeading.IsRoughness(reading.Name) && PipeInputs.RelativeRoughness.TakesUnit(reading.Unit))
        {
            return new PipeHeading(PipeInputs.RelativeRoughness, null, IsOwnName: false);
        }

        bool hasUnit = !string.IsNullOrEmpty(reading.Unit);
        PipeInput[] fitting = [.. PipeInputs.All.Where(input => IsNamedBy(input, words, hasUnit) && input.TakesUnit(reading.Unit, dashFitsAll: false))];
        return fitting is [PipeInput only] ? new PipeHeading(only, reading.Unit, IsOwnName: false) : null;
    }

    // "Diameter (D)" and "Roughness (ε)".
    private static PipeHeading? WithSymbolInBrackets(string name, string bracketed) =>
        BySynonym(($"{name} {bracketed}", null)) is PipeHeading found && BySynonym((name, null))?.Input == found.Input
            ? found
            : null;

    /// <summary>The words are one of its names, perhaps followed by a symbol of its own: "Inner diameter, D".</summary>
    private static bool IsNamedBy(PipeInput input, string[] words, bool hasUnit)
    {
        bool IsAName(string[] some, bool anySymbol)
        {
            string key = Spelling.Key(string.Concat(some));
            return key == Spelling.Key(input.Name)
                || input.Synonyms.Contains(key)
                || (anySymbol && input.SymbolsWithUnit.Contains(key));
        }

        bool IsANameThenItsSymbol() => words.Length > 1 && IsAName(words[..^1], hasUnit) && IsAName(words[^1..], anySymbol: true);

        return words.Length > 0 && (IsAName(words, hasUnit) || IsANameThenItsSymbol());
    }

    /// <summary>Each way to part a name from a unit with no brackets: velocity_m_s, viscosity_pa_s, "Diameter, mm".</summary>
    private static IEnumerable<(string Name, string? Unit)> WithBareUnit(string heading)
    {
        foreach (Match gap in Gap.Matches(heading))
        {
            string rest = heading[(gap.Index + gap.Length)..];
            string[] spellings = [rest.Replace('_', '/'), rest.Replace('_', ' '), rest.Replace("_per_", "/")];
            if (Array.Find(spellings, spelling => HeadingText.UnitIn(spelling) is not null) is string unit)
            {
                yield return (heading[..gap.Index], unit);
            }
        }
    }

    private static string[] WordsOf(string name) => [.. Gap.Split(name.Replace('.', ' ')).Where(word => word.Length > 0)];

    /// <summary>Every run of neighbouring words, the longest first: "pipe relative roughness" is not plain roughness.</summary>
    private static IEnumerable<string> RunsOf(string[] words)
    {
        for (int count = words.Length; count > 0; count--)
        {
            for (int start = 0; start + count <= words.Length; start++)
            {
                yield return Spelling.Key(string.Concat(words[start..(start + count)]));
            }
        }
    }

    private static bool Resembles(string typed, string name, bool isWholeHeading)
    {
        bool overlaps = name.StartsWith(typed, StringComparison.Ordinal) || typed.Contains(name, StringComparison.Ordinal);
        bool longEnough = Math.Min(typed.Length, name.Length) > 4 || (typed.Length == 4 && name.Length > 4);
        return typed == name || (longEnough && (Spelling.IsSlipFor(typed, name) || (isWholeHeading && overlaps)));
    }

    private static Regex NotTheBore => field ??= new(
        @"(?i)^(o\.?d\.?|dn|d_?(o|out))([\s_].*)?$|(outer|outside|external|nominal|nom\.?)[\s_-]*(pipe[\s_-]*)?(d$|dia|bore|size)");

    private static Regex Gap => field ??= new(@"[\s_,/-]+");
}
