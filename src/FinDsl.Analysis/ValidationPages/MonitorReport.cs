using FinDsl.Analysis.Html;
using FinDsl.Analysis.Monitoring;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.ValidationPages;

/// <summary>A comparison with a reference as a report to file.</summary>
/// <param name="wording">The comparison.</param>
/// <param name="reference">The names of the reference's files.</param>
/// <param name="run">What the run itself had to say.</param>
internal sealed class MonitorReport(DriftWording wording, string reference, RunRecord run)
{
    private readonly Language _language = wording.Language;

    public HtmlPage Page()
    {
        var page = new FiledPage(run, _language);
        var isDetailed = wording.Compared.Count <= DriftWording.MostInDetail;
        var factorKey = _language.Say(
            "The share of rows in each group: pale in the reference, dark now.",
            "Udział wierszy w każdej grupie: jasny w odniesieniu, ciemny obecnie.");
        return page.Around(
            _language.Say("Monitoring", "Monitoring"),
            $"{run.Inputs} · {_language.Say("reference", "odniesienie")}: {reference}",
            page.Findings(HtmlTable.Of(wording.Summary)),
            page.Sample(FiledPage.Paragraphs([wording.Heading + ".", .. wording.Remarks().Select(remark => remark.In(_language))])),
            page.Method([wording.Key, Grouping]),
            page.Stability(Markup.Each(wording.Compared, Shifts)),
            page.Factors(factorKey, Markup.Each(isDetailed ? wording.Compared : [], Factors)),
            page.Limits(Limits));
    }

    private string Grouping => _language.Say(
        "Zones and scores are of the scored rows. Each other value is cut at the reference's tenths, or taken value by value where it has "
            + "few, with its blanks as a group. A group that is empty on one side counts half a row there.",
        "Strefy i wyniki dotyczą wierszy ocenionych. Pozostałe wielkości podzielono według decyli odniesienia albo, gdy mają niewiele "
            + "wartości, według nich; braki tworzą osobną grupę. Grupa pusta po jednej stronie liczy się tam za pół wiersza.");

    private string[] Limits =>
    [
        _language.Say(
            "With no labels, discrimination and calibration were not tested. 'findsl backtest' tests them once outcomes are known.",
            "Bez etykiet nie badano mocy dyskryminacyjnej ani kalibracji. Zbada je „findsl backtest”, gdy będą znane losy firm."),
        _language.Say(
            "A shift may be in the economy, in the portfolio or in how its data are gathered. The index does not tell which.",
            "Zmiana może wynikać z gospodarki, ze składu portfela albo ze sposobu zbierania danych. Wskaźnik tego nie rozstrzyga."),
        _language.Say(
            "The bounds of 0.1 and 0.25 are a custom, not a test. A stable population does not show that a model is still right.",
            "Progi 0,1 i 0,25 to zwyczaj, a nie test. Stabilna populacja nie dowodzi, że model nadal jest trafny."),
    ];

    private Markup Shifts(ModelDrift model)
    {
        var moves = model.Moves is not { } known ? Markup.None
            : (Markup)$"{Markup.When(known.Pairs > 0, HtmlTable.Titled(wording.Matrix(known)))}<p>{wording.Sentence(known)}</p>\n";
        return $"{HtmlTable.Titled(wording.Subjects(model))}{moves}";
    }

    private Markup Factors(ModelDrift model) =>
        Markup.Each(model.Subjects.Where(one => one.Psi is not null && one.Filled.Count() > 1), one => Factor(model, one));

    private Markup Factor(ModelDrift model, Stability one)
    {
        (double Share, bool IsPale)[] Shares(long[] counts, bool isPale) =>
            [.. one.Filled.Select(group => ((double)counts[group] / counts.Sum(), isPale))];
        var (before, now) = (Shares(one.Reference, isPale: true), Shares(one.Current, isPale: false));
        var name = wording.Compared.Count > 1 ? $"{model.Model.Id}.{one.Subject}" : one.Subject;
        var up = GroupChart.Shares(before.Concat(now).Select(column => column.Share), _language.Say("Share", "Udział"), _language);
        var verdict = $"{one.Label.In(_language)} · PSI {_language.Measure(one.Psi)}, {wording.Word(one.Drift)}";
        return GroupChart.Beside(name, verdict, GroupChart.Columns(name, up, before, now), GroupChart.Numbered(wording.Groups(name, one)));
    }
}
