using System.Text.RegularExpressions;
using FinDsl.Cli.Tests;
using FinDsl.Models;

namespace FinDsl.Export.Tests;

public partial class WorkbookTests : CommandTest
{
    [FactWith(Needs.LibreOffice | Needs.Data)]
    public void The_library_agrees_after_recalculation() => AssertRecalculates(Scenarios.Library(rows: 45));

    [FactWith(Needs.LibreOffice)]
    public void Semantic_cases_and_random_models_agree_after_recalculation() =>
        AssertRecalculates([.. Scenarios.Semantic(), .. Scenarios.OtherRows(), .. Scenarios.Random(30, rows: 20, largest: 1e6)]);

    [FactWith(Needs.LibreOffice)]
    public void Scaled_amounts_keep_their_ties() => AssertRecalculates([.. Scenarios.Ties(rows: 60)]);

    [FactWith(Needs.LibreOffice)]
    public void Results_follow_what_is_typed_and_a_blank_or_a_text_is_unknown()
    {
        var (blank, peers) = (Export("blank.xlsx", Turnover), Export("peers.xlsx", "model p { score = sales / peer_max(sales) }"));
        Assert.Equal(["not computable", "not computable", "not computable"], blank.Row("score"));
        foreach (var (column, sales) in new (char, object)[] { ('C', 300), ('D', "none"), ('E', null) })
        {
            blank.Type("sales", column, sales);
            blank.Type("total_assets", column, 200);
        }
        foreach (var (column, highest) in new (char, object)[] { ('C', 400), ('D', 50), ('E', null) })
        {
            peers.Type("sales", column, 100);
            peers.Type("peer_max(sales)", column, highest);
        }

        var results = Book.Recalculate(Folder, blank, peers);

        Assert.Equal([1.5, "not computable", "not computable"], results[0].Row("score"));
        Assert.Equal(["fast", "not computable", "not computable"], results[0].Row("zone"));
        Assert.Equal(["ok", "not_computable", "not_computable"], results[0].Row("status"));
        Assert.Equal([0.25, 1.0, "not computable"], results[1].Row("score"));
    }

    [FactWith(Needs.LibreOffice)]
    public void Policies_agree_after_recalculation() => AssertRecalculates(Policies.All());

    [FactWith(Needs.LibreOffice)]
    public void A_changed_answer_moves_the_zone_and_the_outputs()
    {
        var book = Export("policy.xlsx", File.ReadAllText(Path.Join(Policies.Folder, "policy.fin")), Policies.Applicants, "--lang", "pl");
        var companies = book.Row("company");
        char ColumnOf(string company) => (char)('C' + Array.IndexOf(companies, "Example " + company));
        Assert.Equal("nie", book.Row("tax_arrears")[ColumnOf("Mill") - 'C']);
        book.Type("tax_arrears", ColumnOf("Mill"), " TAK");
        book.Type("tax_arrears", ColumnOf("Dairy"), "może");
        book.Type("tax_arrears", ColumnOf("Builder"), "no");
        book.Type("collateral", ColumnOf("Studio"), "low");

        var result = Book.Recalculate(Folder, book)[0];

        string[] rows = ["zone", "capped:defaulted", "pd", "margin", "in_default"];
        object[] Of(string company) => [.. rows.Select(row => result.Row(row)[ColumnOf(company) - 'C'])];
        const string Unknown = "nie do obliczenia";
        Assert.Equal(["E", "obniżono", 0.3, 650.0, "tak"], Of("Mill"));
        Assert.Equal([Unknown, null, Unknown, Unknown, Unknown], Of("Dairy"));
        Assert.Equal(["B", null, 0.004, 100.0, "nie"], Of("Builder"));
        Assert.Equal(["A", null, 0.0003, 100.0, "nie"], Of("Studio"));
    }

    [Fact]
    public void Formulas_stay_within_what_Excel_2007_has()
    {
        string[] functions =
        [
            "IF", "IFERROR", "ISNUMBER", "ISERROR", "NA", "COUNT", "AND", "OR", "NOT", "ABS", "MIN", "MAX", "ROUND", "LN", "LOG10", "EXP",
            "SQRT", "INDEX", "SUMPRODUCT", "TRIM", "NORMSDIST", "POWER", "INT", "ISLOGICAL", "LOWER",
        ];
        var bands = string.Concat(Enumerable.Range(0, 300).Select(band => $"{band} .. < {band + 1} -> {band}\n"));
        IModel[] models =
        [
            .. Library.Models,
            .. Policies.All().Select(policy => policy.Model),
            Scenarios.Model($"{string.Concat(Enumerable.Repeat("ln(", 90))}a{new string(')', 90)}"),
            Scenarios.Model(string.Join(" + ", Enumerable.Range(1, 1500).Select(term => $"{term}.5 * a"))),
            Scenarios.Model($"table a {{ < 0 -> 0 {bands} >= 300 -> 300 }}"),
        ];

        var formulas = models.SelectMany(model => Book.Of(new("", model, new(1)), PathOf("book.xlsx")).Formulas()).ToList();

        Assert.InRange(formulas.Max(formula => formula.Length), 1, 8192);
        Assert.InRange(formulas.Max(Depth), 1, 64);
        Assert.Empty(formulas.SelectMany(formula => Calls().Matches(formula)).Select(call => call.Groups[1].Value).Except(functions));
    }

    [Fact]
    public void A_blank_workbook_has_no_year() =>
        Assert.All(Export("blank.xlsx", "model y { score = period_year }").Row("score"), cell => Assert.Equal("not computable", cell));

    [Fact]
    public void Text_stays_text()
    {
        var table = Write("firms.csv", "company,period,sales,total_assets\n=1+1,2024,3,2\n");

        var book = Export("book.xlsx", Turnover.Replace("\"Fast\"", "\"=HYPERLINK(\\\"x\\\") <&> {Cell 0}\""), table);

        Assert.Equal(["=1+1"], book.Row("company"));
        Assert.Equal(["=HYPERLINK(\"x\") <&> {Cell 0}"], book.Row("verdict"));
        Assert.DoesNotContain(book.Formulas(), formula => formula.Contains("HYPERLINK") || formula.Contains("1+1"));
    }

    private static int Depth(string formula)
    {
        var depth = 0;
        return formula.Max(c => depth += c == '(' ? 1 : c == ')' ? -1 : 0);
    }

    [GeneratedRegex(@"([A-Z][A-Z0-9.]*)\(")]
    private static partial Regex Calls();

    private static string Difference(Scenario scenario, List<object[]> stored, List<object[]> recalculated) =>
        stored.Zip(recalculated).SelectMany(rows => rows.First.Zip(rows.Second)
            .Where(cell => cell is (double a, double b) ? !Result.Near(a, b) : !Equals(cell.First, cell.Second))
            .Select(cell => $"{scenario.Name}: {rows.First[1]} is stored as {cell.First} and recalculated as {cell.Second}"))
            .FirstOrDefault();

    private Book Export(string name, string model, params string[] input)
    {
        var outcome = Run(["export", "--models", Write("model.fin", model), "--to", "xlsx", "-o", PathOf(name), .. input]);
        Assert.True(outcome.Code == 0, outcome.Error);
        return new(PathOf(name));
    }

    /// <summary>The results must be FinDsl's, and every stored value must be what its formula gives.</summary>
    private void AssertRecalculates(IEnumerable<Scenario> scenarios)
    {
        var all = scenarios.ToList();
        var books = all.Select((scenario, index) => Book.Of(scenario, PathOf($"{index}.xlsx"))).ToList();
        var stored = books.ConvertAll(book => book.Cells());

        var results = Book.Recalculate(Folder, books);

        Scenario.AssertNone(all.Select((scenario, index) =>
            scenario.Difference(results[index].Results(scenario.Model.Info, scenario.Table.Count))
                ?? Difference(scenario, stored[index], results[index].Cells())));
    }
}
