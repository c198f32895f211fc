using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Monitoring;

/// <summary>A comparison with a reference in words, for a terminal and a browser alike.</summary>
internal sealed class DriftWording(PortfolioDrift drift, Language language)
{
    /// <summary>With more models than this, a terminal shows only a line for each.</summary>
    public const int MostInDetail = 5;

    /// <summary>The share of rows with a score may change by this much without a warning.</summary>
    private const double ScoredShareLeeway = 0.05;

    public Language Language => language;

    /// <summary>Those that scored a row on both sides.</summary>
    public IReadOnlyList<ModelDrift> Compared { get; } = [.. drift.Models.Where(model => model.Scored is ( > 0, > 0))];

    public string Heading => language.Say(
        $"{Noun.Row.Counted(drift.CurrentRows)}, against {Noun.Row.Counted(drift.ReferenceRows)} of the reference",
        $"Dane bieżące: {Noun.Row.Counted(drift.CurrentRows)}; odniesienie: {Noun.Row.Counted(drift.ReferenceRows)}");

    public string Key => language.Say(
        "The population stability index (PSI) is 0 where rows fall into groups as the reference's did. Under 0.1 is stable, and from 0.25 "
            + "the shift is large. It is unclear where so few rows could differ as much by chance.",
        "Wskaźnik stabilności populacji (PSI) wynosi 0, gdy wiersze rozkładają się na grupy tak jak w odniesieniu. Poniżej 0,1 populacja "
            + "jest stabilna, a od 0,25 zmiana jest duża. Ocena jest niepewna, gdy przy tak małej próbie różnica może być przypadkiem.");

    public TextTable Summary => TextTable.Of(
        language.Say("Models", "Modele"),
        Compared,
        new("Model", model => model.Model.Id),
        new(language.Say("Scored", "Ocenione"), model => language.Number(model.Scored.Current)),
        new(language.Say("PSI of zones", "PSI stref"), model => model.Moves is null ? "" : language.Measure(model.Subjects[0].Psi)),
        new(language.Say("Shift", "Zmiana"), model => model.Moves is null ? "" : Word(model.Subjects[0].Drift)) { IsWords = true },
        new(language.Say("Moved most", "Największa zmiana"), model => MovedMost(model).Subject) { IsWords = true },
        new("PSI", model => language.Measure(MovedMost(model).Psi)));

    public string Word(Drift? size) => size switch
    {
        Drift.Stable => language.Say("stable", "stabilna"),
        Drift.Unclear => language.Say("unclear", "niepewna"),
        Drift.Moderate => language.Say("moderate", "umiarkowana"),
        Drift.Large => language.Say("large", "duża"),
        _ => "",
    };

    public TextTable Subjects(ModelDrift model) => TextTable.Of(
        language.Say($"Stability of {model.Model.Id}", $"Stabilność modelu {model.Model.Id}"),
        model.Subjects.Where(one => one.Psi is not null),
        new(language.Say("Subject", "Wielkość"), one => one.Subject),
        new("PSI", one => language.Measure(one.Psi)),
        new(language.Say("Shift", "Zmiana"), one => Word(one.Drift)) { IsWords = true },
        new(language.Say("Most of it in the group", "Najwięcej w grupie"), BiggestChange) { IsWords = true });

    public TextTable Groups(string title, Stability one) => TextTable.Of(
        title,
        one.Filled,
        new(language.Say("Group", "Grupa"), group => one.Groups[group].In(language)),
        new(language.Say("Reference", "Odniesienie"), group => ShareOf(one.Reference, group)),
        new(language.Say("Now", "Teraz"), group => ShareOf(one.Current, group)),
        new("PSI", group => one.Psi is null ? "" : language.Measure(one.PartOf(group))));

    /// <summary>Having no zone gets a row and a column only where some company had none.</summary>
    public TextTable Matrix(ZoneMoves moves)
    {
        var (zones, none) = (moves.Zones, moves.Zones.Count);
        var places = Enumerable.Range(0, moves.Counts[none].Sum() + moves.Counts.Sum(row => row[none]) > 0 ? none + 1 : none).ToList();
        string NameOf(int place) => place == none ? language.Say("no score", "bez wyniku") : language.ShortName(zones[place]);
        TextColumn<int> To(int to) => new(NameOf(to), from => moves.Counts[from][to] == 0 ? "·" : language.Number(moves.Counts[from][to]));
        return TextTable.Of(
            language.Say("Moves between zones from year to year", "Migracje między strefami z roku na rok"),
            places,
            [new(language.Say("From \\ to", "Z \\ do"), NameOf), .. places.Select(To)]);
    }

    public string Sentence(ZoneMoves moves)
    {
        var zoned = moves.Stayed + moves.Rose + moves.Fell;
        string Share(long part) => language.Percent((double)part / zoned);
        var leaps = moves.Leapt is { } far && zoned > 0
            ? language.Say($"; {Share(far)} moved by two zones or more", $"; o dwie strefy lub więcej: {Share(far)}")
            : "";
        return zoned == 0
            ? language.Say(
                "There are no moves between zones to show: no company has a zone in two years that follow one another.",
                "Nie ma migracji między strefami: żadna firma nie ma strefy w dwóch kolejnych latach.")
            : language.Say(
                $"Pairs of years with both zones: {language.Number(zoned)}. {Share(moves.Stayed)} stayed, {Share(moves.Rose)} rose and "
                    + $"{Share(moves.Fell)} fell{leaps}.",
                $"Pary lat z obiema strefami: {language.Number(zoned)}. Bez zmiany: {Share(moves.Stayed)}, w górę: {Share(moves.Rose)}, "
                    + $"w dół: {Share(moves.Fell)}{leaps}.");
    }

    public IEnumerable<LocalText> Remarks()
    {
        if (Names(drift.Models.Where(model => model.Scored is (0, > 0) or ( > 0, 0))) is { Length: > 0 } oneSided)
        {
            yield return new(
                $"Scored rows on one side only, so their zones cannot be compared: {oneSided}. 'findsl score' says what the other lacks.",
                $"Oceniły wiersze tylko po jednej stronie, więc ich stref nie porównano: {oneSided}. Braki wskaże „findsl score”.");
        }
        if (Names(drift.Models.Where(model => model.Scored is (0, 0))) is { Length: > 0 } idle)
        {
            yield return new(
                $"Scored no row: {idle}. 'findsl score' says why.", $"Nie oceniły żadnego wiersza: {idle}. Przyczynę poda „findsl score”.");
        }
    }

    public IEnumerable<LocalText> Warnings()
    {
        bool ScoresOtherRows(ModelDrift model) => ScoredShareLeeway
            < Math.Abs((double)model.Scored.Current / drift.CurrentRows - (double)model.Scored.Reference / drift.ReferenceRows);
        if (Names(drift.Models.Where(ScoresOtherRows)) is { Length: > 0 } others)
        {
            yield return new(
                $"The share of rows with a score has changed, which the zones' index does not show: {others}. Check for missing columns.",
                $"Zmienił się odsetek ocenionych wierszy, czego PSI stref nie pokazuje: {others}. Sprawdź, czy nie brakuje kolumn.");
        }
        if (Names(Compared.Where(model => model.Subjects.Any(one => one.Drift == Drift.Large))) is { Length: > 0 } shifted)
        {
            yield return new(
                $"The companies differ much from the reference for: {shifted}. Check the data's units and sources, and backtest on them.",
                $"Firmy mocno odbiegają od odniesienia dla: {shifted}. Sprawdź jednostki i źródła danych i wykonaj na nich backtest.");
        }
    }

    private static string Names(IEnumerable<ModelDrift> models) => string.Join(", ", models.Select(model => model.Model.Id));

    private static Stability MovedMost(ModelDrift model) => model.Subjects.MaxBy(one => one.Psi ?? -1)!;

    private string ShareOf(long[] counts, int group) => counts.Sum() == 0 ? "" : language.Rate((double)counts[group] / counts.Sum());

    private string BiggestChange(Stability one)
    {
        var group = one.Filled.MaxBy(one.PartOf);
        return one.Drift == Drift.Stable
            ? ""
            : $"{one.Groups[group].In(language)}: {ShareOf(one.Reference, group)} → {ShareOf(one.Current, group)}";
    }
}
