using System.Text;

namespace FinDsl.Cli.Tests;

public class ScoreInputTests : CommandTest
{
    private const string Header = "company,period,sector,sales,total_assets\n";

    [Fact]
    public void A_no_break_space_in_a_name_does_not_part_a_company_from_its_earlier_year() =>
        Assert.Contains("\"score\":1.5,", Score($"{Header}A\u00A0Ltd,2023,,20,10\nA Ltd,2024,,30,10\n", Growth).Output);

    [Theory]
    [InlineData("B,2023,trade,abc,10", "row 3, column sales: 'abc' is not a number")]
    [InlineData("B,2023,trade,5,Infinity", "row 3, column total_assets: 'Infinity' is not a number")]
    [InlineData("B,2023,trade,1e999,10", "row 3, column sales: '1e999' is not a number")]
    [InlineData("B,2023,trade,1 50,10", "row 3, column sales: '1 50' is not a number")]
    [InlineData("B,2023,trade,1,5,10", "row 3: The header has 5 cells, but this row has 6")]
    [InlineData("B,2023,trade,5", "row 3: The header has 5 cells, but this row has 4")]
    [InlineData("B,2023,trdae,5,10", "row 3, column sector: 'trdae' is not a known sector. Did you mean 'trade'?")]
    [InlineData("B,2023.10,trade,5,10", "row 3, column period: '2023.10' is not a period")]
    [InlineData("B,2023-02-30,trade,5,10", "row 3, column period: '2023-02-30' is not a period")]
    [InlineData("\"B,2023,trade,5,10", "row 3: A quotation mark opens a cell")]
    public void A_bad_cell_rejects_its_row_alone(string row, string message)
    {
        var outcome = Score($"{Header}A,2023,trade,20,10\n{row}\n\"C, Ltd\",2023,,30,10\n");

        Assert.Contains("error: firms.csv, " + message, outcome.Error);
        Assert.Equal(1, outcome.Code);
        Assert.Equal(["A", "C, Ltd"], outcome.Column("company"));
        Assert.Equal(["2", "3"], outcome.Column("score"));
    }

    [Fact]
    public void A_bad_cell_counts_even_where_no_model_reads_it() =>
        Assert.Equal(["A"], Score("company,sales,total_assets,inventory\nA,1,1,1\nB,1,1,x\n").Column("company"));

    [Fact]
    public void A_missing_item_or_a_zero_divisor_is_an_answer()
    {
        var outcome = Score(Header + "A,2023,,,10\nB,2023,,5,0\n");

        Assert.Equal(0, outcome.Code);
        Assert.Equal(["not_computable", "not_computable"], outcome.Column("status"));
        Assert.Equal(["missing:sales", "zero_divisor:score"], outcome.Column("notes"));
    }

    [Theory]
    [InlineData("", "The file is empty")]
    [InlineData("company,sales\n", "a header but no rows")]
    [InlineData("Pozycja;A;B\nZapasy;1;2\n", "no row above them names the periods")]
    [InlineData("A,1,2\nB,3,4\n", "names no item")]
    public void A_table_that_cannot_be_read_is_refused(string table, string message) =>
        AssertRefused(Score(table, Turnover, "--format", "csv"), message);

    [Fact]
    public void A_row_past_the_limit_ends_the_file_and_keeps_the_rows_before_it()
    {
        var outcome = Score($"{Header}A,2023,,1,1\n{new string('x', 1024 * 1024 + 1)}");

        Assert.Contains("firms.csv, row 3: A row may have at most 1 MB", outcome.Error);
        Assert.Equal((1, "A"), (outcome.Code, outcome.Column("company").Single()));
    }

    [Fact]
    public void An_unreadable_file_among_others_is_named_and_skipped()
    {
        var outcome = Score(Header + "A,2023,,20,10\n", Turnover, PathOf("absent.csv"));

        Assert.Equal("error: absent.csv: There is no such file or folder.\n", outcome.Error);
        Assert.Equal((1, "2"), (outcome.Code, outcome.Column("score").Single()));
    }

    [Fact]
    public void Unknown_columns_are_listed_once()
    {
        const string Table = "company,colour,sales,total_asets\nA,red,1,1\nB,blue,1,1\n";
        var outcome = Score(Table, Turnover, Write("more.csv", Table));

        Assert.Equal(
            "warning: firms.csv: Columns that are not used: colour, total_asets (did you mean total_assets?).\n"
            + "To compute turnover: Give total_assets, in the input or with --set.\n",
            outcome.Error);
        Assert.Equal(0, outcome.Code);
    }

    [Fact]
    public void Of_a_repeated_column_the_first_is_used()
    {
        var outcome = Score("sales,total_assets,Sales\n20,10,30\n");

        Assert.Contains("Columns 1 and 3 are both sales", outcome.Error);
        Assert.Equal(["2"], outcome.Column("score"));
    }

    [Theory]
    [InlineData("sales,total_assets\n1,1\nx,1\n1,1\n", "1|3", "|")]
    [InlineData("year,sales,total_assets\n2022.0,1,1\n2023-06-30,1,1\n", "firms|firms", "2022|2023-06-30")]
    [InlineData("\uFEFF ID ,Period,sales,total_assets\r\n007,2025/Q3,1,1\r\n,,,\r\n\r\n", "007", "2025/Q3")]
    public void Rows_get_their_company_and_period(string table, string companies, string periods)
    {
        var outcome = Score(table);

        Assert.Equal(companies.Split('|'), outcome.Column("company"));
        Assert.Equal(periods.Split('|'), outcome.Column("period"));
    }

    [Fact]
    public void Standard_input_is_read_for_a_dash()
    {
        StandardInput = Header + "A,2023,,30,10";

        Assert.Equal(["3"], Run("score", "-", "--models", Write("m.fin", Turnover), "--format", "jsonl").Column("score"));
    }

    [Fact]
    public void Options_win_over_the_input()
    {
        const string BySector = """model m { source "Invented" variant sector is trade { score = sales / total_assets } }""";
        var outcome = Score(Header + "A,2023,nonsense,x,10\n", BySector, "--company", "Acme", "--sector", "Handel", "--set", "sales=50");

        Assert.Equal(
            """{"company":"Acme","period":"2023","model":"m","variant":"trade","score":5,"zone":null,"signal":null,"status":"ok","""
                + "\"notes\":\"\",\"checks\":\"\"}",
            outcome.Lines.Single());
    }

    [Fact]
    public void The_files_of_a_folder_merge_by_company_and_period()
    {
        Write("in/balance.csv", "company,period,total_assets\nA,2023,10\nB,2023,10\n");
        Write("in/income.csv", "company,period,sales,total_assets\nB,2023,30,\nA,2023,20,11\n");
        var outcome = Run("score", PathOf("in"), "--models", Write("m.fin", Turnover), "--format", "jsonl");

        Assert.Equal(["2", "3"], outcome.Column("score"));
        Assert.Contains("income.csv, row 3, column total_assets: A 2023 has 11 here, but 10 in", outcome.Error);
    }

    [Fact]
    public void A_row_that_contradicts_its_own_table_is_rejected_when_rows_are_related()
    {
        var outcome = Score("period,sales\n2022,10\n2023,20\n2022,11\n", Growth);

        Assert.Equal(["", "2"], outcome.Column("score"));
        Assert.Equal(1, outcome.Code);
    }

    [Fact]
    public void The_earlier_year_is_found_however_far_away_it_stands()
    {
        const int MoreThanABatch = 5000;
        var firms = Enumerable.Range(1, MoreThanABatch).ToList();
        var rows = firms.Select(firm => $"f{firm},2023,{firm}\n").Concat(firms.Select(firm => $"f{firm},2022,1\n"));

        Assert.Equal(
            firms.Select(firm => $"{firm}"), Score("company,period,sales\n" + string.Concat(rows), Growth).Column("score")[..firms.Count]);
    }

    [Fact]
    public void Results_flow_out_before_a_long_input_ends()
    {
        using var input = new MemoryStream(
            Encoding.UTF8.GetBytes("sales,total_assets\n" + string.Concat(Enumerable.Repeat("2000000,1000000\n", 50_000))));
        using var output = new WatchedStream(() => input.CanRead ? input.Position : long.MaxValue);
        Setup = terminal => terminal with { Input = input, Output = output };

        Assert.Equal(0, Run("score", "-", "--models", Write("m.fin", Turnover), "--format", "csv").Code);
        Assert.InRange(output.ReadAtFirstWrite.Value, 1, input.ToArray().Length / 2);
        Assert.EndsWith("\n50000,,turnover,,2,fast,safe,ok,,\n", Encoding.UTF8.GetString(output.ToArray()));
    }

    private sealed class WatchedStream(Func<long> read) : MemoryStream
    {
        public long? ReadAtFirstWrite { get; private set; }

        public override void Write(byte[] buffer, int offset, int count)
        {
            ReadAtFirstWrite ??= read();
            base.Write(buffer, offset, count);
        }
    }
}
