namespace FinDsl.Compiler.Tests;

/// <summary>The sample policy as a developer calls it.</summary>
public class PolicyApiTests
{
    private const string Service = """
        using System;
        using FinDsl;
        using static Bank.CreditPolicy;

        static class Service
        {
            public static string One(bool? owesTax)
            {
                var result = Evaluate(Applicant(owesTax));
                (double? pd, double? limit, bool? inDefault) = (result.Pd, result.Limit, result.InDefault);
                return FormattableString.Invariant($"{result.Zone} {result.Status} {pd} {limit} {inDefault}").TrimEnd();
            }

            public static bool UnsetHasNoLimit() => default(Result).Limit is null && default(Result).InDefault is null;

            public static long Allocated()
            {
                double[] figure = [1, 1, 1, 1, 1], scores = new double[5], limits = new double[5];
                var statuses = new Status[5];
                var columns = new Columns
                {
                    NetProfit = figure, TotalAssets = figure, Equity = figure, CurrentAssets = figure, CurrentLiabilities = figure,
                    Inventory = figure, ShortTermLiabilities = figure, LongTermLiabilities = figure, ProfitOnSales = figure, Sales = figure,
                    DaysPastDue = figure, TaxArrears = figure,
                };
                long allocated = 0;
                for (var round = 0; round < 2; round++)
                {
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    Evaluate(Applicant(false));
                    EvaluateBatch(in columns, scores, default, statuses, limit: limits);
                    allocated = GC.GetAllocatedBytesForCurrentThread() - before;
                }
                return allocated;
            }

            static Input Applicant(bool? owesTax) => new()
            {
                NetProfit = 1_000_000, TotalAssets = 10_000_000, Equity = 4_150_000, CurrentAssets = 6_000_000, Sales = 24_000_000,
                CurrentLiabilities = 3_000_000, ShortTermLiabilities = 3_000_000, LongTermLiabilities = 2_850_000,
                Inventory = 0, ProfitOnSales = 1_000_000,
                Management = Management.Good, Collateral = Collateral.Normal, DaysPastDue = 45, TaxArrears = owesTax,
            };
        }
        """;

    private static readonly Type Compiled =
        GeneratedAssembly.Build(File.ReadAllText(Repository.PathOf("samples/policy/policy.fin")), Service).GetType("Service");

    // Full points, so A; 45 days late caps that at C, whose limit is 5% of 4,150,000, rounded down to thousands.
    [Theory]
    [InlineData(false, "C Ok 0.02 207000 False")]
    [InlineData(true, "E Ok 0.3 0 True")]
    [InlineData(null, "None NotComputable")]
    public void An_answer_is_a_bool_and_outputs_are_typed(bool? owesTax, string expected) => Assert.Equal(expected, Call("One", [owesTax]));

    [Fact]
    public void A_result_that_was_never_set_has_no_outputs() => Assert.Equal(true, Call("UnsetHasNoLimit"));

    [Fact]
    public void Caps_and_outputs_allocate_nothing() => Assert.Equal(0L, Call("Allocated"));

    [Fact]
    public void Outputs_may_have_the_names_of_what_stands_beside_them()
    {
        string[] names = ["result", "strict", "scores", "columns", "cautions", "to_string", "class", "a_b", "aB", "rows", "batch", "value"];
        var values = names.Select((name, index) => $"ratio {name} = roa + {index}\n");

        var engines = Engines.Of($"model m {{ {string.Concat(values)} score = 1  output {string.Join(", ", names)} }}")["m"];

        var statement = Fin.Statement("net_profit=0 total_assets=1");
        var expected = string.Join(" ", Enumerable.Range(0, names.Length));
        Assert.Equal(expected, engines.FromStatement(statement, strict: false).Outputs);
        Assert.Equal([expected], engines.OutputsOfBatch(StatementTable.From([statement]), strict: false));
    }

    [Fact]
    public void An_output_that_the_model_lacks_is_named()
    {
        var results = Fin.Model("model m { score = 1  output roa }").Evaluate(new StatementTable(1));

        Assert.Null(results.OutputAt(0, "roa"));
        Assert.Contains("'limit'", Assert.Throws<KeyNotFoundException>(() => results.OutputAt(0, "limit")).Message);
    }

    private static object Call(string method, params object[] arguments) => Compiled.GetMethod(method).Invoke(null, arguments);
}
