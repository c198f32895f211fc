using System.Globalization;
using System.Text.Json;
using FinDsl.Compiler;

namespace FinDsl.Cli.Tests.Released;

/// <summary>
/// What users may have stored with a release must open in every later one. Each release's folder holds such files, and is never
/// edited. The scores were worked out from the figures by separate arithmetic.
/// </summary>
public class ReleasedFormatTests : CommandTest
{
    [Theory]
    [InlineData("1.0/statements.csv")]
    [InlineData("1.0/statements-pl.csv")]
    [InlineData("1.0/statements.jsonl")]
    public void Stored_statements_score_with_a_stored_model_and_the_library(string statements)
    {
        var run = Run(
            "score", Stored(statements), "--models", Stored("1.0/model.fin"), "-m", "policy", "-m", "altman_z_prime", "--format", "csv");

        var rows = run.Output.Split('\n').Select(line => line.Split(',')).Where(cells => cells is [_, "2024-12-31", ..]).ToList();
        Assert.Equal(["policy grey estimated", "altman_z_prime grey ok"], rows.Select(cells => $"{cells[2]} {cells[5]} {cells[7]}"));
        Assert.Equal(1, double.Parse(rows[0][4], CultureInfo.InvariantCulture), 1e-9);
        Assert.Equal(2.3560823884, double.Parse(rows[1][4], CultureInfo.InvariantCulture), 1e-9);
    }

    [Theory]
    [InlineData("1.1/statements.csv")]
    [InlineData("1.1/statements-pl.csv")]
    [InlineData("1.1/statements.jsonl")]
    [InlineData("1.1/statements.parquet")]
    [InlineData("1.1/statements.xlsx")]
    public void Stored_statements_keep_their_answers_for_a_stored_policy(string statements)
    {
        var run = Run("score", Stored(statements), "--models", Stored("1.1/model.fin"), "-m", "policy", "--format", "jsonl");

        var row = run.Rows.Single(row => row.GetProperty("period").GetString() == "2024-12-31");
        Assert.Equal(200 * 14_134_748.11 / 30_740_536.66 + 10, row.GetProperty("score").GetDouble(), 1e-9);
        Assert.Equal(("B", "capped:owing"), (row.GetProperty("zone").GetString(), row.GetProperty("notes").GetString()));
        Assert.Equal((1_413_000, false), (row.GetProperty("limit").GetInt32(), row.GetProperty("weak").GetBoolean()));
    }

    [Fact]
    public void A_stored_statement_still_gives_the_stored_verdict()
    {
        var statement = JsonSerializer.Deserialize<Statement>(File.ReadAllText(Stored("1.1/statement.json")));
        var stored = JsonSerializer.Deserialize<Verdict>(File.ReadAllText(Stored("1.1/verdict.json")));

        var verdict = FinCompiler.Compile(FinSource.Read(Stored("1.1/model.fin"))).Models["policy"].Evaluate(statement);

        Assert.Equal("90 B ok capped:owing", stored.ToString());
        Assert.Equal((stored.ToString(), stored.Fingerprint), (verdict.ToString(), verdict.Fingerprint));
    }

    private static string Stored(string name) => Repository.PathOf("tests/FinDsl.Cli.Tests/Released/" + name);
}
