using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Tests.Outputs;

public class XlsxTests : CommandTest
{
    private const string Table = "company,period,sales,total_assets\n0012,2023,1,3\nB,,,3\nC,2023,4,2\n";

    static XlsxTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private string Book => PathOf("out.xlsx");

    [Fact]
    public void Scores_are_numbers_ids_are_text_and_unknown_is_empty()
    {
        ScoreToBook();

        object[][] expected =
        [
            ["company", "period", "model", "variant", "score", "zone", "signal", "status", "notes", "checks"],
            ["0012", "2023", "turnover", null, 1.0 / 3, "slow", "distress", "ok", null, null],
            ["B", null, "turnover", null, null, null, null, "not_computable", "missing:sales", null],
            ["C", "2023", "turnover", null, 2.0, "fast", "safe", "ok", null, null],
        ];
        Assert.Equal(expected, Assert.Single(Sheets()));
    }

    [Fact]
    public void Outputs_are_plain_numbers_in_the_format_of_their_kind()
    {
        Score(OutputColumnTests.Firms, OutputColumnTests.Lenders, "--format", "xlsx", "-o", Book);

        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(Book));
        reader.Read();
        reader.Read();
        Assert.Equal((0.0003, "#,##0.00%"), (reader.GetDouble(10), reader.GetNumberFormatString(10)));
        Assert.Equal((825000.0, "#,##0\" zł\""), (reader.GetDouble(11), reader.GetNumberFormatString(11)));
        Assert.Equal("no", reader.GetValue(12));
    }

    [Fact]
    public void The_header_is_frozen_and_filtered_and_columns_fit_their_text()
    {
        ScoreToBook();

        var sheet = Part("xl/worksheets/sheet1.xml");
        Assert.Equal(["frozen", "1"], [Values(sheet, "pane", "state")[0], Values(sheet, "pane", "ySplit")[0]]);
        Assert.Equal(["A1:J1"], Values(sheet, "autoFilter", "ref"));
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(Book));
        Assert.InRange(reader.GetColumnWidth(7), "not_computable".Length, 20);
    }

    [Fact]
    public void Zones_have_the_colour_of_their_signal()
    {
        ScoreToBook("--wide");

        var styles = Part("xl/styles.xml");
        string FillOf(string word)
        {
            var cell = Named(Part("xl/worksheets/sheet1.xml"), "c").First(one => one.Value == word);
            var format = Named(styles, "cellXfs").Single().Elements().ElementAt((int)cell.Attribute("s"));
            return Values(Named(styles, "fill").ElementAt((int?)format.Attribute("fillId") ?? 0), "fgColor", "rgb").SingleOrDefault();
        }

        Assert.Equal(("FFFFC7CE", "FFC6EFCE", null), (FillOf("slow"), FillOf("fast"), FillOf("ok")));
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+48")]
    [InlineData("-x")]
    [InlineData("@home")]
    [InlineData(" Żuk <&> \"😀\" ")]
    [InlineData("a\0b\u0001\v\e\uFFFF")]
    [InlineData("two\r\nlines\t.")]
    [InlineData("_x0041_ and _x0041\u0001")]
    public void Text_comes_back_as_it_was(string text)
    {
        WriteBook(CellType.Text, [text], (rows, value) => rows.Text(value));

        Assert.Equal(text, Sheets()[0][1][0]);
        Assert.Empty(Named(Part("xl/worksheets/sheet1.xml"), "f"));
    }

    [Fact]
    public void Numbers_come_back_to_the_last_bit()
    {
        var random = new Random(1);
        double[] numbers =
        [
            0.1 + 0.2, double.MinValue, double.Epsilon,
            .. Enumerable.Range(0, 1500).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20))),
        ];
        WriteBook(CellType.Number, numbers, (rows, number) => rows.Number(number));

        Assert.Equal(numbers, Sheets()[0].Skip(1).Select(row => (double)row[0]));
    }

    [Theory]
    [InlineData(1200, "#,##0")]
    [InlineData(1200.55, "#,##0.00")]
    [InlineData(1.0 / 3, "#,##0.0000")]
    [InlineData(1e-7, "General")]
    [InlineData(1e30, "General")]
    public void A_number_unlike_those_before_it_is_still_legible(double last, string format)
    {
        WriteBook(CellType.Number, [.. Enumerable.Repeat(1.0, 1000), last], (rows, number) => rows.Number(number));

        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(Book));
        var shown = "";
        while (reader.Read())
            shown = reader.GetNumberFormatString(0);
        Assert.Equal(format, shown);
    }

    [Theory]
    [InlineData(0, "a")]
    [InlineData(4, "a 1 2|a 3 4")]
    [InlineData(5, "a 1 2|a 3 4|a 5")]
    public void Rows_that_a_sheet_cannot_hold_go_on_under_a_new_header(int count, string sheets)
    {
        WriteBook(CellType.Number, Enumerable.Range(1, count), (rows, number) => rows.Number(number), rowsInSheet: 3);

        Assert.Equal(sheets, string.Join('|', Sheets().Select(sheet => string.Join(' ', sheet.Select(row => row[0])))));
    }

    [Fact]
    public void Text_too_long_for_a_cell_is_refused_and_the_old_file_stays()
    {
        var model = Turnover.Replace("Invented", new string('x', 32_768));

        AssertRefused(Run("list", "--models", Write("m.fin", model), "-o", Write("out.xlsx", "old")), "a value of source has 32768");
        Assert.Equal(("old", 2), (File.ReadAllText(Book), Directory.GetFiles(Folder).Length));
    }

    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string[] Values(XElement parent, string name, string attribute) =>
        [.. Named(parent, name).Select(element => (string)element.Attribute(attribute))];

    private void ScoreToBook(params string[] more) =>
        Assert.Equal(0, Score(Table, Turnover, ["--format", "xlsx", "-o", Book, .. more]).Code);

    private void WriteBook<T>(CellType type, IEnumerable<T> values, Action<RowWriter, T> write, int rowsInSheet = 10_000)
    {
        using var file = File.Create(Book);
        var rows = new XlsxWriter(file, [new("a", type)], Language.English, rowsInSheet);
        foreach (var value in values)
        {
            write(rows, value);
            rows.EndRow();
        }
        rows.Complete();
    }

    private List<List<object[]>> Sheets()
    {
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(Book));
        List<List<object[]>> sheets = [];
        do
        {
            sheets.Add([]);
            while (reader.Read())
                sheets[^1].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }
        while (reader.NextResult());
        return sheets;
    }

    private XElement Part(string name)
    {
        using var archive = ZipFile.OpenRead(Book);
        using var part = archive.GetEntry(name).Open();
        return XElement.Load(part);
    }
}
