using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Sectors;
using FinDsl.Analysis.Sheets;
using FinDsl.Cli.Documents;

namespace FinDsl.Cli.Sheets;

/// <summary>What a model's sheet says, and in what order.</summary>
internal sealed class SheetDocument(Language language)
{
    private string YesOrNo => language.Say("; yes or no", "; tak lub nie");

    public IEnumerable<DocumentBlock> Describe(ModelSheet sheet)
    {
        var info = sheet.Info;
        var formulas = sheet.Variants.Count == 0 ? language.Say("Formulas", "Wzory") : language.Say("Base formulas", "Wzory podstawowe");
        var inputs = sheet.Inputs.Where(input => !input.IsYesNo).Select(Input).Concat(Benchmarks.InputsOf(info).Select(SectorFigure));
        var questions = sheet.Categories.Select(Question).Concat(sheet.Inputs.Where(input => input.IsYesNo).Select(Input));
        return
        [
            new TitleBlock(info.Title.English == info.Id ? [Run.Code(info.Id)] : [Run.Code(info.Id), ": ", info.Title.In(language)]),
            new ListBlock([.. About(sheet)]),
            .. Formulas(formulas, sheet.Base.Formulas),
            .. Conditions(sheet.Base.Conditions, whose: ""),
            .. sheet.Variants.SelectMany(Variant),
            .. Formulas(language.Say("Shared definitions", "Definicje wspólne"), sheet.SharedFormulas),
            .. Zones(sheet.Base.Zones, whose: ""),
            .. Caps(sheet.Base.Caps, whose: ""),
            .. List(language.OutputsHeading(), [.. info.Outputs.Select(Reported)]),
            .. Cautions(sheet.Base.Cautions, whose: ""),
            .. List(language.Say("Models that it reads", "Modele, z których korzysta"), [.. sheet.References.Select(Reference)]),
            .. List(language.Say("Questions", "Pytania"), [.. questions]),
            .. List(language.Say("Inputs", "Dane wejściowe"), [.. inputs]),
            .. List(language.Say("Notes", "Uwagi"), [.. info.Notes.Select(note => new Run[] { note.In(language) })]),
        ];
    }

    private static DocumentBlock[] List(string heading, List<Run[]> items) =>
        items.Count == 0 ? [] : [new HeadingBlock(heading), new ListBlock(items)];

    private string Join(IEnumerable<LocalText> labels) => string.Join(", ", labels.Select(label => label.In(language)));

    private string From(string? ancestor) => ancestor is null ? "" : language.Say($" (from {ancestor})", $" (z {ancestor})");

    private IEnumerable<Run[]> About(ModelSheet sheet)
    {
        var info = sheet.Info;
        if (info.Source is { } source)
            yield return [language.Say("Source: ", "Źródło: ") + source.In(language)];
        yield return [language.Say("Basis: ", "Rodzaj: ") + language.Word(info.Basis) + info.Basis switch
        {
            Basis.Partial => language.Say(" (only this part of the method is public)", " (tylko ta część metody jest jawna)"),
            Basis.Adapted => language.Say(" (a rule that is not public was filled in)", " (dopisano regułę, która nie jest jawna)"),
            Basis.Fitted => language.Say(" (estimated on data, and not published)", " (na danych; nie jest metodą opublikowaną)"),
            _ => "",
        }];
        yield return [info.FingerprintLine.In(language)];
        if (info.Purpose == Purpose.Check)
            yield return [language.Say("Purpose: a check, not a prediction of failure", "Przeznaczenie: test, a nie prognoza upadłości")];
        if (sheet.Parent is { } parent)
            yield return [language.Say("Extends: ", "Model bazowy: "), Run.Code(parent)];
        if (sheet.FittedOn.Count > 0)
            yield return [language.Say("Fitted on: ", "Oszacowany dla branży: ") + Join(sheet.FittedOn)];
        if (!sheet.BaseApplies)
            yield return [language.Say("Applies only to: ", "Dotyczy tylko: ") + Join(sheet.Variants.SelectMany(one => one.Values))];
        yield return [info.HigherIsBetter
            ? language.Say("A higher score is better", "Wyższy wynik jest lepszy")
            : language.Say("A lower score is better", "Niższy wynik jest lepszy")];
    }

    private IEnumerable<DocumentBlock> Variant(SheetVariant variant)
    {
        var (whose, rules) = (": " + Join(variant.Values), variant.Rules);
        return
        [
            .. Formulas(language.Say("Variant", "Wariant") + whose, rules.Formulas),
            .. Conditions(rules.Conditions, whose),
            .. Zones(rules.Zones, whose),
            .. Caps(rules.Caps, whose),
            .. Cautions(rules.Cautions, whose),
        ];
    }

    private DocumentBlock[] Formulas(string heading, IReadOnlyList<SheetFormula> formulas) =>
        formulas.Count == 0 ? [] : [new HeadingBlock(heading), new CodeBlock([.. formulas.SelectMany(Commented)])];

    private DocumentBlock[] Conditions(IReadOnlyList<SheetFormula> conditions, string whose) =>
        Formulas(language.Say("Conditions", "Warunki") + whose, conditions);

    private IEnumerable<string> Commented(SheetFormula formula)
    {
        var comment = (formula.Label?.In(language) + From(formula.InheritedFrom)).Trim();
        return comment.Length == 0 ? formula.Lines : formula.Lines.Prepend("# " + comment);
    }

    private DocumentBlock[] Zones(SheetZones? zones, string whose)
    {
        if (zones is null)
            return [];
        TableColumn Column(string heading, Func<SheetZone, Run> cell) => new(heading, [.. zones.Rows.Select(cell)]);
        TableColumn[] columns =
        [
            Column(language.Say("Score", "Wynik"), zone => Run.Code(zone.Range)),
            Column(language.Say("Zone", "Strefa"), zone => Run.Code(zone.Name)),
            Column(language.Say("Signal", "Ocena"), zone => language.Word(zone.Signal)),
            Column(language.Say("Meaning", "Znaczenie"), zone => zone.Label?.In(language) ?? ""),
        ];
        var rounding = zones.RoundedTo is { } step ? language.Say($", rounded to {step}", $", po zaokrągleniu do {step}") : "";
        var heading = language.Say("Zones", "Strefy") + whose + rounding + From(zones.InheritedFrom);
        return [new HeadingBlock(heading), new TableBlock(columns, IsIndented: true)];
    }

    private DocumentBlock[] Caps(IReadOnlyList<SheetCap> caps, string whose)
    {
        Run[] Item(SheetCap cap) =>
        [
            Run.Code(cap.Name),
            $": {cap.Text.In(language)}{From(cap.InheritedFrom)}; " + language.Say("no better than ", "najwyżej strefa "),
            Run.Code(cap.Zone),
            language.Say(" when ", ", gdy "),
            Run.Code(cap.Condition),
        ];
        return List(language.CapsHeading() + whose, [.. caps.Select(Item)]);
    }

    private Run[] Reported(OutputInfo output) =>
    [
        Run.Code(output.Name),
        output.Label.In(language) == output.Name ? "" : ": " + output.Label.In(language),
        output.Kind switch
        {
            FigureKind.Money => language.Say("; in PLN", "; w złotych"),
            FigureKind.Percent => language.Say("; as a percentage", "; w procentach"),
            FigureKind.YesNo => YesOrNo,
            _ => "",
        },
    ];

    private Run[] Reference(SheetReference other) =>
    [
        Run.Code(other.Id),
        other.Title.In(language) == other.Id ? "" : ": " + other.Title.In(language),
        .. other.Names.SelectMany((name, index) => new[] { index == 0 ? language.Say("; as ", "; jako ") : ", ", Run.Code(name) }),
    ];

    private Run[] Question(SheetCategory category) =>
    [
        Run.Code(category.Name),
        .. category.Values.SelectMany((value, index) =>
            new[] { index == 0 ? ": " : ", ", Run.Code(value.Name), value.Label is { } label ? $" ({label.In(language)})" : "" }),
    ];

    private DocumentBlock[] Cautions(IReadOnlyList<SheetCaution> cautions, string whose)
    {
        Run[] Item(SheetCaution caution) => [language.Say("When ", "Gdy "), Run.Code(caution.Condition), ": " + caution.Text.In(language)];
        return List(language.Say("Cautions", "Ostrzeżenia") + whose, [.. cautions.Select(Item)]);
    }

    private Run[] SectorFigure(InputInfo figure) =>
    [
        Run.Code(figure.Name),
        language.Say(
            $": {figure.Label}; else the peers' median, as an estimate", $": {figure.Label}; w razie braku szacunek: mediana branży"),
    ];

    private Run[] Input(SheetInput input)
    {
        static Run[] Clause(string lead, string? code) => code is null ? [] : [lead, Run.Code(code)];
        return
        [
            Run.Code(input.Name),
            input.Label is { } label ? ": " + label.In(language) : "",
            input.IsYesNo ? YesOrNo : "",
            .. Clause(language.Say("; in ", "; w zakresie "), input.Range),
            .. Clause(language.Say("; else ", "; w razie braku "), input.Derivation),
            .. Clause(language.Say("; else estimated as ", "; w razie braku szacunek: "), input.Estimate),
        ];
    }
}
