using FinDsl.Models;
using static FinDsl.Testing.FilingXml;

namespace FinDsl.Statements.Tests.Filings;

public class SeriesTests : FilingTest
{
    private const string Nip = "1112223344";

    [Fact]
    public void A_companys_own_filing_wins_over_the_comparative_column_in_any_order()
    {
        var (later, earlier) = (Write("a.xml", Selling("150/100", 2024, Nip)), Write("b.xml", Selling("75/25", 2023, Nip)));

        var outcome = ReadSeries(later, earlier);

        Assert.Equal([2, 3], Growth(outcome));
        Assert.Equal("", outcome.Messages);
        Assert.Equal(["2022", "2023-12-31", "2024-12-31"], ReadFiles([earlier, later]).Column("period"));
    }

    [Theory]
    [InlineData("2024-07-01 2025-06-30", "2024 2025-06-30")]
    [InlineData("2023-01-01 2024-03-31", "2022 2024-03-31")]
    [InlineData("2024-03-11 2024-12-31", "2024-03-10 2024-12-31")]
    [InlineData("2024-12-28 2024-12-31", "2024-12-27 2024-12-31")]
    [InlineData("none 2024-12-31", "2023 2024-12-31")]
    [InlineData("2025-01-01 2024-12-31", "2023 2024-12-31")]
    [InlineData("2024-03-11 2024-12-31,2024-01-01 2024-03-10", "2024-12-31 2023 2024-03-10")]
    [InlineData("2024-01-01 2024-03-10,2025-01-01 2025-12-31", "2023 2024-03-10 2024-12-31 2025-12-31")]
    [InlineData("2023-01-01 2023-12-31,2024-01-02 2024-12-31", "2022 2023-12-31 2024-12-31")]
    public void The_earlier_column_ends_the_day_before_the_period_starts(string filings, string periods)
    {
        var files = filings.Split(',').Select((dates, index) => Write($"{index}.xml", SellingFor(dates, "8/4")));

        Assert.Equal(periods.Split(' '), ReadFiles([.. files]).Column("period"));
    }

    [Fact]
    public void The_first_part_of_a_split_year_is_not_the_year_before()
    {
        var late = Write("a.xml", SellingFor("2024-03-11 2024-12-31", "8/4"));
        var early = Write("b.xml", SellingFor("2024-01-01 2024-03-10", "4/2"));

        Assert.Null(StatementFiles.Read(late)[0].Previous);
        Assert.Equal(2, StatementFiles.Read(late, early)[0].Previous!["sales"]);
    }

    [Fact]
    public void The_year_after_a_split_one_takes_its_own_earlier_column_and_not_the_first_part()
    {
        var early = Write("a.xml", SellingFor("2024-01-01 2024-03-10", "4/2"));
        var next = Write("b.xml", SellingFor("2025-01-01 2025-12-31", "9/8"));

        Assert.Equal(8, StatementFiles.Read(early, next)[1].Previous!["sales"]);
    }

    [Fact]
    public void Filings_are_one_companys_when_either_number_matches()
    {
        Write("f/1.xml", Selling("1", 2019, "", "0000000042"));
        Write("f/2.xml", Selling("2", 2020, Nip));
        Write("f/3.xml", Selling("3", 2021, Nip, "42"));
        Write("f/a/sf.xml", Selling("4", 2021, "XXXXXXXXXX", "0000000000"));
        Write("f/b/sf.xml", Selling("5", 2022, "XXXXXXXXXX", "0000000000"));
        Write("f/other.xml", Selling("6", 2023, ""));

        var companies = ReadSeries(PathOf("f")).Column("company");

        Assert.Equal([Nip, Nip, Nip, "other"], [.. companies[..3], companies[5]]);
        Assert.Equal(4, companies.Distinct().Count());
    }

    [Fact]
    public void The_company_option_applies_before_merging()
    {
        string[] files = [Write("a.xml", Selling("8/1", 2024, Nip)), Write("b.xml", Selling("4/1", 2023, ""))];

        var outcome = ReadFor(Library.Models, files, new() { Company = "Acme" });

        Assert.Equal([2, 4], Growth(outcome));
        Assert.Equal(["Acme", "Acme"], outcome.Column("company"));
    }

    [Fact]
    public void A_copy_is_dropped_in_silence_and_a_different_filing_for_the_period_is_reported()
    {
        var first = Write("a.xml", Selling("8/4", 2024, Nip));

        var copy = ReadSeries(first, Write("b.xml", Selling("8/4", 2024, Nip)));
        var rival = ReadSeries(first, Write("c.xml", Selling("9/4", 2024, Nip)));

        Assert.Equal((Taken.All, "", 2), (copy.Taken, copy.Messages, Growth(copy).Single()));
        Assert.Equal((Taken.Part, 2), (rival.Taken, Growth(rival).Single()));
        Assert.Contains(
            "c.xml: 1112223344 2024-12-31 is also in a.xml, with other figures: net_profit_in_equity is 8 there and 9 here",
            rival.Messages);
    }

    [Fact]
    public void A_table_adds_to_a_filing_since_a_year_and_a_date_in_it_are_one_period()
    {
        var table = Write("more.csv", $"company,period,employees,total_assets\n{Nip},2024,12,\n{Nip},2023,11,99\n");

        var outcome = ReadFiles([table, Write("f.xml", Selling("8/4", 2024, Nip))]);

        Assert.Equal(["2024-12-31", "2023"], outcome.Column("period"));
        Assert.Equal(["12", "11", "8", "4"], [.. outcome.Column("employees"), .. outcome.Column("sales")]);
        Assert.Contains("has 100 here, but 99 in more.csv", outcome.Messages);
    }

    [Fact]
    public void A_folder_and_its_archive_give_the_same_rows_and_pass_over_other_files()
    {
        (string Name, byte[] Bytes)[] files =
        [
            ("b.xml", Bytes(Selling("2", 2024, ""))), ("a/a.bin", Bytes(Selling("1", 2024, ""))), ("c.csv", Bytes("id,sales\nc,3")),
            ("opinion.pdf", Bytes("%PDF-1.4")), ("b.xml.xades", Bytes(Signature(""))), ("notes.txt", Bytes("Hello")), (".hidden.xml", [1]),
        ];
        Array.ForEach(files, file => Write($"f/{file.Name}", file.Bytes));

        var (folder, archive) = (ReadFile(PathOf("f")), ReadFile(Write("f.zip", Zip(files))));

        Assert.Equal(["a", "b", "c"], folder.Column("company").Distinct());
        Assert.Equal((Taken.All, Taken.All), (folder.Taken, archive.Taken));
        Assert.Equal(folder.Rows.SelectMany(row => row), archive.Rows.SelectMany(row => row));
        Assert.Contains("f.zip/opinion.pdf: Passed over. This is a PDF", archive.Messages);
    }

    [Fact]
    public void Many_files_keep_their_order_and_a_broken_one_is_named_and_skipped()
    {
        for (var index = 100; index < 200; index++)
            Write($"f/{index}.xml", Selling($"{index}/1", 2024, "")[..^(index % 50 == 7 ? 9 : 0)]);

        var outcome = ReadSeries(PathOf("f"));

        Assert.Equal(Taken.Part, outcome.Taken);
        Assert.Equal(Enumerable.Range(100, 100).Except([107, 157]).Select(index => (double?)index), Growth(outcome));
        Assert.Matches(@"(?s)107\.xml, line \d+: The XML ends too early.*157\.xml", outcome.Messages);
        Assert.Equal(2, outcome.Findings.Count(finding => finding.Loss == Loss.File));
    }

    [Fact]
    public void The_package_gives_linked_statements_and_findings()
    {
        var read = StatementFiles.Read(SampleFiling, PathOf("absent.xml"));

        var statement = Assert.Single(read);
        Assert.Equal(("production", 43_181_086.05), (statement.Sector, statement.Previous!["sales"]));
        Assert.Equal(Status.Ok, AltmanZPrime.EvaluateStatement(statement).Status);
        Assert.True(Assert.Single(read.Findings).IsError);
        Assert.Contains("no such file", Assert.Throws<InvalidDataException>(() => StatementFiles.Read(PathOf("absent.xml"))).Message);
    }

    [Fact]
    public void The_package_takes_options_for_tables()
    {
        var options = new ReadOptions { Company = "Acme", Unit = 1000, DecimalMark = ',' };

        var read = StatementFiles.Read([Write("a.csv", "year;sales\n2023;1,250\n2024;2,500")], options);

        Assert.Equal(("Acme", 2500, read[0]), (read[1].Company, read[1]["sales"], read[1].Previous));
    }

    /// <summary>For a period given as its first and last day.</summary>
    private static string SellingFor(string dates, string sales) => Selling(sales, 1999, Nip)
        .Replace("1999-01-01", dates.Split(' ')[0])
        .Replace("1999-12-31", dates.Split(' ')[1]);

    private static double?[] Growth(ReadOutcome outcome) =>
        [.. outcome.Statements.Select(statement => statement["sales"] / statement.Previous?["sales"])];

    private ReadOutcome ReadSeries(params string[] paths) => ReadFor(Library.Models, paths);
}
