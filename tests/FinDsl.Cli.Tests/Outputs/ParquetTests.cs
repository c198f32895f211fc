using FinDsl.Export.Rows;
using Parquet;

namespace FinDsl.Cli.Tests.Outputs;

public class ParquetTests : CommandTest
{
    private string Written => PathOf("out.parquet");

    [Fact]
    public async Task Columns_are_typed_and_unknown_is_null()
    {
        Score("company,period,sales,total_assets\n0012,2023,1,3\n=Żuk,,,3\n", Turnover, "--wide", "--format", "parquet", "-o", Written);

        var (columns, _) = await Read();
        Assert.Equal(["company", "period", "turnover", "turnover_zone", "turnover_status", "checks"], columns.Keys);
        Assert.Equal(["0012", "2023", 1.0 / 3, "slow", "ok", ""], columns.Values.Select(column => column[0]));
        Assert.Equal(["=Żuk", null, null, null, "not_computable", ""], columns.Values.Select(column => column[1]));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(262_144, 1)]
    [InlineData(262_147, 2)]
    public async Task Rows_are_written_a_group_at_a_time(int count, int groups)
    {
        var numbers = Enumerable.Range(0, count).Select(i => i % 7 == 0 ? (double?)null : i / 7.0).ToList();
        var texts = Enumerable.Range(0, count).Select(i => i % 5 == 0 ? null : "abc"[..(i % 3)]).ToList();
        using (var file = File.Create(Written))
        {
            var rows = new ParquetRowWriter(file, [new("n", CellType.Number), new("t")]);
            foreach (var (number, text) in numbers.Zip(texts))
            {
                rows.Number(number);
                rows.Text(text);
                rows.EndRow();
            }
            Assert.Equal(groups > 0, file.Length > 0);
            rows.Complete();
        }

        var (columns, written) = await Read();
        Assert.Equal(groups, written);
        Assert.True(numbers.SequenceEqual(columns["n"].Cast<double?>()));
        Assert.True(texts.SequenceEqual(columns["t"].Cast<string>()));
    }

    private async Task<(OrderedDictionary<string, List<object>> Columns, int Groups)> Read()
    {
        await using var reader = await ParquetReader.CreateAsync(Written);
        OrderedDictionary<string, List<object>> columns = [];
        foreach (var field in reader.Schema.DataFields)
        {
            Assert.True(field.IsNullable);
            var values = columns[field.Name] = [];
            for (var i = 0; i < reader.RowGroupCount; i++)
            {
                using var group = reader.OpenRowGroupReader(i);
                var (numbers, texts) = (new double?[group.RowCount], new string[group.RowCount]);
                var isNumber = field.ClrType == typeof(double);
                await (isNumber ? group.ReadAsync<double>(field, numbers.AsMemory()) : group.ReadAsync(field, texts.AsMemory()));
                values.AddRange(isNumber ? numbers.Cast<object>() : texts);
            }
        }
        return (columns, reader.RowGroupCount);
    }
}
