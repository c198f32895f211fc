namespace FinDsl.Cli.Tests;

public class PassedOverTests : CommandTest
{
    private const string Graded = "model graded { input grade \"Grade\": number in 1 .. 6 score = grade otherwise 3 }";

    [Theory]
    [InlineData("score", "en", "Given values that were not used")]
    [InlineData("score", "pl", "Podane wartości, których nie użyto")]
    [InlineData("explain", "en", "Outside its range (1 .. 6): Grade. The given value was not used")]
    [InlineData("explain", "pl", "Poza dozwolonym zakresem (1 .. 6): Grade. Podanej wartości nie użyto")]
    public void People_are_told(string command, string language, string words)
    {
        var output = RunOnGrade(command, "--lang", language).Output;

        Assert.Contains(words, output);
        Assert.DoesNotContain("Why there is no score", output);
    }

    [Fact]
    public void Rows_have_the_note() => Assert.Contains("out_of_range:grade", RunOnGrade("score", "--format", "csv").Output);

    [Fact]
    public void Rows_without_notes_come_with_a_warning() =>
        Assert.Contains("Outside its range (1 .. 6): Grade.", RunOnGrade("score", "--format", "csv", "--wide").Error);

    [Theory]
    [InlineData("prev(grade) otherwise 0", "A,2023,7\nA,2024,2\nB,2024,7", "False True False")]
    [InlineData("series_max(grade) otherwise 0", "A,2023,7\nA,2024,2\nB,2024,2", "True True False")]
    public void A_value_of_another_row_is_noted_in_the_rows_that_consult_it(string formula, string rows, string noted)
    {
        var data = Write("firms.csv", $"company,period,grade\n{rows}\n");
        var model = Write("graded.fin", Graded.Replace("grade otherwise 3", formula));

        var outcome = Run("score", data, "--models", model, "-m", "graded", "--format", "csv");

        Assert.Equal(noted, string.Join(" ", outcome.Lines.Skip(1).Select(line => line.Contains("ok,out_of_range:grade"))));
    }

    private Outcome RunOnGrade(string command, params string[] more) =>
        Run([command, Write("firms.csv", "company,grade\nA,7\n"), "--models", Write("graded.fin", Graded), "-m", "graded", .. more]);
}
