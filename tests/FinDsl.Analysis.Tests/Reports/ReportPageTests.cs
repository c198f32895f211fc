using System.Text.RegularExpressions;

namespace FinDsl.Analysis.Tests.Reports;

public class ReportPageTests : ReportTest
{
    private const string ThreeModels = """
        model first { source "Invented" score = sales / total_assets zones { < 1 -> distress  >= 1 -> safe } }
        model second { source "Invented" score = sales / total_assets zones { < 2 -> distress  >= 2 -> safe } }
        model third { source "Invented" fitted on trade score = equity / total_assets zones { < 0 -> distress  >= 0 -> safe } }
        """;

    private const string Firms = """
        company,period,sector,sales,total_assets,equity
        Sound,2024,trade,30,10,5
        Falling,2024,trade,5,10,-1
        Falling,2023,trade,30,10,5
        Middling,2024,services,15,10,-1
        Blank,2024,trade,,10,
        Quieter,2023,trade,30,10,5
        Quieter,2024,trade,30,10,
        """;

    [Fact]
    public void A_company_has_its_verdicts_by_year_its_ratios_and_its_working()
    {
        var page = Report(DossierOf(Companies, "altman_z_prime", "altman_1968"), "Sample Steel");

        Assert.Contains("◆ 1.776 No clear verdict | ▼ 1.173 At risk of insolvency | ▼ 0.374", Section(page, "verdicts"));
        Assert.Contains("Debt ratio | 57% to 67% | 62.5% within | 68.5% ↑ above | 81.4% ↑ above", Section(page, "ratios"));
        Assert.Contains("market_value_of_equity", Section(page, "unscored"));
        Assert.Contains("= sales / total_assets = 18,200,000 / 21,000,000", Section(page, "working"));
    }

    [Fact]
    public void Each_point_is_drawn_inside_the_band_of_its_zone()
    {
        var page = Report(DossierOf(Companies), "Sample Steel");
        static double Number(Match match, int group) => double.Parse(match.Groups[group].Value, null);
        var placed =
            from chart in Regex.Matches(page, "<svg.*?</svg>", RegexOptions.Singleline)
            from point in Regex.Matches(chart.Value, @"cy=""([\d.]+)""[^>]*><title>[^<]*\((distress|grey|safe)\)</title>")
            from band in Regex.Matches(chart.Value, @"<rect class=""band (\w+)""[^>]* y=""([\d.]+)""[^>]* height=""([\d.]+)")
            where Number(point, 1) > Number(band, 2) && Number(point, 1) < Number(band, 2) + Number(band, 3)
            select (Said: point.Groups[2].Value, Drawn: band.Groups[1].Value);

        Assert.InRange(placed.Count(), 30, 100);
        Assert.All(placed, point => Assert.Equal(point.Said, point.Drawn));
    }

    [Fact]
    public void Any_model_that_compares_a_companys_periods_is_drawn_over_time()
    {
        const string Peak = """model peak { source "Invented" score = sales / series_max(sales) }""";
        var page = Report(DossierOfTable("period,sales\n2021,5\n2022,\n2023,20\n2024,10", Peak), language: Language.Polish);

        Assert.Contains("2021: 0,250 2023: 1,000 2024: 0,500", Section(page, "own-periods"));
        Assert.Single(Regex.Matches(page, "<polyline class=\"line\""));
    }

    [Fact]
    public void A_portfolio_counts_each_company_once_by_its_latest_statement()
    {
        var page = Report(DossierOfTable(Firms, ThreeModels));

        Assert.Contains("1 ▼ distress, 20% 0 ◆ grey, 0% 2 ▲ safe, 40% 1 models split, 20% 1 no opinion, 20%", Section(page, "summary"));
        Assert.Contains("second | | 2 | 0 | 2 | 0 | 1 | third | | 1 | 0 | 1 | 1 | 2 |", Section(page, "zones"));
        Assert.Contains("2. second | 75 | 3. third | 100 | 100 |", Section(page, "agreement"));
        Assert.Matches(@"Falling \| Trade \| 2024 \| \| 3 \| 0 \| 0 \| ▼0 ◆0 ▲3 \| Middling \| Services[^A-Z]*$", Section(page, "first"));
        Assert.Contains("Falling", Section(page, "worsened"));
        Assert.DoesNotContain("Quieter", Section(page, "worsened"));
    }

    [Fact]
    public void The_page_stops_growing_at_ten_thousand_companies()
    {
        var rows = Enumerable.Range(0, 12_000).Select(firm => $"Firm {firm},{firm % 30},10,{firm % 7 - 1}");
        var table = "company,sales,total_assets,equity\n" + string.Join('\n', rows);
        var page = Report(DossierOfTable(table, ThreeModels));

        Assert.Contains("The first 10,000 of 12,000 companies", page);
        Assert.Equal(10_000, Regex.Count(Section(page, "companies"), @"Firm \d"));
        Assert.InRange(page.Length, 0, 1_500_000);
    }

    [Fact]
    public void A_score_of_any_size_gives_a_chart_with_real_coordinates()
    {
        const string Turnover = """
            model turnover { source "Invented" score = sales / total_assets zones { < 1 -> slow: distress  >= 1 -> fast: safe } }
            """;
        var page = Report(DossierOfTable("period,sales,total_assets\n2023,1e300,1e-8\n2024,-1e300,1e-8", Turnover));

        Assert.Contains("<circle", page);
        Assert.DoesNotMatch("NaN|Infinity", page);
    }
}
