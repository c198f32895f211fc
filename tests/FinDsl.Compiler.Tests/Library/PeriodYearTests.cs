using FinDsl.Models;

namespace FinDsl.Compiler.Tests;

public class PeriodYearTests
{
    private static readonly IReadOnlyDictionary<string, Engines> Models = Engines.Of("""
        model now { score = period_year }
        model before { score = prev(period_year) }
        model own { input period_year: number  score = period_year }
        """);

    [Fact]
    public void Every_engine_takes_it_from_the_period_unless_it_is_given()
    {
        AssertScores(2024, "now", new() { Period = Period.OfYear(2024) });
        AssertScores(2023, "now", new() { Period = Period.Ending(new(2023, 3, 31)) });
        AssertScores(2025, "now", new() { Period = Period.Other("2025/Q3") });
        AssertScores(2019, "now", new() { Period = Period.OfYear(2024), ["period_year"] = 2019 });
        AssertScores(2023, "before", new() { Period = Period.OfYear(2024), Previous = new() { Period = Period.OfYear(2023) } });
        AssertScores(null, "before", new() { Period = Period.OfYear(2024) });
        AssertScores(null, "now", new() { Period = Period.Other("Q1 2022/23") });
        AssertScores(null, "now", new());
        Assert.Equal("missing:period_year", Assert.Single(Models["now"].Batch.Evaluate(new Statement()).Notes).ToString());
    }

    [Fact]
    public void An_own_input_of_that_name_comes_from_the_data_alone() => AssertScores(null, "own", new() { Period = Period.OfYear(2024) });

    [Fact]
    public void The_vocabulary_declares_the_input_that_the_engines_know() => Assert.Single(Library.Models.Vocabulary.Inputs, PeriodYear.Is);

    [Fact]
    public void An_example_has_no_year_unless_it_gives_one() => Assert.Empty(Fin.Compile("""
        model dated {
          score = period_year
          example "None" { given sales = [1, 2]  expect note = missing:period_year }
          example "Given" { given period_year = 2024  expect score = 2024 }
        }
        """).Errors());

    [Fact]
    public void Reading_it_allocates_nothing()
    {
        var statement = new Statement { Period = Period.Other("2025/Q3") };
        CodeGeneration.Scalar.YearOf(statement);

        var before = GC.GetAllocatedBytesForCurrentThread();
        CodeGeneration.Scalar.YearOf(statement);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static void AssertScores(double? expected, string model, Statement statement)
    {
        var engines = Models[model];
        Assert.Equal(expected, engines.Interpreted.Evaluate(statement).Score);
        Assert.Equal(expected, engines.Batch.Evaluate(statement).Score);
        Assert.Equal(expected, engines.FromStatement(statement, strict: false).Score);
    }
}
