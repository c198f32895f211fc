namespace FinDsl.Package.Tests;

/// <summary>A model and a company whose score can be worked out by eye.</summary>
internal static class Cover
{
    public const string Model = """
        model cover {
          source "Zażółć gęślą jaźń"
          score = ebit / interest_expense
        }
        """;

    public static string Table(string company = "Łąka", int ebit = 900) =>
        $"company,period,ebit,interest_expense\r\n{company},2024,{ebit},200\r\n";

    /// <summary>The company and the score of each row of the tool's CSV.</summary>
    public static string[] Scores(string csv) =>
        [.. csv.TrimEnd().Split('\n').Skip(1).Select(line => line.Split(',')).Select(cells => $"{cells[0]} {cells[4]}")];
}
