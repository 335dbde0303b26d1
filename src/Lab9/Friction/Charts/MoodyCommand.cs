using System.CommandLine;
using Lab9.Commands;
using Lab9.Friction.Options;
using Lab9.Friction.Points;
using Lab9.Input;
using Lab9.Output;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Friction.Charts;

internal sealed class MoodyCommand : PlotCommand
{
    private const int MaxCurves = 30;

    private readonly Option<string> range, logCoefficient;
    private readonly Option<string[]> curves, point;
    private readonly PointsFileOptions pointsFile;

    public MoodyCommand()
        : base("moody", "The Moody chart, whole or in part, with your own points.", "--point 1e5 1e-4")
    {
        range = AddValue(
            "--reynolds", "LOW..HIGH", "The Reynolds numbers to show. [default: 600..1e8, widened for your points]", "--re");
        curves = AddValues("--relative-roughness", "RR...", "Draw only these curves.", "--rr");
        point = AddValues("--point", "RE RR", "Mark a point. May be repeated.");
        pointsFile = new PointsFileOptions(this);
        logCoefficient = RootFinderOptions.AddLogCoefficient(this);
    }

    public override int Run(ParseResult given, Terminal terminal)
    {
        OutputFile file = Target(given, pointsFile.Files(given, terminal));
        double[] roughnesses = given.Numbers(curves, MoodyPoint.RoughnessLimit);
        if (roughnesses.Length > MaxCurves)
        {
            throw new UsageException($"{curves.Name}: there is room to label {MaxCurves} curves, not {roughnesses.Length}");
        }

        PlottedPoint[] points = [.. TypedPoints(given), .. pointsFile.ReadForChart(given, terminal)];
        foreach (PlottedPoint one in points)
        {
            UsageException.About(
                "a point's Reynolds number", () => DrawableReynolds.Check(one.Reynolds, NumberFormat.Brief(one.Reynolds)));
        }

        double widenedLow = points.Select(one => one.Reynolds / 1.5).Append(600).Min();
        double widenedHigh = points.Select(one => one.Reynolds * 1.5).Append(1e8).Max();
        (double low, double high) = given.GetValue(range) is string text
            ? UsageException.About(range.Name, () => ParseRange(text))
            : (widenedLow, widenedHigh);
        int outside = points.Count(one => one.Reynolds < low || one.Reynolds > high);
        terminal.Warn(outside == 0 ? null : $"{PlainText.Count(outside, "point")} outside {range.Name} will not show");

        var diagram = new MoodyDiagram(
            low,
            high,
            roughnesses.Length > 0 ? roughnesses : null,
            points,
            RootFinderOptions.ReadLogCoefficient(given, logCoefficient));
        file.Write(diagram.Draw().Write);
        return ExitCode.Answered;
    }

    private static (double, double) ParseRange(string text) =>
        RangeText.Ends(text) is (string first, string last)
        && (DrawableReynolds.Parse(first), DrawableReynolds.Parse(last)) is (double low, double high)
        && high >= 1.001 * low
            ? (low, high)
            : throw new UsageException($"{PlainText.Quote(text)} is not a rising range such as 1e4..1e7; to mark one point, use --point RE RR");

    private PlottedPoint[] TypedPoints(ParseResult given) => UsageException.About<PlottedPoint[]>(point.Name, () =>
        [.. given.List(point).Chunk(2).Select(pair => pair is [string reynolds, string roughness]
            ? new PlottedPoint(Limit.Positive.Parse(reynolds), MoodyPoint.RoughnessLimit.Parse(roughness))
            : throw new UsageException("give a Reynolds number and a relative roughness, such as 1e5 1e-4"))]);
}
