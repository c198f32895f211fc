using FinDsl.Analysis.Scoring;
using FinDsl.Compiler;
using FinDsl.Models;
using FinDsl.Statements;

namespace FinDsl.Analysis.Tests;

/// <summary>A table that is scored in slices must give what the generated code, and the notes, give for it whole.</summary>
public class SlicesTests
{
    private const int Rows = 2 * Slices.Rows + 777;

    /// <summary>Peers of peers, of earlier years, of estimates and of values out of range.</summary>
    private const string Nested = """
        input staff: number in 0 .. 90
        model nested {
          source "Invented"
          ratio growth = (ebit / total_assets) - prev(prev(ebit / total_assets))
          ratio standing = peer_median(series_max(growth) - peer_mean(growth))
          score = standing + (prev(peer_max(staff)) otherwise 0) + (series_min(staff) otherwise 0)
        }
        """;

    private static readonly string[] Sectors = ["production", "trade", "services", "construction", null];

    [Theory]
    [InlineData("by company", false)]
    [InlineData("by year", false)]
    [InlineData("shuffled", true)]
    [InlineData("one company", false)]
    [InlineData("no history", false)]
    public void Slices_give_the_results_of_the_whole(string order, bool strict)
    {
        var batch = Portfolio(order);
        IModel[] models = [.. Library.Models, .. FinCompiler.Compile(new FinSource("nested.fin", Nested)).Models];

        var slices = ScoredBatch.InSlices([batch], new(models, Library.Models.Vocabulary), strict, slice => slice).ToList();
        var joined = Array.ConvertAll(Enum.GetValues<KeptResults>(), kept => WholeResults.Of(batch, models, strict, kept));

        Assert.Equal(batch.Places.Take(batch.Count), slices.SelectMany(slice => slice.Statements.Places));
        foreach (var (place, model) in models.Index())
        {
            var expected = Said(model.Evaluate(batch.Table, strict), batch.Count).ToList();
            Assert.Equal(expected, slices.SelectMany(slice => Said(slice.Results[place], slice.Count)));
            Assert.All(joined, results => Assert.Equal(expected, Said(results[place], batch.Count)));
        }
    }

    [Fact]
    public void The_portfolio_has_what_the_comparison_needs()
    {
        var results = FinCompiler.Compile(new FinSource("nested.fin", Nested)).Models[0].Evaluate(Portfolio("by year").Table);

        var notes = Enumerable.Range(0, Rows).Where(row => results.ScoreAt(row) is not null).SelectMany(results.NotesAt);
        Assert.Equal(
            ["estimated:ebit", "estimated:interest_expense", "out_of_range:staff"],
            notes.Select(note => note.ToString()).Distinct().Order());
    }

    private static IEnumerable<(double?, string, Status, string, double?)> Said(ScoreTable results, int count) =>
        Enumerable.Range(0, count).Select(row => (
            results.ScoreAt(row),
            results.ZoneAt(row)?.Name,
            results.StatusAt(row),
            string.Join(' ', results.NotesAt(row)),
            results.Model.Outputs.Count > 0 ? results.OutputAt(row, 0) : null));

    /// <summary>Its last rows are there only as context, as a filing's earlier year is.</summary>
    private static StatementBatch Portfolio(string order)
    {
        const int Years = 5;
        var random = new Random(7);
        (int Company, int Year)[] keys = [.. Enumerable.Range(0, Rows).Select(row => order switch
        {
            "by year" => (row % (Rows / Years + 1), row / (Rows / Years + 1)),
            "one company" => (0, row),
            "no history" => (row, 0),
            _ => (row / Years, row % Years),
        })];
        if (order == "shuffled")
            random.Shuffle(keys);

        var table = new StatementTable(Rows) { HasCheckedCategories = true };
        var items =
            Library.Models.Vocabulary.Inputs.Where(input => input.IsMoney && input.Name is not ("ebit" or "rounding_unit")).ToList();
        for (var row = 0; row < Rows; row++)
        {
            table.SetKey(row, $"firm {keys[row].Company}", Period.OfYear(2000 + keys[row].Year));
            table.SetCategory(row, CategoryInfo.Sector, Sectors[keys[row].Company % Sectors.Length]);
            table.Column("staff")[row] = row == 3 ? 95 : random.Next(90);
            foreach (var input in items.Where((_, place) => place % 7 != 6))
                table.Column(input.Name)[row] = random.Next(30) == 0 ? double.NaN : random.Next(-1_000, 100_000);
        }
        return new(table, [.. Enumerable.Range(2, Rows).Select(row => new Place("firms.csv", row))], null) { Count = Rows - 100 };
    }
}
