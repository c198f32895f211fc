using FinDsl.Plans;

namespace FinDsl.Analysis.Explaining;

/// <summary>Says what a figure is and how it came about, for the terminal and the report alike.</summary>
internal static class FigureWording
{
    public static string Value(this Language language, WorkingStep step) => step switch
    {
        // A zone with no label may be named by its signal, which has a word in each language.
        { Kind: StepKind.Zone, Answer.Polish: { } name } when Keywords.SignalNamed(name) is var signal and not Signal.None =>
            language.Word(signal),
        { Answer: { } answer } => answer.In(language),
        { Value: { } value } => language.Value(step, value),
        _ => language.Say("unknown", "brak"),
    };

    /// <summary>A value that a step could have.</summary>
    public static string Value(this Language language, WorkingStep step, double value) => step.Declared switch
    {
        { Answers: { } answers } => answers[(int)value].In(language),
        { IsMoney: true } => language.Number(value, value == Math.Round(value) ? "N0" : "N2"),
        _ when PeriodYear.Is(step) => language.Number(value, "0.####"),
        _ => language.Figure(value),
    };

    /// <summary>Four decimal places at most, but never so few that a small number reads as zero.</summary>
    public static string Figure(this Language language, double value) => language.Number(value + 0.0, Math.Abs(value) switch
    {
        >= 1e12 or (> 0 and < 1e-7) => "0.###E+0",
        < 0.01 => "0." + new string('#', value == 0 ? 1 : 2 - (int)Math.Floor(Math.Log10(Math.Abs(value)))),
        _ => "#,0.####",
    });

    public static string Signed(this Language language, double value) => (value > 0 ? "+" : "") + language.Figure(value);

    /// <summary>A range of the <c>.fin</c> file as a plan holds it, with the reader's decimal mark and word for rounding.</summary>
    public static string Range(this Language language, string range)
    {
        var withCommas = string.Join("..", range.Split("..").Select(bound => bound.Replace('.', ',')));
        return language.Say(range, withCommas.Replace(", rounded to ", " po zaokrągleniu do ", StringComparison.Ordinal));
    }

    /// <summary>The label, or nothing where it would only repeat the name.</summary>
    public static string? LabelOf(this Language language, WorkingStep step) =>
        step.Label.In(language) is var label && label != step.Name ? label : null;

    /// <summary>The formula that gave the figure, or that could have.</summary>
    public static string? FormulaOf(Figure figure) => figure switch
    {
        { Step.Kind: StepKind.OtherRows, Borrowing: null, Step.Origin: not StepOrigin.Estimated }
            when figure.Step.Name["avg".Length..] is var argument => $"(prev{argument} + {argument[1..^1]}) / 2",
        _ => figure.Step.Formula,
    };

    /// <summary>Where a figure is from; or its formula, with the figures put in and the row taken in each table.</summary>
    public static IEnumerable<string> Derivation(this Language language, Figure figure, Dossier dossier) => figure.Step.Kind switch
    {
        StepKind.OtherModel => [language.OtherScore(figure.Step)],
        StepKind.Zone => [language.OtherZone(figure)],
        _ => FormulaOf(figure) is { } formula ? language.Formula(figure, formula) : [language.Source(figure, dossier)],
    };

    /// <summary>Names a statement as seen from another: by its period, and by its company where that is another.</summary>
    public static string Statement(this Language language, Dossier dossier, int row, int from)
    {
        var company = dossier.CompanyAt(row) == dossier.CompanyAt(from) ? "" : dossier.CompanyAt(row);
        return $"{company} {dossier.PeriodAt(row)}".Trim() is { Length: > 0 } name
            ? name
            : dossier.Batch.Places[row].Text.In(language);
    }

    private static string OtherScore(this Language language, WorkingStep score) => language.Say(
        $"another model's score, whose working findsl explain shows with -m {score.OtherModel}",
        $"wynik innego modelu; jego obliczenia pokaże findsl explain z opcją -m {score.OtherModel}");

    private static string OtherZone(this Language language, Figure zone)
    {
        var causes = zone.Operands.Select(operand => operand.Step).Where(step => step is not { Kind: StepKind.Cap, Value: 0 });
        var names = string.Join(", ", causes.Select(step => step.Name));
        return language.Say($"follows from {names}", $"wynika z {names}");
    }

    private static string Source(this Language language, Figure figure, Dossier dossier)
    {
        var place = figure.Origin is { } origin
            ? (origin.Label == figure.Step.Name ? origin with { Label = null } : origin).Text.In(language)
            : dossier.Batch.Places[figure.Row].Text.In(language);
        return figure switch
        {
            { Borrowing: { } borrowing } => language.Borrowed(borrowing, figure.Row, dossier),
            { Origin: { IsLeftOut: true } absent } =>
                language.Say($"zero, as {absent.File} leaves out {absent.Label}", $"zero, bo w {absent.File} pominięto {absent.Label}"),
            { Step.Origin: StepOrigin.Given, Origin: null } when PeriodYear.Is(figure.Step) =>
                language.Say("from the statement's period", "z okresu sprawozdania"),
            { Step.Origin: StepOrigin.Given } => language.Say($"given in {place}", $"podano w {place}"),
            { Step.Origin: StepOrigin.Estimated } => language.Say(
                "ESTIMATED as the closing figure, for want of the year before", "OSZACOWANO jako stan końcowy, z braku roku poprzedniego"),
            { Origin: not null } => language.Say($"outside its range in {place}", $"poza dozwolonym zakresem w {place}"),
            { Step.Declared: { Formula: null, Estimate: { } estimate } } => dossier.Strict
                ? language.Say("MISSING, and --strict allows no estimate", "BRAK, a --strict nie pozwala szacować")
                : language.Say(
                    $"MISSING, and cannot be estimated as {estimate}", $"BRAK, i nie można oszacować jako {language.InSentence(estimate)}"),
            { Step.Declared.Formula: { } formula } => language.Say(
                $"MISSING, and cannot be derived as {formula}", $"BRAK, i nie można wyliczyć jako {language.InSentence(formula)}"),
            _ => language.Say("MISSING", "BRAK"),
        };
    }

    private static string Borrowed(this Language language, Borrowing borrowing, int from, Dossier dossier)
    {
        var source = borrowing.Row is { } row ? language.Statement(dossier, row, from) : null;
        if (borrowing.Op == Op.Previous)
        {
            return source is null
                ? language.Say("MISSING: there is no statement for the year before", "BRAK sprawozdania za rok poprzedni")
                : language.Say($"from {source}", $"ze sprawozdania {source}");
        }

        var summary = borrowing.Op switch
        {
            Op.SeriesMin or Op.PeerMin => language.Say("the lowest", "minimum"),
            Op.SeriesMax or Op.PeerMax => language.Say("the highest", "maksimum"),
            Op.PeerMean => language.Say("the mean", "średnia"),
            _ => language.Say("the median", "mediana"),
        };
        var group = borrowing.Op is Op.SeriesMin or Op.SeriesMax
            ? language.Say("of the company's periods", "z okresów firmy")
            : language.Say("of the companies of this sector and year", "dla firm z tej branży i roku");
        return $"{summary} {group} (n = {language.Number(borrowing.Count)})" + (source is null ? "" : $": {source}");
    }
}
