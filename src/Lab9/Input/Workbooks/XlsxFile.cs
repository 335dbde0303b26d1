using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Lab9.Text;

namespace Lab9.Input.Workbooks;

/// <summary>
/// Finds the sheets of an .xlsx file, and the texts and formats that they share. ExcelDataReader is not used for this
/// format, because it gives an error or an uncalculated formula as an empty cell, and visits every empty cell.
/// </summary>
internal sealed class XlsxFile
{
    private const long MostUnpackedBytes = 256 * 1024 * 1024;
    private const int DaysFrom1900To1904 = 1462;

    private readonly ZipArchive zip;

    public XlsxFile(ZipArchive zip)
    {
        this.zip = zip;
        if (zip.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
        {
            throw new UsageException("the workbook unpacks to more than the limit of 256 MiB; save the sheet as CSV");
        }

        if (Part("xl/workbook.xml") is null)
        {
            throw OtherFormats.OfZip(zip);
        }

        ReadWorkbook();
        ReadFormats();
        foreach (XmlReader item in Elements("xl/sharedStrings.xml").Where(element => element.LocalName == "si"))
        {
            SharedTexts.Add(XlsxSheet.ReadRichText(item));
        }
    }

    public List<Worksheet> Sheets { get; } = [];

    public List<string> SharedTexts { get; } = [];

    /// <summary>The number format of each cell style.</summary>
    public List<CellFormat> Formats { get; } = [];

    /// <summary>The number of days by which its calendar starts after that of 1900.</summary>
    public int EpochOffset { get; private set; }

    /// <summary>It was written by a program that leaves its formulas for the spreadsheet to calculate.</summary>
    public bool AwaitsCalculation { get; private set; }

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    public static int Integer(string? attribute) => int.Parse(attribute ?? "0", CultureInfo.InvariantCulture);

    /// <summary>The reader at the start of each element of that part, in order. A part that is missing has none.</summary>
    public IEnumerable<XmlReader> Elements(string path)
    {
        if (Part(path) is not ZipArchiveEntry part)
        {
            yield break;
        }

        using Stream stream = part.Open();
        using var reader = XmlReader.Create(stream, new XmlReaderSettings { CheckCharacters = false });
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    private ZipArchiveEntry? Part(string path) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private void ReadWorkbook()
    {
        const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Dictionary<string, string> paths = [];
        foreach (XmlReader link in Elements("xl/_rels/workbook.xml.rels").Where(element => element.LocalName == "Relationship"))
        {
            string target = link["Target"] ?? "";
            paths[link["Id"] ?? ""] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        }

        foreach (XmlReader element in Elements("xl/workbook.xml"))
        {
            switch (element.LocalName)
            {
                case "workbook" when element.NamespaceURI.Contains("purl.oclc.org", StringComparison.Ordinal):
                    throw OtherFormats.Strict;
                case "workbookPr" when IsTrue(element["date1904"]):
                    EpochOffset = DaysFrom1900To1904;
                    break;
                case "calcPr":
                    AwaitsCalculation = IsTrue(element["fullCalcOnLoad"]);
                    break;
                case "sheet":
                    var sheet = new XlsxSheet(this, paths[element["id", Relationships]!]);
                    Sheets.Add(new Worksheet(element["name"]!, element["state"] is "hidden" or "veryHidden", sheet.ReadRows, sheet.ReadLayout));
                    break;
            }
        }
    }

    private void ReadFormats()
    {
        Dictionary<int, CellFormat> byId = [];
        string list = "";
        foreach (XmlReader element in Elements("xl/styles.xml"))
        {
            if (element.Depth == 1)
            {
                list = element.LocalName;
            }
            else if ((list, element.LocalName) is ("numFmts", "numFmt"))
            {
                byId[Integer(element["numFmtId"])] = new CellFormat(element["formatCode"] ?? "");
            }
            else if ((list, element.LocalName) is ("cellXfs", "xf"))
            {
                int id = Integer(element["numFmtId"]);
                Formats.Add(byId.GetValueOrDefault(id) ?? (byId[id] = CellFormat.BuiltIn(id)));
            }
        }
    }
}
