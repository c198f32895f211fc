namespace FinDsl.Cli.Tests.Inputs;

/// <summary>What is read from a statement's period and name: <c>period_year</c> and <c>legal_form</c>.</summary>
public class StandardFactTests : CommandTest
{
    private const string Year = """model dated { source "Invented" score = period_year + 0 * (sales / 1 PLN) }""";

    [Theory]
    [InlineData("company,period,sales\na,2023,1\nb,30.06.2024,1\nc,2025/Q3,1\nd,I półrocze 2022,1\ne,,1", "2023 2024 2025 2022 ")]
    [InlineData("Rok;Przychody ze sprzedaży\n2022/23;1", "2023")]
    [InlineData("Year,2021,2022\nsales,1,1", "2021 2022")]
    [InlineData("company,period,period_year,sales\na,2023,2019,1\nb,2023,,1", "2019 2023")]
    public void The_year_is_that_of_the_period_unless_it_is_given(string table, string years) =>
        Assert.Equal(years, string.Join(' ', Score(table, Year).Column("score")));

    [Fact]
    public void The_working_shows_the_year_as_a_year_and_offers_no_change_to_it()
    {
        var table = Write("firm.csv", "company,period,sales\na,2023,1");
        var working = Run("explain", table, "--models", Write("dated.fin", Year), "-m", "dated").Output;

        Assert.Contains("period_year  2023  Year in which the period ends: from the statement's period", working);
        Assert.DoesNotContain("What costs most", working);
    }

    [Fact]
    public void Every_batch_of_a_long_list_has_its_years_and_forms()
    {
        const string Model = """model both { source "Invented" score = if legal_form is joint_stock then period_year else 0 }""";
        var rows = Enumerable.Range(0, 5000).Select(row => $"Firma {row} {(row % 2 == 0 ? "S.A." : "sp.j.")},{2000 + row % 20},1\n");

        Assert.Equal(
            Enumerable.Range(0, 5000).Select(row => row % 2 == 0 ? $"{2000 + row % 20}" : "0"),
            Score("company,period,sales\n" + string.Concat(rows), Model).Column("score"));
    }

    [Theory]
    [InlineData("Period year")]
    [InlineData("period_year")]
    public void A_first_column_of_years_stays_the_period(string heading) =>
        Assert.Equal(["2023"], Score($"{heading},sales,total_assets\n2023,1,1\n").Column("period"));

    [Fact]
    public void An_own_category_of_legal_forms_is_not_read_from_names()
    {
        const string Model = """
            category legal_form { joint_stock "Big"  small "Small" }
            model own { source "Invented" score = table legal_form { joint_stock -> 1  else -> 2 } }
            """;

        Assert.Equal(["not_computable"], Score("company,sales\nAlfa S.A.,1\n", Model).Column("status"));
    }

    [Fact]
    public void A_model_that_lacks_the_form_asks_for_it() => Assert.Contains(
        "legal_form=limited_liability/joint_stock/… (capital_loss)",
        Run("score", Write("firm.csv", "company,equity\nAlfa,1\n"), "-m", "capital_loss").Output);

    [Fact]
    public void New_columns_of_statements_follow_the_released_ones()
    {
        var released = File.ReadLines(Repository.PathOf("tests/FinDsl.Cli.Tests/Released/1.0/statements.csv")).First();

        Assert.Equal(
            released + ",legal_form,gross_margin,overhead_index,capital_lost,insolvent,rescue_aid,is_sme,under_three_years",
            Run("statements", FilingXml.SampleFiling, "--format", "csv").Lines[0]);
    }

    [Fact]
    public void What_statements_writes_scores_as_the_filing_does()
    {
        string[] given = ["--set", "insolvent=nie", "--set", "rescue_aid=no"];
        string[] models = ["-m", "capital_loss", "-m", "undertaking_in_difficulty", "--format", "jsonl"];
        Run(["statements", FilingXml.SampleFiling, .. given, "-o", PathOf("kept.csv")]);

        var direct = Run(["score", FilingXml.SampleFiling, "--comparatives", .. given, .. models]);

        Assert.Equal(["safe", "safe", "safe", "safe"], direct.Column("zone"));
        Assert.Equal(direct.Output, Run(["score", PathOf("kept.csv"), .. models]).Output);
    }

    [Fact]
    public void A_year_that_was_given_is_written_too()
    {
        Run("statements", FilingXml.SampleFiling, "--set", "period_year=2030", "-o", PathOf("kept.csv"));

        Assert.Equal(["2030", "2030"], Score(File.ReadAllText(PathOf("kept.csv")), Year).Column("score"));
    }
}
