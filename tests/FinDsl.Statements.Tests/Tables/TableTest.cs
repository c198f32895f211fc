namespace FinDsl.Statements.Tests.Tables;

public abstract class TableTest : ReaderTest
{
    /// <summary>All that is known of each statement, as "period item=value …".</summary>
    protected static string[] Figures(ReadOutcome outcome) =>
    [
        .. outcome.Rows.Select(row => string.Join(
            ' ',
            row.Where(cell => cell.Value.Length > 0 && cell.Key is not ("company" or "name"))
                .Select(cell => cell.Key == "period" ? cell.Value : $"{cell.Key}={cell.Value}"))),
    ];

    /// <summary>The first statement has these figures and no others, in any order.</summary>
    protected static void AssertFigures(string expected, ReadOutcome outcome)
    {
        Assert.True(outcome.Taken == Taken.All, outcome.Messages);
        Assert.Equal(
            expected.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Order(), Figures(outcome)[0].Split(' ').Order());
    }

    protected ReadOutcome Read(string table, ReadOptions options = null) => ReadFile(Write("firm.csv", table), options);

    protected Task<string> WriteWorkbook(params (string Name, string Text)[] sheets) => TextWorkbook.Write(PathOf("firm.xlsx"), sheets);
}
