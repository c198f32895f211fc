using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Headlines;

/// <summary>A headline in words, for the terminal and the report alike.</summary>
internal sealed class HeadlineWording(Headline headline, Language language)
{
    private static readonly string[] Multiples =
        ["current_ratio", "quick_ratio", "sales_to_costs", "quick_to_liabilities", "liquid_to_liabilities"];

    private readonly int _row = headline.Row;

    public string InfluenceHeading => language.Say("What weighs most", "Co waży najwięcej");

    public string AgreementHeading => language.Say("Published models", "Modele opublikowane");

    public string LegalHeading => language.Say("Legal checks", "Testy prawne");

    public string StatementHeading => language.Say("The statement", "Sprawozdanie");

    public string NoRating => language.Say(
        "No rating: too few of its ratios can be worked out. It needs the profit on sales, and the main lines of the balance sheet.",
        "Brak ratingu: da się obliczyć zbyt mało wskaźników. Potrzebny jest wynik ze sprzedaży i główne pozycje bilansu.");

    /// <summary>A ratio of the library as an analyst writes it. One over a divisor near zero is only said to be beyond a bound.</summary>
    public static string Figure(Language language, string ratio, double value)
    {
        var (format, farthest) = ratio.EndsWith("_days", StringComparison.Ordinal) ? ("N0", 9999)
            : Multiples.Contains(ratio) ? ("N2", 99)
            : (Math.Abs(value) < 1 ? "0.0%" : "0%", 9.99);
        return Math.Abs(value) <= farthest
            ? language.Number(value, format)
            : (value > 0 ? "> " : "< ") + language.Number(Math.CopySign(farthest, value), format == "N2" ? "N0" : format);
    }

    public string Grade(ScoreTable rating)
    {
        var zone = rating.ZoneAt(_row)!;
        return language.Say($"Grade {zone.Name}: {Word(zone.Signal)}", $"Klasa {zone.Name}: {Word(zone.Signal)}");
    }

    /// <summary>Which rating it is, its score and probability, and its grade of the year before.</summary>
    public string Detail(ScoreTable rating)
    {
        var (score, pd) = (language.Number(rating.ScoreAt(_row)!.Value), language.Rate(rating.OutputAt(_row, Predictions.Pd)));
        var (title, auc) = (rating.Model.Title.In(language), language.Number(PolishSample.AucOf(rating.Model)!.Value, "0.00"));
        var zones = rating.Model.ZonesFromBest(higherIsBetter: true);
        var (best, worst) = (zones[0].Name, zones[^1].Name);
        var before = headline.Before is { } earlier && headline.Lead.At(earlier) == rating ? rating.ZoneAt(earlier)!.Name : null;
        return language.Say(
            $"{title}, from {best} to {worst} (AUC {auc}): {score} points, probability of failure {pd}.",
            $"{title}, od {best} do {worst} (AUC {auc}): {score} pkt, prawdopodobieństwo upadłości {pd}.")
            + (before is null ? "" : language.Say($" The year before: grade {before}.", $" Rok wcześniej: klasa {before}."));
    }

    /// <summary>What makes this result less sure than the rating's limits already say.</summary>
    public IEnumerable<string> Provisos(ScoreTable rating)
    {
        if (string.Join("; ", headline.Blanks.Select(ratio => ratio.Declared.Label.In(language))) is { Length: > 0 } blanks)
        {
            yield return language.Say(
                $"Unknown, and taken as average: {blanks}.", $"Nieznane, przyjęte jako przeciętne: {blanks}.");
        }
        if (rating.NotesAt(_row).Any(Votes.IsOutOfSector))
            yield return language.Say("This company is no manufacturer.", "Ta firma nie jest firmą produkcyjną.");
        if (rating.StatusAt(_row) == Status.Estimated)
            yield return language.Say("Some of its ratios are estimates.", "Część wskaźników oszacowano.");
    }

    public string Sentence(Influence influence)
    {
        var (ratio, points) = (influence.Ratio, language.Number(Math.Abs(influence.Points)));
        var (label, value) = (ratio.Declared.Label.In(language), Figure(language, ratio.Name, influence.Value));
        var usual = Figure(language, ratio.Name, influence.Usual.Value);
        var against = influence.Usual.Sector is null
            ? language.Say($"the sample's median of {usual}", $"mediana próby ({usual})")
            : language.Say($"the sector's {usual}", $"w branży ({usual})");
        return influence.Points < 0
            ? language.Say(
                $"{label}: {value}, worse than {against}. It costs {Points(points)}.",
                $"{label}: {value}, gorzej niż {against}. Kosztuje {points}\u00A0pkt.")
            : language.Say(
                $"{label}: {value}, better than {against}. It adds {Points(points)}.",
                $"{label}: {value}, lepiej niż {against}. Dodaje {points}\u00A0pkt.");
    }

    /// <summary>Whose figures these are.</summary>
    public string Source(IEnumerable<Usual> yardsticks)
    {
        var sectors = string.Join("; ", yardsticks.Select(usual => usual.Sector?.In(language)).OfType<string>().Distinct());
        var sector = language.Say($"The sector: {sectors}.", $"Branża: {sectors}.");
        var sample = language.Say("The sample is the one that the rating was fitted on.", "Próba to ta, na której oszacowano rating.");
        return !yardsticks.Any() ? language.Say("No ratio stands out.", "Żaden wskaźnik się nie wyróżnia.")
            : sectors.Length == 0 ? sample
            : yardsticks.Any(usual => usual.Sector is null) ? $"{sector} {sample}"
            : sector;
    }

    public string Agreement()
    {
        var agreement = headline.Agreement;
        var (count, all, majority) = (agreement[agreement.Majority], agreement.Opinions, Word(agreement.Majority));
        Signal[] others = [Signal.Distress, Signal.Grey, Signal.Safe];
        var rest = string.Join(", ", others.Where(signal => signal != agreement.Majority && agreement[signal] > 0)
            .Select(signal => $"{Word(signal)} ({agreement[signal]})"));
        return agreement switch
        {
            { Opinions: 0 } => language.Say("None has an opinion.", "Żaden nie daje opinii."),
            { Opinions: 1 } => language.Say($"Only one has an opinion: {majority}.", $"Opinię daje tylko jeden: {majority}."),
            { Majority: Signal.None } => language.Say($"They are split: {rest}.", $"Nie są zgodne: {rest}."),
            _ => language.Say($"{count} of {all} opinions: {majority}", $"{count} z {all} opinii: {majority}")
                + (rest.Length == 0 ? "." : language.Say($". The rest: {rest}.", $". Pozostałe: {rest}.")),
        };
    }

    /// <summary>The cautions about the statement, as the caller has worded them, after negative equity if it has that.</summary>
    public IReadOnlyList<string> Faults(IEnumerable<string> cautions)
    {
        var negative = language.Say(
            "Equity is negative: liabilities exceed assets.", "Kapitał własny jest ujemny: zobowiązania przewyższają aktywa.");
        return headline.Table.FindColumn("equity")?[_row] < 0 ? [negative, .. cautions] : [.. cautions];
    }

    public string NoFaults => language.Say(
        "The checks of its figures found nothing wrong.", "Kontrola jego kwot nie wykazała nieprawidłowości.");

    public string Legal(ScoreTable check)
    {
        var finding = check.ZoneAt(_row) is { } zone
            ? zone.Label.In(language) + (check.StatusAt(_row) == Status.Estimated ? language.Say(", on an estimate", ", szacunkowo") : "")
            : check.StatusAt(_row) == Status.NotApplicable ? language.Say("does not apply", "nie dotyczy")
            : language.Say("not settled by these data", "te dane nie rozstrzygają");
        return $"{check.Model.Title.In(language)}: {finding}.";
    }

    private string Word(Signal signal) => signal == Signal.Safe ? language.Say("safe", "dobra kondycja") : language.Word(signal);

    private static string Points(string count) => count == "1" ? "1 point" : $"{count} points";
}
