using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Lab9.Input.Workbooks;

/// <summary>
/// The part of a number format that changes what a cell means: a percent sign, a unit, or a date.
/// Rounding does not, so a number keeps Excel's 15 digits.
/// </summary>
internal sealed class CellFormat
{
    public static readonly CellFormat General = new("General");

    // This is 31 December 9999.
    private const double LastExcelDay = 2_958_465;

    // A format has up to three sections for numbers: above zero, below it, and zero.
    private readonly Section[] sections;

    public CellFormat(string code)
    {
        List<List<string>> tokens = [[]];
        foreach (string token in Token.Matches(code).Select(match => match.Value))
        {
            if (token == ";")
            {
                tokens.Add([]);
            }
            else
            {
                tokens[^1].Add(token);
            }
        }

        sections = [.. tokens.Take(3).Select(Section.Of)];
    }

    private static Regex Token => field ??= new("""(?is)"[^"]*"|\[[^\]]*\]|[\\_*].|General|E[+-]|.""");

    private static Regex ConditionPattern => field ??= new(@"^\[(?<relation>[<>=]{1,2})(?<bound>-?[0-9]*\.?[0-9]+)\]$");

    /// <summary>The formats that a workbook names by number alone (ECMA-376, part 1, 18.8.30).</summary>
    public static CellFormat BuiltIn(int id) => id switch
    {
        9 or 10 => new CellFormat("0%"),
        46 => new CellFormat("[h]:mm:ss"),
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => new CellFormat("yyyy-mm-dd"),
        _ => General,
    };

    public static string Show(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <param name="column">The cell's place.</param>
    /// <param name="number">Its value.</param>
    /// <param name="epochOffset">The number of days by which the workbook's calendar starts after that of 1900.</param>
    public SheetCell Show(int column, double number, int epochOffset = 0)
    {
        Section section = SectionFor(number);
        double day = number + epochOffset;
        if (section.IsDate && number >= 0 && day < LastExcelDay)
        {
            // Excel counts a 29 February 1900, so its days before that are one behind .NET's.
            if (day is >= 1 and < 60)
            {
                day++;
            }

            string text = section.IsDuration ? TimeSpan.FromDays(number).ToString() : Show(DateTime.FromOADate(day));
            return new SheetCell(column, text);
        }

        string digits = (number * section.Scale).ToString("G15", CultureInfo.InvariantCulture);
        return new SheetCell(column, section.Prefix + digits + section.Suffix, number);
    }

    private Section SectionFor(double number)
    {
        if (Array.Exists(sections, section => section.Condition is not null))
        {
            return Array.Find(sections, section => section.Condition?.Invoke(number) ?? true) ?? sections[0];
        }

        // A section with no digits, such as a dash for zero, has no unit to give.
        Section own = sections.ElementAtOrDefault(number > 0 ? 0 : number < 0 ? 1 : 2) ?? sections[0];
        return own.HasDigits ? own : sections[0];
    }

    private sealed record Section(string Prefix, string Suffix, double Scale, bool HasDigits, bool IsDate, bool IsDuration, Func<double, bool>? Condition)
    {
        public static Section Of(List<string> tokens)
        {
            static bool IsDigit(string token) => token is "0" or "#" or "?" || token.Equals("General", StringComparison.OrdinalIgnoreCase);

            int first = tokens.FindIndex(IsDigit);
            int last = tokens.FindLastIndex(IsDigit);
            string prefix = first < 0 ? "" : Literal(tokens[..first]);
            string suffix = first < 0 ? "" : Literal(tokens[(last + 1)..]);
            bool isUnit = suffix.Any(character => char.IsLetter(character) || "%\"'″′".Contains(character));

            // Each comma after the last digit shows the number in thousands, as in 0.0,"kPa".
            int thousands = isUnit ? tokens.Skip(last + 1).TakeWhile(token => token == ",").Count() : 0;
            double scale = (tokens.Contains("%") ? 100 : 1) / Math.Pow(1000, thousands);
            bool isDuration = tokens.Exists(token => token.ToLowerInvariant() is "[h]" or "[hh]" or "[m]" or "[mm]" or "[s]" or "[ss]");
            bool isDate = isDuration || tokens.Exists(token => token.ToLowerInvariant() is "y" or "m" or "d" or "h" or "s");
            return new Section(
                prefix.Any(char.IsAsciiLetter) ? prefix : "",
                !isUnit ? "" : suffix == "%" ? suffix : $" {suffix}",
                scale,
                first >= 0,
                isDate,
                isDuration,
                tokens.Select(ConditionIn).FirstOrDefault(condition => condition is not null));
        }

        private static string Literal(List<string> tokens)
        {
            var text = new StringBuilder();
            foreach (string token in tokens)
            {
                text.Append(token switch
                {
                    ['"', .. string quoted, '"'] => quoted,
                    ['\\', _] => token[1..],
                    ['[', '$', .. string symbolAndLocale, ']'] => symbolAndLocale.Split('-')[0],
                    ['_' or '*' or '[', _, ..] or "," or "." => "",
                    _ => token,
                });
            }

            // Brackets round the whole number are how accountants write a minus.
            string literal = text.ToString().Trim();
            return literal.Contains('(') == literal.Contains(')') ? literal : literal.Trim('(', ')', ' ');
        }

        private static Func<double, bool>? ConditionIn(string token)
        {
            if (ConditionPattern.Match(token) is not { Success: true } match)
            {
                return null;
            }

            double bound = double.Parse(match.Groups["bound"].Value, CultureInfo.InvariantCulture);
            string relation = match.Groups["relation"].Value;
            return number => relation.Contains(number < bound ? '<' : number > bound ? '>' : '=');
        }
    }
}
