namespace FinDsl.Cli.Tests;

public class EsefCurrencyTests : CommandTest
{
    [Fact]
    public void No_page_calls_a_reports_euro_zloty()
    {
        var path = Write("r.xhtml", File.ReadAllText(Repository.PathOf("samples/esef.xhtml")).Replace("iso4217:PLN", "iso4217:EUR"));
        var page = Write("r.html", "");

        Run("report", path, "-m", "poznanski", "-o", page);

        Assert.Contains("Amounts are in EUR", File.ReadAllText(page));
        Assert.Contains("Inputs (amounts in EUR)", Run("explain", path, "-m", "poznanski").Output);
        Assert.Contains("unless their source names a currency", Run("statements", path).Output);
    }
}
