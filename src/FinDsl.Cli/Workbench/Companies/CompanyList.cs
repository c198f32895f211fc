using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using static FinDsl.Cli.Workbench.Controls;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>Which part of a portfolio is listed, and in what order.</summary>
internal sealed record Listing
{
    public const string EveryPeriod = "*";

    public string Search { get; init; } = "";

    /// <summary>Its keyword, <c>none</c>, or empty for any.</summary>
    public string Signal { get; init; } = "";

    /// <summary>A year, <see cref="EveryPeriod"/>, or empty for each company's latest.</summary>
    public string Period { get; init; } = "";

    /// <summary>A column's key. With none, the most worrying come first.</summary>
    public string Sort { get; init; } = "";

    public bool Descending { get; init; }

    public int Page { get; init; }
}

/// <summary>A portfolio as a list to sort and filter, a page at a time.</summary>
internal sealed class CompanyList(Dossier dossier, Listing listing, Language language)
{
    private const int RowsPerPage = 100;

    private readonly Lead _lead = new(dossier.Results);

    /// <summary>The rows of the statements on all its pages.</summary>
    public IEnumerable<int> Rows => Listed.Select(one => one.Company.Latest);

    private List<ListColumn> Columns => field ??= new ListColumns(dossier, _lead, language).All();

    private List<Standing> Listed => field ??= [.. Sorted(Standing.Ranked(dossier, _lead, InPeriod()).Where(Passes))];

    private string Search => field ??= Folding.Fold(listing.Search.Trim());

    public Markup Filters()
    {
        var years = Enumerable.Range(0, dossier.Batch.Count).Select(dossier.PeriodAt).Where(period => period.IsKnown)
            .Select(period => $"{period.Year}").Distinct().OrderDescending().ToList();
        (string, string)[] periods =
        [
            ("", language.Say("each company's latest", "ostatni każdej firmy")),
            (Listing.EveryPeriod, language.Say("all", "wszystkie")),
            .. years.Select(year => (year, year)),
        ];
        (string, string)[] signals =
        [
            ("", language.Say("any", "dowolny")),
            .. ReportParts.Signals.Select(signal => (signal.Style(), language.Marked(signal))),
            (Signal.None.Style(), language.Say("none", "brak")),
        ];
        var search = Text("search", listing.Search, language.Say("company or sector", "firma lub branża"));
        return $"""
            <form id="filters" class="bar-of-tools">
            {Field(language.Say("Find", "Szukaj"), search)}
            {Field(language.Say("Signal", "Sygnał"), Select("signal", listing.Signal, signals))}
            {Markup.When(years.Count > 1, Field(language.Say("Period", "Okres"), Select("period", listing.Period, periods)))}
            {Button("download", "list", language.Say("Download the list as XLSX", "Pobierz listę jako XLSX"), "apart")}
            </form>
            """;
    }

    public Markup Table()
    {
        var page = Math.Clamp(listing.Page, 0, Math.Max(0, Listed.Count - 1) / RowsPerPage);
        var shown = Listed.Skip(page * RowsPerPage).Take(RowsPerPage).ToList();
        var rows = Markup.Each(shown, one =>
            $"<tr>{Markup.Each(Columns, column => $"<td class=\"{column.Style}\">{column.Cell(one)}</td>")}</tr>\n");
        var (first, last, all) = (page * RowsPerPage + Math.Min(1, shown.Count), page * RowsPerPage + shown.Count, Listed.Count);
        var (span, count) = ($"{language.Number(first)}–{language.Number(last)}", language.Number(all));
        var key = language.Say(
            "* It rests on an estimate. ↓ A cap lowered the zone. ! There is a caution; the report has it.",
            "* Wynik szacunkowy. ↓ Ograniczenie obniżyło strefę. ! Jest zastrzeżenie; podaje je raport.");
        return $"""
            <p class="paging"><span role="status">{language.Say($"{span} of {count}", $"{span} z {count}")}</span>
            {Markup.When(page > 0, Button("page", $"{page - 1}", language.Say("← Previous", "← Poprzednie")))}
            {Markup.When(last < all, Button("page", $"{page + 1}", language.Say("Next →", "Następne →")))}</p>
            <div class="scroll"><table><thead><tr>{Markup.Each(Columns, Heading)}</tr></thead><tbody>{rows}</tbody></table></div>
            <p class="faint">{key} {(_lead.IsLibraryRating ? PolishSample.Limits.In(language) : "")}</p>
            """;
    }

    private Markup Heading(ListColumn column)
    {
        var order = column.Key != listing.Sort ? "none" : listing.Descending ? "descending" : "ascending";
        var button = Button("sort", column.Key, column.Heading, "link");
        return $"<th scope=\"col\" class=\"{column.Style}\" aria-sort=\"{order}\">{button}</th>";
    }

    private IEnumerable<Company> InPeriod() => listing.Period switch
    {
        "" => dossier.Companies,
        Listing.EveryPeriod => dossier.Companies.SelectMany(company => company.Rows, (company, row) => company with { Rows = [row] }),
        var year => dossier.InPeriod(dossier.Companies, year),
    };

    private bool Passes(Standing one)
    {
        bool Has(string? text) => text is not null && Folding.Fold(text).Contains(Search, StringComparison.Ordinal);
        return (listing.Signal == "" || listing.Signal == one.Signal.Style())
            && (Search == "" || Has(one.Company.Title) || Has(dossier.SectorAt(one.Company.Latest)?.In(language)));
    }

    /// <summary>The unknown come last either way: they are neither low nor high.</summary>
    private IEnumerable<Standing> Sorted(IEnumerable<Standing> ranked)
    {
        if (Columns.Find(column => column.Key == listing.Sort) is not { } column)
            return ranked;
        var knownFirst = ranked.OrderBy(one => column.Order(one) is null);
        return listing.Descending ? knownFirst.ThenByDescending(column.Order) : knownFirst.ThenBy(column.Order);
    }
}
