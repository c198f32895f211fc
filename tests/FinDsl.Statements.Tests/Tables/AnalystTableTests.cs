using System.IO.Compression;
using System.Text;

namespace FinDsl.Statements.Tests.Tables;

public class AnalystTableTests : TableTest
{
    [Theory]
    [InlineData(";2023;2022\nZysk netto;-;40\nStrata netto;60;-", "2023 net_profit=-60", "2022 net_profit=40")]
    [InlineData(";2023;2022\nZapasy;1;2\nNet loss;(60);(5)", "2023 inventory=1 net_profit=-60", "2022 inventory=2 net_profit=-5")]
    [InlineData(";2023;2022\nZysk (strata) netto;-60;4\nStrata netto;60;0", "2023 net_profit=-60", "2022 net_profit=4")]
    [InlineData(";2023;2022\nZapasy;1;2\nStrata netto;60;-5", "2023 inventory=1", "2022 inventory=2")]
    [InlineData(";2023;2022\nZapasy;1;2\nStrata netto;60;0", "2023 inventory=1", "2022 inventory=2")]
    public void A_line_of_loss_is_a_negative_profit(string table, params string[] expected) => Assert.Equal(expected, Figures(Read(table)));

    [Fact]
    public void Operating_expenses_below_the_implied_cost_of_sales_are_not_all_operating_costs() => AssertFigures(
        "2023 sales=900 gross_profit_on_sales=300", Read(";2023\nRevenue;900\nGross profit;300\nOperating expenses;250"));

    [Fact]
    public void A_column_of_quarters_is_part_of_the_period()
    {
        var outcome = Read("id,year,quarter,cash\nA,2023,1,1\nA,2023,Q2,2\nA,2023,III kw.,3\nA,2023,,4\nA,2023,5,5");

        Assert.Equal(["2023/Q1", "2023/Q2", "2023/Q3", "2023"], outcome.Column("period"));
        Assert.Contains("row 6, column quarter: '5' is not a quarter", outcome.Messages);
    }

    [Fact]
    public void A_column_of_units_holds_for_each_row()
    {
        const string Table = "id;Jednostka;cash;employees\nA;tys. zł;2;7\nB;zł;3;7\nC;;4;7\nD;EUR;5;7";
        var outcome = Read(Table);

        Assert.Equal(["2000", "3", "5"], outcome.Column("cash"));
        Assert.Equal(["7", "7", "7"], outcome.Column("employees"));
        Assert.Contains("row 4, column Jednostka: '' is not a unit", outcome.Messages);
        Assert.Contains("Amounts are in EUR", outcome.Messages);
        Assert.Equal(["2", "3", "4", "5"], Read(Table, new() { Unit = 1 }).Column("cash"));
    }

    [Fact]
    public void A_company_that_is_named_once_has_the_rows_under_it()
    {
        var outcome = Read("Firma;Rok;Zapasy\nA;2022;1\n;2023;2\nB;2022;3\n;2023;4");

        Assert.Equal(["A", "A", "B", "B"], outcome.Column("company"));
        Assert.Contains("taken for the company above", outcome.Messages);
        Assert.Equal(["A", "A", ""], Read("Firma;Rok;Zapasy\nA;2021;1\nA;2022;2\n;2023;3").Column("company"));
        Assert.Equal(["A", ""], Read("Firma;Rok;Zapasy\nA;2023;1\n;2023;3").Column("company"));
    }

    [Fact]
    public void A_year_and_its_half_in_one_table_stay_apart() =>
        Assert.Equal(["2023 cash=1", "2023-06-30 cash=2"], Figures(Read("id,period,cash\nA,2023,1\nA,2023-06-30,2")));

    [Fact]
    public void One_column_may_have_decimal_commas() => Assert.Equal(["100.5", "2"], Read("Zapasy\n100,5\n2\n").Column("inventory"));

    [Fact]
    public void Statements_in_separate_files_suggest_the_company_option()
    {
        var (assets, income) = (Write("bilans.csv", ";2023\nAktywa razem;9"), Write("rzis.csv", ";2023\nSprzedaż;5"));

        Assert.Contains("give --company", ReadFiles([assets, income]).Messages);
        Assert.Empty(ReadFiles([assets, income], new() { Company = "A" }).Messages);
    }

    [Fact]
    public async Task A_workbook_with_macros_is_read()
    {
        File.Move(await WriteWorkbook(("Bilans", ";2023\nZapasy;5")), PathOf("firm.xlsm"));
        await using (var book = await ZipFile.OpenAsync(PathOf("firm.xlsm"), ZipArchiveMode.Update))
        {
            await using var macros = await book.CreateEntry("xl/vbaProject.bin").OpenAsync();
            await macros.WriteAsync("macros"u8.ToArray());
        }

        AssertFigures("2023 inventory=5", ReadFile(PathOf("firm.xlsm")));
    }

    [Fact]
    public async Task A_program_can_name_the_sheet_and_map_labels()
    {
        var path = await WriteWorkbook(("Plan", ";2023\nMagazyn;9"), ("Fakt", ";2023\nMagazyn;5"));
        ReadOptions Mapping(string item) => new() { Sheet = "Fakt", Map = new Dictionary<string, string> { ["Magazyn"] = item } };

        Assert.Equal(5, StatementFiles.Read([path], Mapping("inventory")).Single()["inventory"]);
        Assert.Throws<ArgumentException>(() => StatementFiles.Read([path], Mapping("stock_room")));
    }

    [Fact]
    public void A_program_can_name_the_encoding()
    {
        using var table = new MemoryStream(Encoding.Latin1.GetBytes("company,cash\nSeñor,1"));

        Assert.Equal("Señor", StatementFiles.Read(table, "a.csv", new() { Encoding = Encoding.Latin1 }).Single().Company);
    }
}
