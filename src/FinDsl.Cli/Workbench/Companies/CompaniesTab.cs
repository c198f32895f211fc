using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Scores;
using FinDsl.Cli.Serving;
using FinDsl.Cli.Workbench.Drafts;
using FinDsl.Export.Rows;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>What the tab of companies shows.</summary>
/// <param name="Portfolio">Its data.</param>
/// <param name="Models">A model's id; <c>*</c> for all of the folder's; empty for the library. A draft wins over it.</param>
/// <param name="View"><c>list</c>, <c>report</c> or <c>read</c>; <c>rows</c> is the list without its filters.</param>
internal sealed record CompaniesRequest(PortfolioRequest Portfolio, string Models, string View)
{
    public EditedFile? Draft { get; init; }

    /// <summary>The one that is looked at; null for them all.</summary>
    public string? Company { get; init; }

    public Listing Listing { get; init; } = new();
}

/// <summary>Scores an upload, and shows it or hands it over as a file.</summary>
internal sealed class CompaniesTab(Uploads uploads, ModelFolder folder, DraftCompiler drafts)
{
    private const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Sorting and filtering score nothing again.</summary>
    private Scored? _latest;

    public static HtmlPage ReportOn(Dossier dossier, Company? company, Language language) => company is null
        ? new PortfolioReport(dossier, dossier.Companies, language).Page()
        : new CompanyReport(dossier, company, language).Page();

    public object View(CompaniesRequest asked, Language language) =>
        With(asked, (read, dossier) => new CompaniesView(asked, read, dossier, language).Whole().ToString());

    /// <summary>The report where one is shown, and else the listed rows as <c>score --wide</c> writes them.</summary>
    public object Download(CompaniesRequest asked, Language language) => With(asked, (_, scored) =>
    {
        var dossier = scored ?? throw new RefusalException("No statement could be read.", "Nie odczytano żadnego sprawozdania.");
        using var file = new MemoryStream();
        if (asked.View == "report")
        {
            ReportOn(dossier, CompaniesView.Chosen(dossier, asked.Company), language).WriteTo(file);
            return Results.File(file.ToArray(), "text/html", language.Say("report.html", "raport.html"));
        }

        var scores = new ScoreRows([.. dossier.Results.Select(results => results.Model)], wide: true, hasFingerprints: false);
        var rows = RowFormat.Xlsx.Open(new(file, IsScreen: false), scores.Columns, language);
        scores.Write(rows, dossier.Scored, new CompanyList(dossier, asked.Listing, language).Rows);
        rows.Complete();
        return Results.File(file.ToArray(), Xlsx, language.Say("scores.xlsx", "wyniki.xlsx"));
    });

    private T With<T>(CompaniesRequest asked, Func<ReadUpload, Dossier?, T> show)
    {
        var (upload, plain) = (uploads.Find(asked.Portfolio.Upload), ModelsOf(asked));
        var chosen = asked.Portfolio.PolishFigures ? BenchmarksOption.ForStandIns(plain) : plain;
        lock (upload.Gate)
        {
            var (read, latest) = (upload.Read(asked.Portfolio, chosen), _latest);
            if (latest is null || !ReferenceEquals(latest.Read, read) || !latest.Models.SequenceEqual(plain.Models))
            {
                var dossier = read.Batch is null ? null : new Dossier(read.Batch, chosen.Models, chosen.Vocabulary, strict: false)
                {
                    Losses = read.Losses,
                };
                _latest = latest = new(read, plain.Models, dossier);
            }
            return show(read, latest.Dossier);
        }
    }

    private ChosenModels ModelsOf(CompaniesRequest asked)
    {
        var chosen = asked switch
        {
            { Draft: { } draft } => drafts.ModelsOf(draft),
            { Models: "" } => ModelOptions.Choose(own: null, []),
            { Models: "*" } => ModelOptions.Choose(folder.Models(), []),
            _ => ModelOptions.Choose(folder.Models(), [asked.Models]),
        };
        return chosen.Models.Count > 0 ? chosen : throw new RefusalException("There is no model in it.", "Nie ma tam żadnego modelu.");
    }

    private sealed record Scored(ReadUpload Read, IReadOnlyList<IModel> Models, Dossier? Dossier);
}
