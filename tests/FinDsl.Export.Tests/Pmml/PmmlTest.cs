using System.Text.Json;
using FinDsl.Cli.Tests;

namespace FinDsl.Export.Tests;

/// <summary>Makes small PMML files, imports them, and scores tables as a user would.</summary>
public abstract class PmmlTest : CommandTest
{
    protected const string X = """<DataField name="x" optype="continuous" dataType="double"/>""";
    protected const string Y = """<DataField name="y" optype="continuous" dataType="double"/>""";
    protected const string MinesX = """<MiningField name="x"/>""", MinesXY = MinesX + """<MiningField name="y"/>""";
    protected const string JustX = """<RegressionTable intercept="0"><NumericPredictor name="x" coefficient="1"/></RegressionTable>""";

    protected string Model => PathOf("imported.fin");

    protected static string Document(string fields, string mining, string body, string kind = "RegressionModel",
        string attributes = "") => $"""
        <PMML xmlns="http://www.dmg.org/PMML-4_3" version="4.3"><Header/>
        <DataDictionary>{fields}</DataDictionary>
        <{kind} {(attributes.Contains("functionName") ? "" : "functionName='regression'")} {attributes}>
        <MiningSchema>{mining}</MiningSchema>
        {body}
        </{kind}></PMML>
        """;

    protected static string Scorecard(string fields, string mining, string attributes) => Document(
        fields, mining, $"<Characteristics><Characteristic name='c'>{attributes}</Characteristic></Characteristics>", "Scorecard");

    protected static string Attribute(double points, string predicate) => $"<Attribute partialScore='{points}'>{predicate}</Attribute>";

    protected static string Test(string field, string how, string? value = null) =>
        $"<SimplePredicate field='{field}' operator='{how}' {(value is null ? "" : $"value='{value}'")}/>";

    protected Outcome Import(string pmml, params string[] more) =>
        Run(["import", Write("model.pmml", pmml), "--name", "imported", "-o", Model, .. more]);

    /// <summary>Imports the file, and holds the result to the formatter and to every check of the compiler.</summary>
    protected void Accept(string pmml)
    {
        var outcome = Import(pmml);
        Assert.True(outcome.Code == 0, outcome.ToString());
        Assert.Equal(0, Run("fmt", "--check", Model).Code);
        var check = Run("check", Model);
        Assert.DoesNotContain("FIN0", check.Output + check.Error);
    }

    /// <summary>Each row gets a company, so that one with no figures is still a row.</summary>
    protected string Table(string header, IEnumerable<string> rows) =>
        Write("rows.csv", string.Join('\n', rows.Select((row, index) => $"r{index},{row}").Prepend("company," + header)));

    protected JsonElement[] Rows(string table)
    {
        var outcome = Run("score", table, "--models", Model, "--format", "jsonl");
        Assert.True(outcome.Code == 0, outcome.ToString());
        return outcome.Rows;
    }

    protected static double? ScoreOf(JsonElement row) =>
        row.GetProperty("score") is { ValueKind: JsonValueKind.Number } score ? Math.Round(score.GetDouble(), 9) : null;

    protected void AssertScores(string pmml, string header, params (string Row, double? Score)[] expected)
    {
        Accept(pmml);
        Assert.Equal(expected.Select(row => row.Score), Rows(Table(header, expected.Select(row => row.Row))).Select(ScoreOf));
    }
}
