using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Scoring;
using FinDsl.Interpretation;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>How each model sees a portfolio, and how far the models agree.</summary>
internal sealed class ModelTables(Dossier dossier, int[] rows, Language language)
{
    private readonly IReadOnlyList<ScoreTable> _models = dossier.Results;

    private Dictionary<ScoreTable, ModelTally> Tallies =>
        field ??= _models.Zip(_models.OnAllCores(results => new ModelTally(results, rows))).ToDictionary();

    private HtmlColumn<ScoreTable> Model => new("Model", results => language.Named(results.Model));

    private HtmlColumn<ScoreTable> Auc =>
        new("AUC", results => $"{(PolishSample.AucOf(results.Model) is { } auc ? language.Number(auc, "0.00") : "")}", "count");

    public Markup Distribution(Purpose purpose)
    {
        var models = _models.Where(results => results.Model.Purpose == purpose).ToList();
        int Count(ScoreTable results, Signal signal) => Tallies[results].CountOf(signal);
        int Zoned(ScoreTable results) => Tallies[results].Zoned;
        Markup Picture(ScoreTable results)
        {
            var all = results.Model.Zones;
            var counts = all.Select(zone => $"{zone.Label.In(language)}: {language.Number(Tallies[results].CountOf(zone))}");
            var isPlain = all.DistinctBy(zone => zone.Signal).Count(zone => zone.Signal != Signal.None) == all.Count;
            var bar = Bar([.. Signals.Select(signal => (signal, Count(results, signal))), (Signal.None, Count(results, Signal.None))]);
            return $"{bar}{Markup.When(!isPlain, $"<small>{string.Join("; ", counts)}</small>")}";
        }

        var table = HtmlTable.Of(
            models.Where(results => Zoned(results) > 0),
            [
                Model,
                .. models.Exists(results => PolishSample.AucOf(results.Model) is not null) ? [Auc] : Array.Empty<HtmlColumn<ScoreTable>>(),
                new("", Picture, "wide"),
                .. Signals.Select(signal => Number(language.Marked(signal), results => Count(results, signal))),
                Number(language.Say("no vote", "bez głosu"), results => Tallies[results].Abstained),
                Number(language.Say("no score", "brak wyniku"), results => Tallies[results].Unscored),
            ]);
        var key = Markup.Each(Signals, signal => $"<span>{Bar((signal, 1))}{language.Word(signal)}</span>");
        var body = Markup.When(!table.IsEmpty, $"<p class=\"key faint\">{key}</p>{table}");
        var aucKey = models.Exists(results => PolishSample.AucOf(results.Model) is not null) ? PolishSample.AucKey.In(language) : null;
        return purpose == Purpose.Check
            ? Section("checks", language.Say("Checks", "Testy"), language.ChecksRule(), body)
            : Section("zones", language.Say("Distribution over zones", "Rozkład firm w strefach"), aucKey, body);
    }

    public Markup Pairs()
    {
        var speaking = _models.Where(results => results.Model.Purpose == Purpose.Prediction)
            .Select(results => (results.Model, Tally: Tallies[results]))
            .Where(model => Signals.Any(signal => model.Tally.CountOf(signal) > 0))
            .Index()
            .ToList();
        Markup Cell(ModelTally first, ModelTally second)
        {
            var (same, both) = first.Against(second);
            var (share, tip) = ((double)same / both, $"{language.Number(same)} / {language.Number(both)}");
            if (both == 0)
                return $"<td>–</td>";
            return $"<td style=\"--share:{share}\" title=\"{tip}\">{Math.Round(100 * share)}</td>";
        }

        var head = Markup.Each(speaking.SkipLast(1), model => $"<th scope=\"col\">{model.Index + 1}</th>");
        var body = Markup.Each(speaking, model =>
        {
            var cells = Markup.Each(speaking.Take(model.Index), other => Cell(model.Item.Tally, other.Item.Tally));
            return $"<tr><th scope=\"row\">{model.Index + 1}. {model.Item.Model.Id}</th>{cells}</tr>\n";
        });
        Markup table = $"""
            <div class="scroll"><table class="matrix"><thead><tr><td></td>{head}</tr></thead><tbody>{body}</tbody></table></div>
            """;
        var introduction = language.Say(
            "Of the companies on which both models have an opinion, the percentage that get the same signal from both.",
            "Odsetek firm, którym oba modele dają ten sam sygnał, wśród tych, o których oba mają opinię.");
        var heading = language.Say("Agreement between models", "Zgodność modeli");
        return Section("agreement", heading, introduction, Markup.When(speaking.Count > 1, table));
    }

    public Markup Unzoned()
    {
        var unzoned = _models.Where(results => results.Model.Zones.Count == 0).Select(SpreadOf).OfType<ScoreSpread>();
        var spreads = unzoned.ToDictionary(spread => spread.Results);
        HtmlColumn<ScoreTable> Figure(string heading, Func<ScoreSpread, double> of) =>
            new(heading, results => $"{language.Score(of(spreads[results]))}", "number");
        var table = HtmlTable.Of(
            _models.Where(spreads.ContainsKey),
            Model,
            new(language.Say("Better is", "Lepszy jest"), results =>
                $"{(results.Model.HigherIsBetter ? language.Say("higher", "wyższy") : language.Say("lower", "niższy"))}"),
            Number(language.Say("Scored", "Z wynikiem"), results => spreads[results].Count),
            Figure(language.Say("Lowest", "Najniższy"), spread => spread.Lowest),
            Figure(language.Say("Median", "Mediana"), spread => spread.Median),
            Figure(language.Say("Highest", "Najwyższy"), spread => spread.Highest));
        return Section("unzoned", language.Say("Models without zones", "Modele bez stref"), null, table);
    }

    public Markup Gaps()
    {
        int Estimated(ScoreTable results) => Tallies[results].Estimated;
        int Unscored(ScoreTable results) => Tallies[results].Unscored;
        string? Commonest(ScoreTable results) => Tallies[results].TypicalUnscored is { } row
            ? language.Hindrance(results[row], dossier.Rulings[results].At(row))
            : null;
        var table = HtmlTable.Of(
            _models.Where(results => Estimated(results) + Unscored(results) > 0),
            new("Model", results => $"{results.Model.Id}"),
            Number(language.Say("Estimated", "Szacunkowo"), Estimated),
            Number(language.Say("No score", "Brak wyniku"), Unscored),
            new(language.Say("Commonest reason for none", "Najczęstszy powód braku"), results => $"<small>{Commonest(results)}</small>"));
        return Section("gaps", language.Say("Estimates and missing scores", "Oszacowania i brakujące wyniki"), null, table);
    }

    /// <summary>Null where no row has a score.</summary>
    private ScoreSpread? SpreadOf(ScoreTable results)
    {
        var scores = new double[rows.Length - Tallies[results].Unscored];
        if (scores.Length == 0)
            return null;
        var next = 0;
        foreach (var row in rows.Where(results.HasScoreAt))
            scores[next++] = results.Scores[row];
        return new(results, scores.Length, scores.Min(), Median.Of(scores, scores.Length), scores.Max());
    }

    private HtmlColumn<ScoreTable> Number(string heading, Func<ScoreTable, int> count) =>
        new(heading, results => $"{language.Number(count(results))}", "count");

    private sealed record ScoreSpread(ScoreTable Results, int Count, double Lowest, double Median, double Highest);
}
