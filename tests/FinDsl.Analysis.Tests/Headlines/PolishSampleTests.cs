using System.Globalization;
using System.Text.RegularExpressions;
using FinDsl.Analysis.Headlines;
using FinDsl.Models;

namespace FinDsl.Analysis.Tests.Headlines;

public class PolishSampleTests : LabelledTest
{
    private string All => PolishCompanies("all.csv", _ => true);

    [SharedDataFact]
    public void The_shipped_AUCs_and_medians_are_current()
    {
        // A rating's own AUC on these companies would flatter it. Kowalak's measure compares years, of which they have one.
        static double CrossValidated(ModelInfo rating) => double.Parse(
            Regex.Match(string.Concat(rating.Notes), @"Cross-validated AUC ([\d.]+)").Groups[1].Value, CultureInfo.InvariantCulture);
        var aucs = Measure(All, Library.Models)
            .Where(one => one is { Discrimination: not null, Contender.Info: { Purpose: Purpose.Prediction, Plan.UsesSeries: false } })
            .Select(one => (Model: one.Contender.Info, one.Discrimination.Auc))
            .Select(one => (one.Model.Id, Auc: one.Model.IsLibraryRating() ? CrossValidated(one.Model) : one.Auc));
        var table = TableOf(All);
        var medians = Library.Models.Vocabulary.Ratios
            .Select(ratio => (ratio.Info.Id, Known: ratio.Evaluate(table).Scores.Where(double.IsFinite).Order().ToList()))
            .Where(ratio => ratio.Known.Count > 0);

        ShippedTable.AssertCurrent(
            "Headlines/PolishSample.csv",
            [
                ["name", "auc", "median"],
                .. aucs.Select(one => new[] { one.Id, ShippedTable.Cell(one.Auc, "0.000"), "" }),
                .. medians.Select(ratio => new[] { ratio.Id, "", ShippedTable.Cell(ratio.Known[ratio.Known.Count / 2], "G4") }),
            ]);
    }

    [SharedDataTheory]
    [InlineData("production")]
    [InlineData("trade")]
    public void No_model_calls_a_ratio_extreme_on_over_3_percent_of_the_companies_and_each_unbounded_one_does_on_some(string sector)
    {
        var table = TableOf(All);
        for (var row = 0; row < table.Count; row++)
            table.SetCategory(row, "sector", sector);

        // The models that compare with the sector, and the quick test, give points, which have a ceiling.
        static bool IsUnbounded(ModelInfo model) =>
            model.CanVote() && model.Zones.Count > 0 && !model.UsesPeers && model.Family != "quick_test";

        Assert.All(Library.Models.Select(model => model.Evaluate(table)), results =>
        {
            var extreme = Enumerable.Range(0, table.Count)
                .Count(row => results.NotesAt(row).Any(note => note.Name.StartsWith(Votes.ExtremePrefix, StringComparison.Ordinal)));
            Assert.InRange(extreme, IsUnbounded(results.Model) ? 1 : 0, 0.03 * table.Count);
        });
    }

    [Theory]
    [InlineData(PolishSample.Rating, 0.84)]
    [InlineData(PolishSample.MicroRating, 0.835)]
    public void A_rating_is_good_enough_and_each_curve_runs_as_an_analyst_expects(string id, double leastAuc)
    {
        string[] lowerIsBetter = ["payable_days"];
        var (rating, text) = (Library.Models[id].Info, File.ReadAllText(Repository.PathOf($"models.fin/{id}.fin")));
        var curves = Regex.Matches(text, @"curve (\w+) \{(?:\s+[-\d.]+\s+-> ([\d.]+))+");

        Assert.InRange(PolishSample.AucOf(rating).Value, leastAuc, 1);
        Assert.InRange(curves.Count, 5, 12);
        Assert.All(curves, curve =>
        {
            var points = curve.Groups[2].Captures.Select(point => double.Parse(point.Value, CultureInfo.InvariantCulture)).ToList();
            Assert.Equal(lowerIsBetter.Contains(curve.Groups[1].Value) ? points.OrderDescending() : points.Order(), points);
        });
        Assert.DoesNotContain(rating.Inputs, input => input.Name is "retained_earnings" or "operating_profit");
    }

    private static StatementTable TableOf(string path) => Read(path, Library.Models, Library.Models.Vocabulary, all => all).Single().Table;
}
