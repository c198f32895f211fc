using System.Text.Json;
using FinDsl.Models;

namespace FinDsl.Compiler.Tests;

public class JsonTests
{
    private const string Policy = """
        model policy {
          score = sales / total_assets
          zones { < 1 -> B: grey "Review" pl "Do analizy"  >= 1 -> A: safe }
          cap tiny at B when sales < 100 PLN "Tiny"
          amount limit = sales / 10
          condition is_big = sales > 1_000 PLN
          output limit, is_big
        }
        """;

    [Fact]
    public void A_statement_is_one_flat_object_and_comes_back_whole()
    {
        const string Json = """{"company":"1","name":"A","period":"2024-12-31","sector":"trade","sales":0.30000000000000004,"size":"S","""
            + "\"previous\":{\"period\":\"2023\",\"sales\":-1E+300}}";

        var statement = JsonSerializer.Deserialize<Statement>(Json);

        Assert.Equal(("1", "A", Period.Ending(new(2024, 12, 31))), (statement.Company, statement.Name, statement.Period));
        Assert.Equal(("trade", "S", 0.1 + 0.2), (statement.Sector, statement.GetCategory("size"), statement["sales"]));
        Assert.Equal((Period.OfYear(2023), -1e300), (statement.Previous.Period, statement.Previous["sales"]));
        Assert.Equal(Json, JsonSerializer.Serialize(statement));
    }

    [Fact]
    public void Null_is_unknown_and_an_answer_is_a_boolean()
    {
        var statement = JsonSerializer.Deserialize<Statement>("""{"Sector":"trade","period":2024,"sales":null,"late":false}""");

        Assert.Equal("""{"period":"2024","sector":"trade","late":0}""", JsonSerializer.Serialize(statement));
    }

    [Theory]
    [InlineData("""{"sales":"12 000,50"}""")]
    [InlineData("""{"sales":1,"sales":2}""")]
    [InlineData("""{"sales":1e999}""")]
    [InlineData("""{"Items":{"sales":1}}""")]
    [InlineData("""{"company":12}""")]
    [InlineData("""{"period":2024.5}""")]
    [InlineData("""{"previous":3}""")]
    [InlineData("[]")]
    public void What_is_no_statement_is_refused(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Statement>(json));

    [Fact]
    public void What_would_come_back_changed_is_not_written()
    {
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(new Statement { ["name"] = 1 }));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(Fin.Statement("size=1 size=S")));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(new Statement { Period = Period.Other("2024") }));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(new StatementTable(1)));
    }

    [Fact]
    public void A_verdict_comes_back_with_its_words_in_both_languages()
    {
        var model = Fin.Model(Policy);
        var json = JsonSerializer.Serialize(model.Evaluate(Fin.Statement("sales=50 total_assets=25")));

        var verdict = JsonSerializer.Deserialize<Verdict>(json);

        Assert.StartsWith(
            $$"""{"model":"policy","fingerprint":"{{model.Info.Fingerprint}}","variant":null,"score":2,"zone":"B","zone_label":"Review",""",
            json);
        Assert.EndsWith("""[{"name":"limit","value":5},{"name":"is_big","value":false}]}""", json);
        Assert.Equal(("2 B ok capped:tiny", Signal.Grey, "Do analizy"), (verdict.ToString(), verdict.Signal, verdict.Zone.Label.Polish));
        Assert.Equal([5, 0], verdict.Outputs.Values);
        Assert.Equal(json, JsonSerializer.Serialize(verdict));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"model":"m","score":null,"status":"ok","notes":""}""")]
    [InlineData("""{"model":"m","score":1,"status":"fine","notes":""}""")]
    [InlineData("""{"model":"m","score":"1","status":"ok","notes":""}""")]
    public void What_is_no_verdict_is_refused(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Verdict>(json));

    [Fact]
    public void A_typed_result_and_an_explanation_are_read_back_only_as_verdicts()
    {
        var statement = Fin.Statement(
            "sector=trade net_profit=0 prior_years_profit=0 income_tax=0 total_assets=1 current_assets=2 short_term_liabilities=1");
        var (result, explanation) = (Holda2007.EvaluateStatement(statement), Holda2007.Model.Explain(statement));

        foreach (var json in new[] { JsonSerializer.Serialize(result), JsonSerializer.Serialize(explanation) })
        {
            var verdict = JsonSerializer.Deserialize<Verdict>(json);

            Assert.Equal(-1.2593 + 1.28 * 2, verdict.Score.Value, 1e-12);
            Assert.Equal(("holda_2007", "trade", Signal.Safe), (verdict.Model, verdict.Variant, verdict.Signal));
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<Holda2007.Result>(json));
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<Explanation>(json));
        }
    }
}
