using System.Net;
using System.Text.RegularExpressions;
using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Reports;

namespace FinDsl.Analysis.Tests.Reports;

public abstract class ReportTest : AnalysisTest
{
    /// <summary>What a reader sees of one section, with a bar between the cells of a table.</summary>
    protected static string Section(string page, string id)
    {
        var html = Regex.Match(page, $"<section id=\"{id}\".*?</section>", RegexOptions.Singleline).Value;
        var text = Regex.Replace(Regex.Replace(html, "</t[hd]>", " | "), "<[^>]*>", " ");
        return Regex.Replace(WebUtility.HtmlDecode(text), @"\s+", " ");
    }

    /// <summary>Writes report.html, about the company that is named or else about all, and gives its text.</summary>
    private protected string Report(Dossier dossier, string only = null, Language language = Language.English)
    {
        List<Company> companies = [.. dossier.Companies.Where(company => only is null || company.Id == only)];
        var page = companies is [var one]
            ? new CompanyReport(dossier, one, language).Page()
            : new PortfolioReport(dossier, companies, language).Page();
        using (var file = File.Create(PathOf("report.html")))
            page.WriteTo(file);
        return File.ReadAllText(PathOf("report.html"));
    }
}
