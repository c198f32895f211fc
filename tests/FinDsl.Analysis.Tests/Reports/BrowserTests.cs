using System.Text.RegularExpressions;

namespace FinDsl.Analysis.Tests.Reports;

public class BrowserTests : ReportTest
{
    /// <summary>Opens the report in frames as wide as a desktop, a sheet of A4 and a phone, and names whatever does not fit.</summary>
    private const string Ruler = """
        <!DOCTYPE html><body><script>
        for (const width of [1200, 690, 380]) {
          const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { width, src: "report.html" }));
          frame.onload = () => {
            const page = frame.contentDocument, fold = page.querySelector("details"), folded = fold.offsetHeight;
            page.querySelector(".unfold input").click();
            const boxes = [page.documentElement, ...(width > 600 ? page.querySelectorAll(".scroll") : [])];
            const wide = boxes.filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.closest("section")?.id ?? "page");
            document.body.append(`[${width}: unfolds ${fold.offsetHeight > folded}, too wide: ${[...new Set(wide)]}]`);
          };
        }
        </script>
        """;

    [BrowserFact]
    public async Task Users_text_stays_text_and_the_page_loads_nothing()
    {
        const string Marked = "<i id=x>A & 'B'</i></title></svg>";
        var model = $$"""
            model m {
              title "{{Marked}}" source "{{Marked}}" note "{{Marked}}"
              ratio r "\" id=x y=\"" = sales / total_assets
              score = r
              zones { < 1 -> distress "\" id=x y=\""  >= 1 -> safe "{{Marked}}" }
              caution c when r > 0 "{{Marked}}"
            }
            """;
        foreach (var other in new[] { Marked, "Other" })
        {
            Report(DossierOfTable($"company,period,sales,total_assets\n{Marked},2023,1,2\n{other},2024,3,2", model));
            var dom = await Chromium.Open(PathOf("report.html"), "--dump-dom");

            Assert.Contains("&lt;i id=x&gt;A &amp; 'B'&lt;/i&gt;", dom);
            Assert.DoesNotMatch("id=\"x\"|<script|<link| src=|url\\(|href=\"[^#]", dom);
        }
    }

    [BrowserFact]
    public async Task Both_pages_fit_a_screen_a_sheet_and_a_phone_and_unfold_without_scripts()
    {
        foreach (var company in new[] { "Sample Steel", null })
        {
            Report(DossierOf(Companies), company, Language.Polish);
            var dom = await Chromium.Open(Write("ruler.html", Ruler), "--allow-file-access-from-files", "--dump-dom");

            Assert.Equal(
                ["[1200: unfolds true, too wide: ]", "[380: unfolds true, too wide: ]", "[690: unfolds true, too wide: ]"],
                Regex.Matches(dom, @"\[\d+: unfolds [^\]]*\]").Select(result => result.Value).Order(StringComparer.Ordinal));
        }
    }

    [BrowserFact]
    public async Task A_company_prints_on_one_sheet_without_what_is_folded()
    {
        foreach (var (file, company) in new[] { (Companies, "Sample Steel"), (Repository.PathOf("samples/filing.xml"), null) })
        {
            Report(DossierOf(file), company, Language.Polish);
            await Chromium.Open(PathOf("report.html"), $"--print-to-pdf={PathOf("report.pdf")}");

            Assert.Equal(1, Regex.Count(await File.ReadAllTextAsync(PathOf("report.pdf")), @"/Type /Page\b"));
        }
    }
}
