namespace FinDsl.Statements.Tests.Filings.Esef;

public class EsefPeriodTests : EsefTest
{
    private const string YearBefore = "2023-01-01_2023-12-31";

    [Fact]
    public void A_year_is_told_from_its_quarter_its_opening_balances_and_later_events()
    {
        var outcome = ReadReport(
            Facts("Revenue=3", "2024-10-01_2024-12-31") + Facts("Revenue=10", Year) + Facts("Revenue=8", YearBefore)
            + Facts("Assets=90 Equity=40", "2023-12-31") + Facts("Assets=100 Equity=50 Inventories=1") + Facts("Equity=41", "2024-01-01")
            + Facts("Assets=80 Equity=30", "2023-01-01") + Facts("Borrowings=5", "2025-03-01"));

        Assert.Empty(outcome.Findings);
        Assert.Equal(["2023", End], outcome.Column("period"));
        Assert.Equal(["8", "10"], outcome.Column("sales"));
        Assert.Equal(["40", "50"], outcome.Column("equity"));
    }

    [Theory]
    [InlineData("2025-01-01T00:00:00")]
    [InlineData("2025-01-01")]
    [InlineData("2024-12-31Z")]
    public void A_closing_balance_goes_with_its_year(string instant)
    {
        var outcome = ReadReport(Facts("Revenue=10", Year) + Facts("Assets=100", instant));

        Assert.Equal([End], outcome.Column("period"));
        Assert.Equal([10, 100], Items(outcome.Statements[0], "sales total_assets"));
    }

    [Fact]
    public void A_half_year_is_told_from_its_quarter_and_the_last_twelve_months()
    {
        var outcome = ReadReport(
            Facts("Revenue=3", "2025-04-01_2025-06-30") + Facts("Revenue=6", "2025-01-01_2025-06-30")
            + Facts("Revenue=11", "2024-07-01_2025-06-30") + Facts("Revenue=5", "2024-01-01_2024-06-30") + Facts("Revenue=10", Year)
            + Facts("Assets=110", "2025-06-30") + Facts("Assets=100"));

        Assert.Equal([End, "2025-06-30"], outcome.Column("period"));
        Assert.Equal(["10", "6"], outcome.Column("sales"));
        Assert.Equal(["366", "181"], outcome.Column("period_days"));
        Assert.Null(outcome.Statements[1].Previous);
    }

    [Fact]
    public void The_period_of_the_texts_wins() => Assert.Equal(
        ["6"],
        ReadReport(Facts("Revenue=6", "2025-01-01_2025-06-30") + Facts("Revenue=11", "2024-07-01_2025-06-30")
            + "<ix:nonNumeric name='own:Kind' contextRef='2025-01-01_2025-06-30+'>H1</ix:nonNumeric>").Column("sales"));

    [Fact]
    public void Balance_sheets_alone_are_linked()
    {
        var outcome = ReadReport(Facts("Assets=100") + Facts("Assets=90", "2023-12-31") + Facts("Assets=80", "2022-12-31"));

        Assert.Equal(["90", "100"], outcome.Column("total_assets"));
        Assert.Equal(90, outcome.Statements[1].Previous["total_assets"]);
    }

    [Fact]
    public void A_companys_own_report_wins_over_the_next_ones_comparative()
    {
        var later = Write("a.xhtml", Report(Facts("Revenue=10", Year) + Facts("Revenue=8", YearBefore)));
        var earlier = Write("b.xhtml", Report(Facts("Revenue=7", YearBefore)));

        var outcome = ReadFiles([later, earlier]);

        Assert.Equal([Lei, Lei], outcome.Column("company"));
        Assert.Equal(7, outcome.Statements[0].Previous["sales"]);
    }
}
