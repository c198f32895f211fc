using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class FormTests : FilingTest
{
    [Fact]
    public void A_line_left_out_is_zero_and_a_line_that_the_form_lacks_is_unknown()
    {
        var statement = Read(Filing(Balance() + Income("A=0")))[0];

        Assert.Equal([100, 0, null, null, null], Items(statement, "total_assets cash minority_interest cost_of_goods_sold capex"));
        Assert.Null(statement.Previous);
    }

    [Theory]
    [InlineData(".5", 0.5)]
    [InlineData("+7.", 7)]
    [InlineData("-0012.30", -12.3)]
    [InlineData("1.0999999999", 1.1)]
    [InlineData("123456789012.34", 123456789012.34)]
    [InlineData("1&#50;&#x2E;5&#13;", 12.5)]
    public void An_amount_is_any_XML_decimal(string text, double amount) =>
        Assert.Equal(amount, Read(Filing(Balance($"Aktywa={text}")))[0]["total_assets"]);

    [Fact]
    public void Thousands_become_zloty_in_both_years()
    {
        var statement = Read(Filing(Balance("Aktywa=12/7"), root: "JednostkaInnaWTys"))[0];

        Assert.Equal([12_000, 1000, 366], Items(statement, "total_assets rounding_unit period_days"));
        Assert.Equal([7000, 1000, null], Items(statement.Previous!, "total_assets rounding_unit period_days"));
    }

    [Theory]
    [InlineData("JednostkaInnaWZlotych", "Bilans", 12)]
    [InlineData("JednostkaMalaWZlotych", "BilansJednostkaMalaWZlotych", 12)]
    [InlineData("SkonsolidowanaJednostkaInnaWZlotych", "Bilans", 12)]
    [InlineData("JednostkaInnaWTysiacachZlotych", "Bilans", 12_000)]
    public void A_root_may_end_in_its_unit(string root, string balance, double assets) =>
        Assert.Equal(assets, Read(Filing(Balance("Aktywa=12", balance), root: root))[0]["total_assets"]);

    [Fact]
    public void A_root_for_zloty_under_a_header_for_thousands_gets_a_warning()
    {
        var text = Filing(Balance("Aktywa=12") + Income("A=0"), root: "JednostkaInnaWZlotych")
            .Replace("</Naglowek>", "<KodSprawozdania>SprFinJednostkaInnaWTysiacach</KodSprawozdania></Naglowek>");

        Assert.Contains("the header says thousands", Assert.Single(Read(text).Findings).ToString());
    }

    [Theory]
    [InlineData("<PozycjaUszczegolawiajaca_1>", "</PozycjaUszczegolawiajaca_1>", "</Aktywa>")]
    [InlineData("<P_ID_2>", "</P_ID_2>", "</JednostkaInna>")]
    [InlineData("", "", "</Aktywa>")]
    [InlineData("", "", "</Naglowek>")]
    [InlineData("", "", "</Dokument>")]
    public void Detail_lines_may_be_nested_thousands_deep(string open, string close, string before)
    {
        var chain = string.Concat(Enumerable.Repeat("<Podpozycja>", 9000)) + string.Concat(Enumerable.Repeat("</Podpozycja>", 9000));
        var text = $"<Dokument>{Filing(Balance("Aktywa=12 Pasywa=13"))}</Dokument>".Replace(before, open + chain + close + before);

        Assert.Equal([12, 13], Items(Read(text)[0], "total_assets total_equity_and_liabilities"));
    }

    [Theory]
    [InlineData("JednostkaInna", "WprowadzenieDoSprawozdaniaFinansowego", "<P_8>12.50</P_8><P_9>1</P_9>", 12.5)]
    [InlineData("JednostkaInnaWTys", "WprowadzenieDoSprawozdaniaFinansowego", "<P_8>2</P_8><P_9>1</P_9>", 2.0)]
    [InlineData("JednostkaMikro", "WprowadzenieDoSprawozdaniaFinansowegoJednostkaInna", "<P_8>3</P_8><P_9>2</P_9>", 3.0)]
    [InlineData("JednostkaMala", "WprowadzenieDoSprawozdaniaFinansowegoJednostkaMala", "<P_7>7</P_7><P_8>2</P_8>", 7.0)]
    [InlineData("JednostkaMikro", "InformacjeOgolneJednostkaMikro", "<P_7>0</P_7><P_8>2</P_8>", 0.0)]
    [InlineData("JednostkaMikro", "InformacjeOgolneJednostkaMikro", "<P_7/><P_8>2</P_8>", null)]
    [InlineData("JednostkaInna", "WprowadzenieDoSprawozdaniaFinansowego", "<P_8><NazwaPozycji>5</NazwaPozycji></P_8>", null)]
    [InlineData("JednostkaOp", "WprowadzenieDoSprawozdaniaFinansowegoJednostkaOp", "<P_6>4.25</P_6><P_7>2</P_7>", 4.25)]
    [InlineData("SkonsolidowanaJednostkaInna", "Wprowadzenie", "<P_13>Brak</P_13><P_14>310</P_14><P_15>1</P_15>", 310.0)]
    [InlineData("SkonsolidowanaJednostkaInna", "Wprowadzenie", "<P_14>2</P_14><P_15>1</P_15>", null)]
    public void Wariant_2_gives_the_years_employment(string root, string introduction, string points, double? employees)
    {
        var text = Filing($"<{introduction}>{points}</{introduction}>{Balance("Aktywa=2/1")}", 2025, root)
            .Replace("</Naglowek>", "<WariantSprawozdania>2</WariantSprawozdania></Naglowek>");

        var statement = Read(text)[0];

        Assert.Equal((employees, null), (statement["employees"], statement.Previous!["employees"]));
    }

    [Fact]
    public void A_non_profit_has_its_own_lines_and_its_own_point_about_going_concern()
    {
        const string introduction = """
            <WprowadzenieDoSprawozdaniaFinansowegoJednostkaOp><P_1><P_1C>111-222-33-44</P_1C></P_1>
            <P_4><P_4A>true</P_4A><P_4B>false</P_4B></P_4><P_5><P_5A>true</P_5A><P_5B>true</P_5B></P_5>
            </WprowadzenieDoSprawozdaniaFinansowegoJednostkaOp>
            """;
        var income = Lines("A=100 B=60 C=40 D=30 E=20 F=10 G=15 H=35 I=4 J=2 K=1 L=3 M=35 N=5 O=30");
        var body = $"{introduction}{Balance("Aktywa=9 Pasywa_A_III=4", "BilansJednostkaOp")}<RZiSJednostkaOp>{income}</RZiSJednostkaOp>";

        var statement = Read(Filing(body, root: "JednostkaOp"))[0];

        Assert.Equal("1112223344", statement.Company);
        Assert.Equal(
            [130, 95, 37, 30, 4, null, 1],
            Items(statement, "sales operating_costs operating_profit net_profit prior_years_profit cash going_concern_threat"));
    }

    [Fact]
    public void A_micro_entity_may_give_its_result_in_G_and_is_told_what_it_lacks()
    {
        var income = $"<RZiSJednostkaMikro>{Lines("A=50 A_1=5 B=30 G=20")}</RZiSJednostkaMikro>";

        var read = Read(Filing(Balance(name: "BilansJednostkaMikro") + income, root: "JednostkaMikro"));

        Assert.Equal([45, 20, null], Items(read[0], "sales net_profit short_term_liabilities"));
        Assert.Contains("cannot feed most models", Assert.Single(read.Findings).ToString());
    }

    [Fact]
    public void A_direct_cash_flow_has_no_depreciation()
    {
        var lines = Lines("A_II_1=70 A_III=8 B_II=3 B_II_1=3 B_III=-3");
        var cashFlow = $"<RachPrzeplywow><PrzeplywyBezp>{lines}</PrzeplywyBezp></RachPrzeplywow>";

        Assert.Equal([8, 3, null], Items(Read(Filing(Balance() + cashFlow))[0], "operating_cash_flow capex depreciation_in_cash_flow"));
    }

    [Fact]
    public void The_filers_own_lines_and_restated_amounts_are_not_read()
    {
        var own = $"<PozycjaUszczegolawiajaca_1><KwotyPozycji><KwotaA>7</KwotaA></KwotyPozycji>{Lines("Aktywa_A=7")}"
            + "</PozycjaUszczegolawiajaca_1>";
        var assets = $"<Aktywa><KwotaA>10</KwotaA><KwotaB>9</KwotaB><KwotaB1>8</KwotaB1>{own}</Aktywa>";

        var statement = Read(Filing($"<Bilans>{assets}</Bilans>"))[0];

        Assert.Equal((10, 0, 9), (statement["total_assets"], statement["fixed_assets"], statement.Previous!["total_assets"]));
    }

    [Theory]
    [InlineData("A=900 B=1000 B_I=50 C=-100 F=-100 I=-100 J=-20 L=-80", false)]
    [InlineData("A=900 B=-1000 B_I=-50 C=-100 F=-100 I=-100 J=20 L=-80", true)]
    [InlineData("A=900 B=-1000 B_I=-50 C=-100 F=-100 I=-100 J=-20 L=-80", true)]
    public void Negative_costs_are_told_from_the_subtotals_so_a_tax_credit_stays_one(string lines, bool turned)
    {
        var read = Read(Filing(Balance() + Income(lines)));

        Assert.Equal([1000, 50, -20, -80], Items(read[0], "operating_costs depreciation income_tax net_profit"));
        Assert.Equal(turned ? 1 : 0, read.Findings.Count);
    }

    [Fact]
    public void A_loss_written_without_its_minus_does_not_turn_the_costs()
    {
        var read = Read(Filing(Balance() + Income("B=100 C=100 F=100 I=100 L=100")));

        Assert.Equal(100, read[0]["operating_costs"]);
        Assert.Contains("C = A - B does not hold", Assert.Single(read.Findings).ToString());
    }

    [Theory]
    [InlineData("true", "true", 0)]
    [InlineData("true", "false", 1)]
    [InlineData("0", "1", 1)]
    [InlineData("1", "1", 0)]
    [InlineData("1", "2", 1)]
    public void Either_no_is_a_threat_to_going_concern(string concern, string noThreat, int threat)
    {
        var file = Write("f.xml", Filing(Introduction("", more: $"<P_5><P_5A>{concern}</P_5A><P_5B>{noThreat}</P_5B></P_5>") + Balance()));

        Assert.Equal(threat == 1, ReadFile(file).Cautions.Any(caution => caution.Text.English.Contains("going concern")));
    }
}
