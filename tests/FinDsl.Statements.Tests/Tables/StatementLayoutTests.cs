namespace FinDsl.Statements.Tests.Tables;

/// <summary>Invented statements in the layouts of the Accounting Act, of annual reports and of portals.</summary>
public class StatementLayoutTests : TableTest
{
    private const string BalanceSheet = """
        Przykład sp. z o.o.;;;;;;;;
        BILANS;;;;;;;;
        ;;sporządzony na dzień 31.12.2023;;;;;;
        ;;;;;;;;
        Lp.;AKTYWA;Nota;Stan na;;Lp.;PASYWA;Stan na;
        ;;;31.12.2023;01.01.2023;;;31.12.2023;01.01.2023
        1;2;3;4;5;6;7;8;9
        A.;Aktywa trwałe;;400;1;A.;Kapitał (fundusz) własny;500;1
        I.;Wartości niematerialne i prawne;1;30;1;I.;Kapitał (fundusz) podstawowy;420;1
        IV.;Inwestycje długoterminowe;2;7;1;VI.;Zysk (strata) netto;80;1
        2.;Wartości niematerialne i prawne;;7;1;B.;Zobowiązania i rezerwy na zobowiązania;500;1
        B.;Aktywa obrotowe;;600;1;II.;Zobowiązania długoterminowe;200;1
        II.;Należności krótkoterminowe;3;350;1;a);kredyty i pożyczki;150;1
        1.;Od jednostek powiązanych;;100;0;III.;Zobowiązania krótkoterminowe;300;1
        a);z tytułu dostaw i usług, o okresie spłaty:;;90;0;1.;Wobec jednostek powiązanych;40;0
        -;powyżej 12 miesięcy;;5;0;a);z tytułu dostaw i usług;40;0
        2.;Od pozostałych jednostek;;250;1;2.;Wobec pozostałych jednostek;260;1
        a);z tytułu dostaw i usług, o okresie spłaty:;;210;1;a);kredyty i pożyczki;60;0
        -;powyżej 12 miesięcy;;;;d);z tytułu dostaw i usług;170;1
        ;Aktywa razem;;1000;2;;Pasywa razem;1000;2
        """;

    private const string Income = """
        Rachunek zysków i strat (wariant porównawczy)
        Wyszczególnienie;2023;;2022;;Dynamika
        ;kwota;%;kwota;%;2023/2022
        A. Przychody netto ze sprzedaży i zrównane z nimi;2050;100;1999;100;102.5
        I. Przychody netto ze sprzedaży produktów;1500;73;1;1;1
        II. Zmiana stanu produktów;50;2;1;1;1
        IV. Przychody netto ze sprzedaży towarów i materiałów;500;25;1;1;1
        I. Amortyzacja;70;3;1;1;1
        II. Zużycie materiałów i energii;2021;;2020;;
        G. Przychody finansowe;9;1;1;1;1
        II. Odsetki, w tym:;8;1;1;1;1
        H. Koszty finansowe;25;1;1;1;1
        I. Odsetki, w tym:;21;1;1;1;1
        L. Zysk (strata) netto (I-J-K);80;4;1;1;1
        """;

    private const string CashFlow = """
        Treść;01.01.2023 - 31.12.2023;01.01.2022 - 31.12.2022
        A. Przepływy środków pieniężnych z działalności operacyjnej;;
        I. Zysk (strata) netto;81;1
        II. Korekty razem;40;1
        1. Amortyzacja;71;1
        Zapasy;-31;1
        III. Przepływy pieniężne netto z działalności operacyjnej (I±II);121;1
        C. Przepływy środków pieniężnych z działalności finansowej;;
        I. Wpływy;103;1
        2. Kredyty i pożyczki;100;1
        Odsetki;3;1
        II. Wydatki;20;1
        8. Odsetki;20;1
        """;

    private const string Expected = """
        2023-12-31 fixed_assets=400 intangible_assets=30 current_assets=600 short_term_receivables=350 trade_receivables=300
        trade_receivables_over_12m=5 total_assets=1000 equity=500 share_capital=420 net_profit_in_equity=80 total_liabilities=500
        long_term_liabilities=200 long_term_loans=150 short_term_liabilities=300 trade_payables=210 short_term_loans=60 total_loans=210
        total_equity_and_liabilities=1000 sales_and_equivalents=2050 sales=2000 change_in_products=50 depreciation=70 financial_income=9
        financial_costs=25 interest_expense=21 net_profit=80 depreciation_in_cash_flow=71 operating_cash_flow=121 interest_paid=20
        period_days=365 legal_form=limited_liability
        """;

    [Fact]
    public async Task The_sheets_of_a_workbook_make_one_statement_for_each_year()
    {
        var book = await WriteWorkbook(
            ("Kadry", "Pracownik;Wynagrodzenia;Koszty osobowe\nA;5;6"), ("Bilans", BalanceSheet), ("RZiS", Income), ("Arkusz3", CashFlow));
        var outcome = ReadFile(book);

        AssertFigures(Expected, outcome);
        Assert.Equal(["2023-12-31", "2022-12-31"], outcome.Column("period"));
        Assert.Contains("Passed over: no statements: Kadry.", outcome.Messages);
        Assert.Equal("Bilans!D15 + D18", Trace(book).OriginOf("trade_receivables", "2023-12-31").Within.English);
        Assert.Equal(["", ""], ReadFile(book, new() { Sheet = "rzis" }).Column("total_assets"));
        AssertRefused(ReadFile(book, new() { Sheet = "Noty" }), "The workbook has: Kadry, Bilans, RZiS, Arkusz3.");
    }

    [Fact]
    public void Statements_stacked_on_one_sheet_make_the_same() =>
        AssertFigures(Expected, Read($"{BalanceSheet}\n\n{Income}\n\n{CashFlow}"));

    [Fact]
    public void An_annual_report_has_headings_totals_and_costs_in_brackets() => AssertFigures(
        """
        2023-12-31 tangible_assets=700000 fixed_assets=710000 inventory=100000 short_term_receivables=190000 trade_receivables=190000
        current_assets=290000 total_assets=1000000 share_capital=550000 minority_interest=50000 equity=550000 long_term_loans=150000
        long_term_liabilities=160000 short_term_loans=40000 trade_payables=200000 total_loans=190000 short_term_liabilities=240000
        current_liabilities=240000 total_liabilities=400000 sales=1200000 cost_of_goods_sold=900000 gross_profit_on_sales=300000
        financial_costs=20000 pre_tax_profit=-10000 income_tax=-2000 net_profit=-8000 rounding_unit=1000
        """,
        Read("""
            Consolidated statement of financial position
            (in PLN thousand)
            ,Note,31 December 2023,31 December 2022 (restated)
            ASSETS
            Non-current assets
            "Property, plant and equipment",12.1,700,1
            Trade and other receivables,14,10,1
            ,,710,2
            Current assets
            Inventories,13,100,1
            Trade and other receivables,14,190,1
            Total current assets,,290,2
            TOTAL ASSETS,,"1,000",4
            Equity
            Share capital,,550,1
            Non-controlling interests,,50,1
            Total equity,,600,2
            Non-current liabilities
            Borrowings,,150,1
            Trade and other payables,,10,-
            Total non-current liabilities,,160,1
            Current liabilities
            Borrowings,,40,-
            Trade and other payables,,200,1
            Total current liabilities,,240,1
            Total liabilities,,400,2
            Consolidated statement of profit or loss
            ,Note,31 December 2023,31 December 2022 (restated)
            Revenue,,"1,200",9
            Cost of sales,,(900),(5)
            Gross profit,,300,4
            Finance costs,,(20),(1)
            Profit (loss) before tax,,(10),3
            Income tax,,2,(1)
            Profit (loss) for the year,,(8),2
            Non-controlling interests,,(1),1
            Earnings per share,,(0.08),0.02
            """));

    [Fact]
    public void A_portal_s_total_revenue_is_sales_and_its_operating_expense_is_not_all_costs()
    {
        var outcome = Read("""
            Breakdown,TTM,12/31/2023
            Total Revenue,110,100
            Cost of Revenue,70,60
            Gross Profit,40,40
            Operating Expense,15,15
            Net Income Common Stockholders,20,--
            """);

        Assert.Equal("2023-12-31 sales=100 cost_of_goods_sold=60 gross_profit_on_sales=40", Figures(outcome)[1]);
        Assert.Contains("'Operating Expense' is smaller than cost_of_goods_sold", outcome.Messages);
    }

    [Fact]
    public void A_profit_that_is_sales_less_their_cost_is_gross_whatever_it_is_called() => AssertFigures(
        "2023 sales=100 cost_of_goods_sold=60 gross_profit_on_sales=40 selling_costs=15",
        Read(";2023\nPrzychody ze sprzedaży;100\nKoszt własny sprzedaży;60\nZysk ze sprzedaży;40\nKoszty sprzedaży;15"));

    [Fact]
    public void A_line_larger_than_its_parent_is_not_its_part()
    {
        var outcome = Read(";2023\nZobowiązania długoterminowe;10\nKredyty i pożyczki;70");

        AssertFigures("2023 long_term_liabilities=10", outcome);
        Assert.Contains("'Kredyty i pożyczki' stands under long_term_liabilities but is larger", outcome.Messages);
    }

    [Fact]
    public void In_a_short_list_net_profit_is_net_profit_wherever_it_stands() => AssertFigures(
        "2023 sales=9 operating_cash_flow=4 inventory=3 equity=5 net_profit=2 net_profit_in_equity=2 total_liabilities=7",
        Read(";2023\nPrzychody ze sprzedaży;9\nPrzepływy operacyjne;4\nZapasy;3\nKapitał własny;5\nZysk netto;2\nZobowiązania;7"));

    [Fact]
    public void Of_a_repeated_label_the_first_wins_and_both_are_named()
    {
        var outcome = Read("AKTYWA;2022;2023\nI. Zapasy;1;2\nTowary;1;2\n1. Zapasy;3;4");

        Assert.Equal(["2022 inventory=1", "2023 inventory=2"], Figures(outcome));
        Assert.Contains("Rows 2 and 4 are both inventory: 'I. Zapasy' and '1. Zapasy'. The first is used.", outcome.Messages);
    }

    [Theory]
    [InlineData("Bilans na dzień 31.12.2023\n;Rok bieżący;Rok poprzedni\nZapasy;1;2", "2023-12-31 inventory=1|2022-12-31 inventory=2")]
    [InlineData("Pozycja;Poprzedni rok obrotowy;Bieżący rok obrotowy\nZapasy;1;2", "inventory=2")]
    [InlineData(";Kwota;;Struktura;\n;2022;2023;2022;2023\nZapasy;1;2;3;4", "2022 inventory=1|2023 inventory=2")]
    [InlineData(";w tys. EUR;w tys. PLN\n;2023;2023\nZapasy;1;4", "2023 inventory=4000 rounding_unit=1000")]
    [InlineData(";od 01.07.2022\n;do 30.06.2023\nZapasy;1", "2023-06-30 inventory=1 period_days=365")]
    [InlineData(";31 grudnia;\n;2023;2022\nZapasy;1;2", "2023-12-31 inventory=1|2022-12-31 inventory=2")]
    [InlineData(";01.10.2023-31.12.2023;01.01.2023-31.12.2023\nSprzedaż;1;4", "2023-12-31 sales=4 period_days=365")]
    [InlineData(";2022;2023\nZapasy;2015;2016\nTowary;2015;2016\nSprzedaż;1;2", "2022 inventory=2015 sales=1|2023 inventory=2016 sales=2")]
    [InlineData("Pozycja;j.m.;2023\nZapasy;tys. zł;1,1\nZatrudnienie;osoby;7", "2023 inventory=1100 employees=7 rounding_unit=1000")]
    [InlineData(";2023\nZapasy;2\n* dane w mln zł;", "2023 inventory=2000000 rounding_unit=1000000")]
    [InlineData("Pozycja;Wartość\nZapasy;2\nBranża;handel", "sector=trade inventory=2")]
    [InlineData("PKD;46.90.Z\n;2022;2023\nZapasy;1;2", "2022 sector=trade inventory=1|2023 sector=trade inventory=2")]
    [InlineData("company;A;B\nperiod;2023;2023\ninventory;1;2", "2023 inventory=1|2023 inventory=2")]
    [InlineData("Spółka;Pozycja;2023\nA;Zapasy;1\n;Sprzedaż;5\nB;Zapasy;2", "2023 inventory=1 sales=5|2023 inventory=2")]
    [InlineData("Firma;Rok;Bilans;\n;;Zapasy;Gotówka\n;;tys. zł;tys. zł\nA;2023;1;2", "2023 inventory=1000 cash=2000 rounding_unit=1000")]
    [InlineData("Rok;Zapasy\n2023;1\n\nRZiS\nRok;Sprzedaż\n2023;2\nŹródło: dane spółki", "2023 inventory=1 sales=2")]
    [InlineData(";2022 (gru 22)\nData publikacji;2023-03-01\nZapasy;1 000 r/r +5.00%", "2022 inventory=1000")]
    [InlineData("Bilans 2023\nPozycja;Stan na początek roku;Stan na koniec roku\nZapasy;1;2", "2022 inventory=1|2023 inventory=2")]
    [InlineData("Bilans 2023\nAKTYWA;Kwota;PASYWA;Kwota\nZapasy;1;Kapitał własny;2", "2023 inventory=1 equity=2")]
    [InlineData(";2022;2023\nZapasy;1;2\nAnaliza pionowa;2022;2023\nAktywa razem;1;1", "2022 inventory=1|2023 inventory=2")]
    [InlineData("Kraków, dnia 28.03.2024\nBilans za rok 2023\n;Rok poprzedni;Rok bieżący\nZapasy;1;2", "2022 inventory=1|2023 inventory=2")]
    [InlineData("Bilans\nNa dzień 31.12.2023\nOpis;BO;BZ\nZapasy;1;2", "2022-12-31 inventory=1|2023-12-31 inventory=2")]
    [InlineData(";Okresy poprzednie;;Okres bieżący\n;2021;2022;2023\nZapasy;1;2;3", "2021 inventory=1|2022 inventory=2|2023 inventory=3")]
    [InlineData(";2023;2022\nKoniec;2023-06-30;2022-06-30\nŹródło;KRS;KRS\nZapasy;1;2", "2023-06-30 inventory=1|2022-06-30 inventory=2")]
    [InlineData(";2023\nWaluta;PLN\nJednostka;1000\nBilans\nZapasy;2", "2023 inventory=2000 rounding_unit=1000")]
    [InlineData(";2023;;\n;Brutto;Umorzenie;Netto\nAktywa trwałe;9;2;7", "2023 fixed_assets=7")]
    [InlineData(";2023;;\n;Hurt;Detal;Razem\nSprzedaż;4;5;9", "2023 sales=9")]
    [InlineData("Balance sheet, in thousands;2023 CNY;2023 USD\nInventory;7;1", "2023 inventory=7000 rounding_unit=1000")]
    [InlineData(";2023\nZapasy;1\nGotówka;12%", "2023 inventory=1")]
    [InlineData("Firma;Rok;Zapasy\n-;-;mln zł\nA;2023;1\nRazem;;1", "2023 inventory=1000000 rounding_unit=1000000")]
    public void Headers_come_in_many_shapes(string table, string expected)
    {
        var outcome = Read(table);

        Assert.Equal((Taken.All, expected), (outcome.Taken, string.Join('|', Figures(outcome))));
    }
}
