namespace FinDsl.Statements.Tests.Tables;

public class LongTableTests : TableTest
{
    [Theory]
    [InlineData("company,period,item,value\nA,2023,inventory,1\nA,2023,sales,2000\nB,2022,inventory,3")]
    [InlineData("item,year,id,x\ninventory,2023,A,1\ninventory,2022,B,3\nsales,2023,A,2000\nsales,2022,B,")]
    [InlineData("Eksport\nLp.;Firma;Rok;Kod;Pozycja;Kwota\n1;A;2023;7;Zapasy;1\n2;;;8;Sprzedaż;2 000,00\n3;B;2022;7;Zapasy;3")]
    public void A_row_for_each_figure_is_read(string table)
    {
        var outcome = Read(table);

        Assert.Equal(["A", "B"], outcome.Column("company"));
        Assert.Equal(["2023 inventory=1 sales=2000", "2022 inventory=3"], Figures(outcome));
    }

    [Fact]
    public void Lines_keep_their_statement_and_unit() => AssertFigures(
        "2023 inventory=5000 depreciation_in_cash_flow=2 rounding_unit=1000",
        Read("""
            Rok;Sprawozdanie;Pozycja;Kwota;Jednostka
            2023;Rachunek przepływów;Zapasy;-1;zł
            2023;Rachunek przepływów;Amortyzacja;2;zł
            2023;Bilans;Zapasy;5;tys. zł
            """));

    [Theory]
    [InlineData("abc")]
    [InlineData("1,234")]
    public void A_bad_figure_rejects_its_statement_and_names_its_own_row(string figure)
    {
        var outcome = Read($"company,period,item,value\nA,2023,cash,1\nA,2023,sales,2\nB,2023,cash,3\nB,2023,sales,{figure}");

        Assert.Equal(Taken.Part, outcome.Taken);
        Assert.Equal(["A"], outcome.Column("company"));
        Assert.Contains("row 5, column value", outcome.Messages);
    }

    [Theory]
    [InlineData("Bilans za 2023\nFirma;Pozycja;Kwota\nA;Zapasy;5")]
    [InlineData("Firma;Alfa;NIP;brak\nPozycja;2023\nZapasy;5")]
    public void A_title_may_give_the_period_and_is_no_header(string table)
    {
        var outcome = Read(table);

        Assert.Equal(["2023"], outcome.Column("period"));
        Assert.Equal(["5"], outcome.Column("inventory"));
    }

    [Fact]
    public void A_figure_given_twice_is_reported() =>
        Assert.Contains("Rows 2 and 3 are both cash", Read("company,period,item,value\nA,2023,cash,1\nA,2023,cash,2").Messages);

    [Fact]
    public void Rows_past_the_head_are_read() => Assert.Equal(
        Enumerable.Range(0, 700).Select(number => $"{number}"),
        Read("id,item,value\n" + string.Join('\n', Enumerable.Range(0, 700).Select(number => $"c{number},cash,{number}"))).Column("cash"));
}
