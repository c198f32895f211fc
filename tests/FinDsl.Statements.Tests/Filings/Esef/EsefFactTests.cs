using FinDsl.Models;
using FinDsl.Statements.Filings.Esef;

namespace FinDsl.Statements.Tests.Filings.Esef;

public class EsefFactTests : EsefTest
{
    [Theory]
    [InlineData("1 234,5", "format='t:num-comma-decimal' scale='3' decimals='-2'", 1_234_500d)]
    [InlineData("1.234.567", "format='t:numcommadecimal' decimals='-3'", 1_234_567d)]
    [InlineData("1.234,5", "format='t:numdotcomma' sign='-'", -1234.5)]
    [InlineData("1&#x202F;234,5", "format='t:numspacecomma'", 1234.5)]
    [InlineData("1,234.5", "format='t:numcommadot' scale='-2'", 12.345)]
    [InlineData("1,23,456.5", "format='t:numdotdecimalin'", 123_456.5)]
    [InlineData("1’234.5", "format='t:num-dot-decimal-apos' scale='6'", 1_234_500_000d)]
    [InlineData("1 234 zł 5 gr", "format='t:num-unit-decimal'", 1234.05)]
    [InlineData("—", "format='t:zerodash' scale='3'", 0d)]
    [InlineData("brak", "format='t:fixed-zero'", 0d)]
    [InlineData("", "xsi:nil='true'", null)]
    [InlineData("5", "target='other'", null)]
    public void A_number_is_read_by_its_attributes(string text, string attributes, double? value)
    {
        var outcome = ReadReport(Facts("Equity=1") + Fact("Assets", text, more: attributes));

        Assert.Equal(value, outcome.Statements[0]["total_assets"]);
        Assert.DoesNotContain("number format", outcome.Messages);
    }

    [Theory]
    [InlineData("12,5", "format='t:num-dot-decimal'")]
    [InlineData("12.5", "format='t:num-comma-decimal'")]
    [InlineData("(12)", "format='t:num-comma-decimal'")]
    [InlineData("", "format='t:num-comma-decimal'")]
    [InlineData("12", "format='t:zerodash'")]
    [InlineData("12", "format='t:unheard-of'")]
    [InlineData("1,234", "")]
    [InlineData("-12", "sign='-'")]
    [InlineData("12", "scale='12'")]
    [InlineData("12", "scale='-2147483648'")]
    public void A_number_that_does_not_fit_is_unknown(string text, string attributes)
    {
        var outcome = ReadReport(Facts("Equity=1") + Fact("Assets", text, more: attributes));

        Assert.Null(outcome.Statements[0]["total_assets"]);
        Assert.Contains($"'{text}' in Assets (line 2)", outcome.Messages);
    }

    [Theory]
    [InlineData("Equity=50 NoncontrollingInterests=8", "equity", 42d)]
    [InlineData("Equity=50", "equity", 50d)]
    [InlineData("Assets=100 Equity=50 NoncontrollingInterests=8 Liabilities=42", "equity", 50d)]
    [InlineData("Equity=50 EquityAttributableToOwnersOfParent=42", "minority_interest", 8d)]
    [InlineData("NoncurrentLiabilities=10 CurrentLiabilities=30", "total_liabilities", 40d)]
    [InlineData("Assets=100 Equity=55 NoncurrentLiabilities=10 CurrentLiabilities=30 own:ForSale=5", "total_liabilities", 45d)]
    [InlineData("Assets=100 EquityAttributableToOwnersOfParent=50 NoncontrollingInterests=8", "total_liabilities", 42d)]
    [InlineData("CurrentLiabilities=30", "total_liabilities", null)]
    [InlineData("Assets=9 Goodwill=3", "intangible_assets", null)]
    [InlineData("ShorttermBorrowings=3 CurrentPortionOfLongtermBorrowings=4 LongtermBorrowings=9", "total_loans", 16d)]
    [InlineData("Assets=9 own:Revenue=3", "sales", null)]
    [InlineData("RevenueFromSaleOfGoods=10 own:Products=90 CostOfSales=70 GrossProfit=30", "sales", null)]
    [InlineData("RevenueFromSaleOfGoods=100 CostOfSales=70 GrossProfit=30", "sales", 100d)]
    [InlineData("GrossProfit=30 AdministrativeExpense=10 ProfitLossFromOperatingActivities=20", "profit_on_sales", 20d)]
    [InlineData("GrossProfit=30 AdministrativeExpense=10 own:Selling=5 ProfitLossFromOperatingActivities=15", "profit_on_sales", null)]
    [InlineData("ProfitLoss=5 ProfitLossAttributableToOwnersOfParent=4 ProfitLossFromContinuingOperations=9", "net_profit", 5d)]
    [InlineData("ProfitLoss=5 ProfitLossFromDiscontinuedOperations=-4 IncomeTaxExpenseContinuingOperations=2", "pre_tax_profit", 11d)]
    [InlineData("Revenue=100 CostOfSales=-70 GrossProfit=30", "cost_of_goods_sold", 70d)]
    [InlineData("Revenue=100 CostOfSales=-70 GrossProfit=170", "cost_of_goods_sold", -70d)]
    [InlineData("ProfitLossBeforeTax=100 IncomeTaxExpenseContinuingOperations=-19 ProfitLoss=81", "income_tax", 19d)]
    [InlineData("ProfitLossBeforeTax=100 IncomeTaxExpenseContinuingOperations=-19 ProfitLoss=119", "income_tax", -19d)]
    [InlineData("ProfitLossFromOperatingActivities=50 FinanceCosts=-10 ProfitLossBeforeTax=40", "financial_costs", 10d)]
    [InlineData("Revenue=1 FinanceCosts=-10", "financial_costs", null)]
    [InlineData("DividendsPaidClassifiedAsFinancingActivities=-10", "dividends_paid", 10d)]
    [InlineData("Equity=50 Equity=50", "equity", 50d)]
    [InlineData("Equity=50 NoncontrollingInterests=8 NoncontrollingInterests=9", "equity", null)]
    [InlineData("Revenue=50 Revenue=51 RevenueFromContractsWithCustomers=40", "sales", null)]
    public void Concepts_make_items(string facts, string item, double? value) =>
        Assert.Equal(value, ReadReport(Facts(facts)).Statements[0][item]);

    [Theory]
    [InlineData("Assets=5 Assets=6", "Assets is 5 (line 1) and 6 (line 2)")]
    [InlineData("Assets=5 own:Ships=6", "a sum may lack them: own:Ships.")]
    [InlineData("CostOfSales=-5", "turned round: CostOfSales.")]
    [InlineData("ProfitLossBeforeTax=-50 IncomeTaxExpenseContinuingOperations=5 ProfitLoss=55", "ProfitLoss has the opposite sign")]
    [InlineData("Equity=50 ProfitLossAttributableToNoncontrollingInterests=5", "equity is the whole group's")]
    public void What_is_odd_is_reported(string facts, string warning) => Assert.Contains(warning, ReadReport(Facts(facts)).Messages);

    [Fact]
    public void A_rounded_repeat_is_no_conflict() => Assert.Equal(
        1_234_000,
        ReadReport(Fact("Assets", "1.2", more: "scale='6' decimals='-5'") + Fact("Assets", "1234", more: "scale='3' decimals='-3'"))
            .Statements[0]["total_assets"]);

    [Fact]
    public void Nested_and_hidden_facts_count_and_those_with_a_dimension_do_not()
    {
        var body = Fact("Assets", Fact("EquityAndLiabilities", "9")) + $"<ix:hidden>{Facts("Equity=4")}</ix:hidden>"
            + Facts("Assets=7 Inventories=1", End + "+");

        Assert.Equal([9, 9, 4, null], Items(ReadReport(body).Statements[0], "total_assets total_equity_and_liabilities equity inventory"));
    }

    [Fact]
    public void Another_currency_is_kept_and_named()
    {
        var outcome = Trace(Write("r.xhtml", Report(Facts("Assets=9 Equity=4", unit: "EUR") + Facts("Inventories=30"))));

        Assert.Equal([9, null], Items(outcome.Statements[0], "total_assets inventory"));
        Assert.Contains("Amounts are in EUR", outcome.Messages);
        Assert.Contains("not those in PLN", outcome.Messages);
        Assert.Equal("Assets (EUR)", outcome.OriginOf("total_assets", End).Label);
    }

    [Fact]
    public void A_change_of_currency_between_reports_is_named()
    {
        string[] files = [Write("a.xhtml", Report(Facts("Assets=9", "2023-12-31", "EUR"))), Write("b.xhtml", Report(Facts("Assets=40")))];

        Assert.Contains("in PLN here and in EUR in a.xhtml", ReadFiles(files).Messages);
    }

    [Theory]
    [InlineData("Assets=9 DepositsFromCustomers=5", "finance")]
    [InlineData("Assets=9 CurrentAssets=4 DepositsFromCustomers=5", "")]
    public void A_bank_is_told_by_its_lines(string facts, string sector) =>
        Assert.Equal([sector], ReadReport(Facts(facts)).Column("sector"));

    [Fact]
    public void Every_row_of_the_table_is_an_item_and_uses_only_earlier_ones()
    {
        var rows = File.ReadLines(Repository.PathOf("src/FinDsl.Statements/Filings/Esef/Concepts.txt"))
            .Where(line => line is [>= 'a' and <= 'z', ..]).Select(line => line.Split(' ')[0]);
        var items = Concepts.Formulas.Select(formula => formula.Item).Distinct().ToList();

        Assert.Equal(["sum", "cost", "outflow", "net", "tax", "finance"], rows.Except(items));
        Assert.Empty(items.Except(Library.Models.Vocabulary.Inputs.Select(input => input.Name)));
        Assert.All(Concepts.Formulas, formula => Assert.All(
            formula.Terms.Concat(formula.If?.Terms ?? []).Where(term => char.IsLower(term.Name[0])),
            term => Assert.InRange(items.IndexOf(term.Name), 0, items.IndexOf(formula.Item) - 1)));
    }
}
