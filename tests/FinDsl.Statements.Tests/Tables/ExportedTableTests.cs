namespace FinDsl.Statements.Tests.Tables;

/// <summary>What data vendors, converters and companies in trouble write.</summary>
public class ExportedTableTests : TableTest
{
    [Fact]
    public void A_vendor_s_headings_in_camel_case_are_read()
    {
        var outcome = Read(
            "date,symbol,calendarYear,period,totalCurrentAssets,TotalStockholdersEquity,netIncome\n2021-12-31,XY,2021,FY,4,3,2");

        AssertFigures("2021 current_assets=4 equity=3 net_profit=2", outcome);
        Assert.Equal(["XY"], outcome.Column("company"));
    }

    [Theory]
    [InlineData("Accumulated deficit;(70);(50)", "retained_earnings", "-70", "-50")]
    [InlineData("Accumulated deficit;70;50", "retained_earnings", "-70", "-50")]
    [InlineData("Total stockholders' deficit;(70);50", "equity", "-70", "50")]
    [InlineData("Total stockholders' deficiency;70;50\nTotal assets;30;50\nTotal liabilities;100;100", "equity", "-70", "-50")]
    [InlineData("Total stockholders' deficit;70;50\nTotal assets;170;150\nTotal liabilities;100;100", "equity", "70", "50")]
    [InlineData("Loss before income taxes;(70);50\nNet loss;(70);40", "net_profit", "-70", "40")]
    [InlineData("Niepokryta strata z lat ubiegłych;70;50", "prior_years_profit", "-70", "-50")]
    public void A_deficit_is_negative_unless_the_figures_say_otherwise(string lines, string item, params string[] expected) =>
        Assert.Equal(expected, Read(";2023;2022\n" + lines).Column(item));

    [Theory]
    [InlineData("#REF!", "")]
    [InlineData("n/a", "")]
    [InlineData("", "110")]
    [InlineData("-", "110")]
    public void An_unknown_part_spoils_a_sum_and_a_blank_one_does_not(string part, string sales) => Assert.Equal(
        [sales, "300"],
        Read($";2023;2022\nPrzychody ze sprzedaży produktów;110;100\nPrzychody ze sprzedaży towarów;{part};200\nZapasy;1;1")
            .Column("sales"));

    [Theory]
    [InlineData("Total operating expenses;250\nOperating income;50", "")]
    [InlineData("Total operating expenses;700\nOperating income;-400", "")]
    [InlineData("Total operating expenses;850\nOperating income;50", "850")]
    public void Operating_expenses_count_only_where_they_include_the_cost_of_sales(string lines, string costs) =>
        Assert.Equal([costs], Read($";2023\nRevenue;900\nCost of revenue;600\n{lines}").Column("operating_costs"));

    [Theory]
    [InlineData("Net sales;80\nMembership fees;20\nTotal revenues;100\nCost of sales;60\nGross profit;40", "sales", "100")]
    [InlineData("Revenue from sale of products;70\nRevenue from sale of goods and materials;30", "sales", "100")]
    [InlineData("Przychody ze sprzedaży produktów;70\nNajem;30\nKoszt własny sprzedaży;60\nZysk brutto ze sprzedaży;40", "sales", "")]
    [InlineData("Cost of sales;50\nCost of services;9\nTotal cost of revenues;59", "cost_of_goods_sold", "59")]
    [InlineData("Fixed assets;50\nTotal non-current assets;70", "fixed_assets", "70")]
    [InlineData("Fixed assets;50\nCurrent assets;30\nTotal assets;100", "fixed_assets", "")]
    [InlineData("Total current assets;30\nTOTAL;100\nTotal equity;40\nTOTAL;100", "total_assets", "100")]
    [InlineData("Zysk brutto;40\nZysk przed opodatkowaniem;10", "pre_tax_profit", "10")]
    [InlineData("Balance sheet\nTotal assets;90\nTotal liabilities and equity;90\nJoint venture\nTotal assets;9\nTotal liabilities;4",
        "total_liabilities", "")]
    [InlineData("Total assets;90\nMinority interest;5\nTotal liabilities;60\nTotal equity;30", "equity", "30")]
    [InlineData("Current assets;30\nCurrent liabilities;(20)", "short_term_liabilities", "20")]
    [InlineData("Cost of revenue;60\nInterest expense;-4\nIncome tax;7", "income_tax", "7")]
    public void A_part_is_not_taken_for_its_total_nor_a_sign_for_a_meaning(string lines, string item, string expected) =>
        Assert.Equal([expected], Read(";2023\n" + lines).Column(item));

    [Fact]
    public void A_vendor_s_cash_flow_has_changes_under_the_labels_of_balances() => AssertFigures(
        "2023 net_profit=9 operating_cash_flow=11",
        Read("symbol,year,netIncome,inventory,accountsPayables,operatingCashFlow\nA,2023,9,2,-1,11"));

    [Theory]
    [InlineData("Kwiat S.A.;;Liść S.A.", "Kwiat S.A.", "Liść S.A.")]
    [InlineData("Spółka;;Grupa Kapitałowa", "firm (separate)", "firm (consolidated)")]
    public void Companies_side_by_side_are_each_their_own(string band, string first, string second)
    {
        var outcome = Read($"Dane;{band};\n;2023;2022;2023;2022\nAktywa razem;10;20;300;400\nKapitał własny;5;6;70;80");

        Assert.Equal([first, first, second, second], outcome.Column("company"));
        Assert.Equal(["10", "20", "300", "400"], outcome.Column("total_assets"));
    }

    [Fact]
    public void Interest_in_brackets_among_plain_costs_is_a_cost() =>
        Assert.Equal(["7"], Read(";2023\nRevenue;900\nCost of revenue;600\nInterest expense;(7)").Column("interest_expense"));

    [Fact]
    public void A_translated_gross_profit_that_tax_is_taken_from_is_profit_before_tax() =>
        AssertFigures("2023 pre_tax_profit=100 income_tax=19 net_profit=81",
            Read(";2023\nGross profit (loss);100\nIncome tax;19\nNet profit;81"));

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public void Totals_under_their_lines_say_which_lines_are_long_term(int unlisted) => AssertFigures(
        $"2023 equity=90 long_term_loans=50 long_term_liabilities={55 + unlisted} short_term_loans=20 trade_payables=31 "
            + $"short_term_liabilities={60 + unlisted} total_loans=70 accruals=11",
        Read($"""
            ;2023
            Kapitał własny;90
            Kredyty i pożyczki;50
            Zobowiązania z tytułu dostaw i usług;3
            Rozliczenia międzyokresowe;2
            Zobowiązania długoterminowe razem;{55 + unlisted}
            Rozliczenia międzyokresowe;9
            Kredyty i pożyczki;20
            Zobowiązania z tytułu dostaw i usług;31
            Zobowiązania krótkoterminowe razem;{60 + unlisted}
            """));

    [Theory]
    [InlineData("BILANS⏎(w tysiącach złotych) Nota Na dzień Na dzień⏎31.12.2021 31.12.2020*\nZapasy;3;120;110\nAktywa razem;;900;810")]
    [InlineData("w tys. zł;;31.12.2021 31.12.2020\nZapasy;3;120;110\nAktywa razem;;900;810")]
    [InlineData("w tys. zł;Nota;31.12.2021;31.12.2020\nZapasy;120;;110\nGotówka;4;;\nAktywa razem;;900;810")]
    [InlineData("w tys. zł;31.12.2021;;;31.12.2020\nZapasy;$;120;;$;110\nAktywa razem;;900;;;810")]
    [InlineData("w tys. zł;31.12.2021;31.12.2020\nZapasy⏎Aktywa razem;120⏎900;110⏎810")]
    public async Task What_a_converter_glued_or_shifted_is_put_back(string sheet) => Assert.Equal(
        [
            "2021-12-31 total_assets=900000 inventory=120000 rounding_unit=1000",
            "2020-12-31 total_assets=810000 inventory=110000 rounding_unit=1000",
        ],
        Figures(ReadFile(await WriteWorkbook(("Table 1", sheet)))));

    [Fact]
    public async Task A_column_of_someone_s_own_sums_is_not_taken_for_a_blank_year() => Assert.Equal(
        ["", "110"], ReadFile(await WriteWorkbook(("A", ";2023;;2022\nZapasy;;-110;110\nAktywa razem;900;90;810"))).Column("inventory"));

    [Theory]
    [InlineData("company,period,sector\nA,2023,trade", "trade", "")]
    [InlineData("company,sector\nA,trade", "trade", "trade")]
    [InlineData("Firma;PKD\nA;46.90.Z", "trade", "trade")]
    public void A_table_of_categories_alone_merges(string answers, params string[] sectors) => Assert.Equal(
        sectors,
        ReadFiles([Write("firm.csv", "company,period,sales\nA,2023,1\nA,2022,2"), Write("answers.csv", answers)]).Column("sector"));

    [Fact]
    public void Three_digits_after_a_comma_are_not_presumed_to_be_grosze()
    {
        Assert.Contains("Give --decimal", Read("company;total_assets\nA;25,000").Messages);
        AssertFigures("liquidity_1=1.234", Read("company;liquidity_1\nA;1,234"));
    }

    [Theory]
    [InlineData("item,FY2024,units,source\nRevenue,5,$000s,10-K", "sales", "5000")]
    [InlineData("item,FY2024,units\nRevenue,5,000s", "sales", "5000")]
    [InlineData("Metric,2024\nNet Sales ($B),1.5", "sales", "1500000000")]
    [InlineData("firma,rok,zysk_netto_mln,aktywa_mln\nA,2024,2,30", "total_assets", "30000000")]
    public void A_unit_may_follow_the_figures_or_the_label(string table, string item, string expected) =>
        Assert.Equal([expected], Read(table).Column(item));

    [Theory]
    [InlineData("Depreciation,120\nAmortization,100", "220")]
    [InlineData("Amortization of intangible assets,100\nDepreciation expense,120\nAmortization of debt issuance costs,7", "220")]
    [InlineData("Depreciation and amortization,220\nAmortization of intangible assets,100", "220")]
    [InlineData("Depreciation,120\nAmortization of debt discount,7", "120")]
    public void Depreciation_takes_in_the_amortisation_of_intangible_assets(string lines, string expected) =>
        Assert.Equal([expected], Read(",2024\nRevenue,900\n" + lines).Column("depreciation"));

    [Fact]
    public void A_column_that_repeats_the_names_of_groups_holds_no_labels() => AssertFigures(
        "2024 cash=26 current_assets=48 total_assets=153",
        Read(",,2024\nCurrent assets,Cash,26\nCurrent assets,Other,22\nCurrent assets,Total current assets,48\nAssets,Total assets,153"));

    [Fact]
    public void Notes_that_are_payable_begin_no_note() => Assert.Equal(
        ["60"],
        Read(",2024\nTotal assets,100\nNotes/Short-Term Loans Payable,\nLoan,40\nTotal liabilities,40\nTotal equity,60").Column("equity"));

    [Theory]
    [InlineData("1/31/2016", "2016-05-01")]
    [InlineData("31/1/2016", "2016-01-05")]
    public void A_date_that_reads_two_ways_follows_the_others_in_its_column(string other, string expected) =>
        Assert.Contains(expected, Read($"company,as_of,total_assets\nA,{other},1\nB,5/1/2016,2").Column("period"));

    [Fact]
    public void Dates_tell_the_statements_of_a_long_table_apart() => Assert.Equal(
        ["2024-03-31 sales=5", "2025-03-31 sales=6"],
        Figures(Read("ticker,fiscal_date,metric,value\nA,Mar-2024,Revenue,5\nA,Mar-2025,Revenue,6")));

    [Fact]
    public void December_beside_a_January_of_its_size_is_a_month() =>
        Assert.Equal(["31", "31"], Read(",Dec-21,Jan-22\nRevenue,528,534").Column("period_days"));

    [Fact]
    public void A_mapped_label_that_no_table_has_is_reported()
    {
        var map = new Dictionary<string, string> { ["Obroty"] = "sales", ["Magazyn"] = "inventory" };

        var outcome = Read(";2023\nObroty;1", new() { Map = map });

        Assert.Equal(
            "warning: --map: No table has a line labelled 'Magazyn'. findsl statements lists the labels that were not understood.\n",
            outcome.Messages);
    }

    [Theory]
    [InlineData(";w tys. zł;\n", "")]
    [InlineData("w tys. zł;;\n", "")]
    [InlineData("", "\n;Dane w tys. zł;")]
    public void A_unit_over_or_under_a_column_of_companies_is_each_one_s(string over, string under) => Assert.Equal(
        ["5000", "6000"], Read($"company;Pozycja;2023\n{over}A;Aktywa razem;5\nB;Aktywa razem;6{under}").Column("total_assets"));

    [Theory]
    [InlineData("Kapitał własny|Zysk netto|Zobowiązania długoterminowe|Sprzedaż|Zysk netto", "Zysk netto", "net_profit=3")]
    [InlineData("Zobowiązania długoterminowe|kredyty i pożyczki|Zapasy", "kredyty i pożyczki|Zapasy", "inventory=3")]
    [InlineData("Przepływy pieniężne z działalności operacyjnej|Korekty razem|Amortyzacja|Zapasy", "Amortyzacja|Zapasy", "inventory=3")]
    public void A_company_in_a_long_table_does_not_stand_under_another_s_lines(string others, string own, string expected)
    {
        static string Lines(string company, string labels) =>
            string.Concat(labels.Split('|').Select(label => $"\n{company};2023;{label};3"));
        const string Header = "company;period;item;value";

        var figures = Figures(Read(Header + Lines("A", others) + Lines("B", own)))[1].Split(' ');

        Assert.Equal(Figures(Read(Header + Lines("B", own)))[0].Split(' '), figures);
        Assert.Contains(expected, figures);
    }
}
