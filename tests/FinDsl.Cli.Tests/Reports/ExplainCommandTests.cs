using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests.Reports;

public class ExplainCommandTests : ExplainTest
{
    private string Companies => Write("companies.csv", File.ReadAllText(Sample));

    [Fact]
    public Task The_working_of_a_linear_model_and_of_a_point_table() =>
        Snapshot(Run("explain", Companies, "--only", "sample steel", "--period", "2023", "-m", "holda_2001", "-m", "quick_test"));

    [Fact]
    public Task Out_of_sector_and_with_no_score_in_Polish() => Snapshot(
        Run("explain", Companies, "--only", "Demo Trade", "--period", "2024", "-m", "altman_z_prime", "-m", "hadasik_1", "--lang", "pl"));

    [Fact]
    public void Every_working_ends_in_the_result_that_score_gives()
    {
        var scores = Run("score", Sample, "--format", "jsonl");
        var papers = Json(Sample);

        foreach (var column in new[] { "company", "period", "model", "zone", "status" })
            Assert.Equal(scores.Column(column), papers.Select(paper => (string)paper[column] ?? ""));
        Assert.Equal(
            scores.Column("score").Select(score => score == "" ? (double?)null : double.Parse(score, null)),
            papers.Select(paper => (double?)paper["steps"].AsArray().LastOrDefault(step => (string)step["name"] != "pd")?["value"]));
    }

    [Fact]
    public void A_figure_is_traced_to_its_cell_in_the_year_before_too()
    {
        var paper = Explain("company,period,sales\nA,2024,120\nB,2023,7\nA,2023,100", Growth);
        var earlier = Assert.Single(paper["other_statements"].AsArray());

        Assert.Equal("C2", (string)Named(paper["steps"], "sales")["source"]["cell"]);
        Assert.Equal(("2023", "C4"), ((string)earlier["period"], (string)Named(earlier["steps"], "sales")["source"]["cell"]));
        Assert.Equal("= sales / prev(sales) = 120 / 100", (string)Named(paper["steps"], "score")["text"][0]);
    }

    [Fact]
    public void A_filings_figure_is_traced_to_its_line_and_its_earlier_year_is_not_a_statement_of_its_own()
    {
        var filing = Repository.PathOf("samples/filing.xml");
        var paper = Assert.Single(Json(filing, "-m", "gajdka_stos"));
        var line = (int)Named(paper["steps"], "total_assets")["source"]["line"];

        Assert.Matches(@"<(\w+:)?Aktywa>", File.ReadAllLines(filing)[line - 1]);
        Assert.Equal("estimated", (string)Named(paper["steps"], "cost_of_goods_sold")["origin"]);
        Assert.Equal(2, Json(filing, "-m", "gajdka_stos", "--comparatives").Count);
    }

    [Fact]
    public void A_sector_figure_says_how_many_peers_it_is_the_median_of_even_with_only()
    {
        var table = "company,x,y\n" + string.Join('\n', Enumerable.Range(1, 5).Select(x => $"F{x},{x},0"));
        var steps = Explain(table, ModelOf("score = b + a / benchmark(a)"), "--only", "F2")["steps"];

        Assert.Equal("ESTIMATED as peer_median(a)", (string)Named(steps, "sector_a")["text"][0]);
        Assert.Contains("(n = 5)", (string)Named(steps, "peer_median(a)")["text"][0]);
        Assert.EndsWith("= 0 + 2 / 3", (string)Named(steps, "score")["text"][0]);
    }

    [Fact]
    public void A_sector_figure_is_traced_to_the_benchmarks_unless_the_statement_gives_it()
    {
        var (model, benchmarks) = (ModelOf("score = b + a / benchmark(a)"), Write("sectors.csv", "sector,a\ntrade,4"));
        string Origin(string own) => (string)Named(
            Explain($"sector,x,y,sector_a\ntrade,2,0,{own}", model, "--benchmarks", benchmarks)["steps"], "sector_a")["text"][0];

        Assert.Equal(("given in sectors.csv: a", "given in firms.csv, D2"), (Origin(""), Origin("5")));
    }

    [Theory]
    [InlineData("input g: number in 1 .. 6 score = g", "g\n7", "outside its range in firms.csv")]
    [InlineData("score = trade_receivables / sales", "sales,short_term_receivables\n5,1", "--strict allows no estimate")]
    [InlineData("score = avg(sales) / sales", "sales\n5", "there is no statement for the year before")]
    [InlineData("score = sales / equity", "sales,equity\n5,0", "The divisor of score is zero")]
    public void A_result_with_no_score_says_why(string members, string table, string reason)
    {
        var model = Write("model.fin", $$"""model m { source "Invented" {{members}} }""");

        Assert.Contains(reason, Run("explain", Write("firms.csv", table), "--models", model, "--strict").Output);
    }

    [Fact]
    public void Too_many_workings_are_cut_to_the_latest_statements_and_it_says_so()
    {
        static string[] Titles(Outcome outcome) => [.. Regex.Matches(outcome.Output, @"(.+)\n=+\n").Select(title => title.Groups[1].Value)];
        var (library, one) = (Run("explain", Sample), Run("explain", Sample, "-m", "springate"));

        Assert.Equal(["Example Mill, 2024, Production"], Titles(library));
        Assert.Contains("Shown: 1 of 8 statements", library.Error);
        Assert.Equal((8, ""), (Titles(one).Length, one.Error));
    }

    [Theory]
    [InlineData("--only", "Sample Stel", "Did you mean 'Sample Steel'?")]
    [InlineData("--period", "2019", "The periods are: 2022, 2023, 2024.")]
    [InlineData("--format", "csv", "There is no --format 'csv'")]
    public void A_choice_that_is_not_there_is_refused(string option, string value, string message) =>
        AssertRefused(Run("explain", Sample, option, value), message);

    [Fact]
    public void A_bound_in_the_text_is_rounded_towards_the_new_zone()
    {
        // The bounds are 1/3 and 2/3; plain rounding would give 0.3333 and 0.6667, at which neither zone changes.
        var model = Write("model.fin", ModelOf("score = 3 * a + b zones { < 1 -> distress  1 .. 2 -> grey  > 2 -> safe }"));
        var output = Run("explain", Write("firms.csv", "x,y\n0,0\n1,0"), "--models", model).Output;

        Assert.Contains("rising to 0.3334: grey", output);
        Assert.Contains("falling to 0.6666: grey", output);
    }

    [Fact]
    public void The_text_says_when_no_value_would_change_the_zone()
    {
        var model = Write("model.fin", ModelOf("score = b + min(a, 0.7) zones { < 1 -> distress  >= 1 -> safe }"));

        var output = Run("explain", Write("firms.csv", "x,y\n0.5,0.25"), "--models", model).Output;

        Assert.Matches(@"a +0\.5 +no value changes the zone", output);
    }

    [Fact]
    public void The_JSON_has_contributions_costs_and_zone_changes()
    {
        var model = ModelOf("score = logistic(2 * a - 3 * b - 1.5) zones { < 0.5 -> distress  >= 0.5 -> safe }");

        var paper = Explain("x,y\n0.5,0.25", model);
        var (cost, change) = (Named(paper["costs"], "b"), Named(paper["zone_changes"], "a"));

        Assert.Equal((-1.5, -1.25), ((double)paper["constant"], (double)paper["logit"]));
        Assert.Equal(-0.75, (double)Named(paper["steps"], "b")["contribution"]);
        Assert.Equal((0.75, "zero"), (Math.Round((double)cost["cost"], 4), (string)cost["against"]));
        Assert.Equal((0.5, null), ((double)change["value"], change["down"]));
        Assert.Equal((1.125, true, "safe"), ((double)change["up"]["value"], (bool)change["up"]["inclusive"], (string)change["up"]["zone"]));
    }
}
