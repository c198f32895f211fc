namespace FinDsl.Statements.Tests.Tables;

/// <summary>Workbooks with more than one company's statements in them.</summary>
public class ChoosingTests : TableTest
{
    private const string Assets = "Aktywa trwałe;510;480\nAktywa obrotowe;390;330\nZapasy;120;110\nAktywa razem;900;810";
    private const string Claims = "Kapitał własny;350;290\nZobowiązania krótkoterminowe;370;310\nPasywa razem;900;810";
    private const string Income = "Przychody ze sprzedaży;1700;1500\nZysk z działalności operacyjnej;95;70\nZysk netto;60;45";
    private const string Years = "Pozycja;2023;2022\n";
    private const string BalanceSheet = Years + Assets + "\n" + Claims;
    private const string Whole = BalanceSheet + "\n" + Income;

    private const string Figures2023 = "2023 fixed_assets=510 current_assets=390 inventory=120 total_assets=900 equity=350 "
        + "short_term_liabilities=370 total_equity_and_liabilities=900 sales=1700 operating_profit=95 net_profit=60";

    [Theory]
    [InlineData("Średnia branży", Years + "Zobowiązania razem;55;50\nEBIT;9;8")]
    [InlineData("Arkusz2", Years + "Aktywa razem;77;70\nZobowiązania razem;55;50\nEBIT;9;8")]
    [InlineData("Arkusz2", Years + "Zobowiązania razem;55;50\nEBIT;9;8")]
    [InlineData("Arkusz2", Years + "Amortyzacja;5;4\nRezerwy;3;2")]
    [InlineData("Nota 7", Years + "Zapasy;120;110\nNależności z tytułu dostaw i usług;30;20")]
    [InlineData("Table 9", "14.2. Podatek odroczony\n" + Years + "Zapasy;120;110\nAmortyzacja;5;4")]
    [InlineData("Leases", "Leases (Details) - $ in Thousands;2023;2022\nInterest expense;4;3")]
    [InlineData("Prognoza", "Pozycja;2023;2024\nPrzychody ze sprzedaży;1700;1900\nAmortyzacja;40;50")]
    [InlineData("Struktura", Years + "Aktywa razem;100;100\nZapasy;13.3;13.6\nGotówka;5;6")]
    [InlineData("Ryzyko", "w tys. EUR\n" + Years + "Środki pieniężne;20;18")]
    [InlineData("Spółki zależne", "Nazwa podmiotu;Kapitał własny;Zysk netto\nInna sp. z o.o.;10;1")]
    public async Task Another_table_does_not_stand_in_before_or_after_the_statements(string sheet, string text)
    {
        foreach (var sheets in new[] { new[] { ("Dane", Whole), (sheet, text) }, [(sheet, text), ("Dane", Whole)] })
        {
            var outcome = ReadFile(await WriteWorkbook(sheets));

            AssertFigures(Figures2023, outcome);
            Assert.Equal(["2023", "2022"], outcome.Column("period"));
            Assert.Matches($"Passed over: [^.]*{sheet}", outcome.Messages);
        }
    }

    [Theory]
    [InlineData("Nota 12. Podatek odroczony")]
    [InlineData("Średnia dla branży")]
    [InlineData("Tytuł;Aktywo;Rezerwa")]
    public void Nor_does_one_under_the_same_header(string title) =>
        AssertFigures(Figures2023, Read($"{Whole}\n{title}\nAmortyzacja;5;4\nRezerwy;3;2"));

    [Fact]
    public async Task A_table_that_shares_a_total_fills_gaps() => AssertFigures(
        Figures2023 + " depreciation=40",
        ReadFile(await WriteWorkbook(("Dane", Whole), ("Inne", Years + "Zysk z działalności operacyjnej;95;70\nAmortyzacja;40;35"))));

    [Fact]
    public async Task Facts_from_outside_the_statements_need_no_tie() => AssertFigures(
        Figures2023 + " employees=12", ReadFile(await WriteWorkbook(("Dane", Whole), ("Kadry", Years + "Zatrudnienie;12;11"))));

    [Fact]
    public async Task Naming_the_sheets_ties_them()
    {
        var book = await WriteWorkbook(("Dane", Whole), ("Inne", Years + "Amortyzacja;40;35"), ("Jeszcze", Years + "Gotówka;1;1"));

        AssertFigures(Figures2023, ReadFile(book));
        AssertFigures(Figures2023 + " depreciation=40", ReadFile(book, new() { Sheets = ["Dane", "Inne"] }));
    }

    [Fact]
    public async Task Each_part_may_have_a_sheet_of_its_own() => AssertFigures(
        Figures2023,
        ReadFile(await WriteWorkbook(
            ("Aktywa", Years + Assets), ("Kapitały", Years + "Kapitał własny;350;290\nPasywa razem;900;810"),
            ("Zobowiązania", Years + "Zobowiązania krótkoterminowe;370;310"), ("Przychody", Years + "Przychody ze sprzedaży;1700;1500"),
            ("Wynik", Years + "Zysk z działalności operacyjnej;95;70\nZysk netto;60;45"))));

    [Theory]
    [InlineData(Years)]
    [InlineData("")]
    public async Task A_statement_goes_on_over_sheets_with_or_without_its_header(string header)
    {
        var book = await WriteWorkbook(
            ("Table 1", $"Bilans\n{Years}{Assets}\nKapitał własny;350;290\nZobowiązania krótkoterminowe;370;310\n"
                + "z tytułu dostaw i usług;100;90"),
            ("Table 2", $"{header}z tytułu dostaw i usług;150;140\nKredyty i pożyczki;120;80\nPasywa razem;900;810"));

        Assert.Equal(["250", "230"], ReadFile(book).Column("trade_payables"));
        Assert.Equal(["120", "80"], ReadFile(book).Column("short_term_loans"));
        Assert.Matches("^Table 2!B[23]$", Trace(book).OriginOf("short_term_loans", "2023").Within.English);
    }

    [Theory]
    [InlineData("Arkusz1", "Kwiat S.A.\n", "Arkusz2", "Bilans Liść sp. z o.o. na dzień 31.12.2023\n", "Kwiat S.A.", "Liść sp. z o.o.")]
    [InlineData("Arkusz1", "Nazwa firmy;Kwiat\n", "Arkusz2", "Nazwa firmy;Liść\n", "Kwiat", "Liść")]
    [InlineData("Kwiat", "", "Liść", "", "Kwiat", "Liść")]
    [InlineData("Jednostkowe", "", "Skonsolidowane", "", "firm (separate)", "firm (consolidated)")]
    public async Task Sheets_titled_as_different_companies_are_different_companies(
        string sheet, string title, string otherSheet, string otherTitle, string company, string other)
    {
        var outcome = ReadFile(await WriteWorkbook((sheet, title + Whole), (otherSheet, otherTitle + Times(3, Whole))));

        Assert.Equal([company, company, other, other], outcome.Column("company"));
        Assert.Equal(["1700", "1500", "5100", "4500"], outcome.Column("sales"));
    }

    [Fact]
    public async Task Each_company_keeps_its_own_income_statement_whichever_is_fuller()
    {
        var outcome = ReadFile(await WriteWorkbook(
            ("Bilans Kwiat", BalanceSheet), ("Bilans Liść", Times(3, BalanceSheet)),
            ("RZiS Liść", Times(3, Years + Income + "\nAmortyzacja;40;35")), ("RZiS Kwiat", Years + Income)));

        Assert.Equal(["900", "810", "2700", "2430"], outcome.Column("total_assets"));
        Assert.Equal(["1700", "1500", "5100", "4500"], outcome.Column("sales"));
    }

    [Fact]
    public async Task Where_no_title_tells_two_apart_there_is_no_figure()
    {
        var book = await WriteWorkbook(("Arkusz1", Whole), ("Arkusz2", Times(3, Whole)));

        AssertRefused(ReadFile(book), "none gives figures: Arkusz1, Arkusz2. Choose with --sheet");
        AssertFigures(Figures2023, ReadFile(book, new() { Sheet = "Arkusz1" }));
    }

    [Fact]
    public async Task The_company_option_does_not_blend_two_companies() => AssertRefused(
        ReadFile(await WriteWorkbook(("Kwiat SA", Whole), ("Liść SA", Times(3, Whole))), new() { Company = "X" }), "Choose with --sheet");

    [Fact]
    public async Task Of_two_income_statements_the_profit_in_equity_chooses_or_nothing_does()
    {
        (string, string)[] incomes = [("RZiS", Times(3, Years + Income)), ("RZiS (2)", Years + Income)];
        var withProfit = BalanceSheet.Replace("Zobowiązania kr", "Zysk netto;60;45\nZobowiązania kr");

        Assert.Equal(["1700", "1500"], ReadFile(await WriteWorkbook([("Bilans", withProfit), .. incomes])).Column("sales"));
        var untied = ReadFile(await WriteWorkbook([("Bilans", BalanceSheet), .. incomes]));
        Assert.Equal(["", ""], untied.Column("sales"));
        Assert.Contains("RZiS, RZiS (2). Choose with --sheet", untied.Messages);
    }

    [Fact]
    public async Task A_figure_on_which_two_copies_differ_is_unknown()
    {
        var outcome = ReadFile(await WriteWorkbook(("Dane", Whole), ("Kopia", Whole.Replace("Zapasy;120", "Zapasy;210"))));

        Assert.Equal(["", "110"], outcome.Column("inventory"));
        Assert.Contains("2023 inventory is 210 here, but 120 in firm.xlsx [Dane]", outcome.Messages);
    }

    [Fact]
    public async Task The_balance_sheet_that_adds_up_is_taken() => AssertFigures(
        Figures2023,
        ReadFile(await WriteWorkbook(("Arkusz1", Times(3, Whole).Replace("Pasywa razem;2700", "Pasywa razem;2000")), ("Arkusz2", Whole))));

    [Fact]
    public async Task A_year_s_own_sheet_wins_over_the_next_year_s_restated_column()
    {
        var earlier = Whole.Replace("2023;2022", "2021;2022").Replace(";1500", ";1520").Replace(";45", ";47");
        var outcome = ReadFile(await WriteWorkbook(("2023", Whole), ("2022", earlier)));

        Assert.Equal(["2023", "2022", "2021"], outcome.Column("period"));
        Assert.Equal(["1700", "1520", "1700"], outcome.Column("sales"));
    }

    [Theory]
    [InlineData("Wybrane dane finansowe\nw tys. zł\n", 1, "900000")]
    [InlineData("Wybrane dane finansowe\nw zł\n", 1000, "900000")]
    [InlineData("Wybrane dane finansowe\n", 1000, "900000")]
    [InlineData("Wybrane dane finansowe\nw zł\n", 1, "900")]
    public async Task Shared_figures_give_a_table_its_unit(string title, int factor, string assets)
    {
        var summary = title + Times(factor, Years + "Aktywa razem;900;810\nZysk netto;60;45");
        var outcome = ReadFile(await WriteWorkbook(
            ("Skrót", summary), ("Nota 3", "w tys. EUR\n" + Years + "Gotówka;2;3"), ("Bilans", BalanceSheet), ("RZiS", Years + Income)));

        Assert.Equal((assets, assets.Replace("900", "1700")), (outcome.Column("total_assets")[0], outcome.Column("sales")[0]));
    }

    [Theory]
    [InlineData("w tys. zł\n")]
    [InlineData("")]
    public async Task A_statement_whose_unit_cannot_be_the_other_s_gives_no_figures(string unit)
    {
        var outcome = ReadFile(await WriteWorkbook(("Bilans", unit + BalanceSheet), ("RZiS", Times(1000, Years + Income))));

        Assert.Equal(["", ""], outcome.Column("sales"));
        Assert.Contains("so they give no figures: RZiS. State each table's unit", outcome.Messages);
    }

    [Fact]
    public void An_amount_in_a_sentence_is_no_unit() =>
        AssertFigures(Figures2023, Read($"Spółka ma limit kredytowy do 3 mln zł.\n{Whole}\nW maju spółka zaciągnęła kredyt na 2 mln zł."));

    [Fact]
    public async Task A_forecast_is_read_only_when_asked_for()
    {
        var book = await WriteWorkbook(("Opis", "Biznesplan"), ("Prognoza", Whole));

        AssertRefused(ReadFile(book), "forecasts: Prognoza");
        AssertFigures(Figures2023, ReadFile(book, new() { Sheet = "Prognoza" }));
    }

    [Fact]
    public async Task An_analysis_that_names_nobody_is_no_second_company()
    {
        var book = await WriteWorkbook(
            ("Bilans", "Kwiat S.A.\n" + BalanceSheet), ("RZiS", Years + Income),
            ("Analiza pozioma", Times(3, BalanceSheet + "\n" + Income)));

        Assert.Equal(["firm", "firm"], ReadFile(book).Column("company"));
    }

    /// <summary>The same table with every figure under its header multiplied.</summary>
    private static string Times(int factor, string table) => string.Join('\n', table.Split('\n').Select(line => line + "\n" == Years
        ? line
        : string.Join(';', line.Split(';').Select(cell => int.TryParse(cell, out var figure) ? $"{figure * factor}" : cell))));
}
