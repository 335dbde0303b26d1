using System.Globalization;
using System.Security;
using System.Text;
using Lab9.Input.Workbooks;
using Lab9.Tests.Grading;

namespace Lab9.Tests.Pipes;

/// <summary>
/// Workbooks are read as they look. The losses are from fluids 1.0.22. In a sheet's text a bar ends a row, a semicolon
/// parts cells, "@" comes before a number format, and a cell that starts with "&lt;" is the inside of its XML element.
/// </summary>
public class WorkbookTests
{
    private const string Plain = "D (mm);L (m);Q (L/s)";
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [Theory]
    [InlineData("D (mm);Length;Q (L/s)|50@0 \"mm\";100@0\\ \"ft\";3", "", 1.631623)]
    [InlineData($"{Plain};Relative roughness|50;100;3;0.03@0.0%", "", 13.705609)]
    [InlineData($"{Plain};Material|80;1;1;cast iron|50;100;3", "D2:D3", 7.598363)]
    [InlineData("Pipe;;;Roughness (mm)|Diameter (mm);Length (m);Flow (L/s)|50;100;3;1.5", "A1:C1 D1:D2", 13.705609)]
    [InlineData("Diameter (mm);;Length (m);Flow (L/s)|Outside;Inside|60;50;100;3", "A1:B1 C1:C2 D1:D2", 5.353094)]
    [InlineData("Pipe;Pipe;Volume;Relative|diameter (mm);length (m);flow (L/s);roughness|50;100;3;0.03", "", 13.705609)]
    [InlineData($"Survey|{Plain}|80;1;1||A note across the table|50;100;3", "A1:XFD1 A5:C5", 5.353094)]
    [InlineData($"{Plain}|50;100;2,5|50;1.125;3", "", 0.06022231)]
    [InlineData($"{Plain};e (mm)|50;100;3;<f>0.5*3</f><v>1.5</v>", "", 13.705609)]
    public void TheLastRowIsReadAsItLooks(string sheet, string merged, double headLoss)
    {
        string ranges = string.Concat(merged.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(range => $"<mergeCell ref='{range}'/>"));

        Run run = Batch(Xlsx(sheet, after: $"<mergeCells>{ranges}</mergeCells>"));

        Assert.Equal(0, run.ExitCode);
        Close.To(headLoss, run.Json.EnumerateArray().Last().Number("head_loss_m"), 1e-6);
    }

    [Theory]
    [InlineData("0.7@0%")]
    [InlineData("70@0\"%\"")]
    [InlineData("70")]
    public void APercentageIsWhatItShows(string cell) =>
        Close.To(224.58, Batch(Xlsx($"{Plain};Efficiency (%)|50;100;3;{cell}")).Json[0].Number("pump_power_w"), 2e-5);

    [Theory]
    [InlineData("#,##0.00_);[Red]\\(#,##0.00\\)", -1234.5, "-1234.5")]
    [InlineData("_-\"$\"* #,##0_-;\\-\"$\"* #,##0_-;_-\"$\"* \"-\"_-;_-@_-", 0, "0")]
    [InlineData("#,##0.00\\ [$€-407]", 12, "12")]
    [InlineData("#,##0.0 [$ft]", 100, "100 ft")]
    [InlineData("0.00E+00", 1e-6, "1E-06")]
    [InlineData("General\" m\"", 2.5, "2.5 m")]
    [InlineData("0.0,\" kPa\"", 52400, "52.4 kPa")]
    [InlineData("[>=1000]0.0,\"km\";0\"m\"", 900, "900 m")]
    [InlineData("[>=1000]0.0,\"km\";0\"m\"", 1500, "1.5 km")]
    [InlineData("# ?/?\\\"", 1.25, "1.25 \"")]
    [InlineData("\"DN\"0", 80, "DN80")]
    [InlineData("d-mmm", 46024, "2026-01-02")]
    public void AFormatGivesItsUnitButNotItsRounding(string format, double number, string text) =>
        Assert.Equal(text, new CellFormat(format).Show(0, number).Text);

    [Theory]
    [InlineData("<f>0.5*3</f><v/>", "")]
    [InlineData("<f>0.5*3</f>", "")]
    [InlineData("<f>0.5*3</f><v>0</v>", "<calcPr fullCalcOnLoad='1'/>")]
    public void AFormulaThatWasNeverCalculatedFailsItsRow(string cell, string settings)
    {
        Run run = Batch(Xlsx($"{Plain};e (mm)|50;100;3;{cell}", settings: settings));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("'=0.5*3' is a formula that was never calculated", run.Errors);
    }

    [Fact]
    public void HiddenAndFarCellsAreRead()
    {
        string far = "<row r='1048576' hidden='1'><c r='A1048576'><v>50</v></c><c><v>100</v></c><c><v>3</v></c><c r='XFD1048576' s='0'/></row>";

        Run run = Batch(Xlsx(Plain, before: "<cols><col min='2' max='2' hidden='1'/><col min='9' max='16384' hidden='1'/></cols>", rows: far));

        Close.To(5.353094, run.Json[0].Number("head_loss_m"), 1e-6);
        Assert.Contains("hidden rows are read like the rest: 1048576\nlab9: hidden columns are read like the rest: B\n", run.Errors);
    }

    [Fact]
    public void AnotherKindOfFileIsNamedForWhatItIs()
    {
        Batch(Xlsx(Plain, space: "http://purl.oclc.org/ooxml/spreadsheetml/main")).AssertRefused("Strict Open XML", "save it as");
        Batch(Zip(("xl/workbook.bin", ""))).AssertRefused(".xlsb", "save it as");
        Batch(Zip(("mimetype", ""), ("content.xml", ""))).AssertRefused(".ods", "save it as");
        Batch(Xlsx(Plain)[..300]).AssertRefused("cut off");
        Batch("\r\n<html xmlns:x='urn'><table><tr><td>Length"u8.ToArray()).AssertRefused("HTML", "save it as");
    }

    private static Run Batch(byte[] file) => Run.Lab(file, "batch", "-", "--format", "json");

    private static byte[] Zip(params (string Name, string Text)[] parts) =>
        DownloadTests.Zip([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Text)))]);

    private static byte[] Xlsx(string sheet, string before = "", string rows = "", string after = "", string settings = "", string space = Main)
    {
        List<string> formats = ["General"];
        string Cell(string text)
        {
            string[] parts = text.Split('@');
            formats.AddRange(parts.Skip(1));
            return text.StartsWith('<') ? $"<c>{text}</c>"
                : double.TryParse(parts[0], NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? $"<c s='{(parts.Length > 1 ? formats.Count - 1 : 0)}'><v>{parts[0]}</v></c>"
                : $"<c t='inlineStr'><is><r><t>{text}</t></r><rPh><t>guide</t></rPh></is></c>";
        }

        string data = string.Concat(sheet.Split('|').Select(row => $"<row>{string.Concat(row.Split(';').Select(Cell))}</row>"));
        string codes = string.Concat(formats.Select((code, i) => $"<numFmt numFmtId='{164 + i}' formatCode='{SecurityElement.Escape(code)}'/>"));
        string styles = string.Concat(formats.Select((_, i) => $"<xf numFmtId='{164 + i}'/>"));
        return Zip(
            ("xl/workbook.xml", $"<workbook xmlns='{space}' xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' r:id='a'/></sheets>{settings}</workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet><numFmts>{codes}</numFmts><cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs>{styles}</cellXfs></styleSheet>"),
            ("xl/s.xml", $"<worksheet xmlns='{space}'>{before}<sheetData>{data}{rows}</sheetData>{after}</worksheet>"));
    }
}
