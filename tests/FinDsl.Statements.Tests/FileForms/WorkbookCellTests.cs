using System.IO.Compression;
using System.Text;
using FinDsl.Models;
using FinDsl.Statements.Tables;
using FinDsl.Statements.Workbooks;

namespace FinDsl.Statements.Tests.FileForms;

/// <summary>From a workbook's bytes to its cells.</summary>
public class WorkbookCellTests : ReaderTest
{
    private const string Transitional = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Strict = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const string Relationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private readonly List<Finding> _findings = [];

    [Theory]
    [InlineData("""<c t="e"><v>#REF!</v></c>""")]
    [InlineData("""<c t="e"><f>1/0</f><v>#DIV/0!</v></c>""")]
    [InlineData("""<c t="e"><v>#SPILL!</v></c>""")]
    public void An_error_value_is_unknown_and_not_blank(string cell)
    {
        Assert.Equal(Cell.Unknown, CellOf(cell));
        Assert.Empty(_findings);
    }

    [Theory]
    [InlineData("<c><f>B1*2</f></c>", "")]
    [InlineData("<c><f>B1*2</f><v/></c>", "")]
    [InlineData("""<c t="n"><f t="shared" si="0"/><v></v></c>""", "")]
    [InlineData("""<c t="str"><f>B1</f></c>""", "")]
    [InlineData("<c><f>B1*2</f><v>0</v></c>", """<calcPr fullCalcOnLoad="1"/>""")]
    public void A_formula_with_no_saved_value_is_unknown(string cell, string properties)
    {
        Assert.Equal(Cell.Unknown, CellOf(cell, properties));
        Assert.Contains("first in Dane!A1. Open the workbook in Excel and save it.", Assert.Single(_findings).Message.English);
    }

    [Theory]
    [InlineData("""<c t="str"><f>""</f><v></v></c>""", "", "")]
    [InlineData("<c><f>B1*2</f><v>0</v></c>", "", "0")]
    [InlineData("<c><f>B1*2</f><v>7</v></c>", """<calcPr fullCalcOnLoad="1"/>""", "7")]
    [InlineData("<c><v>0</v></c>", """<calcPr fullCalcOnLoad="1"/>""", "0")]
    public void A_saved_value_stands(string cell, string properties, string text)
    {
        Assert.Equal(text, CellOf(cell, properties).Text);
        Assert.Empty(_findings);
    }

    [Fact]
    public void Many_unsaved_formulas_get_one_warning()
    {
        RowsOf(Xlsx($"""<row r="4">{string.Concat(Enumerable.Repeat("<c><f>1</f></c>", 9))}</row>"""));

        Assert.Contains("first in Dane!A4, Dane!B4, Dane!C4. ", Assert.Single(_findings).Message.English);
    }

    // Day 45291 of the 1900 system is 31 December 2023, and the 1904 system begins 1,462 days later.
    [Theory]
    [InlineData("", 45291)]
    [InlineData("""<workbookPr date1904="false"/>""", 45291)]
    [InlineData("""<workbookPr date1904="1"/>""", 43829)]
    [InlineData("""<workbookPr date1904="true"/>""", 43829)]
    public void A_date_counts_from_the_workbooks_own_first_day(string properties, int days) =>
        Assert.Equal("2023-12-31", CellOf($"""<c s="1"><v>{days}</v></c>""", properties, @"dd\.mm\.yyyy").Text);

    [Theory]
    [InlineData("#,##0,", 1)]
    [InlineData("0.0,,", 2)]
    [InlineData("#,##0.0,,,\" mld\"", 3)]
    [InlineData("#,##0,_);[Red](#,##0,);\"-\"_);@", 1)]
    [InlineData("_-* #,##0,\\ _z_ł_-;\\-* #,##0,\\ _z_ł_-;_-* \"-\"??\\ _z_ł_-", 1)]
    [InlineData("\"a;b\"0,", 1)]
    [InlineData("#,##0", 0)]
    [InlineData("#,###,##0.00", 0)]
    [InlineData("0\",\"", 0)]
    [InlineData("0\\,", 0)]
    [InlineData("0\" tys., netto\"", 0)]
    [InlineData("#,##0.00\\ [$zł-415]", 0)]
    [InlineData("#,##0 mln", 0)]
    [InlineData("0.00E+00", 0)]
    [InlineData("[>=1000000]0.0,,\"M\";[>=1000]0.0,\"K\";0", 0)]
    public void A_format_may_hide_thousands_and_never_changes_the_number(string format, int thousands)
    {
        var cell = CellOf("""<c s="1"><v>-2500000</v></c>""", format: format);

        Assert.Equal((-2500000, thousands), (cell.Number, (int)cell.HiddenThousands));
    }

    [Theory]
    [InlineData("[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2023-12-31")]
    [InlineData("yyyy-mm-dd hh:mm:ss.000;@", "2023-12-31")]
    [InlineData("d mmmm yyyy\" r.\"", "2023-12-31")]
    [InlineData("0\" days\"", "45291")]
    [InlineData("[Red]General", "45291")]
    [InlineData("@", "45291")]
    [InlineData("0000000000", "0000045291")]
    public void The_format_tells_a_date_from_a_number(string format, string text) =>
        Assert.Equal(text, CellOf("""<c s="1"><v>45291</v></c>""", format: format).Text);

    [Theory]
    [InlineData("0.0%", true)]
    [InlineData("0.0\"%\"", false)]
    [InlineData("0.0\\%", false)]
    [InlineData("0.0_%", false)]
    public void Only_a_bare_per_cent_sign_makes_a_percentage(string format, bool expected) =>
        Assert.Equal(expected, CellOf("""<c s="1"><v>0.5</v></c>""", format: format).IsPercentage);

    [Theory]
    [InlineData(Transitional)]
    [InlineData(Strict)]
    public void Cells_keep_their_places_and_texts(string space)
    {
        var rows = RowsOf(Xlsx(
            """
            <row r="2"><c r="B2" t="s"><v>1</v></c><c t="s"><v>0</v></c><c r="XFD2" s="1"/></row>
            <row/>
            <row>
              <c t="inlineStr"><is><t>a_x000A_b</t></is></c> <c r="C4" t="d"><v>2023-12-31T00:00:00</v></c> <c t="b"><v>1</v></c>
            </row>
            """,
            space: space));

        Assert.Equal(
            ["2:|Aktywa razem|plain", "3:", "4:a\nb||2023-12-31|true"],
            rows.Select(row => $"{row.Number}:{string.Join('|', row.Cells.Select(cell => cell.Text))}"));
    }

    // SheetJS 0.18.5 wrote both: a hidden sheet, then one with #REF!, a scaled amount, a date and a percentage in its second row.
    [Theory]
    [InlineData("cells.xls")]
    [InlineData("cells.xlsb")]
    public void A_binary_workbook_gives_the_same_cells(string name)
    {
        using var file = File.OpenRead(Repository.PathOf("tests/FinDsl.Statements.Tests/FileForms/" + name));
        var sheets = Open(file).Sheets.Select(sheet => (sheet.Name, sheet.IsHidden, Rows: sheet.Rows.ToList())).ToList();
        var rows = sheets[1].Rows;

        Assert.Equal([("First", true), ("Żółty", false)], sheets.Select(sheet => (sheet.Name, sheet.IsHidden)));
        Assert.Equal(["7 8", "9 10"], sheets[0].Rows.Select(row => row.Text));
        Assert.Equal(["text 1.5 12345 true", $"{Cell.Unknown.Text} 5000000 2023-12-31 0.12"], rows.Select(row => row.Text));
        Assert.Equal((2, 1, true), (rows[1].Number, (int)rows[1][1].HiddenThousands, rows[1][3].IsPercentage));
        Assert.Empty(_findings);
    }

    [Fact]
    public void A_changed_digit_fails_the_checksum()
    {
        var bytes = Xlsx("""<row><c t="str"><v>sales</v></c></row><row><c><v>123456</v></c></row>""").ToArray();
        bytes[bytes.AsSpan().IndexOf("123456"u8)] = (byte)'9';
        File.WriteAllBytes(PathOf("firm.xlsx"), bytes);

        AssertRefused(ReadFile(PathOf("firm.xlsx")), "damaged");
    }

    [Fact]
    public void Damage_that_our_own_code_finds_is_told_in_both_languages()
    {
        var outcome = ReadFile(Write("firm.xlsx", Xlsx("""<row><c r="ZZZ1"><v>1</v></c></row>""").ToArray()));

        AssertRefused(outcome, "cannot be read: A cell lies outside the columns that a sheet can have.");
        Assert.EndsWith("rodzaju. Komórka leży poza kolumnami, które może mieć arkusz.\n", outcome.MessagesIn(Language.Polish));
    }

    [Fact]
    public void In_Polish_a_librarys_own_words_are_a_quotation_after_the_sentence()
    {
        var outcome = ReadFile(Write("firm.xlsx", Xlsx("<row><c></row>").ToArray()));

        Assert.Matches(@"rodzaju\. Oryginalny komunikat: „[^”]+”\n$", outcome.MessagesIn(Language.Polish));
    }

    private static MemoryStream Xlsx(string rows, string properties = "", string format = "General", string space = Transitional)
    {
        var stream = new MemoryStream();
        using (var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string part, string xml)
            {
                using var entry = package.CreateEntry(part, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
            }

            Add("xl/workbook.xml", $"""
                <workbook xmlns="{space}" xmlns:r="{Relationships}">
                  {properties}<sheets><sheet name="Dane" sheetId="1" r:id="a"/><sheet name="Wykres" sheetId="2" r:id="b"/></sheets>
                </workbook>
                """);
            Add("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                  <Relationship Id="a" Type="{Relationships}/worksheet" Target="/xl/worksheets/one%20sheet.xml"/>
                  <Relationship Id="b" Type="{Relationships}/chartsheet" Target="chartsheets/sheet1.xml"/>
                  <Relationship Id="c" Type="{Relationships}/styles" Target="../xl/styles.xml"/>
                  <Relationship Id="d" Type="{Relationships}/sharedStrings" Target="texts.xml"/>
                </Relationships>
                """);
            Add("xl/styles.xml", $"""
                <styleSheet xmlns="{space}">
                  <numFmts><numFmt numFmtId="164" formatCode="{System.Security.SecurityElement.Escape(format)}"/></numFmts>
                  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"><alignment/></xf></cellXfs>
                  <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs>
                </styleSheet>
                """);
            Add("xl/texts.xml", $"""
                <sst xmlns="{space}">
                  <si><t>plain</t></si>
                  <si><r><rPr><b/></rPr><t>Aktywa</t></r><r><t xml:space="preserve"> </t></r><r><t>razem</t></r><rPh><t>x</t></rPh></si>
                </sst>
                """);
            Add("xl/worksheets/one sheet.xml", $"""<worksheet xmlns="{space}"><sheetData>{rows}</sheetData></worksheet>""");
        }
        stream.Position = 0;
        return stream;
    }

    private Book Open(Stream stream) => Workbook.BookOf("firm.xlsx", stream, new(new(Library.Models.Vocabulary, []), _findings.Add));

    private List<SheetRow> RowsOf(Stream stream) => [.. Open(stream).Sheets.Single().Rows];

    private Cell CellOf(string cell, string properties = "", string format = "General") =>
        RowsOf(Xlsx($"<row>{cell}</row>", properties, format)).Single()[0];
}
