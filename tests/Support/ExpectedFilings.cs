namespace FinDsl.Testing;

/// <summary>What was worked out apart for the filings in the shared data.</summary>
internal static class ExpectedFilings
{
    /// <summary>A table's header, and its rows by the filing that they are about. Every filing has some.</summary>
    public static (string[] Header, List<IGrouping<string, string[]>> Files) Read(string name)
    {
        var rows = File.ReadLines(SharedData.PathOf($"data/expected/{name}")).Select(line => line.Split(',')).ToList();
        var files = rows.Skip(1).GroupBy(row => row[0]).ToList();
        Assert.Equal(Directory.GetFiles(SharedData.PathOf("data/filings")).Length, files.Count);
        return (rows[0], files);
    }
}
