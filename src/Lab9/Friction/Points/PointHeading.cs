using System.Text.RegularExpressions;
using Lab9.Input.Csv;

namespace Lab9.Friction.Points;

/// <summary>What a heading of a points file names: re, rr, f or fanning. Of two for one thing, the higher rank is used.</summary>
internal sealed record PointHeading(string Input, int Rank, bool SaysDarcy = false)
{
    public const string Reynolds = "re";
    public const string Roughness = "rr";
    public const string Darcy = "f";
    public const string Fanning = "fanning";

    public static readonly string[] Inputs = [Reynolds, Roughness, Darcy, Fanning];

    // The names that our own output has come first, and outrank the rest.
    private static readonly string[] ReynoldsNames = ["reynolds", "re", "reynoldsnumber", "reynoldsno", "red", "nre", "renumber"];
    private static readonly string[] RoughnessNames =
        ["relativeroughness", "rr", "e/d", "ε/d", "ϵ/d", "eps/d", "epsilon/d", "k/d", "ks/d", "relroughness"];
    private static readonly string[] FactorNames =
        ["frictionfactor", "f", "fd", "λ", "lambda", "frictioncoefficient", "friction"];

    /// <summary>Null if it names none of them.</summary>
    public static PointHeading? Parse(string heading)
    {
        (string name, string? bracketed) = HeadingText.Split(heading);
        bool plainNumber = bracketed is null or "" or "-" or "1" or "dimensionless";
        string wording = SpacedSlash.Replace(plainNumber ? name : $"{name} {bracketed}", "/");
        string[] words = [.. Word.Matches(wording).Select(word => word.Value.ToLowerInvariant())];
        bool IsAmong(string[] names, string[] parts) =>
            parts.Length > 0
                && (names.Contains(string.Concat(parts)) || parts.All(names.Contains) || EndsInItsSymbol(names, parts));
        if (IsAmong(ReynoldsNames, words))
        {
            return new PointHeading(Reynolds, string.Concat(words) == ReynoldsNames[0] ? 1 : 0);
        }

        if (IsAmong(RoughnessNames, words))
        {
            return new PointHeading(Roughness, string.Concat(words) == RoughnessNames[0] ? 1 : 0);
        }

        bool measured = words.Any(word => Measured.IsMatch(word));
        bool darcy = words.Any(word => word is "darcy" or "fd" or "λ" or "lambda");
        bool fanning = words.Contains("fanning");
        string[] rest = [.. words.Where(word => !Measured.IsMatch(word) && word is not ("darcy" or "weisbach" or "moody" or "fanning"))];
        if (!IsAmong(FactorNames, rest) && !(rest.Length == 0 && (darcy || fanning)))
        {
            return null;
        }

        // Our own heading outranks the other two signs together, and "measured" outranks "Darcy".
        bool ours = heading == "measured_friction_factor";
        int rank = (ours ? 4 : 0) + (measured ? 2 : 0) + (darcy ? 1 : 0);
        return new PointHeading(fanning ? Fanning : Darcy, rank, SaysDarcy: darcy || ours);
    }

    public static bool IsRoughness(string heading) => Parse(heading)?.Input == Roughness;

    private static bool EndsInItsSymbol(string[] names, string[] parts) =>
        parts.Length > 1 && names.Contains(string.Concat(parts[..^1])) && names.Contains(parts[^1]);

    private static Regex SpacedSlash => field ??= new(@"\s*/\s*");

    private static Regex Word => field ??= new(@"[^\s_,.-]+");

    private static Regex Measured => field ??= new("^(meas(ured)?|exp(t|erimental|eriment)?|obs(erved)?|actual)$");
}
