using System.Globalization;
using System.Text;
using System.Text.Json;
using CsCheck;
using FinDsl.Models;

namespace FinDsl.Statements.Tests.Tables;

/// <summary>One table in every form gives one result.</summary>
public class TableFormTests : TableTest
{
    private static readonly string[] Items = ["total_assets", "inventory", "sales", "operating_costs", "financial_costs", "net_profit"];

    private static readonly Func<decimal, string>[] NumberStyles =
    [
        amount => Format(amount, "0.00", "", "."),
        amount => Format(amount, "0.00", "", ","),
        amount => Format(amount, "#,0.00;(#,0.00);-", " ", ","),
        amount => Format(amount, "#,0.00 zł;−#,0.00 zł", "\u00A0", ","),
        amount => Format(amount, "#,0.00", ",", "."),
        amount => Format(amount, "#,0.00", ".", ","),
        amount => Format(amount, "0.0000000000E+00", "", ","),
    ];

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
        CodePagesEncodingProvider.Instance.GetEncoding(1250), CodePagesEncodingProvider.Instance.GetEncoding(28592),
    ];

    private readonly PCG _random = new(1, 2025);

    [Fact]
    public async Task A_table_gives_the_same_figures_in_every_form()
    {
        for (var round = 0; round < 200; round++)
        {
            var amounts = Items.Select(item => Next(Gen.Int[item == "net_profit" ? -99_999_999 : 1, 99_999_999].Array[3])).ToArray();
            var (inThousands, costSign) = (Next(Gen.Bool), Pick(1, -1));
            var (path, shown) = await WriteInSomeForm(amounts, inThousands, costSign);
            var outcome = ReadFile(path);

            string Zloty(int amount) => Format(amount * (inThousands ? 10m : 0.01m), "0.##", "", ".");
            var expected = Enumerable.Range(0, 3).Select(year =>
                $"{2021 + year} " + string.Join(' ', Items.Select((item, index) => $"{item}={Zloty(amounts[index][year])}")));
            var actual = outcome.Rows.Select(row => row["period"][..4] + " "
                + string.Join(' ', Items.Select(item => $"{item}={row[item]}")));
            Assert.True(expected.SequenceEqual(actual.Order()) && outcome.Taken == Taken.All,
                $"{shown}\n{outcome.Messages}{string.Join('\n', Figures(outcome))}");
        }
    }

    [Fact]
    public void Every_input_is_found_by_its_own_label_in_a_table_of_them_all()
    {
        // A label that speaks of a year is left to the period.
        var inputs = Library.Models.Vocabulary.Inputs.Where(input => input.Name != "period_year").ToList();
        foreach (var language in new[] { Language.English, Language.Polish })
        {
            var row = Read(
                "\t2023\n" + string.Join('\n', inputs.Select((input, index) => $"{input.Label.In(language)}\t{900 - index}"))).Rows[0];

            Assert.Equal(inputs.Select((input, index) => $"{input}={900 - index}"),
                inputs.Select(input => $"{input}={row[input.Name]}"));
        }
    }

    private static string Format(decimal amount, string format, string group, string mark) =>
        amount.ToString(format, new NumberFormatInfo { NumberGroupSeparator = group, NumberDecimalSeparator = mark });

    private T Next<T>(Gen<T> generator) => generator.Generate(_random, null, out _);

    private T Pick<T>(params T[] choices) => choices[Next(Gen.Int[0, choices.Length - 1])];

    private string LabelOf(string item, bool inThousands)
    {
        var input = Library.Models.Vocabulary.Inputs.Single(input => input.Name == item);
        var label = Pick([input.Label.Polish, input.Label.English, .. input.Aliases]);
        return Pick("", "", "II.2. ", "a) ") + Pick(label, label.ToUpperInvariant(), label.Replace(' ', '\u00A0'))
            + (inThousands ? " (w tys. zł)" : "") + Pick("", "", ", w tym:");
    }

    private async Task<(string Path, string Shown)> WriteInSomeForm(int[][] amounts, bool inThousands, int costSign)
    {
        var (form, encoding) = (Pick("text", "text", "text", "xlsx", "json", "jsonl"), Pick(Encodings));
        var style = Pick(form == "xlsx" ? NumberStyles[..3] : encoding.IsSingleByte ? NumberStyles[..3] : NumberStyles);
        var (period, years) = (Pick("{0}", "31.12.{0}", "{0}-12-31", "31.12.{0}*"), Pick<int[]>([0, 1, 2], [2, 1, 0]));
        var titled = inThousands && form is ("text" or "xlsx") && Next(Gen.Bool);
        List<string[]> rows =
            [[Pick("", "Rok"), .. years.Select(year => string.Format(CultureInfo.InvariantCulture, period, 2021 + year))]];
        rows.AddRange(Items.Select((item, index) => (string[])
        [
            LabelOf(item, inThousands && !titled),
            .. years.Select(year => style(amounts[index][year] * (item.EndsWith("costs", StringComparison.Ordinal) ? costSign : 1) / 100m)),
        ]));
        if (Next(Gen.Bool))
            rows = [.. Enumerable.Range(0, 4).Select(column => rows.Select(row => row[column]).ToArray())];

        if (form is "json" or "jsonl")
        {
            var records = rows.Skip(1).Select(row => JsonSerializer.Serialize(rows[0].Zip(row).ToDictionary()));
            var json = form == "json" ? $"[{string.Join(",\n", records)}]" : string.Join('\n', records);
            return (Write("firm.json", json), json);
        }

        if (Next(Gen.Bool))
            rows.Insert(3, rows[0]);
        rows.Insert(2, [""]);
        rows.InsertRange(0, titled ? [["Sprawozdanie, w tysiącach złotych"], [""]] : []);
        if (form == "xlsx" && string.Join('\n', rows.Select(row => string.Join(';', row))) is var cells)
            return (await WriteWorkbook(("Dane", cells)), cells);

        var (separator, lineEnd) = (Pick(';', ',', '\t'), Pick("\n", "\r\n", "\r"));
        string Quoted(string cell) => cell.Contains(separator) ? $"\"{cell}\"" : cell;
        var text = Pick("", "", $"sep={separator}{lineEnd}")
            + string.Join(lineEnd, rows.Select(row => string.Join(separator, row.Select(Quoted))));
        await File.WriteAllTextAsync(PathOf("firm.csv"), text, encoding);
        return (PathOf("firm.csv"), $"{encoding.WebName}\n{text.ReplaceLineEndings()}");
    }
}
