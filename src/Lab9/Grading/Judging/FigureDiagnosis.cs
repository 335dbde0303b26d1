using System.Text.RegularExpressions;
using Lab9.Grading.Records;
using Lab9.Text;

namespace Lab9.Grading.Judging;

/// <summary>Why a program's figures are wrong: mistakes that, put into the model, reproduce every one of them.</summary>
/// <param name="Figures">The mistakes in the calculation. Empty if it has none.</param>
/// <param name="Limit">The mistake in where it gives no answer, if it has one.</param>
internal sealed record FigureDiagnosis(IReadOnlyList<Finding> Figures, Finding? Limit)
{
    private const int MostMistakes = 3;
    private const int FewestFigures = 10;

    // For a program that gives only asterisks: each is a thousand times faster, until figures show.
    private static readonly Entry[] Fast = [Entry.Of(1e2, 2), Entry.Of(1e5, 3), Entry.Of(1e8, 5), Entry.Of(1e11, 7), Entry.Of(1e14, 9)];

    /// <summary>Long pipes at each end of the range of speeds. Their tables show many digits, whatever the cases are.</summary>
    public static Entry[] LongPipes { get; } = [Entry.Of(3, 900), Entry.Of(0.01, 900_000_000), Entry.Of(0.005, 700_000_000)];

    private static Regex IntegerHalf => field ??= new(@"(?<![\w.]|\*\s*)1\s*/\s*2(?![\w.])");

    /// <summary>The fewest mistakes that explain the samples. Null if none do, or if the figures are too few to tell.</summary>
    /// <param name="seen">All that the program printed.</param>
    /// <param name="samplesFor">Runs it on one more entry, if more figures are needed.</param>
    /// <param name="code">Its source without the comments, or null for an executable.</param>
    public static FigureDiagnosis? Of(IEnumerable<Sample> seen, Func<Entry, IEnumerable<Sample>> samplesFor, string? code)
    {
        List<Sample> samples = [.. seen];
        foreach (Entry entry in Fast.TakeWhile(_ => samples.Count > 0 && !CanProveACause(samples)))
        {
            samples.AddRange(samplesFor(entry));
        }

        Sample[] answered = [.. samples.Where(sample => !sample.HasNoAnswer)];
        if (!CanProveACause(samples))
        {
            bool allZero = answered.Length > 0 && answered.All(sample => sample.Figures.Any(figure => figure.Value == 0));
            return allZero && IntegerHalf.IsMatch(code ?? "") ? new FigureDiagnosis([FigureMistakes.IntegerHalf], null) : null;
        }

        bool mayUseFloat = code is null || code.Contains("float", StringComparison.Ordinal);
        Sample largest = samples.Where(IsPrecise).MaxBy(SmallestFigure)!;
        IEnumerable<Attempt[]> suspects = Enumerable.Range(0, MostMistakes + 1)
            .SelectMany(count => Combinations([], 0, count, largest))
            .Where(suspect => mayUseFloat || suspect.All(attempt => attempt.Finding.Mistake != FigureMistakes.Float));
        foreach (Attempt[] suspect in suspects)
        {
            FigureModel model = ModelOf(suspect);
            bool reproducesFigures = model.Reproduces(largest) && answered.All(model.Reproduces);
            if (reproducesFigures && ExplainsAsterisks(model, samples, out Finding? limit))
            {
                return new FigureDiagnosis([.. suspect.Select(attempt => attempt.Finding)], limit);
            }
        }

        return null;
    }

    /// <summary>
    /// A finding about wrong figures or misplaced asterisks, once for each of its causes. Any other is left as it is.
    /// </summary>
    public IEnumerable<Finding> Explain(Finding finding)
    {
        bool misplaced = finding.Mistake == Mistake.MisplacedAsterisks;
        IEnumerable<Finding> ofFigures = TableJudge.IsAboutFigures(finding) ? Figures : [];
        IEnumerable<Finding> causes = misplaced && Limit is not null ? [Limit] : ofFigures;
        return causes.Select(cause => new Finding(cause.Mistake, $"{finding.Detail}\n{cause.Detail}")).DefaultIfEmpty(finding);
    }

    // Many wrong programs fit figures that are few, coarse or alike, or that all come from one velocity or length.
    private static bool CanProveACause(List<Sample> samples)
    {
        Sample[] precise = [.. samples.Where(IsPrecise)];
        return precise.DistinctBy(SmallestFigure).Count() >= FewestFigures
            && precise.DistinctBy(sample => sample.V).Count() > 1
            && precise.DistinctBy(sample => sample.L).Count() > 1;
    }

    /// <summary>Whether the sample has a figure with at least four digits.</summary>
    private static bool IsPrecise(Sample sample) =>
        !sample.HasNoAnswer && sample.Figures.Any(figure => Math.Abs(figure.Value) >= 1000 * Math.Max(figure.LastPlace, 0.1));

    private static double SmallestFigure(Sample sample) =>
        sample.Figures.Select(figure => figure.Value).Where(double.IsFinite).Min();

    private static FigureModel ModelOf(Attempt[] attempts) => attempts is [.., Attempt last] ? last.Model : FigureModel.Right;

    /// <summary>Those mistakes, with so many more from the rows of the table that start at <paramref name="firstRow"/>.</summary>
    private static IEnumerable<Attempt[]> Combinations(Attempt[] made, int firstRow, int more, Sample largest) => more == 0
        ? [made]
        : from row in Enumerable.Range(firstRow, FigureMistakes.All.Count - firstRow)
          from attempt in FigureMistakes.All[row](ModelOf(made), largest)
          where more == 1 || attempt.Finding.Mistake.Cause != Cause.Constant
          from combination in Combinations([.. made, attempt], row + 1, more - 1, largest)
          select combination;

    private static bool ExplainsAsterisks(FigureModel model, IReadOnlyList<Sample> samples, out Finding? limit)
    {
        double[] refused = [.. samples.Where(sample => sample.HasNoAnswer).Select(model.Reynolds)];
        double[] answered = [.. samples.Where(sample => !sample.HasNoAnswer).Select(model.Reynolds)];
        double highestRefused = refused.DefaultIfEmpty(double.NegativeInfinity).Max();
        double lowestAnswered = answered.Min();
        static string Show(double reynolds) => NumberFormat.General(Math.Round(reynolds), 9);

        limit = null;
        if (highestRefused >= lowestAnswered)
        {
            double lowestRefused = refused.Where(reynolds => reynolds > 0).DefaultIfEmpty().Min();
            limit = new Finding(
                Mistake.WrongLimit,
                $"Its test is the wrong way round: it gives no answer from Re {Show(lowestRefused)} up, and figures below.");
            return lowestRefused > answered.Max();
        }

        if (highestRefused >= FigureModel.ReynoldsLimit || lowestAnswered < FigureModel.ReynoldsLimit)
        {
            limit = new Finding(Mistake.WrongLimit, refused.Length == 0
                ? $"No test of the Reynolds number shows: it gives figures down to Re {Show(lowestAnswered)}."
                : $"Its limit on the Reynolds number lies between {Show(highestRefused)} and {Show(lowestAnswered)}, not at 3500.");
        }

        return true;
    }
}
