using System.Globalization;
using System.Reflection;
using FinDsl.CodeGeneration;
using FinDsl.Models;

namespace FinDsl.Statements.Tests.Filings;

/// <summary>The tool interprets a table as small as a filing's, so its tests do not show that generated code meets these scores.</summary>
public class GeneratedScoresTests
{
    /// <summary>Fills the widest vector twice and leaves a row over, so that a filing is scored in every lane and in the tail.</summary>
    private const int Copies = 17;

    private static readonly Dictionary<string, Type> Classes = typeof(Library).Assembly.GetExportedTypes()
        .Where(type => type.GetProperty("Model")?.PropertyType == typeof(IModel))
        .ToDictionary(type => ((IModel)type.GetProperty("Model").GetValue(null)).Info.Id);

    [SharedDataFact]
    public void The_batch_evaluators_give_the_scores_worked_out_apart() => ForEachExpectedScore((id, statement, expected) =>
    {
        var model = Assert.IsType<GeneratedModel>(Library.Models[id]);

        // Copies would be each other's peers, and the expected scores are those of a filing alone.
        var rows = Enumerable.Range(0, model.Info.UsesPeers ? 1 : Copies);
        var results = model.Evaluate(StatementTable.From(rows.Select(row => Copy(statement, $"{row}"))));

        Assert.All(rows.Select(row => results[row]), result =>
            AssertMeets(expected, result.Score, result.Zone?.Name, result.Signal, result.Status));
    });

    [SharedDataFact]
    public void The_evaluators_of_a_statement_give_the_scores_worked_out_apart() =>
        ForEachExpectedScore((id, statement, expected) => AssertMeets(expected, Call(Classes[id], "EvaluateStatement", statement)));

    /// <summary>A typed input has no room for what an estimate is made of, nor for the series of years that Kowalak compares.</summary>
    [SharedDataFact]
    public void The_evaluators_of_a_typed_input_give_the_scores_that_they_have_room_for()
    {
        var met = 0;
        ForEachExpectedScore((id, statement, expected) =>
        {
            if (expected[^1] != Status.Ok.Spelled() || id == Kowalak.Model.Info.Id)
                return;
            AssertMeets(expected, Call(Classes[id], "Evaluate", InputOf(id, statement)));
            met++;
        });
        Assert.InRange(met, 300, int.MaxValue);
    }

    private static Statement Copy(Statement statement, string company)
    {
        var copy = new Statement { Company = company, Period = statement.Period, Sector = statement.Sector };
        foreach (var (item, value) in statement.Items)
            copy[item] = value;
        copy.Previous = statement.Previous is { } earlier ? Copy(earlier, company) : null;
        return copy;
    }

    private static object InputOf(string id, Statement statement)
    {
        var type = Classes[id].GetNestedType("Input");
        PropertyInfo Property(string name) =>
            type.GetProperty(Plain(name), BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase);

        var input = Activator.CreateInstance(type);
        foreach (var (item, value) in ItemsOf(id, statement))
            Property(item)?.SetValue(input, value);
        foreach (var (item, value) in ItemsOf(id, statement.Previous))
            Property("previous_" + item)?.SetValue(input, value);
        if (statement.Sector is not null && Property("sector") is { } sector)
            sector.SetValue(input, Enum.Parse(sector.PropertyType, Plain(statement.Sector), ignoreCase: true));
        return input;
    }

    /// <summary>What was filed, and what a model derives from it, such as <c>ebit</c>, which a typed input takes ready.</summary>
    private static IEnumerable<(string Item, double? Value)> ItemsOf(string id, Statement statement) => statement is null ? [] :
    [
        .. statement.Items.Select(item => (item.Key, item.Value)),
        .. Library.Models[id].Explain(statement).Steps
            .Where(step => step is { Kind: StepKind.Input, Origin: StepOrigin.Computed })
            .Select(step => (step.Name, step.Value)),
    ];

    private static object Call(Type model, string method, object argument) =>
        model.GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, [argument, false], null);

    /// <summary>Each model has a result type of its own, in which an enum stands for the zone, and its zero for none.</summary>
    private static void AssertMeets(string[] expected, object result)
    {
        object Part(string name) => result.GetType().GetProperty(name)?.GetValue(result);
        var zone = Part("Zone") is Enum named && Convert.ToInt32(named, CultureInfo.InvariantCulture) != 0 ? named.ToString() : null;
        AssertMeets(expected, (double?)Part("Score"), zone, (Signal?)Part("Signal") ?? Signal.None, (Status)Part("Status"));
    }

    private static void AssertMeets(string[] expected, double? score, string zone, Signal signal, Status status)
    {
        var wanted = expected[0].Length == 0 ? double.NaN : double.Parse(expected[0], CultureInfo.InvariantCulture);

        Assert.Equal((Plain(expected[1]), expected[2], expected[3]), (Plain(zone ?? ""), signal.Spelled() ?? "", status.Spelled()));
        Assert.Equal(wanted, score ?? double.NaN, 1e-9 * (Math.Abs(wanted) > 1 ? Math.Abs(wanted) : 1));
    }

    /// <summary>A name as it is alike in a model and in C#.</summary>
    private static string Plain(string name) => name.Replace("_", "").ToLowerInvariant();

    /// <summary>The check gets a model's id, a filing's statement, and the score, zone, signal and status that are expected.</summary>
    private static void ForEachExpectedScore(Action<string, Statement, string[]> check) =>
        Assert.All(ExpectedFilings.Read("filings-scores.csv").Files, file =>
        {
            var statement = Assert.Single(StatementFiles.Read(SharedData.PathOf($"data/filings/{file.Key}")));
            Assert.All(file, row => check(row[1], statement, row[2..]));
        });
}
