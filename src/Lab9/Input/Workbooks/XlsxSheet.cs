using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Lab9.Input.Workbooks;

/// <summary>Reads one sheet of an .xlsx file. The time that it takes follows the cells that the file lists.</summary>
internal sealed class XlsxSheet(XlsxFile file, string path)
{
    private const int NotInAGuide = int.MaxValue;

    private static Regex EscapedCharacter => field ??= new("_x([0-9A-Fa-f]{4})_");

    /// <summary>The text inside the element, without the phonetic guides that may stand over it.</summary>
    public static string ReadRichText(XmlReader element)
    {
        var text = new StringBuilder();
        int guideDepth = NotInAGuide;
        foreach ((string name, string value, int depth) in Descendants(element))
        {
            if (name == "rPh")
            {
                guideDepth = depth;
            }
            else if (depth <= guideDepth)
            {
                guideDepth = NotInAGuide;
            }

            if (name == "t" && guideDepth == NotInAGuide)
            {
                text.Append(value);
            }
        }

        return Unescaped(text.ToString());
    }

    public IEnumerable<SheetRow> ReadRows()
    {
        var row = new SheetRow(-1, []);
        int column = -1;
        foreach (XmlReader element in file.Elements(path))
        {
            if (element.LocalName == "row")
            {
                if (row.Cells.Count > 0)
                {
                    yield return row;
                }

                (row, column) = (new SheetRow(IndexOf(element, row.Index), []), -1);
            }
            else if (element.LocalName == "c")
            {
                column = element["r"] is string address ? CellAddress.Parse(address).Column : column + 1;
                if (ReadCell(element, column) is { Text.Length: > 0 } cell)
                {
                    row.Cells.Add(cell);
                }
            }
        }

        if (row.Cells.Count > 0)
        {
            yield return row;
        }
    }

    public SheetLayout ReadLayout()
    {
        var layout = new SheetLayout([], [], []);
        int row = -1;
        foreach (XmlReader element in file.Elements(path))
        {
            switch (element.LocalName)
            {
                case "row":
                    row = IndexOf(element, row);
                    if (XlsxFile.IsTrue(element["hidden"]) && !element.IsEmptyElement)
                    {
                        layout.HiddenRows.Add(row);
                    }

                    break;
                case "col" when XlsxFile.IsTrue(element["hidden"]) && layout.HiddenColumns.Count < CellAddress.MostColumns:
                    int first = XlsxFile.Integer(element["min"]);
                    int last = Math.Min(XlsxFile.Integer(element["max"]), CellAddress.MostColumns);
                    layout.HiddenColumns.AddRange(Enumerable.Range(first - 1, last - first + 1));
                    break;
                case "mergeCell" when element["ref"]?.Split(':') is [string start, string end]:
                    (int top, int left) = CellAddress.Parse(start);
                    (int bottom, int right) = CellAddress.Parse(end);
                    layout.Merged.Add(new MergedRange(top, left, bottom, right));
                    break;
            }
        }

        return layout;
    }

    private static int IndexOf(XmlReader row, int previous)
    {
        int index = row["r"] is string number ? XlsxFile.Integer(number) - 1 : previous + 1;
        return index is >= 0 and < CellAddress.MostRows ? index : throw new InvalidDataException();
    }

    private static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? EscapedCharacter.Replace(text, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}")
        : text;

    /// <summary>Each element inside this one as it opens, and again with each piece of text that it holds.</summary>
    private static IEnumerable<(string Name, string Value, int Depth)> Descendants(XmlReader element)
    {
        int depth = element.Depth;
        string name = "";
        bool hasContent = !element.IsEmptyElement;
        while (hasContent && element.Read() && element.Depth > depth)
        {
            name = element.NodeType switch { XmlNodeType.Element => element.LocalName, XmlNodeType.EndElement => "", _ => name };
            if (name.Length > 0)
            {
                yield return (name, element.Value, element.Depth);
            }
        }
    }

    private SheetCell ReadCell(XmlReader element, int column)
    {
        string? type = element["t"];
        CellFormat format = file.Formats.ElementAtOrDefault(XlsxFile.Integer(element["s"])) ?? CellFormat.General;
        if (type == "inlineStr")
        {
            return new SheetCell(column, ReadRichText(element));
        }

        string? formula = null;
        string? value = null;
        foreach ((string name, string text, _) in Descendants(element))
        {
            if (name == "f")
            {
                formula += text;
            }
            else if (name == "v")
            {
                value += text;
            }
        }

        // A program that cannot calculate leaves the result out, or writes 0. A formula may truly give an empty text.
        bool hasNoResult = value is null || (value.Length == 0 && type != "str") || (value == "0" && file.AwaitsCalculation);
        if (formula is not null && hasNoResult)
        {
            return new SheetCell(column, $"={formula}");
        }

        return (type, value) switch
        {
            (_, null or "") => new SheetCell(column, ""),
            ("s", _) => new SheetCell(column, file.SharedTexts[XlsxFile.Integer(value)]),
            ("b", _) => new SheetCell(column, XlsxFile.IsTrue(value) ? "TRUE" : "FALSE"),
            (null or "n", _) when double.TryParse(value, CultureInfo.InvariantCulture, out double number) => format.Show(column, number, file.EpochOffset),
            _ => new SheetCell(column, Unescaped(value)),
        };
    }
}
