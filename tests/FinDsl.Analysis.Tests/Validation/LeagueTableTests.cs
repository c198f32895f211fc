using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;
using FinDsl.Models;

namespace FinDsl.Analysis.Tests.Validation;

public class LeagueTableTests : LabelledTest
{
    private const Language English = Language.English;

    [SharedDataFact]
    public void The_library_has_the_reference_AUCs_and_its_table_is_current()
    {
        var all = Measure(PolishCompanies("all.csv", _ => true), Library.Models, Contender.Baseline);

        (string Model, double Auc)[] reference =
        [
            ("ine_pan_g", 0.797), ("quick_test", 0.790), ("poznanski", 0.788), ("maczynska_1994", 0.775), ("altman_z_double_prime", 0.769),
            ("holda_2001", 0.732), ("altman_z_prime", 0.709), ("roa", 0.768),
        ];
        Assert.All(reference, one => Assert.Equal(one.Auc, Auc(Row(all, one.Model)).Value, 0.0005));
        AssertCurrent("league", all.Where(row => Auc(row) is not null).OrderByDescending(Auc).Select(row => Line(row)));
    }

    [SharedDataFact]
    public void A_model_fitted_on_the_odd_rows_beats_the_published_ones_on_the_even_ones()
    {
        var (odd, even) = (PolishCompanies("odd.csv", row => row % 2 == 1), PolishCompanies("even.csv", row => row % 2 == 0));
        Performance Fitted(Method method)
        {
            var study = Fit(odd, "roa sales_margin equity_ratio quick_ratio asset_turnover", method);
            return Row(Measure(even, Compile(TextOf(study))), "ours");
        }

        var (logit, lda) = (Fitted(Method.Logit), Fitted(Method.Lda));
        var library = Measure(even, Library.Models, Contender.Baseline).Where(one => one.Contender.Info.CanVote())
            .OrderByDescending(Auc).ToList();

        // From a separate program, which differs only in how it rounds the caps.
        Assert.Equal(0.8338, Auc(logit).Value, 0.0005);
        Assert.Equal(0.8345, Auc(lda).Value, 0.0005);
        Assert.True(Auc(logit) > Auc(library[0]) && Auc(lda) > Auc(library[0]));
        AssertCurrent("halves", [Line(logit, ", logit"), Line(lda, ", lda"), .. library.Take(3).Select(row => Line(row))]);
    }

    private static double? Auc(Performance row) => row.Discrimination?.Auc;

    private static string Line(Performance row, string method = "")
    {
        static string Pair(double? failed, double? survived) =>
            failed is null ? "" : $"{English.Percent(failed)} / {English.Percent(survived)}";
        var interval = row.Discrimination.Interval;
        return $"| `{row.Contender.Id}`{method} | {English.Number(row.All.Scored)} | {English.Measure(Auc(row))} "
            + $"| {English.Measure(interval?.Low)}–{English.Measure(interval?.High)} "
            + $"| {English.Percent(row.Hits.Sensitivity)} | {English.Percent(row.Hits.Specificity)} "
            + $"| {Pair(row.Grey.Failed, row.Grey.Survived)} | {Pair(row.Failed.UnscoredShare, row.Survived.UnscoredShare)} |\n";
    }

    private static void AssertCurrent(string mark, IEnumerable<string> lines)
    {
        const string Head =
            "| Model | Scored | AUC | 95% interval | Caught | Cleared | Grey | Unscored |\n|---|--:|--:|--:|--:|--:|--:|--:|\n";
        var (path, start, end) = (Repository.PathOf("docs/validating.md"), $"<!-- {mark} -->\n", $"<!-- /{mark} -->");
        var page = File.ReadAllText(path);
        var current = $"{page.Split(start)[0]}{start}\n{Head}{string.Concat(lines)}\n{end}{page.Split(end)[1]}";
        if (Environment.GetEnvironmentVariable("FINDSL_RENEW_DOCS") == "1")
            File.WriteAllText(path, current);

        Assert.True(current == File.ReadAllText(path), "docs/validating.md is out of date. Its last line says how to renew it.");
    }
}
