using FinDsl.Compiler.Tests;
using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>What is asked of every engine, beyond agreeing on scenarios.</summary>
internal static class Checks
{
    public static void AssertReadsAnyColumnType(this Engine engine)
    {
        var (text, integer) = (engine.TextType, engine.IntegerType);
        var rows = engine.Query(
            engine.Create("statements", $"company {integer}, period {integer}, a {integer}, b {integer}, c {text}"),
            """
            INSERT INTO statements VALUES (1, 2021, 1, 2, NULL), (1, 2022, 2000000000, 2000000000, '0.25'),
              (1, 2023, 1, 4, 'n/a'), (1, 2024, 1, 0, ''), (2, 2024, 1, 8, 'NaN'), (3, 2024, 1, 8, '1e999')
            """,
            engine.Export("(a + a) / (b + b) + (c otherwise 10) + (prev(a / b) otherwise 100)"));

        Assert.Equal([110.5, 1.75, 11.25, null, 110.125, 110.125], rows.Select(row => Result.Of(row).Score));
    }

    public static void AssertNoRowRaises(this Engine engine)
    {
        double[] figures = [0, 1, -1, 1e39, -1e39, 1e-39, 709.3, -708.5, 1.7e308, -1.7e308, 1e-307, 1e200];
        var lines = figures.SelectMany(a => figures.Select(b => FormattableString.Invariant($"f{a},2024,,{a},{b},{a},{b}")));
        var table = Scenarios.Table(["company,period,sector,a,b,m,n", .. lines]);
        string[] formulas =
        [
            "a * a * a * a * a * a * a * a * a * b", "a / b / b / b / b / b / b / b / b / b", "exp(a) * exp(b)", "exp(a) / exp(b)",
            "exp(a) + exp(a) - exp(b)", "logistic(a) * logistic(b) * 0.000001", "ln(a) + sqrt(b) + log10(exp(a))", "exp(exp(a))",
            "(m * exp(a) + n * exp(b) - m) / n", "peer_mean(exp(a)) + peer_median(exp(b))", "if exp(a) = -exp(b) then 1 else 1 / 0",
        ];

        Assert.All(engine.Answer(formulas.Select(formula => new Scenario(formula, Scenarios.Model(formula), table))), pair =>
        {
            Assert.True(pair.Answer.Error is null, $"{pair.Scenario.Name}: {pair.Answer.Error}");
            Assert.All(pair.Answer.Rows.Select(Result.Of), result =>
                Assert.Equal(result.Status == "not_computable", !double.IsFinite(result.Score ?? double.NaN)));
        });
    }

    public static void AssertInfinityIsUnknown(this Engine engine, string infinity, string notANumber)
    {
        var rows = engine.Query(
            engine.Create("statements", $"a {engine.Dialect.DoubleType}"),
            $"INSERT INTO statements VALUES ({infinity}), ({notANumber}), (4)",
            engine.Export("1 / a otherwise 7"));

        Assert.Equal([7, 7, 0.25], rows.Select(row => Result.Of(row).Score));
    }

    public static void AssertTextStaysText(this Engine engine)
    {
        const string Table = "a\"b'c\\; DROP TABLE x --";
        var model = Fin.Model("""
            model select {
              title "*/ one\ntwo'; DROP TABLE x; --"
              source "Źródło\n) garbage ("
              input order "Label\nFROM nowhere": number
              input status: number
              ratio X = order  ratio x = 10 * status  ratio zone = X + x  ratio Score = zone  ratio company = Score
              ratio płynność_o_nazwie_tak_długiej_że_żaden_silnik_jej_nie_pomieści_1 = 100
              ratio płynność_o_nazwie_tak_długiej_że_żaden_silnik_jej_nie_pomieści_2 = 1000
              score = company + płynność_o_nazwie_tak_długiej_że_żaden_silnik_jej_nie_pomieści_1
                + płynność_o_nazwie_tak_długiej_że_żaden_silnik_jej_nie_pomieści_2
              zones { < 0 -> null: distress  >= 0 -> żółć }
            }
            """);

        var rows = engine.Query(
        [
            .. engine.Load(engine.Dialect.Name(Table), Scenarios.Table("company,period,sector,order,status", "it's,2024,,1,2")),
            SqlExport.Write(model.Info, engine.Dialect, Table),
        ]);

        Assert.Equal(new("it's", "2024", 1121, "żółć", null, "ok"), Result.Of(Assert.Single(rows)));
    }

    /// <summary>If the engine copied each definition into its uses, the last would have 3^30 terms.</summary>
    public static void AssertNothingIsCopied(this Engine engine)
    {
        var chain = Enumerable.Range(1, 30).Select(step => $"ratio v{step} = v{step - 1} + v{step - 1} - v{step - 1}\n");
        var sql = engine.Export($"ratio v0 = a\n{string.Concat(chain)} score = v30");
        var table = engine.Load("statements", Scenarios.Table("company,period,sector,a", "x,,,3", "y,,,5"));

        var rows = engine.Query([.. table, $"SELECT * FROM (\n{sql}) AS s WHERE score > 4"]);

        Assert.Equal(5, Result.Of(Assert.Single(rows)).Score);
    }

    private static string Export(this Engine engine, string formula) => SqlExport.Write(Scenarios.Model(formula).Info, engine.Dialect);
}
