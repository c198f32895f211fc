using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests;

/// <summary>Tables of several slices that are held whole, as their models read peers. Expected values are worked out here.</summary>
public class LargeTableTests : CommandTest
{
    private const int Rows = 5_000;

    /// <summary>The highest sales are 999, so the score is a company's sales in thousands.</summary>
    private const string Share = """
        model share {
          source "Invented"
          score = sales / (peer_max(sales) + 1 PLN)
          ratio pd = 1 - sales / 1000 PLN
          caution tiny when sales < 3 PLN "Tiny sales"
          output pd
        }
        """;

    private const string Coarse = """model coarse { source "Invented" score = round_down(cash / peer_max(cash), 0.1) }""";

    /// <summary>Some lack their sales, their cash or their label. Scores tie, and the smaller companies fail more often.</summary>
    private static readonly Firm[] Firms = [.. Enumerable.Range(0, Rows).Select(row => new Firm(
        $"firm{row}",
        Sales: row % 11 == 5 ? null : (row * 37 + 500) % 1000,
        Cash: row % 13 == 7 ? null : row * 53 % 101,
        Failed: row % 7 == 2 ? null : row * 91 % 1300 > (row * 37 + 500) % 1000 + 700))];

    private string Table => Write("firms.csv", "company,period,sales,cash,failed\n" + string.Concat(Firms.Select(firm => firm.Line)));

    private string Models => Write("models.fin", Share + "\n" + Coarse);

    [Fact]
    public void A_caution_is_counted_over_all_slices_and_names_the_first_company()
    {
        var tiny = Firms.Where(firm => firm.Sales < 3).ToList();

        var outcome = Run("score", Table, "--models", Models, "--wide", "--format", "jsonl");

        Assert.Contains($"Tiny sales. {tiny.Count} statements (first: {tiny[0].Name} 2024): share.", outcome.Error);
        Assert.Equal(Firms.Select(firm => firm.Sales / 1000.0), outcome.Rows.Select(row => Number(row, "share")));
        Assert.Equal(Firms.Select(firm => 1 - firm.Sales / 1000.0), outcome.Rows.Select(row => Number(row, "share_pd")));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void An_item_is_asked_for_only_where_no_slice_gives_it(string lastSales, bool isAskedFor)
    {
        var table = "company,period,sales,cash\n" + string.Concat(Firms.Select(firm => $"{firm.Name},2024,,1\n")) + $"z,2024,{lastSales},1";

        var outcome = Run("score", Write("firms.csv", table), "--models", Models, "--wide", "--format", "jsonl");

        Assert.Equal(isAskedFor, outcome.Error.Contains("To compute share: Give sales"));
    }

    [Fact]
    public void A_row_that_contradicts_an_earlier_one_is_named_with_it()
    {
        File.AppendAllText(Table, "firm3000,2024,1,1,0\n");

        var error = Run("score", PathOf("firms.csv"), "--models", Models, "--format", "csv").Error;

        Assert.Matches(@"firms\.csv, row 5002, column sales.*firms\.csv, row 3002", error);
    }

    [Fact]
    public void A_portfolios_report_has_the_spread_of_scores_that_it_did_not_keep()
    {
        var scores = Firms.Where(firm => firm.Sales is not null).Select(firm => firm.Sales.Value / 1000.0).Order().ToList();
        double[] spread = [scores[0], (scores[(scores.Count - 1) / 2] + scores[scores.Count / 2]) / 2, scores[^1]];

        var page = Run("report", Table, "--models", Models).Output;

        var row = Regex.Match(page[page.IndexOf("id=\"unzoned\"", StringComparison.Ordinal)..], "<tr><th>share.*</tr>").Value;
        var cells = Regex.Matches(row, @">([\d,.]+)</td>").Select(cell => double.Parse(cell.Groups[1].Value, CultureInfo.InvariantCulture));
        Assert.Equal([scores.Count, .. spread], cells, (expected, shown) => Math.Abs(expected - shown) < 0.0006);
    }

    [Fact]
    public void A_backtest_gives_what_comparing_every_pair_does()
    {
        var labelled = Firms.Where(firm => firm.Failed is not null && firm.Sales is not null).ToList();
        var shared = labelled.FindAll(firm => firm.Cash is not null);
        var (ofShare, ofCoarse) = (Placements(shared, firm => firm.Sales.Value), Placements(shared, firm => firm.Cash.Value / 10));
        double VarianceOfMean(bool failed)
        {
            var differences = ofCoarse[failed].Zip(ofShare[failed], (coarse, share) => coarse - share).ToList();
            var mean = differences.Average();
            return differences.Sum(one => (one - mean) * (one - mean)) / (differences.Count - 1) / differences.Count;
        }
        var difference = ofCoarse[true].Average() - ofShare[true].Average();
        var z = Math.Abs(difference) / Math.Sqrt(VarianceOfMean(true) + VarianceOfMean(false));

        var rows = Run("backtest", Table, "--label", "failed", "--models", Models, "--format", "jsonl").Rows;

        Assert.Equal(Placements(labelled, firm => firm.Sales.Value)[true].Average(), Number(rows[0], "auc").Value, 1e-12);
        Assert.Equal(labelled.Average(firm => 1 - firm.Sales.Value / 1000.0), Number(rows[0], "mean_pd").Value, 1e-12);
        Assert.Equal(shared.Count, Number(rows[1], "shared_rows"));
        Assert.Equal(difference, Number(rows[1], "auc_difference").Value, 1e-12);
        Assert.Equal(z, -MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, Number(rows[1], "delong_p").Value / 2), 1e-6);
    }

    private static double? Number(JsonElement row, string column) =>
        row.GetProperty(column) is { ValueKind: JsonValueKind.Number } cell ? cell.GetDouble() : null;

    /// <summary>By whether they failed: for each company, the share of the other kind that it is on the right side of.</summary>
    private static ILookup<bool, double> Placements(List<Firm> firms, Func<Firm, int> scoreOf)
    {
        var scores = firms.ToLookup(firm => firm.Failed.Value, scoreOf);
        static double Win(int survivor, int failed) => (Math.Sign(survivor - failed) + 1) / 2.0;
        return firms.ToLookup(firm => firm.Failed.Value, firm => firm.Failed.Value
            ? scores[false].Average(survivor => Win(survivor, scoreOf(firm)))
            : scores[true].Average(failed => Win(scoreOf(firm), failed)));
    }

    private sealed record Firm(string Name, int? Sales, int? Cash, bool? Failed)
    {
        public string Line => $"{Name},2024,{Sales},{Cash},{Failed}\n";
    }
}
