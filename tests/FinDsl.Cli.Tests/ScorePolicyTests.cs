namespace FinDsl.Cli.Tests;

/// <summary>How the table of scores shows caps and outputs.</summary>
public class ScorePolicyTests : CommandTest
{
    private const string Policy = """
        input arrears "Arrears" pl "Zaległości": yes_no
        input sued "Sued" pl "Pozew": yes_no
        category cover { high  low }
        model policy {
          source "Invented"
          score = sales / total_assets
          zones { < 1 -> D: distress  1 .. < 2 -> C: grey  >= 2 -> A: safe }
          cap late at C when arrears "Pays late" pl "Płaci z opóźnieniem"
          cap court at D when sued "In court" pl "Sprawa w sądzie"
          ratio pd "Risk" pl "Ryzyko" = table zone { A -> 0.03%  C -> 2.5%  D -> 20% }
          amount limit "Limit" = table cover { high -> sales  low -> sales / 4 }
          condition best "Best" pl "Najlepsza" = zone is A
          output pd as percent, limit, best
        }
        """;

    private const string Header = "company,period,sales,total_assets,arrears,sued,cover\n";

    private static readonly string[] Figures = ["825000,1000,0,0,high", "10.5,1,1,0,low", "9,1,1,1,", "9,1,1,,high"];

    [Theory]
    [InlineData("en")]
    [InlineData("pl")]
    public Task One_company(string language) =>
        Snapshot(Table(Figures.Select((figures, year) => $"Acme,{2021 + year},{figures}"), "--lang", language)).UseParameters(language);

    [Fact]
    public Task A_few_companies() => Snapshot(Table(Firms(4)));

    [Fact]
    public Task Many_companies() => Snapshot(Table(Firms(100)));

    [Theory]
    [InlineData("en", "table", "arrears=yes/no, cover=high/low, sued=yes/no (policy)")]
    [InlineData("pl", "csv", "Podaj arrears=tak/nie, cover=high/low, sued=tak/nie w danych albo opcją --set.")]
    public void What_no_row_answers_is_asked_for_though_the_worst_has_a_score(string language, string format, string hint)
    {
        var outcome = Score("company,sales,total_assets\nA,1,2\nB,9,1\n", Policy, "--format", format, "--lang", language);

        Assert.Contains(hint, outcome.ToString());
    }

    [Theory]
    [InlineData(2023, true)]
    [InlineData(2024, false)]
    public void A_total_over_several_periods_says_so(int year, bool says) => Assert.Equal(
        says, Table([.. Firms(2), $"other,{year},{Figures[0]}"]).Lines.Contains("The sums are over the statements of 2 periods."));

    [Fact]
    public void Rows_without_notes_come_with_the_caps() =>
        Assert.Contains("Capped at D: In court. f2 2024: policy.", Score(Header + string.Join('\n', Firms(4)), Policy, "--wide").Error);

    [Theory]
    [InlineData("percent", "0.0003", "0.03%", "0,03%")]
    [InlineData("percent", "0.0000012345", "0.000123%", "0,000123%")]
    [InlineData("percent", "0.99996", "99.996%", "99,996%")]
    [InlineData("percent", "0.99995", "99.995%", "99,995%")]
    [InlineData("percent", "1.0000002", "100.00002%", "100,00002%")]
    [InlineData("percent", "(0.7 + 0.2 + 0.1)", "100%", "100%")]
    [InlineData("percent", "0.07", "7%", "7%")]
    [InlineData("number", "1234.56789", "1,234.568", "1\u00A0234,568")]
    [InlineData("number", "(0.1 + 0.2 - 0.3)", "0", "0")]
    [InlineData("money", "825_000", "825,000 zł", "825\u00A0000 zł")]
    [InlineData("money", "(-1234.5)", "-1,234.50 zł", "-1\u00A0234,50 zł")]
    [InlineData("money", "(-0.001)", "0 zł", "0 zł")]
    public void A_value_keeps_the_digits_that_matter(string kind, string value, string english, string polish)
    {
        var declaration = kind == "money" ? $"amount x = {value} * 1 PLN" : $"ratio x = {value}";
        var model = $"model m {{ source \"Invented\"  score = 1  {declaration}  output x {(kind == "percent" ? "as percent" : "")} }}";
        string Shown(string language) =>
            Score("company,sales\nA,1\n", model, "--format", "table", "--lang", language).Lines[^1][1..].Trim();

        Assert.Equal((english, polish), (Shown("en"), Shown("pl")));
    }

    private static IEnumerable<string> Firms(int count) => Enumerable.Range(0, count).Select(row => $"f{row},2024,{Figures[row % 4]}");

    private Outcome Table(IEnumerable<string> rows, params string[] more) =>
        Score(Header + string.Join('\n', rows), Policy, ["--format", "table", .. more]);
}
