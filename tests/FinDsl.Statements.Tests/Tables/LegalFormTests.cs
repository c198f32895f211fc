namespace FinDsl.Statements.Tests.Tables;

public class LegalFormTests : TableTest
{
    [Theory]
    [InlineData("Alfa sp. z o.o.", "limited_liability")]
    [InlineData("ERONTRANS SP. Z OO", "limited_liability")]
    [InlineData("Sample Company SP Z O.O.", "limited_liability")]
    [InlineData("Sample Company SP. Z O. O.", "limited_liability")]
    [InlineData("Alfa Sp.zo.o.", "limited_liability")]
    [InlineData("Alfa sp zoo", "limited_liability")]
    [InlineData("3M Poland Spółka z ograniczona odpowiedzialnością", "limited_liability")]
    [InlineData("HENPOL SP. Z O.O. W UPADŁOŚCI", "limited_liability")]
    [InlineData("Alfa spółka z o.o. (w likwidacji)", "limited_liability")]
    [InlineData("Wodociągi sp. z o.o. z siedzibą w Bielsku-Białej", "limited_liability")]
    [InlineData("\"JACK-POL\"Sp. z o.o.", "limited_liability")]
    [InlineData("Spółdzielnia Smaku sp. z o.o.", "limited_liability")]
    [InlineData("Faurecia Gorzów S.A.", "joint_stock")]
    [InlineData("TREFL SPÓŁKA AKCYJNA", "joint_stock")]
    [InlineData("Beta SA", "joint_stock")]
    [InlineData("Beta S. A. w restrukturyzacji", "joint_stock")]
    [InlineData("Zakłady w Policach S.A", "joint_stock")]
    [InlineData("Gamma P.S.A.", "simple_joint_stock")]
    [InlineData("GAMMA PROSTA SPÓŁKA AKCYJNA", "simple_joint_stock")]
    [InlineData("Gamma prosta S.A.", "simple_joint_stock")]
    [InlineData("Delta sp. z o.o. S.K.A.", "joint_stock_partnership")]
    [InlineData("Delta S.A. SKA", "joint_stock_partnership")]
    [InlineData("DELTA SPÓŁKA AKCYJNA SPÓŁKA KOMANDYTOWO - AKCYJNA", "joint_stock_partnership")]
    [InlineData("Delta sp. z o.o. sp.k.a.", "joint_stock_partnership")]
    [InlineData("Eta sp. z o.o. sp.k.", "limited_partnership")]
    [InlineData("Eta Sp. z o.o.Sp. K. w likwidacji", "limited_partnership")]
    [InlineData("ETA SP Z OO SP K", "limited_partnership")]
    [InlineData("Eta sp. z o.o. w Łodzi sp. kom.", "limited_partnership")]
    [InlineData("Eta S.A. i Wspólnicy s.k.", "limited_partnership")]
    [InlineData("VINTIS SPÓŁKA Z OGRANICZONĄ ODPOWIEDZIALNOŚCIĄ SPÓŁKA KOMANDYTOWA", "limited_partnership")]
    [InlineData("Nowak i Syn sp.j.", "general_partnership")]
    [InlineData("Jota sp. z o.o. spółka jawna", "general_partnership")]
    [InlineData("Lekarze Nowak sp.p.", "professional_partnership")]
    [InlineData("Kappa s.c.", "civil_partnership")]
    [InlineData("Okręgowa Spółdzielnia Mleczarska w Kole", "cooperative")]
    [InlineData("Fundacja Dobra", "other")]
    [InlineData("Centralny Instytut Programowania", "")]
    [InlineData("Karma dla PSA", "")]
    [InlineData("Auto z U.S.A.", "")]
    [InlineData("Auto U. S. A.", "")]
    [InlineData("KOWALSKI I SKA", "")]
    [InlineData("Oni tu są", "")]
    [InlineData("Mini Zoo", "")]
    [InlineData("Alfa GmbH", "")]
    [InlineData("Alfa S.A. Oddział w Polsce", "")]
    [InlineData("Alfa S.A. (dawniej Alfa sp. z o.o.)", "")]
    [InlineData("Alfa sp.k. sp. z o.o.", "")]
    [InlineData("Eta sp. z o.o. spółka", "")]
    [InlineData("Eta sp. z o.o. spółka komandyt", "")]
    [InlineData("Eta sp. z o.o. w Łodzi spółka komandyt", "")]
    [InlineData("Eta sp. z o.o. & Co. KG", "")]
    [InlineData("Nowak P. S.A.", "")]
    public void A_name_gives_its_form_or_none(string name, string form) => Assert.Equal(form, LegalForms.InName(name) ?? "");

    [Theory]
    [InlineData("Alfa sp. z o.o.", "limited_liability")]
    [InlineData("Alfa sp. z o.o. spółka komandytowo-akcyjna", "joint_stock_partnership")]
    [InlineData("Alfa sp. z o.o. sp.k.a.", "joint_stock_partnership")]
    [InlineData("Alfa S.A. SKA", "joint_stock_partnership")]
    [InlineData("ALFA SP Z OO I WSPÓLNICY SP K", "limited_partnership")]
    [InlineData("Alfa S.A. Oddział w Polsce", "")]
    public void A_title_gives_the_whole_name(string name, string form) =>
        Assert.Equal([form], Read($"Bilans {name} na dzień 31.12.2024\nPozycja;2024\nAktywa razem;5\nZapasy;1").Column("legal_form"));

    [Fact]
    public void A_cell_wins_over_the_name_and_a_strange_one_rejects_no_row()
    {
        var outcome = Read("""
            company;Forma prawna;sales
            Alfa S.A.;Sp. z o.o.;1
            Beta S.A.;;1
            Gamma;sp. z o.o. sp.k.;1
            Delta;GmbH;1
            Eta;Ltd;1
            """);

        Assert.Equal(["limited_liability", "joint_stock", "limited_partnership", "", ""], outcome.Column("legal_form"));
        Assert.Equal(Taken.All, outcome.Taken);
        Assert.Single(outcome.Findings);
        Assert.Contains("row 5, column Forma prawna: 'GmbH' is not a known legal form", outcome.Messages);
    }

    [Fact]
    public void A_filing_has_that_of_its_name_unless_a_table_gives_another()
    {
        var forms = Write("forms.csv", "NIP,legal_form\n1234567890,S.A.\n");

        Assert.Equal(["limited_liability", "limited_liability"], ReadFile(FilingXml.SampleFiling).Column("legal_form"));
        Assert.Equal(["joint_stock", "joint_stock"], ReadFiles([FilingXml.SampleFiling, forms]).Column("legal_form"));
    }
}
