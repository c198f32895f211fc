using System.Globalization;

namespace FinDsl.Cli.Tests.Released;

/// <summary>
/// What users may have stored with a release must open in every later one. Each release's folder holds such files, and is never
/// edited. The scores were worked out from the figures by separate arithmetic.
/// </summary>
public class ReleasedFormatTests : CommandTest
{
    [Theory]
    [InlineData("1.0/statements.csv")]
    [InlineData("1.0/statements-pl.csv")]
    [InlineData("1.0/statements.jsonl")]
    public void Stored_statements_score_with_a_stored_model_and_the_library(string statements)
    {
        var run = Run(
            "score", Stored(statements), "--models", Stored("1.0/model.fin"), "-m", "policy", "-m", "altman_z_prime", "--format", "csv");

        var rows = run.Output.Split('\n').Select(line => line.Split(',')).Where(cells => cells is [_, "2024-12-31", ..]).ToList();
        Assert.Equal(["policy grey estimated", "altman_z_prime grey ok"], rows.Select(cells => $"{cells[2]} {cells[5]} {cells[7]}"));
        Assert.Equal(1, double.Parse(rows[0][4], CultureInfo.InvariantCulture), 1e-9);
        Assert.Equal(2.3560823884, double.Parse(rows[1][4], CultureInfo.InvariantCulture), 1e-9);
    }

    private static string Stored(string name) => Repository.PathOf("tests/FinDsl.Cli.Tests/Released/" + name);
}
