using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in tables and zones.</summary>
internal static class BandErrors
{
    public static Diagnostic Uncovered(Location at, LocalText values) => new(Gap, at, NoBand(values));

    public static Diagnostic UncoveredUnlessRounded(Location at, LocalText values, decimal step, Location brace)
    {
        var rounding = $"rounded to {Words.Number(step)}";
        var cure = new LocalText(
            $"If the value is rounded first, write '{rounding}' before the '{{'.",
            $"Jeśli wartość najpierw się zaokrągla, wpisz '{rounding}' przed '{{'.");
        var fix = new Fix(new($"Add '{rounding}'", $"Dopisz '{rounding}'"), brace.AtStart, rounding + " ");
        return new(Gap, at, NoBand(values).Then(cure), fix);
    }

    public static Diagnostic CoveredTwice(RangeSyntax range, RangeSyntax other, LocalText values) => new(Overlap, range.At, new(
        $"The bands {Words.Quote(other.At)} and {Words.Quote(range.At)} overlap: both cover {values}.",
        $"Przedziały {Words.Quote(other.At)} i {Words.Quote(range.At)} nachodzą na siebie: do obu {values}."));

    public static Diagnostic Empty(RangeSyntax range)
    {
        var message = new LocalText($"The range {Words.Quote(range.At)} is empty.", $"Przedział {Words.Quote(range.At)} jest pusty.");
        return range.Low?.Value > range.High?.Value
            ? new(EmptyRange, range.At, message.Then(new("The lower bound comes first.", "Najpierw podaje się dolną granicę.")))
            : new(EmptyRange, range.At, message);
    }

    public static Diagnostic NoMultiple(RangeSyntax range, decimal step) => new(EmptyRange, range.At, new(
        $"The range {Words.Quote(range.At)} is empty after rounding: it has no multiple of {Words.Number(step)}.",
        $"Przedział {Words.Quote(range.At)} jest pusty po zaokrągleniu: nie ma w nim żadnej wielokrotności {Words.Number(step)}."));

    public static Diagnostic ValueListedTwice(Word value) => new(DiagnosticKind.Overlap, value.At, new(
        $"'{value.Text}' has a row in this table already.", $"Wartość '{value.Text}' ma już wiersz w tej tabeli."));

    public static Diagnostic ValuesWithoutRow(Word category, IEnumerable<string> values)
    {
        var missing = Words.And(values.Select(value => $"'{value}'"));
        return new(DiagnosticKind.Gap, category.At, new(
            $"The table has no row for {missing}. Add what is missing, or a last row 'else -> …'.",
            $"W tabeli brakuje wiersza dla {missing}. Dopisz brakujące albo ostatni wiersz 'else -> …'."));
    }

    public static Diagnostic TooFewPoints(Location curve) => new(BadCurve, curve, new(
        "A curve needs two points or more, as in { 0 -> 30  10% -> 100 }.",
        "Krzywa musi mieć co najmniej dwa punkty, np. { 0 -> 30  10% -> 100 }."));

    public static Diagnostic PointsMustRise(Location point) => new(BadCurve, point, new(
        $"The points of a curve must rise, but {Words.Quote(point)} is not above the one before it.",
        $"Punkty krzywej muszą rosnąć, a {Words.Quote(point)} nie jest większy od poprzedniego."));

    public static Diagnostic PointNotConstant(Location at) => new(BadCurve, at, new(
        $"The points and values of a curve must be constants, but {Words.Quote(at)} is not. For results that vary, use a 'table'.",
        $"Punkty i wartości krzywej muszą być stałymi, a {Words.Quote(at)} nią nie jest. Zmienne wyniki zapisz w tabeli ('table')."));

    public static Diagnostic StepNotPositive(Location at) =>
        new(BadNumber, at, new("'rounded to' needs a step above 0.", "Po 'rounded to' musi stać liczba większa od 0."));

    public static Diagnostic SignalsOutOfOrder(ZoneSyntax lower, ZoneSyntax higher, bool higherIsBetter)
    {
        var (above, below) = (WithSignal(higher), WithSignal(lower));
        LocalText conflict = higherIsBetter
            ? new(
                "higher is better. Swap the zones, or write 'lower is better'.",
                "wyższy wynik ma być lepszy. Zamień strefy albo dopisz 'lower is better'.")
            : new(
                "this model says 'lower is better'. Swap the zones, or remove that.",
                "w modelu jest 'lower is better'. Zamień strefy albo usuń ten zapis.");
        return new(SignalOrder, higher.Name.At, new(
            $"{above} has higher scores than {below}, but {conflict}", $"Strefa {above} ma wyższe wyniki niż {below}, a {conflict}"));
    }

    public static Diagnostic SignalAgainstName(ZoneSyntax zone) => new(SignalOrder, zone.Name.At, new(
        $"A zone named '{zone.Name.Text}' has that signal, so it cannot be '{zone.Signal.Keyword()}'. Rename it.",
        $"Nazwa strefy '{zone.Name.Text}' wyznacza już jej sygnał, więc nie może nim być '{zone.Signal.Keyword()}'. Zmień nazwę strefy."));

    public static Diagnostic TwoSignals(ZoneSyntax zone, ZoneSyntax first) => new(SignalOrder, zone.Name.At, new(
        $"The zone '{zone.Name.Text}' has another signal {Words.Place(first.Name.At, zone.Name.At)}. One name has one signal.",
        $"Strefa '{zone.Name.Text}' ma inny sygnał {Words.Place(first.Name.At, zone.Name.At)}. Jedna nazwa może mieć tylko jeden sygnał."));

    public static Diagnostic ZonesHaveNoOrder(Word cap, string zone) => new(ZoneOrder, cap.At, new(
        $"A cap needs the zones in order, but '{zone}' stands on both sides of another zone. Give one of its ranges another name.",
        $"Ograniczenie wymaga uporządkowanych stref, a '{zone}' leży po obu stronach innej strefy. "
            + $"Nazwij inaczej jeden z jej przedziałów."));

    private static LocalText NoBand(LocalText values) => new($"No band covers {values}.", $"Do żadnego przedziału nie {values}.");

    private static LocalText WithSignal(ZoneSyntax zone) =>
        new($"'{zone.Name.Text}' ({zone.Signal.Keyword()})", $"'{zone.Name.Text}' ({Words.Signal(zone.Signal)})");
}
