using System.Globalization;
using FinDsl.Compiler.Tests;
using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>How every engine must read the types, spellings and names of a table's columns.</summary>
internal static class ColumnChecks
{
    /// <summary>62 bytes in 32 letters.</summary>
    public static readonly string LongStem = "ab" + new string('ż', 30);

    /// <summary>Each pair is a period of 2022 and one a year later, in a column of that type.</summary>
    public static void AssertReadsPeriods(this Engine engine, string[] settings, params (string Type, string Earlier, string Later)[] pairs)
    {
        var query = engine.Scores("(prev(a) otherwise 0) + 10 * avg(a) + 100 * series_min(a) + 1000 * peer_max(a)");
        var script = pairs.SelectMany(pair => new[]
        {
            engine.Create("statements", $"company {engine.TextType}, period {pair.Type}, a {engine.IntegerType}"),
            $"INSERT INTO statements VALUES ('x', {pair.Later}, 4), ('x', {pair.Earlier}, 2), ('y', {pair.Earlier}, 3)",
            query,
            "DROP TABLE statements",
        });

        var answers = engine.Run([.. settings, .. script]);

        Assert.All(answers, answer => Assert.True(answer.Error is null, answer.Error));
        Assert.All(pairs.Zip(answers.Skip(settings.Length).Chunk(4)), one => Assert.Equal([4232, 3220, 3330], Numbers(one.Second[2].Rows)));
    }

    /// <summary>Each period has a company to itself, with bare years whose figure is the year. So prev tells the year it is in.</summary>
    public static void AssertYears(this Engine engine, params (string Text, int? Year)[] periods)
    {
        var values = periods.Select((period, firm) =>
            $"({firm}, '{period.Text}', 0), ({firm}, '2022', 2022), ({firm}, '2023', 2023)");
        var rows = engine.Query(
            engine.Create("statements", $"company {engine.IntegerType}, period {engine.TextType}, a {engine.IntegerType}"),
            $"INSERT INTO statements VALUES {string.Join(", ", values)}",
            engine.Scores("prev(a) + 1"));

        Assert.Equal(periods, periods.Zip(Numbers(rows).Chunk(3), (period, scores) => (period.Text, (int?)scores[0])));
    }

    public static void AssertReadsPeriodsFromText(this Engine engine) => engine.AssertYears(
        ("2024", 2024), ("2024.0", 2024), ("2024.00", 2024), ("2024.00000", 2024), (" 2024 ", 2024), (" 2023-12-31 ", 2023),
        ("2024-02-29", 2024), ("2023-12-31 23:59", 2023), ("2023-12-31 23:59:59.999999", 2023), ("2023-12-31T12:00:00", 2023),
        ("2024-01-01 00:00:00+01", 2024), ("2023-12-31T23:00:00-05:00", 2023), ("2023-12-31 10:00:00 +0530", 2023),
        ("2023-12-31T23:59:59Z", 2023), ("2023-12-31T20:00:00Z", 2023), ("2023-12-31T23:00:00.000Z", 2024), ("2023-12-30T22:00:00Z", 2023),
        ("2023.5", null), ("2023.01", null), ("2023.", null), ("202312", null), ("20231231", null), ("01/02/2023", null), ("", null),
        ("2023-02-29", null), ("2023-02-29T23:00:00Z", null), ("2023-04-31 00:00:00", null), ("2023-12-31 25:00:00", null),
        ("2023-12-31 Q4", null), ("2023-12-31 00:00:00 BC", null), ("2023-12", null), ("infinity", null));

    /// <summary>The last second of 2023 in UTC, and the midnight that begins 2024 in Warsaw, each with a peer in mid-year.</summary>
    public static void AssertInstantsKeepTheirYear(this Engine engine, string type, params string[] settings)
    {
        var rows = engine.Query(
        [
            .. settings,
            engine.Create("statements", $"period {type}, a integer"),
            """
            INSERT INTO statements VALUES ('2023-12-31 23:59:59+00', 1), ('2024-01-01 00:00:00+01', 2),
              ('2023-06-30 12:00:00+00', 23), ('2024-06-30 12:00:00+00', 24), ('infinity', 5)
            """,
            engine.Scores("peer_max(a)"),
        ]);

        Assert.Equal([23, 24, 23, 24, 5], Numbers(rows));
    }

    /// <param name="engine">The engine.</param>
    /// <param name="tiny">What it makes of a number too near to zero for a double.</param>
    public static void AssertReadsNumbersFromText(this Engine engine, double? tiny)
    {
        string[] others =
        [
            "", " ", ".", "-", "+", "e5", ".e5", "1e", "1e+", "+-1", "--1", "1 2", "1,5", "1.2.3", "0x10", "1\n2", "12 zł", "inf", "NaN",
            "1e999", "-1e999", "1e99999", "1e4294967297", new('9', 400), new('9', 140_000),
        ];
        (string Text, double? Number)[] cases =
        [
            (".5", 0.5), ("-.5", -0.5), ("+.5", 0.5), ("5.", 5), ("+1", 1), ("12e3", 12000), ("1E-3", 0.001), ("5.e2", 500), (".5E+1", 5),
            ("0.25e2", 25), ("1e00001", 10), (" 7 ", 7), ("\t-7.5\r\n", -7.5), ("000000000000000000000000012", 12), ("0", 0), ("-0.0", 0),
            (".0", 0), ("0e5", 0), ("100", 100), ("0.5" + new string('0', 60), 0.5), ("0.00001e41", 1e36), ("1000e-42", 1e-39),
            ("1e-999", tiny), ("1e-99999", tiny), ("0." + new string('0', 20_000) + "1", tiny),
            .. others.Select(text => (text, (double?)null)),
        ];
        var values = cases.Select((one, row) => $"({row}, {engine.Dialect.Text(one.Text)})");

        var rows = engine.Query(
            engine.Create("statements", $"company {engine.IntegerType}, a {engine.TextType}"),
            $"INSERT INTO statements VALUES {string.Join(", ", values)}",
            engine.Scores("a") + " ORDER BY company");

        Assert.Equal(cases.Length, rows.Length);
        Scenario.AssertNone(cases.Zip(Numbers(rows), (one, actual) =>
            one.Number == actual || Result.Near(1, actual / one.Number) ? null : $"'{Dialect.Cut(one.Text, 40)}' gave {actual}"));
    }

    /// <summary>The inputs differ in their 63rd byte, and the values that are named after them only later.</summary>
    public static void AssertLongNamesStayDistinct(this Engine engine)
    {
        var model = Fin.Model($$"""
            model long {
              input {{LongStem}}a_plain: number
              input {{LongStem}}b_guessed: number estimate 7
              ratio {{LongStem}}a_1 = 10 * prev({{LongStem}}a_plain)
              ratio {{LongStem}}a_2 = 100 * prev({{LongStem}}b_guessed)
              score = {{LongStem}}a_plain + {{LongStem}}a_1 + {{LongStem}}a_2
            }
            """);
        var table = Scenarios.Table($"company,period,sector,{LongStem}a_plain,{LongStem}b_guessed", "x,2023,,1,", "x,2024,,2,3");

        engine.AssertAgrees([new("long names", model, table) { Stated = (712, null, "estimated") }]);
    }

    private static string Scores(this Engine engine, string formula) =>
        $"SELECT score FROM (\n{SqlExport.Write(Scenarios.Model(formula).Info, engine.Dialect)}) AS scores";

    private static double?[] Numbers(string[][] rows) =>
        [.. rows.Select(row => row[0] is null ? (double?)null : double.Parse(row[0], CultureInfo.InvariantCulture))];
}
