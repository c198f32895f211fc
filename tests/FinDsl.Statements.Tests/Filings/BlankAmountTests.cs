using System.Text;
using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class BlankAmountTests : FilingTest
{
    [Theory]
    [InlineData("<KwotaA/><KwotaB>5</KwotaB>", null, 5.0)]
    [InlineData("<KwotaA> \n</KwotaA><KwotaB>5</KwotaB>", null, 5.0)]
    [InlineData("<KwotaB>5</KwotaB>", null, 5.0)]
    [InlineData("<KwotaA>7</KwotaA><KwotaB xsi:nil='true'></KwotaB>", 7.0, null)]
    public void An_empty_amount_is_unknown_and_so_is_a_sum_with_it(string amounts, double? year, double? yearBefore)
    {
        var read = Read(Filing($"<Bilans>{Lines("Aktywa=9/9 Aktywa_C=0")}<Aktywa_D>{amounts}</Aktywa_D></Bilans>{Income("A=0")}"));

        Assert.Equal((year, yearBefore), (read[0]["unpaid_capital_own_shares"], read[0].Previous!["unpaid_capital_own_shares"]));
        Assert.Matches(@"An empty amount is unknown, not zero: Aktywa_D/Kwota[AB] \(line 4\)", Assert.Single(read.Findings).ToString());
    }

    [Fact]
    public void An_earlier_column_left_empty_is_no_year_and_no_fault()
    {
        var read = Read(Filing(Balance("Aktywa=9/ Pasywa=9/") + Income("A=0/")));

        Assert.Null(read[0].Previous);
        Assert.Empty(read.Findings);
    }

    [Fact]
    public void In_a_column_left_empty_not_even_a_line_left_out_is_zero() =>
        Assert.Equal([null, null], Items(Read(Filing(Balance() + Income("A=/5 A_I=/5")))[0], "sales depreciation"));

    [Theory]
    [InlineData("Inna", "Aktywa_B_I=0 ( Aktywa_B_I_1=30 Aktywa_B_I_4=12 )", "inventory", 42.0)]
    [InlineData("Inna", "Aktywa_B_I= ( Aktywa_B_I_1=30 Aktywa_B_I_4=12 )", "inventory", 42.0)]
    [InlineData("Inna", "Aktywa_B_I=0 ( Aktywa_B_I_1=30 Aktywa_B_I_4= )", "inventory", null)]
    [InlineData("Inna", "Aktywa=0 ( Aktywa_A=5 Aktywa_B=0 ( Aktywa_B_I=0 ( Aktywa_B_I_1=30 ) Aktywa_B_IV=1 ) )", "total_assets", 36.0)]
    [InlineData("Inna", "Aktywa_B=50 ( Aktywa_B_I=0 ( Aktywa_B_I_1=30 ) Aktywa_B_IV=20 )", "inventory", 30.0)]
    [InlineData("Inna", "Aktywa_B=90 ( Aktywa_B_I=0 ( Aktywa_B_I_1=30 ) Aktywa_B_IV=20 )", "inventory", null)]
    [InlineData("Inna", "Pasywa_A=0 ( Pasywa_A_I=50 Pasywa_A_V=-50 )", "equity", 0.0)]
    [InlineData("Inna", "Pasywa_A_II=0 ( Pasywa_A_II_1=50 )", "supplementary_capital", null)]
    [InlineData("Inna", "Aktywa_B_I=0 ( Aktywa_B_I_1=30 own=8 )", "inventory", null)]
    [InlineData("Inna", "Aktywa_B_IV=0 ( own=8 )", "short_term_prepayments", null)]
    [InlineData("Inna", "Pasywa_A_V=0 ( own=8 own=-8 )", "prior_years_profit", 0.0)]
    [InlineData("Inna", "Aktywa_B=30 ( Aktywa_B_I=30 Aktywa_B_IV=0 ( own=8 ) )", "short_term_prepayments", 0.0)]
    [InlineData("Mala", "Pasywa_B_III=0 ( Pasywa_B_III_A=40 )", "short_term_liabilities", null)]
    [InlineData("Mala", "Pasywa_B=0 ( Pasywa_B_I=5 Pasywa_B_III=0 ( Pasywa_B_III_A=40 ) )", "total_liabilities", null)]
    [InlineData("Mala", "Pasywa_B_III=70 ( Pasywa_B_III_B=0 ( Pasywa_B_III_B_1=40 Pasywa_B_III_B_2=3 ) )", "trade_payables", 43.0)]
    [InlineData("Mikro", "Pasywa=70 ( Pasywa_A=0 ( Pasywa_A_1=5 ) Pasywa_B=70 )", "equity", 0.0)]
    [InlineData("Mikro", "Pasywa=90 ( Pasywa_A=0 ( Pasywa_A_1=5 ) Pasywa_B=70 )", "equity", null)]
    [InlineData("Op", "Pasywa_A=0 ( Pasywa_A_I=5 Pasywa_A_IV=4 )", "equity", 9.0)]
    public void A_blank_heading_is_the_sum_of_its_lines_where_they_are_all_of_it(string entity, string lines, string item, double? value) =>
        Assert.Equal(value, ReadBalance(entity, lines)[0][item]);

    [Theory]
    [InlineData("A=0 ( A_J=10 A_I=90 A_II=10 ) B=60 C=40 F=40 I=40 L=40", "sales_and_equivalents", 100.0)]
    [InlineData("A=0 ( A_J=10 )", "sales_and_equivalents", null)]
    [InlineData("A=100 ( A_I=100 ) B=0 ( B_I=-20 B_V=-40 ) C=40 F=40 I=40 L=40", "operating_costs", 60.0)]
    [InlineData("A=100 ( A_I=100 ) B=0 ( B_I=20 ) C=40 F=40 I=40 L=40", "operating_costs", null)]
    [InlineData("A=100 ( A_I=100 ) B=60 C=40 F=0 I=40 L=40", "operating_profit", null)]
    [InlineData("A=100 ( A_I=100 ) B=60 C=0 F=0 I=0 L=0", "net_profit", null)]
    [InlineData("A=100 ( A_I=100 ) B=60 C=40 F=40 I=40 J=40 L=0", "net_profit", 0.0)]
    [InlineData("A=100 ( A_I=100 ) B=-60 C= F=40 I=40 L=40", "operating_costs", 60.0)]
    [InlineData("A=100 ( A_I=0 ) B=60 C=40 F=40 I=40 L=40", "sales", null)]
    [InlineData("A=100 ( A_III=100 ) B=60 C=40 F=40 I=40 L=40", "sales", 0.0)]
    public void An_income_statements_blanks_are_checked_against_its_results(string lines, string item, double? value) =>
        Assert.Equal(value, Read(Filing($"{Balance()}<RZiS><RZiSPor>{Nested(lines)}</RZiSPor></RZiS>"))[0][item]);

    [Fact]
    public void A_cash_flow_with_only_its_first_line_filled_has_no_operating_flow()
    {
        var cashFlow = $"<RachPrzeplywow><PrzeplywyPosr><A>{Lines("A_I=40 A_II=0 A_III=0")}</A></PrzeplywyPosr></RachPrzeplywow>";

        Assert.Equal([null, null], Items(Read(Filing(Balance() + cashFlow))[0], "operating_cash_flow net_cash_flow"));
    }

    [Fact]
    public void What_was_summed_or_doubted_is_named_with_its_line()
    {
        var lines = Nested("Aktywa_B_I=0 ( Aktywa_B_I_1=30 ) Pasywa_A_II=0 ( Pasywa_A_II_1=50 )");

        var outcome = Trace(Write("f.xml", Filing($"<Bilans>{lines}</Bilans>")));

        Assert.Contains("is read as their sum: Aktywa_B_I/KwotaA (line 2)", outcome.Messages);
        Assert.Contains("is unknown: Pasywa_A_II/KwotaA (line 2)", outcome.Messages);
        Assert.Equal("Aktywa_B_I_*", outcome.OriginOf("inventory", "2024-12-31").Label);
    }

    private static StatementFiles ReadBalance(string entity, string lines) =>
        Read(Filing($"<BilansJednostka{entity}>{Nested(lines)}</BilansJednostka{entity}>"));

    /// <summary>Elements from <c>A=9 ( A_I=7 own=2 )</c>, where the brackets hold the lines under the one before them.</summary>
    private static string Nested(string lines)
    {
        var (xml, words, open) = (new StringBuilder(), lines.Split(' '), new Stack<string>());
        for (var index = 0; index < words.Length; index++)
        {
            if (words[index] == ")")
                xml.Append(open.Pop());
            if (words[index].Split('=') is not [var name, var amount])
                continue;

            var amounts = $"<KwotaA>{amount}</KwotaA><KwotaB>0</KwotaB>";
            var element = name == "own" ? "PozycjaUszczegolawiajaca_1" : name;
            xml.Append($"<{element}>").Append(name == "own" ? $"<KwotyPozycji>{amounts}</KwotyPozycji>" : amounts);
            open.Push($"</{element}>");
            if (words.ElementAtOrDefault(index + 1) != "(")
                xml.Append(open.Pop());
        }
        return xml.ToString();
    }
}
