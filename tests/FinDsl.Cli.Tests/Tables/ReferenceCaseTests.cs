using System.Text.Json;

namespace FinDsl.Cli.Tests.Tables;

/// <summary>Small inputs of kinds that are easily misread, and whole annual reports, with results that were worked out elsewhere.</summary>
public class ReferenceCaseTests : TableTest
{
    /// <summary>The reference has the fixed assets of 31 March here. The file's "Aktywa razem" for that day is 9,500 thousand.</summary>
    private static readonly (string File, string Item, double Listed, double Right) Corrected =
        ("years-and-quarters.csv", "total_assets", 5_800_000, 9_500_000);

    [SharedDataTheory]
    [InlineData("cases", 39)]
    [InlineData("reports", 3)]
    public void Every_case_holds(string folder, int count)
    {
        var cases = JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(SharedData.PathOf($"data/{folder}/cases.json")));

        Assert.True(cases.Length >= count);
        Assert.All(cases, @case => Check(@case, SharedData.PathOf($"data/{folder}")));
    }

    [SharedDataFact]
    public void A_group_s_annual_report_is_scored_with_no_options_and_few_messages()
    {
        var outcome = Run("score", SharedData.PathOf("data/reports/dino-group-2019-ifrs.xlsx"));

        Assert.Matches(@"altman_z_prime .*~2\.276 ", outcome.Output);
        Assert.Equal(0, outcome.Code);
        Assert.InRange(outcome.Error.Count(letter => letter == '\n'), 1, 9);
    }

    private static string[] Texts(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var all) ? [.. all.EnumerateArray().Select(one => one.GetString())] : null;

    private static string Text(JsonElement parent, string name) => parent.TryGetProperty(name, out var text) ? text.GetString() : null;

    private static bool IsRight(JsonElement read, JsonElement wanted, string file, string item) => wanted.ValueKind switch
    {
        JsonValueKind.Array => wanted.EnumerateArray().Any(one => IsRight(read, one, file, item)),
        JsonValueKind.Number => read.ValueKind == JsonValueKind.Number && read.GetDouble() ==
            ((file, item, wanted.GetDouble()) == (Corrected.File, Corrected.Item, Corrected.Listed) ? Corrected.Right : wanted.GetDouble()),
        _ => read.ToString() == wanted.ToString(),
    };

    private static bool Matches(JsonElement row, JsonElement wanted, string file) => wanted.EnumerateObject().All(cell => cell.Name switch
    {
        "period" => Text(row, "period").StartsWith(cell.Value.GetString(), StringComparison.Ordinal),
        "company" => $"{Text(row, "company")} {Text(row, "name")}".Contains(cell.Value.GetString()),
        _ => IsRight(row.GetProperty(cell.Name), cell.Value, file, cell.Name),
    });

    private void Check(JsonElement @case, string folder)
    {
        var files = Texts(@case, "files");
        string[] arguments = [.. files.Select(file => Path.Combine(folder, file)), .. Texts(@case, "options") ?? [], "--format", "jsonl"];
        var outcome = Run(["statements", .. arguments]);
        if (outcome.Rows.Length == 0)
        {
            Assert.Matches(Text(@case, "or_refused") ?? "(?!)", outcome.Error);
            return;
        }

        if (@case.TryGetProperty("rows", out var rows))
            Assert.All(rows.EnumerateArray(), wanted => Assert.Contains(outcome.Rows, row => Matches(row, wanted, files[0])));
        if (Texts(@case, "periods") is { } periods)
            Assert.Equal(periods, outcome.Column("period").Distinct().Order());
        if (Text(@case, "says") is { } message)
            Assert.Matches(message, outcome.Error);
        if (Text(@case, "checks") is { } caution)
            Assert.Matches(caution, string.Concat(Run(["score", .. arguments, "-m", "altman_z_prime"]).Column("checks")));
    }
}
