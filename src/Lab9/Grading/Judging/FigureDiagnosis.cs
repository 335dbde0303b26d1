using Lab9.Grading.Records;
using Lab9.Text;

namespace Lab9.Grading.Judging;

/// <summary>Why a program's figures are wrong: mistakes that, put into the model, reproduce every one of them.</summary>
/// <param name="Figures">The mistakes in the calculation. Empty if it has none.</param>
/// <param name="Limit">The mistake in where it gives no answer, if it has one.</param>
internal sealed record FigureDiagnosis(IReadOnlyList<Finding> Figures, Finding? Limit)
{
    public static readonly Mistake WrongLimit = new(
        Mistake.WrongValue.Code, "In calcPressureLoss, return -1 when the Reynolds number is below 3500.", "reynolds-limit");

    private const int MostMistakes = 3;
    private const int FewestFigures = 10;

    // For a program that gives only asterisks: each is a thousand times faster, until figures show.
    private static readonly Entry[] Fast = [Entry.Of(1e2, 1), Entry.Of(1e5, 1), Entry.Of(1e8, 1), Entry.Of(1e11, 1)];

    /// <summary>The fewest mistakes that explain the samples. Null if none do, or if there are too few figures to tell.</summary>
    /// <param name="seen">All that the program printed.</param>
    /// <param name="samplesFor">Runs it on one more entry, if more figures are needed.</param>
    /// <param name="zerosProveHalf">False where something else, such as a missing return, could give zeros.</param>
    public static FigureDiagnosis? Of(IEnumerable<Sample> seen, Func<Entry, IEnumerable<Sample>> samplesFor, bool zerosProveHalf)
    {
        List<Sample> samples = [.. seen];
        foreach (Entry entry in Fast.TakeWhile(_ => samples.Count > 0 && samples.Count(sample => !sample.HasNoAnswer) < FewestFigures))
        {
            samples.AddRange(samplesFor(entry));
        }

        Sample[] answered = [.. samples.Where(sample => !sample.HasNoAnswer)];
        Sample[] finite = [.. answered.Where(sample => sample.Figures.Any(figure => double.IsFinite(figure.Value)))];
        if (finite.Length < FewestFigures)
        {
            return null;
        }

        bool allZero = finite.All(sample => sample.Figures.Any(figure => figure.Value == 0));
        Sample largest = finite.MaxBy(sample => sample.Figures.Where(figure => double.IsFinite(figure.Value)).Min(figure => figure.Value))!;

        // Megapascals to one decimal are zeros too, unless some drop is large enough to show.
        bool ShowsEvenInMegapascals(Sample sample) => FigureModel.Right.Loss(sample) / 1e6 > sample.Figures[0].LastPlace;
        IEnumerable<Attempt[]> suspects = allZero
            ? (zerosProveHalf && finite.Any(ShowsEvenInMegapascals) ? [[], [FigureMistakes.IntegerHalf]] : [[]])
            : Enumerable.Range(0, MostMistakes + 1).SelectMany(count => Combinations([], 0, count, largest));
        foreach (Attempt[] suspect in suspects)
        {
            FigureModel model = ModelOf(suspect);
            if (model.Reproduces(largest)
                && answered.All(model.Reproduces)
                && ExplainsAsterisks(model, samples, out Finding? limit))
            {
                bool unprovable = allZero && limit is not null && samples.Any(sample => sample.HasNoAnswer);
                limit = unprovable
                    ? new Finding(TableJudge.MisplacedAsterisks, "With every figure zero, the cause of this is unknown.")
                    : limit;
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
        bool misplaced = finding.Mistake == TableJudge.MisplacedAsterisks;
        IEnumerable<Finding> ofFigures = TableJudge.IsAboutFigures(finding) ? Figures : [];
        IEnumerable<Finding> causes = misplaced && Limit is not null ? [Limit] : ofFigures;
        return causes.Select(cause => new Finding(cause.Mistake, $"{finding.Detail}\n{cause.Detail}")).DefaultIfEmpty(finding);
    }

    private static FigureModel ModelOf(Attempt[] attempts) => attempts is [.., Attempt last] ? last.Model : FigureModel.Right;

    /// <summary>Those mistakes, with so many more from the rows of the table that start at <paramref name="firstRow"/>.</summary>
    private static IEnumerable<Attempt[]> Combinations(Attempt[] made, int firstRow, int more, Sample largest) => more == 0
        ? [made]
        : from row in Enumerable.Range(firstRow, FigureMistakes.All.Count - firstRow)
          from attempt in FigureMistakes.All[row](ModelOf(made), largest)
          where more == 1 || attempt.Finding.Mistake.Cause != "constant"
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
                WrongLimit,
                $"Its test is the wrong way round: it gives no answer from Re {Show(lowestRefused)} up, and figures below.");
            return lowestRefused > answered.Max();
        }

        if (highestRefused >= FigureModel.ReynoldsLimit || lowestAnswered < FigureModel.ReynoldsLimit)
        {
            limit = new Finding(WrongLimit, refused.Length == 0
                ? $"No test of the Reynolds number shows: it gives figures down to Re {Show(lowestAnswered)}."
                : $"Its limit on the Reynolds number lies between {Show(highestRefused)} and {Show(lowestAnswered)}, not at 3500.");
        }

        return true;
    }
}
