using System.CommandLine;
using Lab9.Commands;
using Lab9.Friction.Points;
using Lab9.Hydraulics;
using Lab9.Input;
using Lab9.Shell;
using Lab9.Text;

namespace Lab9.Friction.Options;

/// <summary>--re and --rr: one point on the Moody chart.</summary>
internal sealed class PointOptions(Subcommand command)
{
    public Option<string> Reynolds { get; } = command.AddValue("--reynolds", "RE", "The Reynolds number.", "--re");

    public Option<string> Roughness { get; } = command.AddValue(
        "--relative-roughness", "RR", "Roughness over diameter. [default: 0, a smooth pipe]", "--rr");

    public MoodyPoint Read(ParseResult given, Terminal terminal)
    {
        var point = new MoodyPoint(
            given.Number(Reynolds, Limit.Positive) ?? throw new UsageException("add the Reynolds number, such as --re 1e5"),
            given.Number(Roughness, MoodyPoint.RoughnessLimit) ?? 0);
        if (!given.Has(Roughness) && point.Reynolds >= MoodyChart.LaminarLimit)
        {
            terminal.Report("no --rr was given, so the pipe is taken as smooth");
        }

        return point;
    }
}
