using Lab9.Friction.Reports;
using Lab9.Hydraulics;
using Lab9.Output;
using Lab9.Pipes.Inputs;
using Lab9.Pipes.Solving;
using Lab9.Text;

namespace Lab9.Pipes;

/// <summary>One pipe over a range of one input, by one or more methods.</summary>
internal sealed class Sweep
{
    private readonly PipeValues values;
    private readonly PipeField[] fields;
    private readonly int sweptColumn;

    public Sweep(PipeValues values, SweepRange range, FrictionMethod[] methods, PipeFields known)
    {
        this.values = values;
        Range = range;
        Methods = methods;

        PipeField[] result = known.ResultFor(values);
        bool repeatsSwept = result.Any(one => one.Input == range.Input);
        PipeField swept = known[range.Input];
        bool nameIsTaken = result.Any(one => one.Column.Name == swept.Column.Name);
        swept = nameIsTaken ? swept with { Column = swept.Column with { Name = $"given_{swept.Column.Name}" } } : swept;
        fields = repeatsSwept ? result : [swept, .. result];
        sweptColumn = Array.FindIndex(fields, one => one.Input == range.Input);

        Column[] comparison = methods.Length > 1 ? [FrictionColumns.ErrorPercent] : [];
        Column noAnswer = PipeFields.Error with { Label = "No answer" };
        Columns = [.. fields.Select(one => one.Column), FrictionColumns.Method, .. comparison, noAnswer];
    }

    public SweepRange Range { get; }

    public FrictionMethod[] Methods { get; }

    public Column[] Columns { get; }

    public Column Swept => Columns[sweptColumn];

    /// <summary>What is solved for. Methods are compared on it.</summary>
    public PipeInput Unknown =>
        values.Sought is PipeInput sought ? sought
        : values.Unknown == InputGroup.Size || values.FlowFixesBore ? PipeInputs.Diameter
        : values.Unknown == InputGroup.Flow ? PipeInputs.Flow
        : PipeInputs.HeadLoss;

    /// <summary>The name of the column that a chart shows unless it is told another. With a rise, a pump must supply the total head.</summary>
    public string DefaultColumn => Unknown == PipeInputs.HeadLoss && values.Has(PipeInputs.Rise) ? "total_head_m" : Unknown.Shown!.Name;

    /// <summary>A row for each method at that point. A point with no answer keeps its row, with the reason last.</summary>
    public IEnumerable<Cell[]> RowsAt(int index, Action<PipeAnswer>? solved = null)
    {
        double? yardstick = null;
        foreach (FrictionMethod method in Methods)
        {
            var row = new Cell[Columns.Length];
            row[sweptColumn] = Range[index];
            row[fields.Length] = values.Has(PipeInputs.FrictionFactor) ? "given" : method.Name;
            PipeValues point = values.Copy();
            point[Range.Input] = Range[index];
            point.Method = method;
            try
            {
                var answer = new PipeAnswer(point);
                solved?.Invoke(answer);
                for (int i = 0; i < fields.Length; i++)
                {
                    row[i] = fields[i].ValueOf(answer);
                }

                yardstick = method == Methods[0] ? answer[Unknown] : yardstick;
                if (Methods.Length > 1)
                {
                    row[^2] = FrictionColumns.PercentError(answer[Unknown], yardstick);
                }
            }
            catch (Exception error) when (error is UsageException or NoSolutionException)
            {
                row[^1] = error.Message;
            }

            yield return row;
        }
    }
}
