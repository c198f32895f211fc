using System.Text.Json;

namespace FinDsl.Export.Tests;

/// <summary>The models of Drools' tests, with the results that those tests expect.</summary>
public class PmmlCaseTests : PmmlTest
{
    private const string ThreeClasses = "LogisticRegressionSoftmaxNormalization.pmml";

    [SharedDataFact]
    public void Every_case_gives_its_expected_result()
    {
        var files = JsonSerializer.Deserialize<JsonElement[]>(Shared("cases.json"))!;
        var count = 0;
        foreach (var file in files.Where(file => file.GetProperty("file").GetString() != ThreeClasses))
        {
            Accept(Shared(file.GetProperty("file").GetString()!));
            var cases = file.GetProperty("cases").EnumerateArray().ToList();
            var inputs = cases.ConvertAll(one => one.GetProperty("inputs").EnumerateObject().ToList());
            var table = Table(
                string.Join(',', inputs[0].Select(input => input.Name)),
                inputs.Select(row => string.Join(',', row.Select(input => input.Value.ToString()))));
            var workings = JsonSerializer.Deserialize<JsonElement[]>(Run("explain", table, "--models", Model, "--format", "json").Output)!;
            foreach (var (one, row, working) in cases.Zip(Rows(table), workings))
            {
                foreach (var expected in one.GetProperty("expected").EnumerateObject())
                    AssertResult(expected, row, working);
                count++;
            }
        }
        Assert.Equal(70, count);
    }

    [SharedDataFact]
    public void The_model_of_three_classes_is_refused()
    {
        AssertRefused(Import(Shared(ThreeClasses)), "A RegressionModel of 3 classes is not supported");
        Assert.False(File.Exists(Model));
    }

    private static string Shared(string name) => File.ReadAllText(SharedData.PathOf("data/pmml/" + name));

    private static void AssertResult(JsonProperty expected, JsonElement row, JsonElement working)
    {
        if (expected.Name.StartsWith("Reason Code ", StringComparison.Ordinal))
        {
            var codes = working.GetProperty("reason_codes").EnumerateArray().Select(reason => reason.GetProperty("code").GetString());
            Assert.Equal(expected.Value.GetString(), codes.ElementAtOrDefault(expected.Name[^1] - '1'));
        }
        else if (expected.Value.ValueKind == JsonValueKind.String)
        {
            Assert.Equal(expected.Value.GetString(), row.GetProperty("zone").GetString());
        }
        else
        {
            var column = expected.Name is "Score" or "result" ? "score" : expected.Name.Replace('(', '_').TrimEnd(')');
            Assert.Equal(expected.Value.GetDouble(), row.GetProperty(column).GetDouble(), 1e-12);
        }
    }
}
