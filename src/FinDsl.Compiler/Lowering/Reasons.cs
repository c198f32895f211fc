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

    public static Note NegativeEquity { get; } = new(NoteKind.Caution, Note.NegativeEquity, new(
        "Meaningless, as equity is negative: the sign is the opposite of what it seems",
        "Wartość nie ma sensu, bo kapitał własny jest ujemny: jej znak jest mylący"));

    public static Note Missing(string name, LocalText label) =>
        new(NoteKind.Missing, name, new($"Missing: {label}", $"Brak danych: {label}"));

    public static Note MissingCategory(string name) =>
        Missing(name, name == CategoryInfo.Sector ? new("Sector", "Branża") : LocalText.Verbatim(name));

    public static Note OutOfRange(Symbol input, RangeSyntax range) => new(NoteKind.OutOfRange, input.Name, new(
        $"Outside its range ({range.At.OneLine()}): {input.Label}", $"Poza dozwolonym zakresem ({range.At.OneLine()}): {input.Label}"));

    public static Note NeitherYesNorNo(Symbol input) => new(NoteKind.OutOfRange, input.Name, new(
        $"Neither yes (1) nor no (0): {input.Label}", $"Ani tak (1), ani nie (0): {input.Label}"));

    public static Note Capped(Symbol cap, ZoneInfo zone) => new(NoteKind.Capped, cap.Name, new(
        $"Capped at {zone.Label}: {cap.Label}", $"Ocena nie lepsza niż {zone.Label}: {cap.Label}"));

    public static Note NotForThisCompany(string name) => new(NoteKind.Undefined, name, new(
        $"Not defined for this company: {name}", $"Wartość nieokreślona dla tej firmy: {name}"));

    public static Note Carried(Note caution, ModelHeader from) =>
        new(NoteKind.Caution, $"{from.Id}.{caution.Name}", new($"{from.Title}: {caution.Text}", $"{from.Title}: {caution.Text}"));

    public static Note Estimated(Symbol input) => new(NoteKind.Estimated, input.Name, input.SectorFigureOf is { } ratio
        ? new(
            $"The median of the peers stands in for the sector's figure: {ratio.Label}",
            $"Wartość dla branży zastąpiono medianą porównywanych firm: {ratio.Label}")
        : new(
            $"Estimated: {input.Label}, taken as {Describe(input.Estimate!)}",
            $"Oszacowano: {input.Label} (przyjęto: {Describe(input.Estimate!)})"));

    public static Note NoEarlierYear(Bound value, string owner) => new(
        value is BoundReference ? NoteKind.Missing : NoteKind.Undefined,
        NameOf(value, owner),
        new($"Missing for the year before: {Describe(value)}", $"Brak danych za rok poprzedni: {Describe(value)}"));

    public static Note ClosingForAverage(Bound value, string owner) => new(NoteKind.Estimated, NameOf(value, owner), new(
        $"With no figure for the year before, the closing one stands in for the average: {Describe(value)}",
        $"Z braku danych za rok poprzedni średnią zastąpiono stanem końcowym: {Describe(value)}"));

    public static Note TooFewPeers(Bound value, string owner) => new(NoteKind.Undefined, owner, new(
        $"Known for fewer than {OtherRows.PeersForAverage} companies of the sector and year: {Describe(value)}",
        $"Wartość znana dla mniej niż {OtherRows.PeersForAverage} firm z tej branży i roku: {Describe(value)}"));

    public static Note ZeroDivisor(Bound divisor, string owner) => new(NoteKind.ZeroDivisor, owner, new(
        $"The divisor of {Owner(owner)} is zero: {Describe(divisor)}", $"Dzielnik w {Owner(owner)} jest równy zeru: {Describe(divisor)}"));

    public static Note OutsideDomain(BoundCall call) => new(NoteKind.Undefined, call.Owner, new(
        $"In {Owner(call.Owner)}, this has no value: {Describe(call)}",
        $"W {Owner(call.Owner)} to wyrażenie nie ma wartości: {Describe(call)}"));

    public static Note Undefined(BoundUndefined undefined) => new(NoteKind.Undefined, undefined.Owner, undefined.Why);

    public static Note OutOfSector(CategorySyntax sectors, IReadOnlyList<string> fittedOn)
    {
        var fitted = sectors.Values.Where(value => fittedOn.Contains(value.Name.Text)).ToList();
        var labels = LocalText.Of(language => string.Join(", ", fitted.Select(value => value.Label?.In(language) ?? value.Name.Text)));
        return new(NoteKind.Caution, Note.OutOfSector, new(
            $"The model was fitted on another sector: {labels}", $"Model oszacowano dla innej branży: {labels}"));
    }

    private static string NameOf(Bound value, string owner) => value is BoundReference reference ? reference.Symbol.FullName : owner;

    /// <summary>The score is named by a keyword, which Polish puts in words of its own, to follow "w".</summary>
    private static LocalText Owner(string name) => name == "score" ? new(name, "formule wyniku") : LocalText.Verbatim(name);

    private static LocalText Describe(Bound value) =>
        value is BoundReference reference ? reference.Symbol.Label : LocalText.Verbatim(value.At.OneLine(LongestFormula));
}
