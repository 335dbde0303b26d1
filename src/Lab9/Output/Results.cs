using System.Text.Json;
using Lab9.Text;

namespace Lab9.Output;

internal enum Format
{
    Table,
    Csv,
    Json,
}

/// <summary>Rows under their columns. The rows may be lazy, and may reuse one array.</summary>
internal sealed record Sheet(IReadOnlyList<Column> Columns, IEnumerable<Cell[]> Rows)
{
    /// <summary>With columns whose names are their headings too.</summary>
    public static Sheet Named(IEnumerable<string> names, IEnumerable<Cell[]> rows) =>
        new([.. names.Select(name => new Column(name, name))], rows);
}

/// <summary>One value of a single result. Only a table shows the remark.</summary>
internal sealed record Field(Column Column, Cell Value, string? Remark = null);

/// <summary>Writes results in the format that the user chose.</summary>
internal static class Results
{
    public static void Write(this TextOutput output, Format format, Sheet sheet)
    {
        if (format == Format.Json)
        {
            JsonOutput.Write(output, json => json.WriteRows(sheet));
        }
        else if (format == Format.Csv)
        {
            CsvOutput.Write(output, sheet);
        }
        else
        {
            TableOutput.Write(output, sheet);
        }
    }

    /// <summary>Writes one result. CSV has room for one table only, so there a trace takes the result's place.</summary>
    public static void Write(this TextOutput output, Format format, IReadOnlyList<Field> fields, Sheet? trace = null)
    {
        Column[] columns = [.. fields.Select(field => field.Column)];
        Cell[] values = [.. fields.Select(field => field.Value)];
        if (format == Format.Json)
        {
            JsonOutput.Write(output, json => WriteObject(json, columns, values, trace));
        }
        else if (format == Format.Csv)
        {
            CsvOutput.Write(output, trace ?? new Sheet(columns, [values]));
        }
        else
        {
            if (trace is not null && trace.Rows.Any())
            {
                TableOutput.Write(output, trace);
                output.WriteLine();
            }

            TableOutput.Write(output, fields);
        }
    }

    private static void WriteObject(Utf8JsonWriter json, Column[] columns, Cell[] values, Sheet? trace)
    {
        json.WriteStartObject();
        json.WriteCells(columns, values);
        if (trace is not null)
        {
            json.WritePropertyName("trace");
            json.WriteRows(trace);
        }

        json.WriteEndObject();
    }
}
