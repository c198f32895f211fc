using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using FinDsl.Statements;
using static FinDsl.Cli.Workbench.Controls;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>The tab of companies: the ways between its views, what is amiss in the data, and the view that was asked for.</summary>
internal sealed class CompaniesView(CompaniesRequest asked, ReadUpload read, Dossier? dossier, Language language)
{
    private const int MostNotices = 3;

    /// <summary>The company that was asked for, or the only one.</summary>
    public static Company? Chosen(Dossier dossier, string? id) =>
        dossier.Companies is [var only] ? only : dossier.Companies.FirstOrDefault(company => company.Id == id);

    public Markup Whole()
    {
        var reading = new ReadView(asked.Portfolio, read, language);
        if (dossier is null)
        {
            var nothing = language.Say("No statement could be read", "Nie odczytano żadnego sprawozdania");
            return $"<h2 tabindex=\"-1\">{nothing}</h2>{reading.Whole(company: null)}";
        }

        var (company, list) = (Chosen(dossier, asked.Company), new CompanyList(dossier, asked.Listing, language));
        return asked.View switch
        {
            "rows" => list.Table(),
            "read" => $"{Ways("read", company)}{Markup.When(company is null, FirstOnly())}{reading.Whole(company ?? dossier.Companies[0])}",
            "list" when company is null =>
                $"{Ways("list", company)}{Notices()}{Answered()}{list.Filters()}<div id=\"rows\">{list.Table()}</div>",
            _ => $"{Ways("report", company)}{Notices()}{Answered()}{Report(dossier, company)}",
        };
    }

    private Markup FirstOnly() => ReportParts.Remark(language.Say(
        "The figures below are the first company's. For another's, open it from the list.",
        "Kwoty poniżej dotyczą pierwszej firmy. Aby zobaczyć inną, otwórz ją z listy."));

    private Markup Ways(string shown, Company? company)
    {
        Markup Way(string view, string text) => $"""
            <button type="button" data-action="view" value="{view}" aria-pressed="{(view == shown ? "true" : "false")}">{text}</button>
            """;
        var list = company is null ? Way("list", language.Say("List", "Lista"))
            : Markup.When(dossier!.Companies.Count > 1, Button("company", "", language.Say("← All companies", "← Wszystkie firmy")));
        var download = Button("download", "report", language.Say("Download the report", "Pobierz raport"), "apart");
        return $"""
            <div class="tabs ways">{list}{Way("report", language.Say("Report", "Raport"))}
            {Way("read", language.Say("What was read", "Co odczytano"))}{Markup.When(shown == "report", download)}</div>
            """;
    }

    /// <summary>What the terminal would have said beside the answer, the losses first.</summary>
    private Markup Notices()
    {
        var findings = read.Findings.OrderBy(finding => finding.Loss == Loss.None).ToList();
        var (lost, more) = (read.Losses.Count, findings.Count - MostNotices);
        var passedOver = read.Accounts.Sum(account => account.PassedOver.Sum(kind => kind.Names.Count));
        (int Count, string Words)[] counts =
        [
            (lost, language.Say("Rows or files left out", "Pominięte wiersze lub pliki")),
            (more, language.Say("Further messages", "Dalsze komunikaty")),
            (read.UnknownLabels.DistinctBy(label => label.Text).Count(), language.Say("Labels not understood", "Nierozpoznane etykiety")),
            (passedOver, language.Say("Tables passed over", "Pominięte tabele")),
        ];
        var summary = string.Concat(counts.Where(one => one.Count > 0).Select(one => $"{one.Words}: {language.Number(one.Count)}. "));
        var lines = Markup.Each(findings.Take(MostNotices), finding => $"<div>{ReadView.Sentence(finding, language)}</div>");
        var link = Button("view", "read", language.Say("See what was read", "Zobacz, co odczytano"), "link");
        var style = lost > 0 ? "distress" : findings.Count > 0 ? "grey" : "none";
        return Markup.When(findings.Count > 0 || summary.Length > 0, $"<div class=\"notice {style}\">{lines}{summary}{link}</div>");
    }

    private Markup Answered()
    {
        var reminder = FormAnswers.Reminder(asked.Portfolio, language);
        var forget = Button("forget-answers", "", language.Say("Forget all answers", "Usuń wszystkie odpowiedzi"), "link");
        return Markup.When(reminder is not null, $"<div class=\"notice grey\" id=\"answered\">{reminder} {forget}</div>");
    }

    private Markup Report(Dossier scored, Company? company)
    {
        var questions = company is null ? Markup.None : new QuestionForm(scored, company, asked.Portfolio, read.Schema, language).Whole();
        return $"{questions}<article>{CompaniesTab.ReportOn(scored, company, language).Body}</article>";
    }
}
