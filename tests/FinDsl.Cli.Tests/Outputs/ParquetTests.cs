using FinDsl.Export.Rows;
using Parquet;
using Parquet.Schema;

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

    [Fact]
    public async Task A_condition_is_a_boolean_and_a_column_of_two_kinds_is_text()
    {
        Score(OutputColumnTests.Firms, OutputColumnTests.Lenders, "--format", "parquet", "-o", Written);

        var (columns, _) = await Read();
        Assert.Equal([true, null, false, null, null, null], columns["small"]);
        Assert.Equal([825000.0, 100000.0, null, 3.0, null, 3.0], columns["limit"]);
        Assert.Equal(["no", "1", "yes", "1", null, "1"], columns["large"]);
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

    [Fact]
    public async Task Whole_columns_are_cut_where_a_group_ends()
    {
        const int Count = 100_000, Times = 3;
        double[] numbers = [.. Enumerable.Range(0, Count).Select(i => i % 7 == 0 ? double.NaN : i / 7.0)];
        byte[] codes = [.. Enumerable.Range(0, Count).Select(i => (byte)(i / 2 % 3))];
        string[] words = [null, "a", "b"], texts = [.. Enumerable.Range(0, Count).Select(i => i % 5 == 0 ? null : $"t{i % 11}")];
        using (var file = File.Create(Written))
        {
            var rows = new ParquetRowWriter(file, [new("n", CellType.Number), new("w"), new("t")]);
            var coded = new WordCells(codes, Array.ConvertAll(words, word => new CellWord(word)));
            for (var time = 0; time < Times; time++)
                rows.WriteRows([new NumberCells(numbers), coded, new TextCells(texts)], Count);
            rows.Complete();
        }

        var (columns, groups) = await Read();
        static IEnumerable<T> Repeated<T>(IEnumerable<T> cells) => Enumerable.Repeat(cells, Times).SelectMany(all => all);
        Assert.Equal(2, groups);
        Assert.True(Repeated(numbers).SequenceEqual(columns["n"].Select(cell => cell is null ? double.NaN : (double)cell)));
        Assert.Equal(Times * numbers.Count(double.IsNaN), columns["n"].Count(cell => cell is null));
        Assert.True(Repeated(codes.Select(code => words[code])).SequenceEqual(columns["w"].Cast<string>()));
        Assert.True(Repeated(texts).SequenceEqual(columns["t"].Cast<string>()));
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
                values.AddRange(await Read(group, field));
            }
        }
        return (columns, reader.RowGroupCount);
    }

    private static async Task<IEnumerable<object>> Read(ParquetRowGroupReader group, DataField field)
    {
        async Task<IEnumerable<object>> Of<T>()
            where T : struct
        {
            var values = new T?[group.RowCount];
            await group.ReadAsync<T>(field, values.AsMemory());
            return values.Cast<object>();
        }

        if (field.ClrType == typeof(double))
            return await Of<double>();
        if (field.ClrType == typeof(bool))
            return await Of<bool>();
        var texts = new string[group.RowCount];
        await group.ReadAsync(field, texts.AsMemory());
        return texts;
    }
}
