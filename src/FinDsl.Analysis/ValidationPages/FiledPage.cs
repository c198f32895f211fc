using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>What a page outlives the run to say of it.</summary>
/// <param name="Inputs">The names of the files that were read.</param>
/// <param name="Warnings">What the run warned of.</param>
/// <param name="IsWhole">False where some rows or files could not be read.</param>
/// <param name="IsStrict">Whether estimates were ruled out.</param>
internal sealed record RunRecord(string Inputs, IReadOnlyList<LocalText> Warnings, bool IsWhole, bool IsStrict);

/// <summary>The frame and the sections that the reports of fit, backtest and monitor share, so that they read alike in a file.</summary>
internal sealed class FiledPage(RunRecord run, Language language)
{
    public static Markup Paragraphs(IEnumerable<string> lines) => Markup.Each(lines, line => $"<p>{line}</p>\n");

    public HtmlPage Around(string title, string subject, params IEnumerable<Markup> sections)
    {
        var kind = language.Say("Validation report", "Raport z walidacji");
        var strict = run.IsStrict ? language.Say("No estimates were allowed.", "Nie dopuszczono oszacowań.") : null;
        string[] signatures =
            [language.Say("Prepared by", "Sporządził(a)"), language.Say("Reviewed by", "Sprawdził(a)"), language.Say("Date", "Data")];
        return new($"{kind}: {title}", language, $"""
            {ReportParts.Header(kind, title, subject)}
            {Markup.Each(sections, section => section)}
            <div class="signatures">{Markup.Each(signatures, line => $"<small>{line}</small>")}</div>
            <footer>{language.MadeFrom(run.Inputs)} {strict}</footer>
            """);
    }

    public Markup Findings(Markup headline)
    {
        var warnings = run.Warnings.Select(warning => warning.In(language)).ToList();
        if (!run.IsWhole)
        {
            warnings.Insert(0, language.Say(
                "Some rows or files could not be read, and are left out. 'findsl statements' on the same input names them.",
                "Pominięto wiersze lub pliki, których nie dało się odczytać. Wskaże je „findsl statements” dla tych samych danych."));
        }
        var body = warnings.Count > 0
            ? Markup.Each(warnings, warning => ReportParts.Caution(warning))
            : Paragraphs([language.Say("None of the checks below gave a warning.", "Żadne z poniższych badań nie dało ostrzeżenia.")]);
        return ReportParts.Section("findings", language.Say("Findings", "Ustalenia"), null, $"{headline}{body}");
    }

    public Markup Sample(Markup body) => ReportParts.Section("sample", language.Say("Sample", "Próba"), null, body);

    public Markup Method(IEnumerable<string> steps) => ReportParts.Section("method", language.Say("Method", "Metoda"), null, List(steps));

    public Markup Factors(string? introduction, Markup body) =>
        ReportParts.Section("factors", language.Say("Factors", "Czynniki"), introduction, body);

    public Markup Discrimination(string? introduction, Markup body) =>
        ReportParts.Section("discrimination", language.Say("Discrimination", "Moc dyskryminacyjna"), introduction, body);

    public Markup Calibration(string? introduction, Markup body) =>
        ReportParts.Section("calibration", language.Say("Calibration", "Kalibracja"), introduction, body);

    public Markup Stability(Markup body) => ReportParts.Section("stability", language.Say("Stability", "Stabilność"), null, body);

    public Markup Limits(IEnumerable<string> limits) =>
        ReportParts.Section("limits", language.Say("Limits", "Ograniczenia"), null, List(limits));

    private static Markup List(IEnumerable<string> items) => $"<ul>{Markup.Each(items, item => $"<li>{item}</li>\n")}</ul>\n";
}
