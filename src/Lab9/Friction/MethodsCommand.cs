using System.CommandLine;
using Lab9.Commands;
using Lab9.Friction.Reports;
using Lab9.Hydraulics;
using Lab9.Output;
using Lab9.Shell;

namespace Lab9.Friction;

internal sealed class MethodsCommand : Subcommand
{
    private static readonly Column Kind = new("kind", "Kind");
    private static readonly Column WorstError = new("worst_error_percent", "Worst error", 2) { Unit = "%" };
    private static readonly Column Summary = new("description", "Description");

    private readonly Option<string> format;

    public MethodsCommand()
        : base("methods", "List the friction methods, with range and measured worst error.", "lab9 methods") => format = AddFormat();

    public override int Run(ParseResult given, Terminal terminal)
    {
        // A table gives each range in words; CSV and JSON give its four limits.
        Format chosen = given.Choice<Format>(format);
        string[] rangeNames = chosen == Format.Table
            ? ["Reynolds", "Roughness"]
            : ["min_reynolds", "max_reynolds", "min_relative_roughness", "max_relative_roughness"];
        Cell[] Limits(ValidRange range) => chosen == Format.Table
            ? [FrictionAdvice.ReynoldsRange(range), FrictionAdvice.RoughnessRange(range)]
            : [range.MinReynolds, range.MaxReynolds, range.MinRelativeRoughness, range.MaxRelativeRoughness];

        Cell[] RowOf(FrictionMethod method) =>
            [method.Name, EnumName.Of(method.Kind), .. Limits(method.Range), MeasureWorstError(method), method.Description];

        IEnumerable<Column> range = rangeNames.Select(name => new Column(name, name));
        Column[] columns = [FrictionColumns.Method, Kind, .. range, WorstError, Summary];
        terminal.Output.Write(chosen, new Sheet(columns, FrictionMethod.All.Select(RowOf)));
        return ExitCode.Answered;
    }

    /// <summary>
    /// Over a logarithmic grid of the method's range, as far as the Moody chart goes. Null for a
    /// method that is its own yardstick.
    /// </summary>
    private static double? MeasureWorstError(FrictionMethod method)
    {
        // The critical zone has no true value to measure against, so turbulent ranges start above it.
        ValidRange range = method.Range;
        bool laminarOnly = range.MaxReynolds < MoodyChart.TurbulentLimit;
        double lowest = laminarOnly ? 1 : Math.Max(range.MinReynolds, MoodyChart.TurbulentLimit);
        double highest = double.IsFinite(range.MaxReynolds) ? range.MaxReynolds : 1e8;
        double finest = Math.Max(range.MinRelativeRoughness, 1e-8);
        double coarsest = Math.Min(range.MaxRelativeRoughness, 0.05);
        double[] roughnesses = coarsest == 0 ? [0] : [range.MinRelativeRoughness, .. Spacing.Logarithmic(finest, coarsest, 40)];
        IEnumerable<double?> errors =
            from reynolds in Spacing.Logarithmic(lowest, highest, 40)
            from roughness in roughnesses
            let solution = method.Solve(reynolds, roughness)
            select FrictionColumns.PercentError(solution.FrictionFactor, solution.ExactFrictionFactor);
        return method.Kind == MethodKind.Exact ? null : errors.Max();
    }
}
