using System.Globalization;

namespace FinDsl.Benchmarks.Processes;

/// <summary>Times the installed tool against its peers, start-up included, which BenchmarkDotNet is not made for.</summary>
internal static class WholeProcesses
{
    public static bool TryRun(string[] arguments)
    {
        switch (arguments)
        {
            case ["processes"]:
                Compare();
                return true;
            case ["large", var rows]:
                CompareLarge(int.Parse(rows, CultureInfo.InvariantCulture));
                return true;
            case ["serving"]:
                Serving.MeasureAsync().GetAwaiter().GetResult();
                return true;
            case ["ratings", var table]:
                Ratings.Compare(table);
                return true;
            case [nameof(Peers.ScoreInDuckDb), var input, var output]:
                Peers.ScoreInDuckDb(input, output);
                return true;
            case [nameof(Peers.PassOverXml), var folder]:
                Peers.PassOverXml(folder);
                return true;
            default:
                return false;
        }
    }

    private static void Compare()
    {
        using var bench = new Bench();
        var (tool, self, ours, theirs) =
            (bench.InstallTool(), Environment.ProcessPath, bench.PathOf("ours.csv"), bench.PathOf("theirs.csv"));
        Console.WriteLine("| Work | findsl | Peer | Ratio |\n|---|---|---|---|");

        Print("One filing, whole library; an empty program", Timing.Of(21, [tool, "score", Bench.Filing], [bench.BuildEmptyProgram()]));

        var filings = bench.WriteFilings(5000);
        string[] pass = [self, nameof(Peers.PassOverXml), filings];
        Print("5,000 filings, one model; XmlReader", Timing.Of(5, [tool, "score", filings, "-m", "altman_z_prime", "-o", ours], pass));
        if (File.ReadLines(ours).Count() != 5001)
            throw new InvalidOperationException("Not every filing was scored.");
        Print("5,000 filings, whole library; XmlReader", Timing.Of(5, [tool, "score", filings, "-o", ours], pass));
    }

    private static void CompareLarge(int rows)
    {
        using var bench = new Bench();
        var (tool, ours, theirs) = (bench.InstallTool(), bench.PathOf("ours.csv"), bench.PathOf("theirs.csv"));
        var (table, parquet, runs) = (bench.WriteTable(rows), bench.PathOf("ours.parquet"), rows > 2_000_000 ? 1 : 3);
        Console.WriteLine($"| {rows:N0} rows, {new FileInfo(table).Length / 1e6:N0} MB | findsl | Peer | Ratio |\n|---|---|---|---|");

        string[] duckDb = [Environment.ProcessPath, nameof(Peers.ScoreInDuckDb), table, theirs];
        var one = Timing.Of(2 * runs - 1, [tool, "score", table, "-m", "altman_z_prime", "-o", ours], duckDb);
        Portfolio.RequireSame("DuckDB", WithoutScores(ours), WithoutScores(theirs));
        Print("One model; DuckDB", one);
        Print("Whole library to Parquet; DuckDB's one model", Timing.Of(runs, [tool, "score", table, "--wide", "-o", parquet], duckDb));

        bench.WriteTable(rows, isLabelled: true);
        Print("Backtest of the whole library; the same", [Timing.Run(tool, "backtest", table, "--label", "failed", "-o", ours), one[1]]);

        bench.WriteTable(rows / 5);
        string[] report = [tool, "report", table, "-o", bench.PathOf("report.html")];
        Print("Report on a fifth of the rows; score --wide", Timing.Of(runs, report, [tool, "score", table, "--wide", "-o", ours]));
    }

    // The scores can differ in their last digit, and the peer makes no checks; every other cell must be the same.
    private static IEnumerable<string> WithoutScores(string path) =>
        File.ReadLines(path).Select(line => string.Join(',', line.Split(',').Where((_, column) => column is not (4 or 9))));

    private static void Print(string work, Timing[] sides)
    {
        var cells = sides.Select(side => $"{side.Milliseconds:N0} ms, {side.Megabytes:N0} MB");
        Console.WriteLine($"| {work} | {string.Join(" | ", cells)} | {sides[0].Milliseconds / sides[1].Milliseconds:0.00} |");
    }
}
