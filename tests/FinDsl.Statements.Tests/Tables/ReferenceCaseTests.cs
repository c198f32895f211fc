using System.Globalization;
using System.Text.Json;
using FinDsl.Models;

namespace FinDsl.Statements.Tests.Tables;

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

    private static string[] Texts(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var all) ? [.. all.EnumerateArray().Select(one => one.GetString())] : null;

    private static string Text(JsonElement parent, string name) => parent.TryGetProperty(name, out var text) ? text.GetString() : null;

    private static bool IsRight(string read, JsonElement wanted, string file, string item) => wanted.ValueKind switch
    {
        JsonValueKind.Array => wanted.EnumerateArray().Any(one => IsRight(read, one, file, item)),
        JsonValueKind.Number => double.TryParse(read, CultureInfo.InvariantCulture, out var number) && number ==
            ((file, item, wanted.GetDouble()) == (Corrected.File, Corrected.Item, Corrected.Listed) ? Corrected.Right : wanted.GetDouble()),
        _ => read == wanted.ToString(),
    };

    private static bool Matches(OrderedDictionary<string, string> row, JsonElement wanted, string file) =>
        wanted.EnumerateObject().All(cell => cell.Name switch
        {
            "period" => row["period"].StartsWith(cell.Value.GetString(), StringComparison.Ordinal),
            "company" => $"{row["company"]} {row["name"]}".Contains(cell.Value.GetString()),
            _ => IsRight(row[cell.Name], cell.Value, file, cell.Name),
        });

    /// <summary>The cases give their options as the tool takes them.</summary>
    private static ReadOptions Options(string[] words) => words switch
    {
        null => new(),
        ["--map", var meaning] => new() { Map = new Dictionary<string, string> { [meaning.Split('=')[0]] = meaning.Split('=')[1] } },
        _ => throw new ArgumentException($"Teach this test the options {string.Join(' ', words)}.", nameof(words)),
    };

    private void Check(JsonElement @case, string folder)
    {
        var files = Texts(@case, "files");
        var (paths, options) = (Array.ConvertAll(files, file => Path.Combine(folder, file)), Options(Texts(@case, "options")));
        var outcome = ReadFiles(paths, options);
        if (outcome.Rows.Length == 0)
        {
            Assert.Matches(Text(@case, "or_refused") ?? "(?!)", outcome.Messages);
            return;
        }

        if (@case.TryGetProperty("rows", out var rows))
            Assert.All(rows.EnumerateArray(), wanted => Assert.Contains(outcome.Rows, row => Matches(row, wanted, files[0])));
        if (Texts(@case, "periods") is { } periods)
            Assert.Equal(periods, outcome.Column("period").Distinct().Order());
        if (Text(@case, "says") is { } message)
            Assert.Matches(message, outcome.Messages);
        if (Text(@case, "checks") is { } caution)
        {
            var cautions = ReadFor([AltmanZPrime.Model, Library.Models.Vocabulary.Checks], paths, options).Cautions;
            Assert.Matches(caution, string.Join(' ', cautions.Select(note => note.Name)));
        }
    }
}
