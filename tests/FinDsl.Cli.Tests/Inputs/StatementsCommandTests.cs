using static FinDsl.Testing.FilingXml;

namespace FinDsl.Cli.Tests.Inputs;

public class StatementsCommandTests : CommandTest
{
    [Theory]
    [InlineData("en")]
    [InlineData("pl")]
    public Task The_table_says_where_each_figure_was_read(string language)
    {
        var income = $"<RZiSJednostkaMikro>\n{Lines("A=50.5/40 A_1=5 B=-30/-25 F=20.5/15")}</RZiSJednostkaMikro>";
        var balance = Balance("Aktywa=1000/900 Pasywa=1000/900", "BilansJednostkaMikro");
        var file = Write("f.xml", Filing(balance + income, root: "JednostkaMikro"));

        return Snapshot(Run("statements", file, "--set", "equity=7", "--sector", "trade", "--lang", language)).UseParameters(language);
    }

    [Theory]
    [InlineData("csv", "en")]
    [InlineData("csv", "pl")]
    [InlineData("jsonl", "en")]
    [InlineData("xlsx", "en")]
    [InlineData("xlsx", "pl")]
    [InlineData("parquet", "en")]
    public void Scoring_what_it_wrote_gives_the_same_scores(string format, string language)
    {
        Assert.Equal(0, Run("statements", SampleFiling, "-o", PathOf($"read.{format}"), "--lang", language).Code);

        var again = Run("score", PathOf($"read.{format}"), "--format", "csv");

        Assert.Equal(Run("score", SampleFiling, "--comparatives", "--format", "csv"), again);
    }

    [Fact]
    public void A_models_own_inputs_and_categories_follow_the_vocabularys()
    {
        var model = Write("m.fin", """category size { small large }  model m { source "S"  input trucks: number  score = trucks }""");

        var lines = Run("statements", Write("t.csv", "id,size,trucks\nA,large,3"), "--models", model, "--format", "csv").Lines;

        Assert.Matches("^company,name,period,sector,total_assets,.*,trucks,size,legal_form$", lines[0]);
        Assert.Matches("^A,+3,large,$", lines[1]);
    }

    [Fact]
    public void The_sample_adds_up_and_most_of_the_library_scores_it()
    {
        var outcome = Run("score", SampleFiling, "--format", "jsonl");

        Assert.Equal(0, outcome.Code);
        Assert.DoesNotContain("warning:", outcome.Error);
        Assert.InRange(outcome.Column("score").Count(score => score.Length > 0), outcome.Rows.Length * 3 / 4, outcome.Rows.Length);
    }

    [Theory]
    [InlineData("csv", "en")]
    [InlineData("csv", "pl")]
    [InlineData("json", "en")]
    [InlineData("jsonl", "en")]
    [InlineData("xlsx", "pl")]
    [InlineData("parquet", "en")]
    public void What_statements_writes_reads_back(string format, string language)
    {
        var source = Write("source.csv", """
            company,name,period,sector,total_assets,net_profit,income_tax,roa_percent
            0123456789,"Żuk; ""Syn"", sp. j.",2022,trade,1.234,-0.1,-5,0.30000000000000004
            0123456789,=1+1,2023-06-30,,1e21,1e-7,,
            -A,@x,2025/Q3,housing_cooperative,1234567890.12,,,
            """);
        Assert.Equal(0, Run("statements", source, "--lang", language, "-o", PathOf("out." + format)).Code);

        Assert.Equal(Statements(source).Output, Statements(PathOf("out." + format)).Output);
        Assert.Equal(["0123456789", "0123456789", "-A"], Statements(source).Column("company"));
    }

    [Fact]
    public async Task Statements_opens_with_what_was_read_and_passed_over()
    {
        const string Years = "Pozycja;2023;2022\n";
        const string BalanceSheet = Years + "Aktywa trwałe;510;480\nAktywa obrotowe;390;330\nZapasy;120;110\nAktywa razem;900;810\n"
            + "Kapitał własny;350;290\nZobowiązania krótkoterminowe;370;310\nPasywa razem;900;810";
        const string Income = "Przychody ze sprzedaży;1700;1500\nZysk z działalności operacyjnej;95;70\nZysk netto;60;45";
        var book = await TextWorkbook.Write(
            PathOf("firm.xlsx"),
            ("Bilans", "Kwiat S.A.\nw tys. zł\n" + BalanceSheet), ("RZiS", Years + Income),
            ("Nota 1", Years + "Zapasy;1;2"), ("Opis", "Tekst"));

        Assert.StartsWith(
            """
            firm.xlsx
            Sheet   Role              Company  Unit                              Periods
            Bilans  balance sheet     firm     thousands of złoty                2022, 2023
            RZiS    income statement  firm     thousands of złoty, as elsewhere  2022, 2023
            Passed over, notes: Nota 1
            Passed over, no statements: Opis

            Kwiat S.A., firm
            """,
            Run("statements", book).Output);
    }

    [Fact]
    public async Task The_table_names_the_sheet_and_cell_of_a_figure()
    {
        var book = await TextWorkbook.Write(PathOf("firm.xlsx"), ("Bilans", ";2023\nAktywa razem;9\nZapasy;5"));

        Assert.Matches("inventory .* Bilans!B3", Run("statements", book).Output);
    }

    [Fact]
    public void A_filing_comes_on_standard_input()
    {
        StandardInput = SampleText;

        Assert.Equal(["2023", "2024-12-31"], Statements("-").Column("period"));
    }

    private Outcome Statements(string path) => Run("statements", path, "--format", "jsonl");
}
