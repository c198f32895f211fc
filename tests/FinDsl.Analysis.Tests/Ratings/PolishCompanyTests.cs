using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;

namespace FinDsl.Analysis.Tests.Ratings;

public class PolishCompanyTests : LabelledTest
{
    private const string Nineteen = "roa roe sales_margin net_margin equity_ratio debt_to_equity permanent_capital_ratio current_ratio "
        + "quick_ratio cash_ratio asset_turnover receivable_days inventory_days payable_days working_capital_ratio "
        + "surplus_to_liabilities cost_ratio sales_profit_to_assets profit_to_short_debt";

    public static TheoryData<string> Methods => RatingTests.Methods;

    private static string OwnRatios => File.ReadAllText(Repository.PathOf("samples/labelled/ratios.fin"));

    [SharedDataTheory]
    [MemberData(nameof(Methods))]
    public void Ordinary_ratios_rank_nearly_as_well_as_boosting_and_give_no_false_alarm_of_a_leak(string method)
    {
        var study = Rate(PolishCompanies("all.csv", _ => true), Nineteen, new(Enum.Parse<Method>(method)), OwnRatios);

        Assert.InRange(study.HeldBackRanking.Auc, 0.85, 0.87);
        Assert.DoesNotContain(study.Warnings(), warning => warning.English.Contains("label away"));
    }

    [SharedDataTheory]
    [MemberData(nameof(Methods))]
    public void On_the_other_half_pd_is_within_a_tenth_and_the_grades_keep_their_order(string method)
    {
        var (odd, even) = (PolishCompanies("odd.csv", row => row % 2 == 1), PolishCompanies("even.csv", row => row % 2 == 0));
        var study = Rate(odd, Nineteen, new(Enum.Parse<Method>(method), Grades: 5, MostFactors: 10), OwnRatios);

        var ours = Row(Measure(even, Compile(OwnRatios + TextOf(study))), "ours");

        Assert.InRange(ours.Calibration.MeanPd / ours.Calibration.Count.Rate.Value, 0.9, 1.1);
        Assert.Equal(ours.Zones.OrderBy(zone => zone.Count.Rate), ours.Zones);
    }

    [SharedDataFact]
    public void The_two_items_that_give_the_label_away_are_named_by_every_method()
    {
        const string Leaky = "ratio kept = retained_earnings / total_assets  ratio margin = operating_profit / sales";
        var all = PolishCompanies("all.csv", _ => true);
        IStudy[] studies =
            [Rate(all, "kept margin", new(Method.Curves), Leaky), Fit(all, "kept margin", Method.Lda, Compile(Leaky).Vocabulary)];

        Assert.All(studies, study => Assert.Collection(
            study.Warnings().Select(warning => warning.English).Where(warning => warning.Contains("label away")),
            blank => Assert.StartsWith("A blank margin, for want of operating_profit,", blank),
            copy => Assert.StartsWith("retained_earnings, which kept reads,", copy)));
    }
}
