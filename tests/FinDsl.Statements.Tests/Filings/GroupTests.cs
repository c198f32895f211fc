using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class GroupTests : FilingTest
{
    [Fact]
    public void An_income_statement_by_function_has_the_groups_own_lines_before_tax()
    {
        const string lines = "A=1000 B=600 B_II=90 C=400 D=50 E=70 F=280 G=30 H=10 I=300 J=8 K=28 K_I=21 L=5 M=285 "
            + "N=12 O=3 P=4 R=280 S=53 T=2 U=25 W=200";

        var read = Read(Group(Balance() + Income(lines, "Kalk")));

        Assert.Empty(read.Findings);
        Assert.Equal(
            [1000, 600, 720, 300, 21, 1038, null],
            Items(read[0], "sales cost_of_goods_sold operating_costs operating_profit interest_expense total_revenue depreciation"));
        Assert.Equal([280, 53, 2, 200], Items(read[0], "pre_tax_profit income_tax other_mandatory_charges net_profit"));
    }

    [Fact]
    public void A_result_under_another_letter_is_unknown_and_not_zero()
    {
        var statement = Read(Group(Balance() + Income("A=90 B=40 C=50 F=50 I=50 M=50 Q=50 V=50", "Kalk")))[0];

        Assert.Equal([50, null, null], Items(statement, "operating_profit pre_tax_profit net_profit"));
    }

    [Fact]
    public void A_cash_flow_may_be_direct()
    {
        var lines = Lines("A_I=90 A_II=70 A_II_3=11 A_III=20 B_II=6 B_II_1=6 B_III=-6 C_II=5 C_II_4=5 C_III=-5 D=9");

        var statement = Read(Group($"{Balance()}<RachPrzeplywow><PrzeplywyBezp>{lines}</PrzeplywyBezp></RachPrzeplywow>"))[0];

        Assert.Equal([20, 6, 5, 9], Items(statement, "operating_cash_flow capex loans_repaid net_cash_flow"));
        Assert.Null(statement["depreciation_in_cash_flow"]);
    }

    [Theory]
    [InlineData("<P_1B>4690Z</P_1B><P_1C>1112223344</P_1C>", "trade")]
    [InlineData("<P_1B><KodPKD>1071Z</KodPKD><KodPKD>4690Z</KodPKD></P_1B><P_1C>1112223344</P_1C>", "production")]
    [InlineData("<P_1B>Od 1998 roku: roboty drogowe (PKD 42.11.Z).</P_1B><P_1C>1112223344</P_1C>", "construction")]
    [InlineData("<P_1B>Handel od 1998 r.</P_1B><P_1C>1112223344</P_1C>", null)]
    [InlineData("<P_1B>17</P_1B><P_1C>1112223344</P_1C>", null)]
    [InlineData("<P_1C><KodPKD2025>5225Z</KodPKD2025></P_1C><P_1D>1112223344</P_1D>", "forwarding")]
    public void The_sector_comes_from_the_groups_code(string fields, string? sector)
    {
        var statement = Read(Group($"<Wprowadzenie><P_1>{fields}</P_1></Wprowadzenie>{Balance()}"))[0];

        Assert.Equal(("1112223344", sector), (statement.Company, statement.Sector));
    }

    [Fact]
    public void Without_a_header_the_period_is_the_introductions_seventh_point()
    {
        const string period = "<P_7><DataOd>2023-01-01</DataOd><DataDo>2023-12-31</DataDo></P_7>";
        var body = $"<Wprowadzenie>{period}</Wprowadzenie>{Balance()}";

        var statement = Read($"<SkonsolidowanaJednostkaInna>{body}</SkonsolidowanaJednostkaInna>")[0];

        Assert.Equal(365, statement["period_days"]);
    }

    private static string Group(string body) => Filing(body, root: "SkonsolidowanaJednostkaInna");
}
