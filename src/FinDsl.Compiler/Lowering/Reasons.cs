using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Interpretation;

namespace FinDsl.Compiler.Lowering;

/// <summary>The wording of notes. Labels stand after a colon, so that no sentence has to decline them or guess their number.</summary>
internal static class Reasons
{
    private const int LongestFormula = 80;

    public static Note Overflow { get; } =
        new(NoteKind.Undefined, "score", new("A value is too large to compute", "Jedna z wartości jest zbyt duża, by ją obliczyć"));

    public static Note Missing(string name, LocalText label) => Say(NoteKind.Missing, name, "Missing: {0}", "Brak danych: {0}", label);

    public static Note MissingCategory(string name) => Missing(name, name == CategoryInfo.Sector ? new("Sector", "Branża") : LocalText.Verbatim(name));

    public static Note OutOfRange(Symbol input, RangeSyntax range) => Say(
        NoteKind.OutOfRange,
        input.Name,
        "Outside its range ({1}): {0}",
        "Poza dozwolonym zakresem ({1}): {0}",
        input.Label,
        LocalText.Verbatim(range.At.OneLine()));

    public static Note Estimated(Symbol input) => input.SectorFigureOf is { } ratio
        ? Say(
            NoteKind.Estimated,
            input.Name,
            "The median of the peers stands in for the sector's figure: {0}",
            "Wartość dla branży zastąpiono medianą porównywanych firm: {0}",
            ratio.Label)
        : Say(
            NoteKind.Estimated,
            input.Name,
            "Estimated: {0}, taken as {1}",
            "Oszacowano: {0} (przyjęto: {1})",
            input.Label,
            Describe(input.Estimate!));

    public static Note NoEarlierYear(Bound value, string owner) => Say(
        value is BoundReference ? NoteKind.Missing : NoteKind.Undefined,
        NameOf(value, owner),
        "Missing for the year before: {0}",
        "Brak danych za rok poprzedni: {0}",
        Describe(value));

    public static Note ClosingForAverage(Bound value, string owner) => Say(
        NoteKind.Estimated,
        NameOf(value, owner),
        "With no figure for the year before, the closing one stands in for the average: {0}",
        "Z braku danych za rok poprzedni średnią zastąpiono stanem końcowym: {0}",
        Describe(value));

    public static Note TooFewPeers(Bound value, string owner) => Say(
        NoteKind.Undefined,
        owner,
        $"Known for fewer than {OtherRows.PeersForAverage} companies of the sector and year: {{0}}",
        $"Wartość znana dla mniej niż {OtherRows.PeersForAverage} firm z tej branży i roku: {{0}}",
        Describe(value));

    public static Note ZeroDivisor(Bound divisor, string owner) => Say(
        NoteKind.ZeroDivisor,
        owner,
        "The divisor of {1} is zero: {0}",
        "Dzielnik w {1} jest równy zeru: {0}",
        Describe(divisor),
        LocalText.Verbatim(owner));

    public static Note OutsideDomain(BoundCall call) => Say(
        NoteKind.Undefined,
        call.Owner,
        "In {1}, this has no value: {0}",
        "W {1} to wyrażenie nie ma wartości: {0}",
        Describe(call),
        LocalText.Verbatim(call.Owner));

    public static Note Undefined(BoundUndefined undefined) => new(NoteKind.Undefined, undefined.Owner, undefined.Why);

    public static Note OutOfSector(CategorySyntax sectors, IReadOnlyList<string> fittedOn)
    {
        var labels = sectors.Values.Where(value => fittedOn.Contains(value.Name.Text)).Select(value => value.Label ?? LocalText.Verbatim(value.Name.Text))
            .ToList();
        var list = new LocalText(
            string.Join(", ", labels.Select(label => label.English)), string.Join(", ", labels.Select(label => label.Polish)));
        return Say(
            NoteKind.Caution,
            Note.OutOfSector,
            "The model was fitted on another sector: {0}",
            "Model oszacowano dla innej branży: {0}",
            list);
    }

    private static string NameOf(Bound value, string owner) => value is BoundReference reference ? reference.Symbol.Name : owner;

    private static LocalText Describe(Bound value) =>
        value is BoundReference reference ? reference.Symbol.Label : LocalText.Verbatim(value.At.OneLine(LongestFormula));

    private static Note Say(NoteKind kind, string name, string english, string polish, LocalText first, LocalText? second = null)
    {
        var culture = System.Globalization.CultureInfo.InvariantCulture;
        return new(kind, name, new(
            string.Format(culture, english, first.English, second?.English), string.Format(culture, polish, first.Polish, second?.Polish)));
    }
}
