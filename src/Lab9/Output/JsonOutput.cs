using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Lab9.Output;

internal static class JsonOutput
{
    public static void Write(TextOutput output, Action<Utf8JsonWriter> writeValue)
    {
        // The relaxed encoder leaves é and ε readable; it still escapes what JSON requires.
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(output, options))
        {
            writeValue(json);
        }

        output.WriteLine();
    }

    public static void WriteRows(this Utf8JsonWriter json, Sheet sheet)
    {
        json.WriteStartArray();

        // Making the next row may report a warning, which flushes the buffer that the writer holds.
        json.Flush();
        foreach (Cell[] row in sheet.Rows)
        {
            json.WriteStartObject();
            json.WriteCells(sheet.Columns, row);
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
    }

    public static void WriteCells(this Utf8JsonWriter json, IReadOnlyList<Column> columns, Cell[] cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            (string name, Cell cell) = (columns[i].Name, cells[i]);
            switch (cell.Kind)
            {
                case CellKind.Number:
                    json.WriteNumber(name, cell.Number);
                    break;
                case CellKind.Numeral when double.TryParse(cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number):
                    json.WriteNumber(name, number);
                    break;
                case CellKind.Boolean:
                    json.WriteBoolean(name, cell.IsTrue);
                    break;
                default:
                    json.WriteString(name, cell.Text);
                    break;
            }
        }
    }
}
