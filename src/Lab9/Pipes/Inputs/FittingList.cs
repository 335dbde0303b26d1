using System.Text.RegularExpressions;
using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Text;

namespace Lab9.Pipes.Inputs;

/// <summary>Reads a list such as "4 elbow-90 + gate-valve + exit + 0.35": counts, names and plain K values.</summary>
internal static class FittingList
{
    public const string PlainName = "other";

    private const int MostTerms = 200;

    private static readonly Limit Count = Limit.Whole(0, 100_000);

    /// <summary>Its number is the K of them all in a 1 m bore, which tells one list from another.</summary>
    public static Reading Parse(string text)
    {
        string[] terms = text.Equals("none", StringComparison.OrdinalIgnoreCase) ? [] : Plus.Split(text);
        if (terms.Length > MostTerms)
        {
            throw new UsageException($"the list has more than {MostTerms} parts; give counts, as in 4 elbow-90");
        }

        (Fitting Fitting, int Count)[] fittings = [.. terms.Select(ParseTerm)];
        return new Reading(fittings.Sum(one => one.Count * one.Fitting.LossCoefficient(1)), fittings);
    }

    private static (Fitting, int) ParseTerm(string term)
    {
        if (term.Length == 0)
        {
            throw new UsageException("a part of the list is empty; write it as in \"4 elbow-90 + exit + 0.35\"");
        }

        Match counted = Counted.Match(term);
        string countText = counted.Success ? counted.Groups["count"].Value : "1";
        int count = (int)UsageException.About($"the count in {PlainText.Quote(term)}", () => Count.Parse(countText));
        string what = counted.Success ? counted.Groups["what"].Value : term;
        bool startsAsANumber = what is [(>= '0' and <= '9') or '.' or '-', ..];
        if (startsAsANumber && !what.Any(character => char.IsLetter(character) && character is not ('e' or 'E')))
        {
            return (Fitting.Fixed(PlainName, Limit.NotNegative.Parse(what)), count);
        }

        string singular = what is [.. string stem, 's'] && Fitting.All.Any(fitting => Spelling.Key(fitting.Name) == Spelling.Key(stem))
            ? stem
            : what;
        return (Spelling.Choose(singular, Fitting.All, fitting => fitting.Name), count);
    }

    // Not the plus of an exponent, as in 1e+2.
    private static Regex Plus => field ??= new(@"\s*(?<![0-9][eE])\+\s*");

    // Two numbers need a sign between them: "1 200" could be one number.
    private static Regex Counted => field ??= new(@"^(?<count>-?[0-9.]+)(\s*[x×*]\s*(?<what>.+)|\s+(?<what>\p{L}.*))$");
}
