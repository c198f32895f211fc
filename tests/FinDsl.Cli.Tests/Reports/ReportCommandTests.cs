namespace FinDsl.Cli.Tests.Reports;

public class ReportCommandTests : CommandTest
{
    [Theory]
    [InlineData("-m|springate", "<section id=\"companies\"", "<section id=\"verdicts\"")]
    [InlineData("-m|springate|--only|Sample Steel", "<section id=\"verdicts\"", "<section id=\"companies\"")]
    [InlineData("-m|springate|--only|Sample Steel|--lang|pl", "Ocena kondycji finansowej", "Assessment of financial condition")]
    public void The_options_choose_the_page_and_its_language(string options, string present, string absent)
    {
        var outcome = Run(["report", Sample, .. options.Split('|'), "-o", PathOf("report.html")]);
        var page = File.ReadAllText(PathOf("report.html"));

        Assert.Equal(0, outcome.Code);
        Assert.Contains(present, page);
        Assert.DoesNotContain(absent, page);
    }

    [Fact]
    public void A_page_written_to_a_file_is_named_on_standard_error()
    {
        var outcome = Run("report", Sample, "-m", "springate", "-o", PathOf("page.html"));

        Assert.Equal(new(0, "", "Wrote page.html. Open it in a browser.\n"), outcome);
        Assert.Equal("", Run("report", Sample, "-m", "springate").Error);
    }

    [Fact]
    public void The_page_says_that_a_row_was_left_out()
    {
        var outcome = Run("report", Write("firms.csv", "period,sales,total_assets\n2023,4,2\n2024,many,2"), "-m", "springate");

        Assert.Equal(1, outcome.Code);
        Assert.Contains("could not be read: 1. The first is firms.csv, row 3", outcome.Output);
    }

    [Fact]
    public void A_file_that_is_not_a_page_or_a_screen_is_refused()
    {
        AssertRefused(Run("report", Sample, "-o", PathOf("report.pdf")), "print it from a browser");
        Setup = terminal => terminal with { OutputIsScreen = true };
        AssertRefused(Run("report", Sample), "-o report.html");
    }
}
