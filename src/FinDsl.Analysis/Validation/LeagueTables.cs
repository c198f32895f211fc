using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

internal sealed record LeagueColumn(string Heading, Func<Performance, string> Cell);

/// <summary>A table of a backtest. Its first column names the contender.</summary>
internal sealed record LeagueTable(string Title, IReadOnlyList<Performance> Rows, IReadOnlyList<LeagueColumn> Columns);

/// <summary>The tables that set the contenders of one cohort side by side, for a terminal and a browser alike.</summary>
internal sealed class LeagueTables(Language language)
{
    private LeagueColumn Model => new("Model", Name);

    private string Caught => language.Say("Caught", "Czułość");

    private string Cleared => language.Say("Cleared", "Swoistość");

    public string Name(Performance one) =>
        one.Contender.Id + (one.Contender.IsBaseline ? language.Say(" (baseline)", " (odniesienie)") : "");

    public IEnumerable<LeagueTable> All(Performance[] group) => OfDiscrimination(group).Concat(OfCalibration(group));

    public IEnumerable<LeagueTable> OfDiscrimination(Performance[] group)
    {
        var rows = Array.FindAll(group, one => one.All.Scored > 0 || one.Contender.IsBaseline);
        yield return Ranking(rows);
        yield return AtOwnZones(rows);
        if (Array.FindAll(group, one => one.AgainstLeader is not null) is [_, ..] compared)
            yield return AgainstLeader(compared);
    }

    public IEnumerable<LeagueTable> OfCalibration(Performance[] group) =>
        Array.FindAll(group, one => one.Calibration is not null) is [_, ..] rows ? [Calibration(rows)] : [];

    private LeagueTable Ranking(Performance[] rows) => new(language.Say("Ranking, and the best cut-off", "Ranking i najlepszy próg"), rows,
    [
        Model,
        new(language.Say("Scored", "Ocenione"), one => language.Number(one.All.Scored)),
        new("AUC", one => language.Measure(one.Discrimination?.Auc)),
        new(language.Say("95% interval", "Przedział 95%"), one => language.Interval(one.Discrimination)),
        new("Gini", one => language.Measure(one.Discrimination?.Gini)),
        new("KS", one => language.Measure(one.Discrimination?.Ks)),
        new(language.Say("Best cut-off", "Najlepszy próg"), Cutoff),
        new(Caught, one => language.Percent(one.Discrimination?.Best?.Hits.Sensitivity)),
        new(Cleared, one => language.Percent(one.Discrimination?.Best?.Hits.Specificity)),
    ]);

    private LeagueTable AtOwnZones(Performance[] rows)
    {
        var pair = language.Say(" (failed / survived)", " (upadłe / pozostałe)");
        List<LeagueColumn> columns =
        [
            Model,
            new(Caught, one => language.Percent(one.Hits.Sensitivity)),
            new(Cleared, one => language.Percent(one.Hits.Specificity)),
            new(language.Say("Balanced", "Średnio"), one => language.Percent(one.Hits.BalancedAccuracy)),
            new(language.Say("Grey", "Szara strefa") + pair, one => Pair(one.Grey.Failed, one.Grey.Survived)),
            new(language.Say("Unscored", "Nieocenione") + pair, one => Pair(one.Failed.UnscoredShare, one.Survived.UnscoredShare)),
        ];
        if (rows.Any(one => one.Contender.Info.HasCaps()))
            columns.Add(new(language.Say("Capped", "Obniżone") + pair, one => Pair(one.Failed.CappedShare, one.Survived.CappedShare)));
        return new(language.Say("At each model's own zones", "Według własnych stref modelu"), rows, columns);
    }

    private LeagueTable AgainstLeader(Performance[] rows)
    {
        var leader = rows[0].AgainstLeader!.Rival;
        var title = language.Say($"Against {leader}, on the rows that both score", $"Wobec {leader}, na wierszach ocenionych przez oba");
        return new(title, rows,
        [
            Model,
            new(language.Say("Rows", "Wiersze"), one => language.Number(one.AgainstLeader!.Count.Rows)),
            new("AUC", one => language.Measure(one.AgainstLeader!.Auc)),
            new(language.Say("Difference", "Różnica"), one => language.Number(one.AgainstLeader!.Difference, "+0.000;-0.000;0.000")),
            new(language.Say("DeLong p", "p DeLonga"), one => language.PValue(one.AgainstLeader!.P)),
        ]);
    }

    private LeagueTable Calibration(Performance[] rows) => new(language.Say("Predicted and observed", "Prognoza a rzeczywistość"), rows,
    [
        Model,
        new(language.Say("Mean pd", "Średnie pd"), one => language.Rate(one.Calibration!.MeanPd)),
        new(language.Say("Failed", "Upadłe"), one => language.Rate(one.Calibration!.Count.Rate)),
        new(language.Say("Jeffreys p", "p Jeffreysa"), one => language.PValue(one.Calibration!.Jeffreys)),
        new("Brier", one => language.Number(one.Calibration!.Brier, "0.0000")),
        new(language.Say("Brier of a constant", "Brier stałej"), one => language.Number(one.Calibration!.BrierOfConstant, "0.0000")),
    ]);

    private string Cutoff(Performance one) =>
        one.BestCutoff is { } cutoff ? $"{(one.HigherIsBetter ? '<' : '>')} {language.Score(cutoff)}" : "";

    private string Pair(double? failed, double? survived) => (failed ?? survived) is null ? ""
        : failed is 0 && survived is 0 ? language.Say("none", "brak")
        : $"{(failed is null ? "–" : language.Percent(failed))} / {(survived is null ? "–" : language.Percent(survived)),3}";
}
