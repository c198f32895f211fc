using System.Globalization;
using FinDsl.Statements.Tests.Tables;
using Parquet;
using Parquet.Schema;

namespace FinDsl.Statements.Tests.FileForms;

public class ParquetInputTests : TableTest
{
    [Theory]
    [InlineData("2023-12-30T23:00:00", true, "2023-12-31")]
    [InlineData("2023-06-29T22:00:00", true, "2023-06-30")]
    [InlineData("2023-12-31T00:00:00", true, "2023-12-31")]
    [InlineData("2023-12-31T05:00:00", true, "2023-12-31")]
    [InlineData("2023-12-31T23:59:59", true, "2023-12-31")]
    [InlineData("2023-12-31T23:00:00", false, "2023-12-31")]
    public async Task An_instant_gives_the_day_that_was_meant(string stored, bool isUtc, string period)
    {
        var time = DateTime.SpecifyKind(DateTime.Parse(stored, CultureInfo.InvariantCulture), DateTimeKind.Utc);
        var field = new DateTimeDataField("period", DateTimeFormat.Timestamp, isUtc, DateTimeTimeUnit.Micros);
        var cash = new DataField<double>("cash");
        await WriteParquet("firm.parquet", new(field, cash), async group =>
        {
            await group.WriteAsync<DateTime>(field, new[] { time }.AsMemory());
            await group.WriteAsync<double>(cash, new[] { 1.0 }.AsMemory());
        });

        Assert.Equal([period], ReadFile(PathOf("firm.parquet")).Column("period"));
    }

    [Fact]
    public async Task A_boolean_is_an_answer()
    {
        var (answer, cash) = (new DataField<bool?>("insolvent"), new DataField<double>("cash"));
        await WriteParquet("firm.parquet", new(answer, cash), async group =>
        {
            await group.WriteAsync<bool>(answer, new bool?[] { true, false, null }.AsMemory());
            await group.WriteAsync<double>(cash, new[] { 1.0, 1.0, 1.0 }.AsMemory());
        });

        Assert.Equal(["1", "0", ""], ReadFile(PathOf("firm.parquet")).Column("insolvent"));
    }

    // DuckDB 1.5 wrote it with PARQUET_VERSION V2. Row i has 2023-12-31 less i days, equity (1000003 i - 4963) / 100 but for a null
    // in row 1, cash 1.25 i, and a column valid_to of infinite timestamps.
    [Fact]
    public void Version_2_decimals_and_dates_are_read_beside_a_column_of_infinite_dates()
    {
        var outcome = ReadFile(Repository.PathOf("tests/FinDsl.Statements.Tests/FileForms/duckdb-v2.parquet"));
        var figures = Figures(outcome);

        Assert.Equal((Taken.All, 40), (outcome.Taken, figures.Length));
        Assert.Equal(["2023-12-31 cash=0 equity=-49.63", "2023-12-30 cash=1.25"], figures[..2]);
        Assert.Equal("2023-11-22 cash=48.75 equity=389951.54", figures[39]);
    }

    [Theory]
    [InlineData("remark", Taken.All)]
    [InlineData("equity", Taken.Nothing)]
    public async Task A_damaged_column_costs_the_file_only_if_it_is_used(string name, Taken taken)
    {
        DataField[] fields = [new DataField<double>(name), new DataField<double>("cash")];
        await WriteParquet("firm.parquet", new(fields), async group =>
        {
            foreach (var field in fields)
                await group.WriteAsync<double>(field, new[] { 4.0 }.AsMemory());
        });
        var bytes = await File.ReadAllBytesAsync(PathOf("firm.parquet"));
        bytes.AsSpan("PAR1".Length + 1, 6).Fill(0xFF);
        await File.WriteAllBytesAsync(PathOf("firm.parquet"), bytes);

        var outcome = ReadFile(PathOf("firm.parquet"));

        Assert.Contains($"firm.parquet: The column {name} is damaged", outcome.Messages);
        Assert.Equal(taken, outcome.Taken);
        Assert.Equal(taken == Taken.All ? ["cash=4"] : [], Figures(outcome));
    }

    [Fact]
    public async Task Folders_give_their_columns_at_every_level()
    {
        await WriteCash("set/company=%C5%BBuk%2FSyn/year=2022/sector=trade/data_0.parquet", 1);
        await WriteCash("set/company=%C5%BBuk%2FSyn/year=2023/sector=__HIVE_DEFAULT_PARTITION__/data_0.parquet", 2);
        await WriteCash("set/company=B/year=2023/sector=services/data_0.parquet", 3);
        await WriteCash("set/company=B/year=2023/sector=services/data_1.parquet");
        await WriteCash("set/_temporary/company=C/year=2023/data_0.parquet", 4);
        foreach (var clutter in new[] { "_SUCCESS", "._SUCCESS.crc", "_common_metadata", "_committed_17" })
            Write("set/" + clutter, "x");

        var outcome = ReadFile(PathOf("set"));

        Assert.Equal((Taken.All, ""), (outcome.Taken, outcome.Messages));
        Assert.Equal(["Żuk/Syn", "Żuk/Syn", "B"], outcome.Column("company"));
        Assert.Equal(["2022 sector=trade cash=1", "2023 cash=2", "2023 sector=services cash=3"], Figures(outcome));
    }

    [Fact]
    public async Task Numbered_parts_belong_to_their_set_and_a_named_file_to_itself()
    {
        await WriteCash("all/acme/period=2022/data_0.parquet", 1);
        await WriteCash("all/acme/period=2023/part-00001-0a1b2c3d-1111-2222-3333-444455556666.c000.snappy.parquet", 2);
        await WriteCash("all/beta/period=2022/data_0.parquet", 3);
        await WriteCash("all/group/shop=a/period=2022/data_0.parquet", 4);
        await WriteCash("all/group/shop=b/period=2022/data_0.parquet", 5);
        await WriteCash("all/period=2022/0000123456.parquet", 6);

        var outcome = ReadFile(PathOf("all"));

        Assert.Equal(["acme", "acme", "beta", "group/shop=a", "group/shop=b", "0000123456"], outcome.Column("company"));
        Assert.Equal(["1", "2", "3", "4", "5", "6"], outcome.Column("cash"));
    }

    [Fact]
    public void Parts_in_text_get_their_columns_too_unless_they_have_them()
    {
        Write("set/year=2021/data_0.csv", "company,cash\nA,1\nB\n");
        Write("set/year=2022/data_0.json", "{\"company\":\"A\",\"cash\":2}\n{\"company\":\"B\",\"cash\":3,\"equity\":4}\n");
        Write("set/year=2023/data_0.csv", "company,year,cash\nA,2023,5\n");

        var outcome = ReadFile(PathOf("set"));

        Assert.Equal(["2021 cash=1", "2022 cash=2", "2022 cash=3 equity=4", "2023 cash=5"], Figures(outcome));
        Assert.Contains("data_0.csv, row 3: The header has", outcome.Messages);
    }

    [Fact]
    public async Task A_delta_table_is_refused_since_it_keeps_outdated_rows()
    {
        await WriteCash("set/period=2022/part-0.parquet", 1);
        Write("set/_delta_log/00000000000000000000.json", "{}");

        AssertRefused(ReadFile(PathOf("set")), "set: This is a Delta Lake table");
    }

    private Task WriteCash(string name, params double[] amounts)
    {
        var cash = new DataField<double>("cash");
        return WriteParquet(name, new(cash), async group => await group.WriteAsync<double>(cash, amounts.AsMemory()));
    }

    private async Task WriteParquet(string name, ParquetSchema schema, Func<ParquetRowGroupWriter, Task> fill)
    {
        await using var file = File.Create(Write(name, ""));
        await using var writer = await ParquetWriter.CreateAsync(schema, file);
        using var group = writer.CreateRowGroup();
        await fill(group);
    }
}
