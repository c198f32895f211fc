using FinDsl.Analysis.Html;
using FinDsl.Analysis.Monitoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>Tables that set the parts of a sample side by side: its periods, its sectors, or the folds of a cross-validation.</summary>
internal sealed class CohortTables(Language language)
{
    private string Period => language.Say("Period", "Okres");

    /// <summary>Rows and failures by period and by sector, where the sample names any.</summary>
    public Markup MakeUp(Population population)
    {
        Markup Table(Split split, string heading) => HtmlTable.Of(TextTable.Of(
            heading,
            population.By(split).Select(cohort => (cohort.Name, Count: population.CountOf(cohort.Rows))),
            new(heading, part => NameOf(part.Name)),
            new(language.Say("Rows", "Wiersze"), part => language.Number(part.Count.Rows)),
            new(language.Say("Failed", "Upadłe"), part => language.Number(part.Count.Failed)),
            new(language.Say("Rate", "Odsetek"), part => language.Rate(part.Count.Rate))));
        return $"<div class=\"beside\">{Table(Split.Period, Period)}{Table(Split.Sector, language.Say("Sector", "Branża"))}</div>\n";
    }

    /// <summary>One contender in each period, with the stability of its zones against the period before.</summary>
    public TextTable ByPeriod(string title, IReadOnlyList<Performance> periods)
    {
        static long[] InZones(Performance one) => [.. one.Zones.Select(zone => zone.Count.Rows)];
        var psiOf = periods.Zip(periods.Skip(1).Where(one => one.Cohort.Name != Cohort.Unknown))
            .ToDictionary(pair => pair.Second.Cohort, pair => Stability.IndexOf(InZones(pair.First), InZones(pair.Second)));
        var heading = language.Say("PSI of zones, on the one before", "PSI stref wobec poprzedniego");
        return TextTable.Of(
            title, periods, [.. Columns(Period), new(heading, one => language.Measure(psiOf.GetValueOrDefault(one.Cohort)))]);
    }

    public TextTable ByFold(IEnumerable<Performance> folds) =>
        TextTable.Of(language.Say("By fold", "Według części walidacji"), folds, Columns(language.Say("Fold", "Część")));

    private string NameOf(string? cohort) => cohort is null or Cohort.Unknown ? language.Say("unknown", "brak") : cohort;

    private TextColumn<Performance>[] Columns(string heading) =>
    [
        new(heading, one => NameOf(one.Cohort.Name)),
        new(language.Say("Scored", "Ocenione"), one => language.Number(one.All.Scored)),
        new(language.Say("Failed", "Upadłe"), one => language.Rate(new FailureCount(one.All.Scored, one.Failed.Scored).Rate)),
        new(language.Say("Mean pd", "Średnie pd"), one => language.Rate(one.Calibration?.MeanPd)),
        new("AUC", one => language.Measure(one.Discrimination?.Auc)),
        new(language.Say("95% interval", "Przedział 95%"), one => language.Interval(one.Discrimination)),
    ];
}
