using Lab9.Grading.Marking;

namespace Lab9.Tests.Grading;

/// <summary>Each row of the rubric, in process. The expected points are those of the table in docs/marks.md.</summary>
public class RubricTests
{
    // Each slip, the points that it costs in the four Parts, and words from the name of each check that it fails.
    private static readonly (string Slip, string Lost, string Fails)[] Slips =
    [
        ("int-header", "2 0 0 0", "calcReynolds has"),
        ("reynolds-doubled", "12 0 0 0", "the lab's water|calcReynolds is right for other|precision of a double"),
        ("reynolds-ignores-rho", "5 0 0 0", "calcReynolds is right for other"),
        ("reynolds-truncated", "1 0 0 0", "precision of a double"),
        ("reynolds-prints", "1 0 0 0", "calcReynolds returns"),
        ("reynolds-hangs", "15 0 0 0", "calcReynolds"),
        ("loss-name", "0 3 0 0", "calcPressureLoss has"),
        ("no-half", "0 10 0 0", "calcPressureLoss is right|Factor together"),
        ("loss-ignores-epsilon", "0 3 0 0", "calcPressureLoss is right for other"),
        ("limit-2300", "0 6 0 0", "returns -1"),
        ("reversed-limit", "0 6 0 0", "returns -1"),
        ("loss-prints", "0 3 0 0", "calcPressureLoss returns its"),
        ("friction-takes-mm", "0 4 0 0", "supplied|Factor together"),
        ("loss-rounded", "0 1 0 0", "Factor together"),
        ("stub", "0 22 0 0", "calcPressureLoss|Factor together"),
        ("table-name", "0 0 3 0", "printTable has"),
        ("no-heading", "0 0 3 0", "a heading"),
        ("14-rows", "0 0 5 0", "15 rows"),
        ("kilopascals", "0 0 8 0", "figures are right"),
        ("table-ignores-mu", "0 0 3 0", "figures are right for other"),
        ("table-rounded", "0 0 1 0", "figures are right to"),
        ("two-decimals", "0 0 4 0", "one decimal"),
        ("minus-one", "0 0 5 0", "asterisks"),
        ("table-prints", "0 0 2 0", "nothing else"),
        ("roughness-in-mm", "0 0 0 8", "constants"),
        ("density-rounded", "0 0 0 1", "precise enough"),
        ("drops-fractions", "0 0 0 5", "have decimals"),
        ("no-loop", "0 0 0 10", "several pairs|Asks again|-1 -1"),
        ("zero-rejected", "0 0 0 2", "of zero"),
        ("table-for-negative", "0 0 0 4", "no table for a negative"),
        ("no-message", "0 0 0 1", "message for a negative"),
        ("stops-on-invalid", "0 0 0 5", "Asks again|only there"),
        ("sentinel-either", "0 0 0 4", "only there"),
        ("message-on-sentinel", "0 0 0 2", "message for -1 -1"),
        ("never-reads", "0 0 0 30", "^(?!calc|The|printTable)"),
    ];

    public static TheoryData<string> EachSlip => [.. Slips.Select(one => one.Slip)];

    [Theory]
    [MemberData(nameof(EachSlip))]
    public void ASlipFailsItsOwnChecksAndNoOthers(string slip)
    {
        (_, string lost, string fails) = Slips.Single(one => one.Slip == slip);

        ProgramMark mark = Mark(slip);

        Assert.Equal(NamesLike(fails), mark.Parts.SelectMany(part => part.Results).Where(result => !result.Passed).Select(result => result.Check.Name));
        Assert.Equal(lost, Lost(mark));
        Assert.All(mark.Parts, part => Assert.Equal(part.OutOf - part.Score, part.Losses.Sum(loss => loss.Points)));
    }

    [Fact]
    public void EveryCheckIsFailedBySomeSlipThatSparesMostOfTheLab() => Assert.Empty(Rubric.Checks.Select(check => check.Name)
        .Except(Slips.Where(one => one.Slip is not ("never-reads" or "reynolds-hangs" or "stub")).SelectMany(one => NamesLike(one.Fails))));

    [Theory]
    [InlineData]
    [InlineData("limit-set-in-main")]
    [InlineData("no-harness")]
    public void ARightProgramEarnsEverything(params string[] circumstances)
    {
        ProgramMark mark = Mark(circumstances);

        Assert.Equal([15, 25, 30, 30], mark.Parts.Select(part => part.Score));
        Assert.Empty(mark.Doubts);
    }

    [Theory]
    [InlineData("15 10 5 10", "reynolds-hangs", "no-half", "minus-one", "no-loop")]
    [InlineData("12 6 8 8", "reynolds-doubled", "reversed-limit", "kilopascals", "roughness-in-mm")]
    [InlineData("0 6 8 0", "limit-2300", "table-name", "minus-one")]
    [InlineData("0 4 0 4", "friction-takes-mm", "sentinel-either")]
    [InlineData("0 0 0 13", "roughness-in-mm", "stops-on-invalid")]
    public void SlipsCostTheSumOfEachAlone(string lost, params string[] slips) => Assert.Equal(lost, Lost(Mark(slips)));

    [Theory]
    [InlineData("calcPressureLoss is written, but earns a fifth", "stub")]
    [InlineData("calcReynolds is written, but earns a fifth", "reynolds-doubled")]
    [InlineData("main is written, but earns a fifth", "never-reads")]
    [InlineData("calcReynolds and calcPressureLoss are written, but each", "reynolds-doubled", "stub")]
    [InlineData("could be seen only through other code", "no-harness", "no-half")]
    [InlineData(null, "no-half")]
    [InlineData(null, "table-name")]
    public void ADoubtfulMarkIsForReview(string? doubt, params string[] slips)
    {
        string[] doubts = Mark(slips).Doubts;

        Assert.True(doubt is null ? doubts.Length == 0 : doubts.Any(one => one.Contains(doubt)), string.Join("; ", doubts));
    }

    [Fact]
    public void AFloodShowsItsInputAndTheStartOfItsOutput() => Assert.Contains(
        Mark("never-reads").Parts[3].Losses,
        loss => loss.Finding.Detail.Contains("Its input was: 2 70 / -1 -1\nIts output begins: V and L? / Diameter Drop"));

    [Fact]
    public void TheManualsTableIsTheRubric() => Assert.Equal(
        Rubric.Checks.Select(check => $"| `{check.Part.Name}` | {check.Name} | {check.Points} |"),
        File.ReadLines(Repository.PathOf("docs", "marks.md")).Where(line => Part.All.Any(part => line.StartsWith($"| `{part.Name}` |", StringComparison.Ordinal))));

    private static IEnumerable<string> NamesLike(string pattern) =>
        Rubric.Checks.Select(check => check.Name).Where(name => System.Text.RegularExpressions.Regex.IsMatch(name, pattern));

    private static ProgramMark Mark(params string[] slips) => new(SimulatedLab.With(slips), TimeSpan.FromHours(1), Part.PointsWith(null));

    private static string Lost(ProgramMark mark) => string.Join(' ', mark.Parts.Select(part => part.OutOf - part.Score));
}
