using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Models;
using FinDsl.Statements;

namespace FinDsl.Cli.Tests;

public class FingerprintOutputTests : CommandTest
{
    private static string Filing => Repository.PathOf("samples/filing.xml");

    private static string Altman => AltmanZPrime.Model.Info.Fingerprint;

    [Theory]
    [InlineData("list")]
    [InlineData("list --format csv")]
    [InlineData("show altman_z_prime")]
    [InlineData("score FILING -m altman_z_prime --fingerprint")]
    [InlineData("explain FILING -m altman_z_prime")]
    [InlineData("explain FILING -m altman_z_prime --format json")]
    [InlineData("report FILING")]
    [InlineData("report FILING -m altman_z_prime")]
    [InlineData("export --model altman_z_prime --to postgres")]
    public void A_command_states_it(string command) =>
        Assert.Contains(Altman, Run([.. command.Split(' ').Select(word => word == "FILING" ? Filing : word)]).Output);

    [Theory]
    [InlineData("--strict", ",pd,fingerprint")]
    [InlineData("--wide", ",polish_rating_pd,polish_rating_fingerprint,altman_z_prime_fingerprint")]
    public void Score_adds_it_after_all_other_columns(string option, string end)
    {
        var lines = Run("score", Filing, "-m", "polish_rating", "-m", "altman_z_prime", "--format", "csv", "--fingerprint", option).Lines;

        Assert.EndsWith(end, lines[0]);
        Assert.EndsWith("," + Altman, lines[^1]);
    }

    [Fact]
    public void The_API_reads_the_JSON_of_the_commands_and_writes_what_explain_does()
    {
        var statement = JsonSerializer.Deserialize<Statement[]>(Run("statements", Filing, "--format", "json").Output)[^1];
        var row = Run("score", Filing, "-m", "altman_z_prime", "--format", "jsonl").Output;
        var explained = JsonNode.Parse(Run("explain", Filing, "-m", "altman_z_prime", "--format", "json").Output)[0];
        var explanation = AltmanZPrime.Model.Explain(statement);
        var written = JsonSerializer.SerializeToNode(explanation);

        Assert.Equal(StatementFiles.Read(Filing)[0].Items.OrderBy(item => item.Key), statement.Items.OrderBy(item => item.Key));
        Assert.Equal(explanation.Verdict.ToString(), JsonSerializer.Deserialize<Verdict>(row).ToString());
        Assert.Equal(explanation.Verdict.ToString(), explained.Deserialize<Verdict>().ToString());
        AssertWithin(written, explained);
    }

    /// <summary>The command has more keys, and one language at a time.</summary>
    private static void AssertWithin(JsonNode written, JsonNode explained)
    {
        if (written is JsonObject properties)
        {
            foreach (var (key, value) in properties.Where(one => one.Key is not ("zone_label" or [.., '_', 'p', 'l'])))
                AssertWithin(value, Assert.Contains(key, (IDictionary<string, JsonNode>)explained));
        }
        else if (written is JsonArray items)
        {
            Assert.Equal(items.Count, explained.AsArray().Count);
            foreach (var (own, theirs) in items.Zip(explained.AsArray()))
                AssertWithin(own, theirs);
        }
        else
        {
            Assert.Equal(explained?.ToString(), written?.ToString());
        }
    }
}
