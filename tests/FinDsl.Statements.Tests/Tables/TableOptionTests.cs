using System.IO.Compression;
using System.Text;
using FinDsl.Models;

namespace FinDsl.Statements.Tests.Tables;

public class TableOptionTests : TableTest
{
    /// <summary>It needs no other rows, so a table read for it comes in batches.</summary>
    private static readonly IModel Turnover = Library.Models.Vocabulary.Ratios.Single(ratio => ratio.Info.Id == "asset_turnover");

    [Fact]
    public void An_open_decimal_mark_is_asked_for()
    {
        const string Table = "Rok\tZapasy\n2023\t1,234";

        Assert.Contains("row 2, column Zapasy: '1,234' may have decimals or thousands", Read(Table).Messages);
        AssertFigures("2023 inventory=1.234", Read(Table, new() { DecimalMark = ',' }));
        AssertFigures("2023 inventory=1234", Read(Table, new() { DecimalMark = '.' }));
    }

    [Fact]
    public void The_decimal_mark_is_decided_once_for_the_file()
    {
        var outcome = Read("Rok;Zapasy\n2020;1.234\n2021;1.5\n2022;2,5\n2023;3,5");

        Assert.Equal(["1234", "2.5", "3.5"], outcome.Column("inventory"));
        Assert.Contains("row 3, column Zapasy: '1.5' is not a number with a decimal comma", outcome.Messages);
    }

    [Fact]
    public void The_unit_option_wins_and_leaves_plain_numbers_alone() => AssertFigures(
        "2023 inventory=2000000 employees=7 rounding_unit=1000000",
        Read("w tys. zł\nRok;Zapasy;Zatrudnienie\n2023;2;7", new() { Unit = 1e6 }));

    [Fact]
    public async Task A_unit_on_one_sheet_holds_for_the_others_with_a_warning()
    {
        var outcome = ReadFile(await WriteWorkbook(("A", ";2023\nZapasy;1"), ("B", "w tys. zł;2023-12-31\nSprzedaż;2")));

        AssertFigures("2023-12-31 inventory=1000 sales=2000 rounding_unit=1000", outcome);
        Assert.Contains("firm.xlsx [A]: No unit is stated here", outcome.Messages);
    }

    [Fact]
    public void Files_with_and_without_a_unit_are_pointed_out() => Assert.Contains(
        "some in firm.csv have no unit",
        ReadFiles([Write("firm.csv", ";2023\nZapasy;1"), Write("other.csv", "w tys. zł;2023\nSprzedaż;2")]).Messages);

    [Fact]
    public void Map_gives_a_label_its_meaning_or_takes_it_away()
    {
        const string Table = "Kiedy;Obroty;1. Zapasy;2. Zapasy;Gotówka\n2023;1;2;3;4";
        Dictionary<string, string> map =
            new() { ["obroty"] = "sales", ["2. Zapasy"] = "inventory", ["Gotówka"] = "", ["Kiedy"] = "period" };

        AssertFigures("2023 sales=1 inventory=3", Read(Table, new() { Map = map }));
    }

    [Fact]
    public void A_percentage_is_a_fraction_unless_the_input_is_in_percent() =>
        AssertFigures("roa_percent=12 liquidity_1=0.12", Read("roa_percent,liquidity_1\n12%,12%"));

    [Fact]
    public void A_pkd_column_gives_the_sector_where_none_is_named()
    {
        var outcome = Read("company,pkd,sector,sales\nA,46.90.Z,,1\nB,5229C,,1\nC,4120Z,trade,1\nD,,,1\nE,handel,,1");

        Assert.Equal(["trade", "forwarding", "trade", ""], outcome.Column("sector"));
        Assert.Contains("row 6, column pkd: 'handel' is not a PKD code", outcome.Messages);
    }

    [Fact]
    public void One_company_s_negative_costs_are_turned_but_a_reversal_is_not()
    {
        var outcome = Read("company,cost_of_goods_sold,financial_costs,income_tax\nA,5,-1,-1\nB,-6,-2,-3\nC,7,1,1\nD,7,1,1");

        Assert.Equal(["-1", "2", "1", "1"], outcome.Column("financial_costs"));
        Assert.Equal(["-1", "3", "1", "1"], outcome.Column("income_tax"));
    }

    [Fact]
    public void A_bad_cell_down_the_side_rejects_its_year_alone()
    {
        var outcome = Read(";2022;2023\nZapasy;1;7 49");

        Assert.Equal((Taken.Part, "2022 inventory=1"), (outcome.Taken, Figures(outcome).Single()));
        Assert.Contains("firm.csv, row 2, column C (2023): '7 49' is not a number", outcome.Messages);
    }

    [Fact]
    public void A_row_that_a_stray_separator_shifted_is_not_read() => Assert.Empty(Read(",2022,2023\nZapasy,1,5,2,5").Statements);

    [Fact]
    public void A_line_with_an_open_quote_is_named() =>
        Assert.Contains("error: firm.csv, row 2: A quotation mark opens", Read(";2023\n\"Zapasy;1\nSprzedaż;2").Messages);

    [Fact]
    public void A_code_page_is_found_however_late_it_shows()
    {
        var text = "company,sales\n" + string.Concat(Enumerable.Range(0, 9000).Select(row => $"firm {row},1\n")) + "SPÓŁKA,1\n";
        File.WriteAllBytes(PathOf("a.csv"), CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes(text));
        File.WriteAllBytes(PathOf("b.csv"), CodePagesEncodingProvider.Instance.GetEncoding(852).GetBytes("company,sales\nŻółć,1"));

        Assert.Equal("SPÓŁKA", ReadFor([Turnover], [PathOf("a.csv")]).Statements[^1].Company);
        Assert.Equal(["Żółć"], ReadFile(PathOf("b.csv"), new() { Encoding = Csv.Encodings.Named("cp852") }).Column("company"));
    }

    [Fact]
    public void A_header_far_down_a_long_table_is_passed_over_or_followed()
    {
        var rows = string.Concat(Enumerable.Repeat("2,1\n", 600));
        var outcome =
            ReadFor([Turnover], [Write("a.csv", $"sales,total_assets\n{rows}sales,total_assets\n{rows}total_assets,sales\n2,1\n")]);

        Assert.Equal((Taken.All, 1201, 0.5), (outcome.Taken, outcome.Rows.Length, outcome.Results(Turnover)[^1].Score));
    }

    [Theory]
    [InlineData("""{"Rok": 2023, "Zapasy": "1 234,5"}""")]
    [InlineData("""{"data": [{"period": "2023", "inventory": 1234.5, "sales": null}], "count": 1}""")]
    [InlineData("""{"2023": {"inventory": 1234.5}}""")]
    [InlineData("""{"inventory": {"2023": 1234.5}}""")]
    [InlineData("""[["year", "inventory"], [2023, 1234.5]]""")]
    public void Json_comes_in_several_shapes(string json) => AssertFigures("2023 inventory=1234.5", Read(json));

    [Fact]
    public void A_broken_line_of_json_rejects_its_row_alone()
    {
        var outcome = Read("{\"sales\":1}\n{\"sales\":\n{\"cash\":3}\n");

        Assert.Equal(["sales=1", "cash=3"], Figures(outcome));
        Assert.Contains("row 2: This is not a JSON object", outcome.Messages);
    }

    [Fact]
    public void An_old_excel_file_is_read() => AssertFigures(
        "2023-12-31 total_assets=1234500 roa_percent=12 rounding_unit=1000",
        ReadFile(Repository.PathOf("tests/FinDsl.Statements.Tests/Tables/old.xls")));

    [Fact]
    public async Task A_sheet_named_for_a_year_gives_its_rows_that_period() => Assert.Equal(
        ["2022 inventory=1", "2023 inventory=2"],
        Figures(ReadFile(await WriteWorkbook(("2022", "Firma;Zapasy\nA;1"), ("2023", "Firma;Zapasy\nA;2")))));

    [Theory]
    [InlineData("company,period,item,gross,net\nA,2023,sales,2,1", "not clear which column has its amount")]
    [InlineData("Firma;Zapasy;;Sprzedaż;\n;2022;2023;2022;2023\nA;1;2;3;4", "Each item has a column for each year")]
    public void A_shape_that_is_not_read_is_named(string table, string message) => AssertRefused(Read(table), message);

    [Fact]
    public void Ods_is_refused_with_advice()
    {
        using (var package = ZipFile.Open(PathOf("firm.ods"), ZipArchiveMode.Create))
        {
            package.CreateEntry("mimetype");
            package.CreateEntry("content.xml");
        }
        AssertRefused(ReadFile(PathOf("firm.ods")), "Save it as XLSX");
    }

    [Fact]
    public void An_outcome_column_is_read_as_a_number()
    {
        var findings = new List<Finding>();
        var reading = new Reading(new(Library.Models.Vocabulary, []), findings.Add) { Outcome = "upadła", Models = [] };
        var batch = StatementReader.Read([Write("a.csv", "sales,Upadła\n1,tak\n1,0\n1,\n1,TRUE\n1,2")], reading).Single();

        Assert.Equal([1, 0, double.NaN, 1], batch.Table.Column("upadła").ToArray());
        Assert.Equal((Loss.Row, 6), (findings.Single().Loss, findings.Single().Place.Row));
    }
}
