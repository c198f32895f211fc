using System.Globalization;

namespace FinDsl.Cli.Tests;

public class ExpectedScoresTests : CommandTest
{
    [SharedDataTheory]
    [InlineData("panel", false)]
    [InlineData("panel", true)]
    [InlineData("labelled-companies", false)]
    [InlineData("labelled-companies", true)]
    public void Scores_match_those_worked_out_in_exact_arithmetic(string table, bool interpreted)
    {
        string[] models = interpreted ? ["--models", Repository.PathOf("models.fin")] : [];
        var outcome = Run(["score", SharedData.PathOf($"data/tables/{table}.csv"), "--format", "csv", .. models]);
        Assert.Equal(0, outcome.Code);

        var actual = outcome.Lines.Select(line => line.Split(',')).ToDictionary(row => (row[0], row[1], row[2]));
        var expected = File.ReadLines(SharedData.PathOf($"data/expected/{table}-scores.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();

        Assert.NotEmpty(expected);
        Assert.All(expected, row =>
        {
            var found = actual[(row[0], row[1], row[2])];
            Assert.Equal(row[4..7], found[5..8]);
            var score = Number(row[3]);
            Assert.Equal(score, Number(found[4]), 1e-9 * (Math.Abs(score) > 1 ? Math.Abs(score) : 1));
        });
    }

    [SharedDataFact]
    public void Every_filing_gives_the_scores_worked_out_apart_and_so_do_its_statements() =>
        Assert.All(ExpectedFilings.Read("filings-scores.csv").Files, file =>
        {
            var path = SharedData.PathOf($"data/filings/{file.Key}");
            var scores = Run("score", path, "--format", "csv").Lines[1..];
            var actual = scores.Select(line => line.Split(',')).ToDictionary(row => row[2]);
            Assert.All(file, row =>
            {
                Assert.Equal(row[3..6], actual[row[1]][5..8]);
                Assert.Equal(Number(row[2]), Number(actual[row[1]][4]), 1e-9 * (Math.Abs(Number(row[2])) is > 1 and var size ? size : 1));
            });

            Run("statements", path, "-o", PathOf("read.csv"));
            Assert.Equal(scores, Run("score", PathOf("read.csv"), "--format", "csv").Lines[^scores.Length..]);
        });

    private static double Number(string text) => text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
}
