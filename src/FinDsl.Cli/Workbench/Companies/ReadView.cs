using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using FinDsl.Cli.Figures;
using FinDsl.Statements;
using FinDsl.Statements.Tables;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>What <c>findsl statements</c> shows, beside the form that settles what the files leave open.</summary>
internal sealed class ReadView(PortfolioRequest asked, ReadUpload read, Language language)
{
    private const int MostFindings = 500, MostFiles = 20, MostTables = 30, MostPeriods = 6;

    public static string Sentence(Finding finding, Language language) =>
        (finding.Loss == Loss.None ? "" : language.Say("Left out: ", "Pominięto: "))
        + $"{finding.Place.Text.In(language)}: {finding.Message.In(language)}";

    public Markup Whole(Company? company)
    {
        var tables = Markup.Each(read.Accounts.Take(MostFiles), Tables);
        return $"""
            {Findings()}<div class="beside-form"><div>
            {Section("tables", language.Say("Tables", "Tabele"), null, tables)}{(company is null ? Markup.None : Figures(company))}
            </div>{new SettleForm(asked, read, language).Whole()}</div>
            """;
    }

    private Markup Findings()
    {
        var findings = read.Findings.OrderBy(finding => finding.Loss == Loss.None).Take(MostFindings);
        var lines = Markup.Each(findings, finding =>
            $"<li class=\"mark {(finding.Loss == Loss.None ? "grey" : "distress")}\">{Sentence(finding, language)}</li>");
        var count = language.Number(read.Findings.Count);
        var cut = read.Findings.Count <= MostFindings ? null : language.Say(
            $"The first {MostFindings} of {count}. findsl statements prints them all.",
            $"Pierwsze {MostFindings} z {count}. Wszystkie wypisze findsl statements.");
        var list = Markup.When(!lines.IsEmpty, $"<ul class=\"messages\" tabindex=\"0\">{lines}</ul>");
        return Section("messages", language.Say("Messages", "Komunikaty"), cut, list);
    }

    private Markup Tables(Account account)
    {
        var columns = AccountPage.Columns(account, language)
            .Select(column => new HtmlColumn<Table>(column.Heading, table => $"{column.CellOf(table)}"));
        var passedOver = Markup.Each(AccountPage.PassedOver(account, language), Remark);
        return $"<h3>{account.File}</h3>{HtmlTable.Of(account.Read.Take(MostTables), [.. columns])}{passedOver}";
    }

    private Markup Figures(Company company)
    {
        var (batch, table) = (read.Batch!, read.Batch!.Table);

        // A filing's earlier year is no row of the company's own, but it was read.
        var rows = company.Rows.Append(table.Panel.Previous[company.Rows[0]]).Where(row => row >= 0).Distinct().OrderBy(table.PeriodAt)
            .TakeLast(MostPeriods).ToList();
        var inputs = read.Schema.Inputs.Where(input => rows.Exists(row => FigureText.ValueAt(table, row, input) is not null));
        var figures = inputs.Select(input => new Line(
            input.Name, input.Label.In(language), row => FigureText.Of(input, FigureText.ValueAt(table, row, input), "N2", language)));
        var categories = read.Schema.Categories.Where(category => rows.Exists(row => table.CategoryAt(row, category.Name) is not null))
            .Select(category => new Line(
                category.Name,
                FigureText.Heading(category, language),
                row => category.Values.FirstOrDefault(value => value.Name == table.CategoryAt(row, category.Name))?.Label.In(language)));
        var grid = HtmlTable.Of(
            categories.Concat(figures),
            [
                new(language.Say("Item", "Pozycja"), line => $"{line.Label}<small>{line.Name}</small>"),
                .. rows.Select(row => new HtmlColumn<Line>(table.PeriodAt(row).ToString(), line => $"{line.ValueAt(row)}", "number")),
                new(language.Say("Read from", "Źródło"), line => Source(rows.Select(row => batch.Origins?[row, line.Name]))),
            ]);
        return Section("figures", company.Title, FigureText.Rule(batch, rows, language), grid);
    }

    private Markup Source(IEnumerable<Origin?> origins) =>
        $"<small>{origins.LastOrDefault(one => one is not null)?.Text.In(language)}</small>";

    private sealed record Line(string Name, string Label, Func<int, string?> ValueAt);
}
