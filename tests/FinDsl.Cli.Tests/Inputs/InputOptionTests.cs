using System.Text;

namespace FinDsl.Cli.Tests.Inputs;

/// <summary>Each option reaches the reader. What the reader then does is tested in FinDsl.Statements.Tests.</summary>
public class InputOptionTests : CommandTest
{
    [Theory]
    [InlineData("Zapasy;1,234", "--decimal|comma", "inventory", "1.234")]
    [InlineData("Zapasy;1,234", "--decimal|dot", "inventory", "1234")]
    [InlineData("Zapasy (w tys. zł);2", "--unit|pln", "inventory", "2")]
    [InlineData("Zapasy;2", "--unit|thousands", "inventory", "2000")]
    [InlineData("Zapasy;2", "--unit|millions", "inventory", "2000000")]
    [InlineData("Zapasy;2", "--company|Acme", "company", "Acme")]
    [InlineData("Obroty;1\nMagazyn (C=A-B);2", "--map|obroty=sales|--map|Magazyn (C=A-B)=inventory", "inventory", "2")]
    [InlineData("Zapasy;2\nGotówka;4", "--map|Gotówka=", "cash", "")]
    public void An_option_says_how_to_read_a_table(string lines, string options, string column, string expected) =>
        Assert.Equal([expected], Statements(Write("firm.csv", ";2023\n" + lines), options.Split('|')).Column(column));

    [Fact]
    public void An_encoding_is_given_by_its_name()
    {
        File.WriteAllText(PathOf("firm.csv"), "company,sales\nŻółć,1", CodePagesEncodingProvider.Instance.GetEncoding(852));

        Assert.Equal(["Żółć"], Statements(PathOf("firm.csv"), "--encoding", "cp852").Column("company"));
    }

    [Fact]
    public async Task Several_sheets_may_be_named()
    {
        var book = await TextWorkbook.Write(
            PathOf("firm.xlsx"), ("A", ";2023\nZapasy;1"), ("B", ";2023\nSprzedaż;2"), ("C", ";2023\nZatrudnienie;3"));

        var outcome = Statements(book, "--sheet", "A", "--sheet", "B");

        Assert.Equal(["1", "2", ""], [.. outcome.Column("inventory"), .. outcome.Column("sales"), .. outcome.Column("employees")]);
    }

    [Fact]
    public void A_label_mapped_to_no_item_is_refused() =>
        AssertRefused(Statements(Write("firm.csv", ";2023\nObroty;1"), "--map", "Obroty=sale"), "Did you mean 'sales'?");

    private Outcome Statements(string path, params string[] options) => Run(["statements", path, "--format", "jsonl", .. options]);
}
