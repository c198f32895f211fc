using FinDsl.Cli.Scores;
using FinDsl.Cli.Tests;
using FinDsl.Compiler.Tests;
using FinDsl.Export.Sql;
using FinDsl.Models;

namespace FinDsl.Export.Tests;

public class CommandTests : CommandTest
{
    private const string Policy = """
        model policy {
          title "Supplier policy"
          source "Invented"
          ratio cover "Interest cover" = operating_profit / interest_expense
          ratio turnover = sales / inventory
          points cover_points = table cover { < 1 -> 0  1 .. 4 -> 2  > 4 -> 3 }
          score = weighted(60%: cover_points, 40%: turnover)
          zones { < 1 -> reject: distress  >= 1 -> safe }
        }
        """;

    [Theory]
    [InlineData("duckdb")]
    [InlineData("postgres")]
    [InlineData("clickhouse")]
    public Task The_query_reads_as(string dialect) =>
        Snapshot(Run("export", "--to", dialect, "--table", "risk.firms", "--models", Write("m.fin", Policy))).UseParameters(dialect);

    [Fact]
    public void DuckDB_scores_the_output_of_statements_as_findsl_does()
    {
        Assert.Equal(0, Run("statements", Sample, Repository.PathOf("samples/filing.xml"), "-o", PathOf("all.csv")).Code);

        AssertAgreesOnFile(PathOf("all.csv"));
    }

    [SharedDataFact]
    public void DuckDB_scores_the_panel_with_the_types_that_it_infers() => AssertAgreesOnFile(Scenarios.PanelFile);

    [Fact]
    public void Outputs_are_the_last_columns_and_a_condition_is_a_boolean()
    {
        var sql = Run("export", "--models", Policies.Folder, "--to", "duckdb").Output;

        var columns = new DuckDbEngine().Query("CREATE TABLE statements AS SELECT 1 AS sales", $"DESCRIBE\n{sql}");

        Assert.Equal(
            ["status VARCHAR", "pd DOUBLE", "limit DOUBLE", "margin DOUBLE", "in_default BOOLEAN"],
            columns[5..].Select(column => $"{column[0]} {column[1]}"));
    }

    [Fact]
    public void No_output_can_take_the_name_of_a_fixed_column() => Assert.All(
        ScoreColumns.Fixed.Select(column => column.Name).Union(SqlExport.Results),
        name => Assert.Contains(
            Fin.Compile($"model m {{ ratio {name.ToUpperInvariant()} = 1  score = 1  output {name.ToUpperInvariant()} }}").Errors(),
            error => error.ToString().Contains($"has a column '{name}' already")));

    [Fact]
    public void A_large_policy_gives_a_query_of_moderate_size() => Assert.All(Dialect.All, dialect =>
        Assert.InRange(SqlExport.Write(Policies.Large().Model.Info, dialect).Length, 1, 50_000));

    [Fact]
    public void Outputs_that_PostgreSQL_would_take_for_one_are_refused()
    {
        var (first, second) = (ColumnChecks.LongStem + "a_1", ColumnChecks.LongStem + "a_2");
        var model = $"model m {{ source \"Invented\" ratio {first} = 1  ratio {second} = 2  score = 1  output {first}, {second} }}";

        AssertRefused(Run("export", "--models", Write("m.fin", model), "--to", "postgres"), "would be one column");
    }

    [Fact]
    public void Strict_leaves_the_estimates_out()
    {
        var model = Write("m.fin", """model m { source "Invented" score = avg(sales) / sales }""");
        string StatusWith(params string[] flags) => new DuckDbEngine().Query(
            "CREATE TABLE statements AS SELECT 1 AS sales", Run(["export", "--models", model, "--to", "duckdb", .. flags]).Output)[0][5];

        Assert.Equal(("estimated", "not_computable"), (StatusWith(), StatusWith("--strict")));
    }

    [Fact]
    public void A_workbook_takes_the_benchmarks_and_speaks_Polish()
    {
        var outcome = Run(
            "export", "--models", Write("m.fin", """model m { source "Invented" score = roa / benchmark(roa) }"""),
            Write("firm.csv", "company,period,sector,net_profit,total_assets\nA,2024,trade,1,10\nA,2023,trade,,10\n"),
            "--benchmarks", Write("b.csv", "sector,roa\ntrade,0.05\n"), "--lang", "pl", "-o", PathOf("m.xlsx"));

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["2023", "2024"], new Book(PathOf("m.xlsx")).Row("period"));
        Assert.Equal(["nie do obliczenia", 2.0], new Book(PathOf("m.xlsx")).Row("score"));
    }

    [Theory]
    [InlineData("-m altman_1968", "Say what to export to")]
    [InlineData("--to duckdb", "export takes one model")]
    [InlineData("-m altman_1968 -m springate --to duckdb", "export takes one model")]
    [InlineData("-m altman_1968 --to postgress", "postgres")]
    [InlineData("-m altman_1968 --to xlsx", "Write it to a file")]
    [InlineData("-m altman_1968 --to duckdb -o a.xlsx", "is the name of a workbook")]
    [InlineData("-m altman_1968 --to duckdb firms.csv", "INPUT fills a workbook")]
    [InlineData("-m altman_1968 --to duckdb --sector trade", "--sector applies to the INPUT")]
    [InlineData("-m altman_1968 --to xlsx -o a.xlsx --table t", "--table names the table")]
    [InlineData("-m altman_1968 --to duckdb --table risk..firms", "no empty part")]
    public void Wrong_usage_is_refused(string arguments, string message) =>
        AssertRefused(Run(["export", .. arguments.Split(' ')]), message);

    [Fact]
    public void What_a_target_cannot_hold_is_refused()
    {
        var chain = string.Concat(Enumerable.Range(1, 95).Select(step => $"ratio v{step} = v{step - 1} + 1\n"));
        var deep = Write("deep.fin", $"model m {{ source \"Invented\" ratio v0 = employees\n{chain} score = v95 }}");
        var twins = Write("twins.fin", """model m { source "Invented" input a: number input A: number score = a + A }""");
        var many = Write("many.csv", "company,sales\n" + string.Concat(Enumerable.Range(0, 16_382).Select(row => $"f{row},1\n")));

        AssertRefused(Run("export", "--models", deep, "--to", "clickhouse"), "more than 90 deep");
        AssertRefused(Run("export", "--models", twins, "--to", "duckdb"), "would be one column");
        AssertRefused(Run("export", "-m", "springate", "-o", PathOf("a.xlsx"), many), "columns for 16,381 statements");
        AssertRefused(Run("export", "-m", "springate", "--to", "xlsx", "-o", many, many), "is an input");
    }

    private void AssertAgreesOnFile(string file)
    {
        var ids = Library.Models.Select(model => model.Info.Id).ToList();
        IEnumerable<string> ColumnsOf(string id) =>
            SqlExport.Results.Concat(Library.Models.Find(id).Info.Outputs.Select(output => output.Name));
        var expected = Run("score", file, "--format", "jsonl").Rows.ToLookup(
            row => row.GetProperty("model").GetString(),
            row => Result.Of([.. ColumnsOf(row.GetProperty("model").GetString())
                .Select(name => row.GetProperty(name).ToString() is [_, ..] text ? text : null)]));

        var answers = new DuckDbEngine().Run(
        [
            $"CREATE TABLE statements AS SELECT * FROM read_csv('{file.Replace("'", "''")}')",
            .. ids.Select(id => Run("export", "--model", id, "--to", "duckdb").Output),
        ]);

        Assert.All(answers, answer => Assert.Null(answer.Error));
        Assert.All(ids.Zip(answers.Skip(1)), pair =>
            Assert.Equal(expected[pair.First], pair.Second.Rows.Select(Result.Of), (first, second) => first.Matches(second)));
    }
}
