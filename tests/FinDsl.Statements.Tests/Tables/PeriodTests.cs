namespace FinDsl.Statements.Tests.Tables;

/// <summary>A part of a year is never a year, has its own length, and is one period however it is written.</summary>
public class PeriodTests : TableTest
{
    [Theory]
    [InlineData("id,period,sales\nA,9M 2023,7\nA,2023,9", "9M 2023 sales=7 period_days=273|2023 sales=9")]
    [InlineData("symbol,calendarYear,period,revenue\nA,2023,FY,9\nA,2023,Q2,2", "2023 sales=9|2023/Q2 sales=2 period_days=91")]
    [InlineData("Ticker,Report Date,Fiscal Period,revenue\nA,2023-04-30,Q1,2", "2023-04-30 sales=2 period_days=89")]
    [InlineData(";narastająco;\n;II kw. 2023;III kw. 2023\nSprzedaż;4;7",
        "II kw. 2023 narastająco sales=4 period_days=181|III kw. 2023 narastająco sales=7 period_days=273")]
    [InlineData("RZiS za I półrocze 2024\n;2024;2023\nSprzedaż;4;3",
        "2024-06-30 sales=4 period_days=182|2023-06-30 sales=3 period_days=181")]
    [InlineData("RZiS za okres 01.01.2023 - 30.09.2023\n;Rok bieżący;Rok poprzedni\nSprzedaż;4;3",
        "2023-09-30 sales=4 period_days=273|2022-09-30 sales=3 period_days=273")]
    [InlineData(";Three Months Ended;Nine Months Ended\n;Sep. 30, 2023;Sep. 30, 2023\nRevenue;2;7", "2023-09-30 sales=7 period_days=273")]
    [InlineData(";Six months ended June 30, (unaudited);\n;2023;2022\nRevenue;4;3",
        "2023-06-30 sales=4 period_days=181|2022-06-30 sales=3 period_days=181")]
    [InlineData(";31.12.2022;31.12.2023;30.06.2024\nSprzedaż;8;9;5",
        "2022-12-31 sales=8|2023-12-31 sales=9|2024-06-30 sales=5 period_days=182")]
    [InlineData(";30.06.2023;30.09.2023;31.12.2023\nSprzedaż;20;31;42",
        "2023-06-30 sales=20 period_days=181|2023-09-30 sales=31 period_days=273|2023-12-31 sales=42")]
    [InlineData(";30.06.2023;30.09.2023;31.12.2023\nSprzedaż;10;11;10",
        "2023-06-30 sales=10 period_days=91|2023-09-30 sales=11 period_days=92|2023-12-31 sales=10 period_days=92")]
    [InlineData(";2023;2024P;2025E;2099\nSprzedaż;1;2;3;4", "2023 sales=1")]
    public void A_period_has_its_own_length(string table, string expected) =>
        Assert.Equal(expected, string.Join('|', Figures(Read(table))));

    [Theory]
    [InlineData("Q1 2023", "31.03.2023", "Q1 2023 total_assets=5 sales=2 period_days=90")]
    [InlineData("I-III kw. 2023", "2023-09-30", "I-III kw. 2023 total_assets=5 sales=2 period_days=273")]
    [InlineData("Q4 2023", "31.12.2023", "Q4 2023 total_assets=5 sales=2 period_days=92")]
    [InlineData("I kw. 2023", "2023/Q1", "I kw. 2023 total_assets=5 sales=2 period_days=90")]
    [InlineData("2023", "30.06.2023", "2023-06-30 total_assets=5 sales=2")]
    public async Task Two_ways_of_writing_a_period_are_one_in_sheets_and_in_files(string income, string balance, string expected)
    {
        var (sales, assets) = ($";{income}\nSprzedaż;2", $";{balance}\nAktywa razem;5");

        Assert.Equal([expected], Figures(ReadFile(await WriteWorkbook(("RZiS", sales), ("Bilans", assets)))));
        Assert.Equal([expected], Figures(ReadFiles([Write("a.csv", sales), Write("b.csv", assets)], new() { Company = "A" })));
    }

    [Fact]
    public async Task A_year_and_its_last_quarter_stay_apart_and_the_balance_is_the_year_s()
    {
        var outcome = ReadFile(await WriteWorkbook(
            ("Kwartalne", "RZiS;01.10.2023-31.12.2023\nSprzedaż;3"), ("Roczne", "RZiS;2023\nSprzedaż;9"),
            ("Bilans", ";31.12.2023\nAktywa razem;5")));

        Assert.Equal(["2023-10-01 - 2023-12-31 sales=3 period_days=92", "2023-12-31 total_assets=5 sales=9"], Figures(outcome));
    }

    [Fact]
    public void A_year_of_52_weeks_may_end_on_1_January() => Assert.Equal(
        ["2023-12-31 total_assets=6 sales=9 period_days=365", "2023-01-01 total_assets=5 sales=8 period_days=365"],
        Figures(Read(";12 Months Ended;\n;Dec. 31, 2023;Jan. 01, 2023\nRevenue;9;8\n"
            + "Balance sheet;Dec. 31, 2023;Jan. 01, 2023\nTotal assets;6;5")));

    [Fact]
    public void A_bare_year_does_not_take_the_balance_of_a_half_year() => Assert.Equal(
        ["2023 sales=9", "H1 2023 total_assets=5 sales=4 period_days=181"],
        Figures(Read(";2023;H1 2023\nSprzedaż;9;4\nBilans;30.06.2023\nAktywa razem;5")));

    [Theory]
    [InlineData("0001-01-01")]
    [InlineData("9999-12-31")]
    public void A_date_that_stands_for_none_is_no_period(string date)
    {
        var outcome = Read($"company;period;Sprzedaż\nA;{date};1\nA;2023-12-31;2");

        Assert.Equal(Taken.Part, outcome.Taken);
        Assert.Contains($"'{date}'", outcome.Messages);
        Assert.Equal(["2023-12-31 sales=2"], Figures(outcome));
        Assert.Equal(["2023-12-31 sales=2"], Figures(Read($";{date};2023-12-31\nSprzedaż;1;2")));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-1000000000")]
    public void A_length_under_a_day_makes_no_range_of_dates(string days) => Assert.Equal(
        [$"2023-12-31 total_assets=5 sales=1 period_days={days}"],
        Figures(ReadFiles(
        [
            Write("a.csv", $"company,period,sales,period_days\nA,2023-12-31,1,{days}"),
            Write("b.csv", "company,period,total_assets,sales\nA,2023-12-31,5,1"),
        ])));
}
