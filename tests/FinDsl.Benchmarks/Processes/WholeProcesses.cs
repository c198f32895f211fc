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

        foreach (var (rows, runs) in new[] { (1_000_000, 7), (10_000_000, 1) })
        {
            var table = bench.WriteTable(rows);
            var timings = Timing.Of(
                runs, [tool, "score", table, "-m", "altman_z_prime", "-o", ours], [self, nameof(Peers.ScoreInDuckDb), table, theirs]);
            Portfolio.RequireSame("DuckDB", WithoutScores(ours), WithoutScores(theirs));
            Print($"{rows:N0} rows, {new FileInfo(table).Length / 1e6:N0} MB; DuckDB", timings);
        }
    }

    // The scores can differ in their last digit, and the peer makes no checks; every other cell must be the same.
    private static IEnumerable<string> WithoutScores(string path) =>
        File.ReadLines(path).Select(line => string.Join(',', line.Split(',').Where((_, column) => column is not (4 or 9))));

    private static void Print(string work, Timing[] sides) => Console.WriteLine(
        $"| {work} | {string.Join(" | ", sides.Select(side => $"{side.Milliseconds:N0} ms, {side.Megabytes:N0} MB"))} | {sides[0].Milliseconds / sides[1].Milliseconds:0.00} |");
}
