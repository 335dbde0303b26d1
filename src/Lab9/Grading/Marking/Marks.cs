using Lab9.Grading.Records;
using Lab9.Input;
using Lab9.Text;

namespace Lab9.Grading.Marking;

/// <summary>A Part of the lab. Every deduction is stated in its default points, and scales with them.</summary>
internal sealed record Part(string Name, double DefaultPoints)
{
    public static readonly Part Reynolds = new("reynolds", 15);
    public static readonly Part PressureLoss = new("pressure-loss", 25);
    public static readonly Part Table = new("table", 30);
    public static readonly Part Main = new("main", 30);

    public static readonly Part[] All = [Reynolds, PressureLoss, Table, Main];

    private static readonly Limit Points = new(value => value is >= 0 and <= 1000, "from 0 to 1000");

    /// <summary>The points of each Part, after changes such as "reynolds=10,table=35".</summary>
    public static Dictionary<Part, double> PointsWith(string? changes)
    {
        Dictionary<Part, double> changed = [];
        foreach (string change in changes?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            if (change.Split('=') is not [string name, string points])
            {
                throw new UsageException($"{PlainText.Quote(change)} is not a Part and its points, such as reynolds=10");
            }

            Part part = Spelling.Choose(name.Trim(), All, one => one.Name);
            if (!changed.TryAdd(part, Points.Parse(points)))
            {
                throw new UsageException($"{part.Name} is given twice");
            }
        }

        Dictionary<Part, double> all = All.ToDictionary(part => part, part => changed.GetValueOrDefault(part, part.DefaultPoints));
        return all.Values.Sum() > 0 ? all : throw new UsageException("some Part must be worth more than 0");
    }
}

internal sealed record Deduction(double Points, Finding Finding)
{
    public Deduction(double points, Mistake mistake, string detail)
        : this(points, new Finding(mistake, detail))
    {
    }
}

internal sealed record PartMark(Part Part, double OutOf, IReadOnlyList<Deduction> Deductions)
{
    public double Score => Math.Round(OutOf - Math.Min(Deductions.Sum(Cost), OutOf), 2);

    /// <summary>In this Part's points as they have been set.</summary>
    public double Cost(Deduction deduction) => Math.Round(deduction.Points * OutOf / Part.DefaultPoints, 2);
}

/// <summary>One row of the gradebook. <paramref name="Review"/> is why a person should look, or null.</summary>
internal sealed record StudentMark(
    string Student, string? Id, string? File, IReadOnlyList<PartMark> Parts, string? Review, IReadOnlyList<string> Notes)
{
    public double Score => Math.Round(Parts.Sum(part => part.Score), 2);

    public double OutOf => Math.Round(Parts.Sum(part => part.OutOf), 2);

    public IEnumerable<Mistake> Mistakes =>
        Parts.SelectMany(part => part.Deductions).Select(deduction => deduction.Finding.Mistake);

    /// <summary>The name of each mistake: its cause, or else its code.</summary>
    public IEnumerable<string> Causes => Mistakes.Select(mistake => mistake.Name).Distinct();
}
