using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>How every engine must read a yes_no input.</summary>
internal static class AnswerChecks
{
    public static void AssertReadsAnswersFromText(this Engine engine) => engine.AssertReads(
        engine.TextType,
        [
            .. new[] { "yes", "YES", " Tak ", "True", "1", "1.0" }.Select(text => ($"'{text}'", (double?)1)),
            .. new[] { "no", "NIE", "false", "0", "0.00" }.Select(text => ($"'{text}'", (double?)0)),
            .. new[] { "", "maybe", "yes no", "not", "none", "2", "10", "0.5", "-1", "." }.Select(text => ($"'{text}'", (double?)null)),
            ("NULL", null),
        ]);

    public static void AssertReadsAnswersFromNumbers(this Engine engine, params string[] types) =>
        Assert.All(types, type => engine.AssertReads(type, [("1", 1), ("0", 0), ("2", null), ("-1", null)]));

    public static void AssertReadsAnswersFromBooleans(this Engine engine, string type) =>
        engine.AssertReads(type, [("true", 1), ("false", 0), ("NULL", null)]);

    private static void AssertReads(this Engine engine, string type, (string Literal, double? Answer)[] cases)
    {
        var rows = engine.Query(
            engine.Create("statements", $"owes {type}"),
            $"INSERT INTO statements VALUES {string.Join(", ", cases.Select(one => $"({one.Literal})"))}",
            SqlExport.Write(Scenarios.Model("score = 1  output owes").Info, engine.Dialect));

        Assert.Equal(cases, cases.Zip(rows, (one, row) => (one.Literal, Result.Of(row).Outputs.Values[0])));
    }
}
