using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests.Validation;

public class ReportPageTests : ValidationTest
{
    private const string Marked = "<i id=x>A & B</i></svg></pre>";

    /// <summary>Opens the report in frames as wide as a desktop, a sheet of A4 and a phone, and names whatever does not fit.</summary>
    private const string Ruler = """
        <!DOCTYPE html><body><script>
        for (const name of ["fit", "backtest", "monitor"]) for (const width of [1200, 690, 380]) {
          const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { width, src: name + ".html" }));
          frame.onload = () => {
            const page = frame.contentDocument, boxes = [page.documentElement, ...(width > 600 ? page.querySelectorAll(".scroll") : [])];
            const wide = boxes.filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.closest("section")?.id ?? "page");
            document.body.append(`[${name} ${width}: ${page.getElementById("x") ? "markup" : "text"}, too wide: ${[...new Set(wide)]}]`);
          };
        }
        </script>
        """;

    [Theory]
    [InlineData("scorecard", "en")]
    [InlineData("curves", "pl")]
    [InlineData("logit", "pl")]
    [InlineData("lda", "en")]
    public void Each_report_has_its_sections_and_a_picture_of_each_factor(string method, string language)
    {
        WriteReports(method, language);

        Assert.Equal("findings sample method factors discrimination calibration stability limits model", Sections("fit"));
        Assert.Equal("findings sample method discrimination calibration factors stability limits", Sections("backtest"));
        Assert.Equal("findings sample method stability factors limits", Sections("monitor"));
        Assert.Equal(2, Regex.Count(Page("fit").Split("id=\"factors\"")[1].Split("</section>")[0], "role=\"img\""));
        Assert.All(["fit", "backtest", "monitor"], name =>
        {
            Assert.DoesNotMatch("NaN|∞|<i id|<script", Page(name));
            Assert.Contains($"<html lang=\"{language}\">", Page(name));
        });
    }

    [Fact]
    public void A_report_alone_quotes_the_model()
    {
        var outcome =
            Run("fit", Labelled, "--label", "failed", "--ratio", "roa", "--method", "curves", "--name", "a", "-o", PathOf("fit.html"));

        Assert.Contains("To use it, fit again with -o FILE.fin.", outcome.Output);
        Assert.Contains("curve roa {", Page("fit"));
    }

    [BrowserFact]
    public async Task The_reports_fit_a_screen_a_sheet_and_a_phone()
    {
        WriteReports("scorecard", "pl");

        var dom = await Chromium.Open(Write("ruler.html", Ruler), "--allow-file-access-from-files", "--dump-dom");

        Assert.Equal(
            Enumerable.Repeat("text, too wide: ", 9), Regex.Matches(dom, @"\[\w+ \d+: ([^\]]*)\]").Select(one => one.Groups[1].Value));
    }

    private string Page(string name) => File.ReadAllText(PathOf(name + ".html"));

    private string Sections(string name) =>
        string.Join(' ', Regex.Matches(Page(name), "<section id=\"(\\w+)\"").Select(section => section.Groups[1].Value));

    /// <summary>On two hundred companies with two years each.</summary>
    private void WriteReports(string method, string language)
    {
        string Dated(string line, int row) =>
            (row == 0 ? "company,period" : $"c{row % 200},{2023 + (row - 1) / 200}") + line[line.IndexOf(',')..];
        var table = Write("firms.csv", string.Join('\n', File.ReadLines(Labelled).Select(Dated)));
        string[] common = ["--models", Write("own.fin", $"ratio own \"{Marked}\" = equity_ratio"), "--lang", language];
        string[] ours = [.. common, "--models", PathOf("ours.fin")];

        Assert.Equal(0, Fit(table, "roa own", [.. common, "--method", method, "-o", PathOf("fit.html")]).Code);
        Assert.Equal(0, Run(["backtest", table, "--label", "failed", .. ours, "-o", PathOf("backtest.html")]).Code);
        Assert.Equal(0, Run(["monitor", table, "--reference", table, .. ours, "-o", PathOf("monitor.html")]).Code);
    }
}
