using FinDsl.Models;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Tests.Tables;

public class CellTests
{
    private static readonly Schema Schema = new(Library.Models.Vocabulary, Library.Models);

    [Theory]
    [InlineData("1 234,56", 1234.56)]
    [InlineData("1\u00A0234\u202F567", 1234567)]
    [InlineData("1,234.56", 1234.56)]
    [InlineData("1.234,56", 1234.56)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("0,123", 0.123)]
    [InlineData("(123)", -123)]
    [InlineData("(1 234,5) zł", -1234.5)]
    [InlineData("−123", -123)]
    [InlineData("123-", -123)]
    [InlineData("123 zł", 123)]
    [InlineData("1,2E+06", 1200000)]
    [InlineData("-", 0)]
    [InlineData("–", 0)]
    [InlineData("12%", 0.12)]
    [InlineData("bd", double.NaN)]
    [InlineData("B.D.", double.NaN)]
    [InlineData("#N/A", double.NaN)]
    [InlineData("#DIV/0!", double.NaN)]
    [InlineData("#ADR!", double.NaN)]
    [InlineData("NaN", double.NaN)]
    [InlineData("None", double.NaN)]
    [InlineData("$ (1,234.50)", -1234.5)]
    public void Numbers_are_read_as_people_write_them(string text, double expected)
    {
        Assert.Null(new DecimalMark(null).Read(Cell.Of(text), out var number, out _));
        Assert.Equal(expected, number);
    }

    [Theory]
    [InlineData("7 49")]
    [InlineData("1,23,456")]
    [InlineData("1.234")]
    [InlineData("1,234")]
    [InlineData("(123")]
    [InlineData("(-123)")]
    [InlineData("12 tys.")]
    [InlineData("31.12.2023")]
    [InlineData("100 EUR")]
    [InlineData("1 496\n829 768")]
    public void Doubtful_numbers_are_not_guessed(string text) => Assert.NotNull(new DecimalMark(null).Read(Cell.Of(text), out _, out _));

    [Theory]
    [InlineData("2023 r.", "2023", null)]
    [InlineData("FY2023", "2023", null)]
    [InlineData("2022/2023", "2023", null)]
    [InlineData("2023 (gru 23)", "2023", null)]
    [InlineData("31.12.2019*", "2019-12-31", null)]
    [InlineData("Stan na\n31.12.2023 r.", "2023-12-31", null)]
    [InlineData("31 grudnia 2023 (w tys. zł)", "2023-12-31", null)]
    [InlineData("As at December 31, 2023", "2023-12-31", null)]
    [InlineData("12/31/2023", "2023-12-31", null)]
    [InlineData("31/12/2023", "2023-12-31", null)]
    [InlineData("2023-12-31 00:00:00", "2023-12-31", null)]
    [InlineData("2023-06", "2023-06-30", null)]
    [InlineData("01.01.2023 - 31.12.2023", "2023-12-31", 365)]
    [InlineData("od 01.01 do 30.06.2023", "2023-06-30", 181)]
    [InlineData("01.01.-31.12.2024", "2024-12-31", 366)]
    [InlineData("6 miesięcy zakończone 30 czerwca 2023", "2023-06-30", 181)]
    [InlineData("Three Months Ended Sep. 30, 2023", "2023-09-30", 92)]
    [InlineData("Quarter ended March 31, 2024", "2024-03-31", 91)]
    [InlineData("52 weeks ended January 28, 2023", "2023-01-28", 364)]
    [InlineData("30.09.2023 narastająco", "2023-09-30", 273)]
    [InlineData("III kwartały narastająco 2023 okres od 01.01.2023 do 30.09.2023", "2023-09-30", 273)]
    [InlineData("2025/Q3", "2025/Q3", 92)]
    [InlineData("Q1 2023", "Q1 2023", 90)]
    [InlineData("1Q24", "1Q24", 91)]
    [InlineData("III kw. 2025", "III kw. 2025", 92)]
    [InlineData("III kw. 2025 narastająco", "III kw. 2025 narastająco", 273)]
    [InlineData("I-III kw. 2024", "I-III kw. 2024", 274)]
    [InlineData("Q1-Q3 2023", "Q1-Q3 2023", 273)]
    [InlineData("trzy kwartały 2023", "trzy kwartały 2023", 273)]
    [InlineData("9M 2024", "9M 2024", 274)]
    [InlineData("9M2023", "9M2023", 273)]
    [InlineData("I-IX 2023", "I-IX 2023", 273)]
    [InlineData("01-09.2023", "01-09.2023", 273)]
    [InlineData("styczeń-maj 2023", "styczeń-maj 2023", 151)]
    [InlineData("I półrocze 2025", "I półrocze 2025", 181)]
    [InlineData("H2 2025", "H2 2025", 184)]
    [InlineData("I-IV kw. 2023", "2023", null)]
    [InlineData("12M 2023", "2023", null)]
    [InlineData("I kw. 2022 / Q1 2022", "I kw. 2022", 90)]
    [InlineData("FY23", "2023", null)]
    [InlineData("2023A", "2023", null)]
    [InlineData("Dec-23", "2023-12-31", null)]
    [InlineData("31 XII 2023", "2023-12-31", null)]
    [InlineData("2023-12-30T23:00:00Z", "2023-12-31", null)]
    [InlineData("2023 narastająco", "", null)]
    [InlineData("2024E", "", null)]
    [InlineData("01/02/2023", "", null)]
    [InlineData("2023/2022", "", null)]
    [InlineData("Dynamika 2023", "", null)]
    [InlineData("2023 (%)", "", null)]
    public void Periods_are_read_as_people_write_them(string text, string period, int? days) =>
        Assert.Equal((period, days), ($"{PeriodText.Parse(text)?.Period}", PeriodText.Parse(text)?.Days));

    [Theory]
    [InlineData("Bilans (w tys. zł)", 1e3)]
    [InlineData("dane w tysiącach złotych, a zysk na akcję w zł", 1e3)]
    [InlineData("[tys.PLN]", 1e3)]
    [InlineData("PLN '000", 1e3)]
    [InlineData("TPLN", 1e3)]
    [InlineData("in PLN millions", 1e6)]
    [InlineData("mln zł", 1e6)]
    [InlineData("w złotych", 1d)]
    [InlineData("Bilans na dzień 31.12.2023 tys. zł", 1e3)]
    [InlineData("Balance Sheets - USD ($) shares in Thousands, $ in Millions", 1e6)]
    [InlineData("(In millions, except number of shares which are reflected in thousands and per share amounts)", 1e6)]
    [InlineData("Wszystkie kwoty podano w tysiącach złotych, o ile nie wskazano inaczej.", 1e3)]
    [InlineData("Fiscal year ends in December. USD in thousands except per share data.", 1e3)]
    [InlineData("$mm", 1e6)]
    [InlineData("Zapasy", null)]
    [InlineData("Kapitał zakładowy: 50 000 zł", null)]
    [InlineData("Kredyt 2 mln zł", null)]
    [InlineData("Loan of PLN 2 million", null)]
    [InlineData("Spółka liczy swoje straty w milionach złotych rocznie.", null)]
    [InlineData("Euro Bud sp. z o.o.", null)]
    public void Units_are_found_in_titles(string text, double? size) => Assert.Equal(size, Unit.InHeading(text)?.Size);

    [Theory]
    [InlineData("II.2. ZOBOWIAZANIA\nKRÓTKOTERMINOWE, w tym:", "short_term_liabilities")]
    [InlineData("a)\u00A0zapasy", "inventory")]
    [InlineData("L. Zysk (strata) brutto (I+J–K)", "pre_tax_profit")]
    [InlineData("Zysk/strata netto", "net_profit")]
    [InlineData("Zysk brutto na sprzedaży", "gross_profit_on_sales")]
    [InlineData("Aktywa obrotowe razem", "current_assets")]
    [InlineData("TotalAssets", "total_assets")]
    [InlineData("Suma bilansowa (tys. zł)", "total_assets")]
    [InlineData("Zysk netto (na akcję)", "")]
    [InlineData("Strata netto", "")]
    [InlineData("Zmiana stanu zapasów", "")]
    [InlineData("Aktywa trwałe przeznaczone do sprzedaży", "")]
    [InlineData("Razem", "")]
    public void Labels_match_whole(string label, string item) => Assert.Equal(item, Schema.Labels.Find(label) ?? "");

    [Theory]
    [InlineData("totalStockholdersEquity", "equity")]
    [InlineData("NetCashProvidedByOperatingActivities", "operating_cash_flow")]
    [InlineData("us-gaap_OperatingIncomeLoss", "operating_profit")]
    [InlineData("Total stockholders' equity (deficit)", "equity")]
    [InlineData("Total shareholders' (deficiency) equity", "equity")]
    [InlineData("Total liabilities and stockholders' deficiency", "total_equity_and_liabilities")]
    [InlineData("Total liabilities, redeemable noncontrolling interests and equity", "total_equity_and_liabilities")]
    [InlineData("Retained earnings (accumulated deficit)", "retained_earnings")]
    [InlineData("Net (loss) income", "net_profit")]
    [InlineData("Loss before income taxes", "pre_tax_profit")]
    [InlineData("Loss from operations", "operating_profit")]
    [InlineData("Accounts receivable, net of allowance of $12 and $9", "trade_receivables")]
    [InlineData("Accounts receivable, net of current portion", null)]
    [InlineData("costOfRevenue", "cost_of_goods_sold")]
    [InlineData("Less: D&A", "depreciation")]
    [InlineData("Aktywa razem / Total assets", "total_assets")]
    [InlineData("Net profit\nZysk netto", "net_profit")]
    [InlineData("Zapasy / Przychody ze sprzedaży", null)]
    [InlineData("Zysk netto / Net profit per share", null)]
    [InlineData("otherTotalStockholdersEquity", null)]
    [InlineData("Total liabilities to equity", null)]
    [InlineData("incomeBeforeTaxRatio", null)]
    public void Families_of_wordings_are_known(string label, string? item) =>
        Assert.Equal(item, Schema.Labels.MeaningsOf(label).FirstOrDefault()?.Name);

    [Fact]
    public void No_two_inputs_or_keys_share_a_label()
    {
        var labels = Schema.Inputs.SelectMany(input => LabelIndex.WordingsOf(input).Select(label => (input.Name, Label: label)))
            .Concat(KeyColumns.Labels.SelectMany(key => key.Labels.Select(label => (key.Name, Label: label))));

        Assert.Empty(labels.GroupBy(one => LabelKey.Of(one.Label)).Where(same => same.DistinctBy(one => one.Name).Count() > 1)
            .Select(same => string.Join(" = ", same)));
    }

    [Fact]
    public void Every_wording_under_a_parent_names_an_input() => Assert.All(
        Wordings.All.SelectMany(meaning => new[] { meaning.Name, meaning.Parent }).Except([null, Items.Bank]).Concat(Items.OfStatements),
        name => Assert.True(Schema.Has(name), name));
}
