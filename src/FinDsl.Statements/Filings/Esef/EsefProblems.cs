using System.Globalization;
using FinDsl.Statements.Files;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>The wording of everything that can be wrong with an ESEF report, or worth knowing about it.</summary>
internal static class EsefProblems
{
    private const int MostListed = 5;

    public static LocalText Taxonomy => new(
        "This is a part of a taxonomy or a schema, and has no figures. An ESEF package has its report in the folder 'reports'.",
        "To część taksonomii lub schematu, która nie zawiera kwot. W pakiecie ESEF raport jest w folderze „reports”.");

    public static LocalText TooManyFacts => new(
        $"An XBRL report may have at most {InputLimits.TaggedFacts} figures, contexts and units.",
        $"Raport XBRL może mieć najwyżej {InputLimits.TaggedFacts} liczb, kontekstów i jednostek.");

    public static LocalText NoFigures => new(
        "The report has XBRL tags, but no line of a financial statement is tagged with a concept of the IFRS taxonomy (ifrs-full).",
        "Raport ma znaczniki XBRL, ale żadnej pozycji sprawozdania nie oznaczono elementem taksonomii MSSF (ifrs-full).");

    public static LocalText OnlyDimensions => new(
        "Every figure in the report has a dimension, such as that of separate statements, and those are not read. Put them in a table.",
        "Każda kwota w raporcie ma wymiar, np. sprawozdania jednostkowego, a takie nie są odczytywane. Przenieś je do tabeli.");

    public static LocalText NoBalanceSheet => new(
        "The report tags no balance sheet for the end of its period, so its items are unknown.",
        "Raport nie ma oznaczonego bilansu na koniec okresu, więc jego pozycje są nieznane.");

    public static LocalText UntaggedMinority => new(
        "A minority has a share of the profit, but no share of equity is tagged, so equity is the whole group's.",
        "Mniejszość ma udział w wyniku, ale nie oznaczono jej udziału w kapitale, więc kapitał własny dotyczy całej grupy.");

    public static LocalText NoContext(TaggedFact fact) => new(
        $"{fact.Concept} has no period or unit that can be read. If the report is in several files, give its whole package.",
        $"{fact.Concept} nie ma okresu lub jednostki, które da się odczytać. Jeśli raport ma kilka plików, podaj cały pakiet.");

    public static LocalText Unplaced(List<TaggedFact> facts)
    {
        var list = List(facts.ConvertAll(At));
        return new(
            $"A figure whose period or unit is missing or cannot be read is left out: {list}.",
            $"Pominięto kwoty, których okresu lub jednostki brakuje albo nie da się odczytać: {list}.");
    }

    public static LocalText OtherEntities(string kept, string[] others) => new(
        $"The figures of {FilingProblems.Shorten(kept)} are read, and not those of {Names(others)}.",
        $"Odczytano kwoty podmiotu {FilingProblems.Shorten(kept)}, a pominięto kwoty: {Names(others)}.");

    public static LocalText OtherCurrencies(string kept, string[] others) => new(
        $"The amounts in {kept} are read, and not those in {Names(others)}.",
        $"Odczytano kwoty w {kept}, a pominięto kwoty w {Names(others)}.");

    public static LocalText OwnConcepts(List<string> concepts) => new(
        $"The company's own concepts give no item, so one that only they hold is unknown, and a sum may lack them: {Names(concepts)}.",
        $"Własne elementy spółki nie są odczytywane, więc pozycja oznaczona tylko nimi jest nieznana, a w sumie może ich brakować: "
            + $"{Names(concepts)}.");

    public static LocalText NotNumbers(Period period, List<TaggedFact> facts)
    {
        var list = List(facts.ConvertAll(fact => new LocalText($"'{fact.Written}' in {At(fact)}", $"„{fact.Written}” w {At(fact)}")));
        return new(
            $"For {period}, a figure that does not fit its number format, or is 10¹³ or more, is unknown: {list}.",
            $"Za {period} za nieznaną uznano kwotę, która nie pasuje do swojego formatu albo wynosi co najmniej 10¹³: {list}.");
    }

    public static LocalText Conflicts(Period period, List<(TaggedFact One, TaggedFact Other)> pairs)
    {
        var list = List(pairs.ConvertAll(pair => new LocalText(
            $"{FilingProblems.Shorten(pair.One.Concept)} is {Valued(pair.One)} and {Valued(pair.Other)}",
            $"{FilingProblems.Shorten(pair.One.Concept)} to {Valued(pair.One)} i {Valued(pair.Other)}")));
        return new(
            $"For {period}, a concept that is tagged twice with different figures is unknown: {list}.",
            $"Za {period} za nieznany uznano element oznaczony dwa razy różnymi kwotami: {list}.");
    }

    public static LocalText TurnedCosts(List<string> concepts) => new(
        $"Costs or outflows are tagged with the wrong sign, and are turned round: {Names(concepts)}.",
        $"Koszty lub wydatki oznaczono z błędnym znakiem, więc go odwrócono: {Names(concepts)}.");

    public static LocalText DoubtfulCosts(Period period, List<string> concepts) => new(
        $"For {period}, a negative cost is unknown, as no subtotal shows whether it is a gain: {Names(concepts)}.",
        $"Za {period} ujemny koszt uznano za nieznany, bo z żadnej sumy nie wynika, czy jest przychodem: {Names(concepts)}.");

    public static LocalText OppositeTotal(Period period, string concept) => new(
        $"For {period}, {concept} has the opposite sign to the lines that make it. They are read as tagged; check them on the page.",
        $"Za {period} {concept} ma znak przeciwny niż jego składniki. Odczytano je tak, jak je oznaczono; sprawdź je w raporcie.");

    private static LocalText At(TaggedFact fact) => OnLine(FilingProblems.Shorten(fact.Concept), fact);

    private static LocalText Valued(TaggedFact fact) => OnLine(fact.Value!.Value.ToString("0.####", CultureInfo.InvariantCulture), fact);

    private static LocalText OnLine(string text, TaggedFact fact) => new($"{text} (line {fact.Line})", $"{text} (linia {fact.Line})");

    private static LocalText Names(IEnumerable<string> names) => List([.. names.Select(FilingProblems.Shorten).Select(LocalText.Verbatim)]);

    private static LocalText List(List<LocalText> all)
    {
        var unlisted = all.Count - MostListed;
        return new(Spell(Language.English, $" and {unlisted} more"), Spell(Language.Polish, $" i jeszcze {unlisted}"));

        string Spell(Language language, string rest) =>
            string.Join(", ", all.Take(MostListed).Select(text => text.In(language))) + (unlisted > 0 ? rest : "");
    }
}
