using System.Text.Json;
using FinDsl.Models;

namespace FinDsl.Compiler.Tests;

public class ServiceApiTests
{
    private const string Policy = """
        input late: yes_no
        model policy {
          source "S"
          points liquidity = table current_ratio { < 1 -> 0  1 .. 2 -> 30  > 2 -> 50 }
          points capital = table equity_ratio { < 50% -> 10  >= 50% -> 20 }
          score = liquidity + capital
          zones { < 45 -> B: grey  >= 45 -> A: safe }
          cap arrears at B when late "Late"
        }
        """;

    [Fact]
    public void A_result_gives_its_reasons_and_what_would_change_its_zone()
    {
        const string Figures = "current_assets=15 short_term_liabilities=10 equity=40 total_assets=100 late=0";
        var explanation = Fin.Model(Policy).Explain(Fin.Statement(Figures));
        var capped = Fin.Model(Policy).Explain(Fin.Statement(Figures + " equity=60 late=1"));

        Assert.Equal(["liquidity costs 20", "capital costs 10"], explanation.Reasons.Select(reason => reason.ToString()));
        Assert.Equal((Yardstick.Best, 60), (explanation.Reasons[0].Against, explanation.Reasons[0].ScoreAtYardstick));
        Assert.Equal(["current_ratio past 2: A", "equity_ratio at 0.5: A"], explanation.WhatIfs.Select(shift => shift.ToString()));
        Assert.Equal("late at no: A", Assert.Single(capped.WhatIfs).ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("sector=trdae")]
    public void With_no_score_there_are_neither(string figures)
    {
        var explanation = Holda2007.Model.Explain(Fin.Statement(figures));

        Assert.Equal((0, 0), (explanation.Reasons.Count, explanation.WhatIfs.Count));
    }

    [Fact]
    public void Two_compilations_are_compared_in_words()
    {
        var before = Fin.Compile(Policy);

        var stricter = FinCompiler.Compare(before, Fin.Compile(Policy.Replace("-> 30", "-> 25")));
        var reworded = FinCompiler.Compare(before, Fin.Compile(Policy.Replace("\"Late\"", "\"In arrears\"")));

        Assert.Equal((true, "policy"), (stricter.ResultsCanDiffer, Assert.Single(stricter.AffectedModels)));
        Assert.Matches("^policy, liquidity: .*25.*30", Assert.Single(stricter.Changes, change => change.CanAlterResults).ToString());
        Assert.Equal((false, false), (reworded.ResultsCanDiffer, Assert.Single(reworded.Changes).CanAlterResults));
        Assert.Throws<CompilationException>(() => FinCompiler.Compare(before, Fin.Compile("model {")));
    }

    [Fact]
    public void Amounts_may_be_decimal()
    {
        var statement = new Statement().Set("sales", 1_234.56m).Set("cash", null);
        Springate.Input input = new Springate.DecimalInput
        {
            CurrentAssets = 0.1m,
            ShortTermLiabilities = null,
            TotalAssets = 1,
            Ebit = 1,
            PreTaxProfit = 1,
            Sales = 1_234.56m,
        };

        Assert.Equal((1_234.56, null), (statement["sales"], statement["cash"]));
        Assert.Equal((0.1, null, 1_234.56), (input.CurrentAssets, input.ShortTermLiabilities, input.Sales));
    }

    [Fact]
    public void Null_is_refused_by_name()
    {
        var model = AltmanZPrime.Model;
        Assert.Throws<ArgumentNullException>("statement", () => AltmanZPrime.EvaluateStatement(null));
        Assert.Throws<ArgumentNullException>("statement", () => model.Evaluate((Statement)null));
        Assert.Throws<ArgumentNullException>("statement", () => model.Explain(null));
        Assert.Throws<ArgumentNullException>("statement", () => model.Check(null));
        Assert.Throws<ArgumentNullException>("model", () => ((IModel)null).Evaluate(new Statement()));
        Assert.Throws<ArgumentNullException>("statements", () => model.Evaluate((StatementTable)null));
        Assert.Throws<ArgumentNullException>("statements", () => StatementTable.From([null]));
        Assert.Throws<ArgumentNullException>("id", () => Library.Models[null]);
        Assert.Throws<ArgumentNullException>("text", () => new FinSource("a.fin", null));
        Assert.Throws<ArgumentNullException>("sources", () => FinCompiler.Compile((FinSource)null));
    }

    [Fact]
    public void A_loaded_model_allocates_under_a_kilobyte_for_a_statement()
    {
        var statement = Fin.Statement("sales=9 total_assets=8; sector=Handel sales=10 total_assets=9 equity=-1 net_profit=1 inventory=2");
        var models =
            Fin.Compile(string.Concat(Library.Models.Select(model => $"model {model.Info.Id}_copy extends {model.Info.Id} {{ }}\n")));

        Assert.All(models.Models, model =>
        {
            model.Evaluate(statement);
            var before = GC.GetAllocatedBytesForCurrentThread();
            model.Evaluate(statement);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 1, 1023);
        });
    }

    [Fact]
    public void Sixteen_threads_that_share_new_models_statements_and_results_get_what_one_does()
    {
        const int Threads = 16;
        var random = new RandomModels(5);
        var text = RandomModels.Declarations + string.Concat(Enumerable.Range(0, 6).Select(index => random.Model($"m{index}")));
        var statements = random.Statements(40);
        Func<string> Work()
        {
            var (compilation, table) = (Fin.Compile(text), StatementTable.From(statements));
            var shared = compilation.Models.Select(model => model.Evaluate(table)).ToList();
            return () => JsonSerializer.Serialize(new object[]
            {
                compilation.Models.Select(model => statements.Select(statement => model.Evaluate(statement))),
                compilation.Models.Select(model => model.Evaluate(table, strict: true)[7]),
                compilation.Models.Select(model => model.Check(statements[0]).Count),
                shared.Select(results => Enumerable.Range(0, 10).Select(results.Explain)),
                shared.Select(results => results.Explain(3).WhatIfs.Select(shift => shift.ToString())),
                FinCompiler.Compare(compilation, Fin.Compile(text.Replace("trade, services", "trade"))).AffectedModels,
            });
        }

        var (expected, work, results) = (Work()(), Work(), new string[Threads]);
        using var start = new Barrier(Threads);
        var threads = Enumerable.Range(0, Threads).Select(index => new Thread(() =>
        {
            start.SignalAndWait();
            results[index] = Record.Exception(() => results[index] = work())?.ToString() ?? results[index];
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.All(results, result => Assert.Equal(expected, result));
    }

    [Fact]
    public void Generated_code_names_the_lines_that_it_comes_from()
    {
        var code = GeneratorHost.Run(Policy).GeneratedSources.Single(source => source.HintName == "Policy.g.cs").SourceText.ToString();

        Assert.Contains("// From a.fin(2).", code);
        Assert.Matches(@"var capital = [^;]*; // capital: a\.fin\(5\)\n", code);
    }
}
