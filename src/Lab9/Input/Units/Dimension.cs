using System.Text;
using System.Text.RegularExpressions;
using Lab9.Text;

namespace Lab9.Input.Units;

/// <summary>A kind of quantity and its units, the SI one first. A new unit is one more entry here.</summary>
internal sealed class Dimension(string name, params Unit[] units)
{
    // Exact by definition.
    private const double Foot = 0.3048;
    private const double CubicFoot = Foot * Foot * Foot;
    private const double Pound = 0.45359237;
    private const double PoundForce = Pound * 9.80665;
    private const double UsGallon = 3.785411784e-3;
    private const double OilBarrel = 42 * UsGallon;

    public static readonly Dimension Length = new(
        "length",
        new("m meter meters metre metres"),
        new("mm millimeter millimeters millimetre millimetres", 1, 1000),
        new("cm centimeter centimeters centimetre centimetres", 1, 100),
        new("km", 1000),
        new("um micron microns", 1, 1e6),
        new("in inch inches \" ″", 254, 1e4),
        new("ft foot feet ' ′", 3048, 1e4),
        new("yd yard yards", 9144, 1e4),
        new("mi mile miles", 1609344, 1000));

    public static readonly Dimension Velocity = new(
        "velocity",
        new("m/s mps"),
        new("cm/s", 1, 100),
        new("mm/s", 1, 1000),
        new("km/h kph", 1000, 3600),
        new("ft/s fps", 3048, 1e4),
        new("ft/min fpm", Foot, 60),
        new("mph", 1609.344, 3600));

    public static readonly Dimension Flow = new(
        "volume flow",
        new("m3/s"),
        new("m3/min", 1, 60),
        new("m3/h cmh", 1, 3600),
        new("m3/d", 1, 86400),
        new("L/s lps", 1, 1000),
        new("L/min lpm", 1, 60e3),
        new("L/h lph", 1, 3600e3),
        new("mL/s", 1, 1e6),
        new("mL/min", 1, 60e6),
        new("gal/s", UsGallon),
        new("gpm gal/min usgpm", UsGallon, 60),
        new("gph gal/h", UsGallon, 3600),
        new("MGD", UsGallon * 1e6, 86400),
        new("ft3/s cfs", CubicFoot),
        new("ft3/min cfm", CubicFoot, 60),
        new("bbl/h bph", OilBarrel, 3600),
        new("bbl/d bpd", OilBarrel, 86400));

    public static readonly Dimension MassFlow = new(
        "mass flow",
        new("kg/s"),
        new("kg/min", 1, 60),
        new("kg/h", 1, 3600),
        new("g/s", 1, 1000),
        new("t/h tonne/h", 1000, 3600),
        new("lb/s lbm/s", Pound),
        new("lb/min lbm/min", Pound, 60),
        new("lb/h lbm/h", Pound, 3600));

    public static readonly Dimension Pressure = new(
        "pressure",
        new("Pa N/m2"),
        new("hPa", 100),
        new("kPa", 1000),
        new("MPa", 1e6),
        new("bar", 1e5),
        new("mbar", 100),
        new("atm", 101325),
        new("psi psid lbf/in2", PoundForce, 0.0254 * 0.0254),
        new("psf lbf/ft2", PoundForce, Foot * Foot),
        new("mmH2O mmWC", 9.80665),
        new("mH2O mWC", 9806.65),
        new("inH2O inWC", 25.4 * 9.80665),
        new("ftH2O ftWC", 304.8 * 9.80665),
        new("mmHg", 13.5951 * 9.80665));

    public static readonly Dimension HeadGradient = new(
        "head for each length",
        new("m/m"),
        new("m/100m", 1, 100),
        new("m/km m/1000m", 1, 1000),
        new("mm/m", 1, 1000),
        new("ft/ft"),
        new("ft/100ft", 1, 100),
        new("ft/1000ft ft/kft", 1, 1000),
        new("ft/mi ft/mile", 1, 5280));

    public static readonly Dimension PressureGradient = new(
        "pressure for each length",
        new("Pa/m"),
        new("kPa/km"),
        new("kPa/m", 1000),
        new("kPa/100m", 10),
        new("mbar/m", 100),
        new("bar/km", 100),
        new("bar/100m", 1000),
        new("psi/ft", PoundForce, 0.0254 * 0.0254 * Foot),
        new("psi/100ft", PoundForce, 0.0254 * 0.0254 * 100 * Foot),
        new("inH2O/100ft inWC/100ft", 25.4 * 9.80665, 100 * Foot));

    public static readonly Dimension Density = new(
        "density",
        new("kg/m3 g/L"),
        new("g/cm3 g/mL g/cc kg/L", 1000),
        new("lb/ft3 lbm/ft3 pcf", Pound, CubicFoot),
        new("slug/ft3", PoundForce / Foot, CubicFoot));

    public static readonly Dimension Viscosity = new(
        "dynamic viscosity",
        new("Pa.s N.s/m2 kg/m/s kg/m.s"),
        new("cP mPa.s centipoise", 1, 1000),
        new("P poise", 1, 10),
        new("lb/ft/s lb/ft.s lbm/ft.s", Pound, Foot),
        new("lbf.s/ft2", PoundForce, Foot * Foot));

    public static readonly Dimension KinematicViscosity = new(
        "kinematic viscosity",
        new("m2/s"),
        new("cSt mm2/s centistokes", 1, 1e6),
        new("St cm2/s stokes", 1, 1e4),
        new("ft2/s", Foot * Foot));

    public static readonly Dimension Temperature = new(
        "temperature", new("C degC celsius"), new("F degF fahrenheit", 5, 9, 32), new("K kelvin", Zero: 273.15));

    public static readonly Dimension Acceleration = new("acceleration", new("m/s2"), new("ft/s2", 3048, 1e4));

    public static readonly Dimension Power = new("power", new("W"), new("hp", 550 * Foot * PoundForce));

    public static readonly Dimension Share = new("share", new("-"), new("% percent", 1, 100));

    public static readonly Dimension None = new("plain number", new Unit("-"));

    public static readonly Dimension[] All =
    [
        Length, Velocity, Flow, MassFlow, Pressure, Density, Viscosity, KinematicViscosity, Temperature, Acceleration,
        Power, HeadGradient, PressureGradient,
    ];

    private readonly Dictionary<string, (Unit Unit, string Spelling)> byKey = units
        .SelectMany(unit => unit.Spellings.Split(' ').Select(spelling => (unit, spelling)))
        .ToDictionary(entry => Simplify(entry.spelling), StringComparer.OrdinalIgnoreCase);

    private ILookup<string, Unit>? bySlashlessKey;

    public string Name => name;

    public IReadOnlyList<Unit> Units => units;

    /// <summary>The unit with that spelling. Anything else is refused with the list.</summary>
    public Unit this[string spelling] => Find(spelling) ?? throw new UsageException(this == None
        ? $"it takes a plain number, with no unit such as {PlainText.Quote(spelling)}"
        : $"{PlainText.Quote(spelling)} is {Identify(spelling)}. Use one of: {string.Join(", ", units.Select(unit => unit.Name))}");

    public Unit? Find(string spelling)
    {
        if (!byKey.TryGetValue(spelling, out (Unit Unit, string Spelling) match)
            && !byKey.TryGetValue(Simplify(spelling), out match))
        {
            return null;
        }

        // Case is free, except where someone who minds it has written mega for milli or the reverse.
        bool mindsCase = spelling.Any(char.IsUpper) && spelling.Any(char.IsLower);
        bool prefixed = match.Spelling is "mm" or "mm/s" or "mm2/s" or "mbar" or ['m' or 'M', 'L' or 'P', ..];
        return mindsCase && prefixed && spelling[0] != match.Spelling[0] ? null : match.Unit;
    }

    /// <summary>The unit whose spelling is that with its slashes left out, as m3h is for m3/h. Null if there is none.</summary>
    public Unit? FindRunTogether(string spelling)
    {
        bySlashlessKey ??= byKey.Where(entry => entry.Key.Contains('/')).ToLookup(entry => entry.Key.Replace("/", ""), entry => entry.Value.Unit);
        Unit? unit = bySlashlessKey[spelling.ToLowerInvariant().Replace("hr", "h")].FirstOrDefault();

        // "mm" is a unit as it stands, and not m/m.
        return unit is null || All.Any(other => other.Find(spelling) is not null) ? null : unit;
    }

    /// <summary>Reads a number and its unit, if it has one, as in <c>50mm</c>, <c>100 ft</c> or <c>1-1/4in</c>.</summary>
    public (double Number, Unit? Unit) Split(string text)
    {
        if (NumberText.TryParse(text.AsSpan().Trim(), out double number))
        {
            return (number, null);
        }

        ReadOnlySpan<char> trimmed = NumberText.WithPlainMinus(text.AsSpan().Trim());
        if (NumberText.TrySplitFraction(trimmed.ToString(), out number, out string after))
        {
            // With no unit it is as likely a date, or inches, as a share of a metre.
            return after.Length > 0
                ? (number, this[after])
                : throw new UsageException($"{PlainText.Quote(text)} is a fraction with no unit; add one, or write a decimal");
        }

        int length = NumberText.Leading().Match(trimmed.ToString()).Length;
        string unit = trimmed[length..].Trim().ToString();
        if (unit is [',', >= '0' and <= '9', ..])
        {
            throw new UsageException(NumberText.CommaFault(text));
        }

        return NumberText.TryParse(trimmed[..length], out number) && unit is not ['.' or (>= '0' and <= '9'), ..]
            ? (number, this[unit])
            : throw new UsageException(NumberText.Fault(trimmed));
    }

    /// <summary>m³/hr, m^3/h and m3 h-1 are all m3/h; Pa·s, Pa*s and Pa s are all Pas.</summary>
    private static string Simplify(string spelling)
    {
        static bool IsPunctuation(char character) => char.IsWhiteSpace(character) || ".·⋅*^°º()-".Contains(character);

        string divided = NegativePower.Replace(spelling, power => $"/{power.Groups[1]}{power.Groups[2].Value.Trim('1', '¹')}");
        string letters = string.Concat(divided.Where(character => !IsPunctuation(character))).ToLowerInvariant();
        return new StringBuilder(letters)
            .Replace('³', '3').Replace('²', '2').Replace('₂', '2').Replace('µ', 'u').Replace('μ', 'u')
            .Replace("/sec", "/s").Replace("/hour", "/h").Replace("/hr", "/h").Replace("/day", "/d")
            .ToString();
    }

    private static Regex NegativePower => field ??= new(@"(?<=\S)[\s.·⋅*]+(\p{L}+)\^?[-⁻−]([123¹²³])");

    private string Identify(string spelling) => All.FirstOrDefault(other => other.Find(spelling) is not null) is Dimension other
        ? $"a unit of {other.Name}, not of {name}"
        : $"not a known unit of {name}";
}
