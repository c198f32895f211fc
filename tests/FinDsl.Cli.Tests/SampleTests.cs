using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests;

public class SampleTests : CommandTest
{
    private static string Jutrzenka => Repository.PathOf("samples/jutrzenka/jutrzenka.csv");

    [Fact]
    public void Jutrzenka_gives_Kowalaks_table_4()
    {
        double[] printed = [0.748, 0.459, 0.506, 0.640, 0.548, 0.423, 0.404, 0.488, 0.395, 0.389, 0.286, 0.361, 0.417, 0.568];

        var rows = Run("score", Jutrzenka, "-m", "kowalak", "--format", "jsonl").Rows;

        Assert.Equal(printed, rows.Select(row => row.GetProperty("score").GetDouble()), (a, b) => Math.Abs(a - b) <= 0.001);
    }

    [Theory]
    [InlineData("samples/jutrzenka")]
    [InlineData("samples/bank")]
    [InlineData("samples/policy")]
    public void The_commands_of_a_sample_run_cleanly(string folder)
    {
        var commands = File.ReadLines(Repository.PathOf($"{folder}/README.md"))
            .Where(line => line.StartsWith("findsl ", StringComparison.Ordinal)).Append($"findsl test {folder}");
        static string Locate(string word) => word.StartsWith("samples/", StringComparison.Ordinal) ? Repository.PathOf(word) : word;

        Assert.All(commands, command =>
        {
            var outcome = Run([.. Regex.Matches(command, "\"[^\"]*\"|[^ ]+").Skip(1).Select(word => Locate(word.Value.Trim('"')))]);
            Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        });
    }
}
