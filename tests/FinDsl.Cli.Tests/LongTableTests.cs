using System.Globalization;
using System.Text.Json;

namespace FinDsl.Cli.Tests;

/// <summary>Tables long enough to be parsed ahead, joined, and scored in slices.</summary>
public class LongTableTests : CommandTest
{
    private const int Rows = 60_000;

    /// <summary>It reads other rows, so that the whole table is held. Every company's sales are its row's number.</summary>
    private const string AmongPeers = """model among { source "Invented" score = (sales - peer_median(sales)) / 1 PLN }""";

    [Theory]
    [InlineData("\n", 0)]
    [InlineData("\r\n", 0)]
    [InlineData("\r", 0)]
    [InlineData("\n", 3)]
    [InlineData("\r\n", 997)]
    public void Each_row_is_read_in_order_whatever_its_quotes_and_line_ends(string lineEnd, int quotedEvery)
    {
        string NameOf(int row) => quotedEvery > 0 && row % quotedEvery == 0 ? $"Firm \"{row}\",\nbranch" : $"Firm {row}";
        string Cell(string name) => name.Contains('"') ? $"\"{name.Replace("\"", "\"\"")}\"" : name;

        // The decimal mark shows only late, when chunks with no mark are parsed already.
        double SalesOf(int row) => row < 20_000 ? row : row + 0.25;
        var lines =
            Enumerable.Range(0, Rows).Select(row => string.Create(CultureInfo.InvariantCulture, $"{Cell(NameOf(row))},{SalesOf(row)},4"));

        var outcome = Score(string.Join(lineEnd, lines.Prepend("company,sales,total_assets")));

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        var read = outcome.Rows.Select(row => (row.GetProperty("company").GetString(), row.GetProperty("score").GetDouble()));
        Assert.Equal(Enumerable.Range(0, Rows).Select(row => (NameOf(row), SalesOf(row) / 4)), read);
    }

    [Fact]
    public void A_slip_far_down_costs_its_own_row_and_is_named_by_it()
    {
        var lines = Enumerable.Range(0, Rows).Select(row => row switch
        {
            20_000 => "\"Stray,1,4",
            30_000 => "",
            45_000 => "Typo,1x,4",
            _ => $"Firm {row},{row},4",
        });

        var outcome = Score(string.Join('\n', lines.Prepend("company,sales,total_assets")), Turnover, "--format", "json");

        Assert.Equal(Rows - 3, JsonSerializer.Deserialize<JsonElement>(outcome.Output).GetArrayLength());
        Assert.Matches("(?s)row 20002: .*row 45002, column sales: .*Left out: 2 rows", outcome.Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Firm 7,2023,7\n")]
    public void Peers_are_those_of_the_whole_table_with_or_without_a_repeated_row(string repeated)
    {
        var lines = Enumerable.Range(0, Rows + 1).Select(row => $"Firm {row},2023,{row}\n");

        var outcome = Score($"company,period,sales\n{string.Concat(lines)}{repeated}", AmongPeers);

        Assert.Equal(Enumerable.Range(-Rows / 2, Rows + 1), outcome.Rows.Select(row => row.GetProperty("score").GetInt32()));
    }

    [Fact]
    public void A_caution_is_counted_once_for_each_statement_over_all_slices()
    {
        const string Cautious = """
            model one { source "Invented" score = sales / 1 PLN  caution big when sales >= 50_000 PLN "Large" }
            model two extends one { score = 2 * sales / 1 PLN }
            """;
        var lines = Enumerable.Range(0, Rows).Select(row => $"Firm {row},{row}\n");

        var outcome = Score("company,sales\n" + string.Concat(lines), Cautious, "--wide");

        Assert.Equal("warning: Large. 10,000 statements (first: Firm 50000): one, two.\n", outcome.Error);
    }

    [Fact]
    public void A_backtest_of_a_held_table_gives_the_area_worked_out_by_hand()
    {
        // Every second of the lower half fails. Each is under the upper 30,000, and on average under 7,500.5 of the other survivors.
        var lines = Enumerable.Range(0, Rows).Select(row => $"Firm {row},{row},{(row < Rows / 2 && row % 2 == 0 ? 1 : 0)}\n");
        var (table, model) = (Write("firms.csv", "company,sales,failed\n" + string.Concat(lines)), Write("model.fin", AmongPeers));

        var outcome = Run("backtest", table, "--label", "failed", "--models", model, "--format", "jsonl");

        Assert.Equal((30_000 + 7_500.5) / 45_000, outcome.Rows[0].GetProperty("auc").GetDouble(), 12);
    }
}
