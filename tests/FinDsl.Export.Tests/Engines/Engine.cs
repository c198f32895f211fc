using System.Globalization;
using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>What a statement gave: rows of texts and nulls, or the engine's error.</summary>
internal sealed record Answer(string[][] Rows, string Error = null);

/// <summary>A real SQL engine, with an empty database for each script.</summary>
internal abstract class Engine(string dialect)
{
    /// <summary>Those that scenarios use. A table does not list its own.</summary>
    private static readonly string[] Categories = ["sector", "legal_form", "management", "collateral", "region"];

    public Dialect Dialect { get; } = Dialect.All.Single(one => one.Keyword == dialect);

    public virtual string TextType => "text";

    public virtual string IntegerType => "integer";

    public abstract IReadOnlyList<Answer> Run(IReadOnlyList<string> script);

    public virtual string Create(string table, string columns) => $"CREATE TABLE {table} ({columns})";

    /// <summary>The rows of the script's last statement. No statement may fail.</summary>
    public string[][] Query(params string[] script)
    {
        var answers = Run(script);
        Assert.All(answers, answer => Assert.True(answer.Error is null, answer.Error));
        return answers[^1].Rows;
    }

    /// <summary>Makes a table with only the columns that the statements have.</summary>
    public string[] Load(string name, StatementTable table, Func<int, bool> keeps = null)
    {
        string Text(string text) => string.IsNullOrEmpty(text) ? "NULL" : Dialect.Text(text);
        var categories = Categories.Where(category => category == "sector" || Has(table, category)).ToList();
        var columns = categories.Select(category => $", {Dialect.Name(category)} {TextType}")
            .Concat(table.Items.Select(item => $", {Dialect.Name(item)} {Dialect.DoubleType}"));
        var rows = Enumerable.Range(0, table.Count).Where(keeps ?? (_ => true)).Select(row =>
            $"({Text(table.CompanyAt(row))}, {Text(table.PeriodAt(row).ToString())}"
            + string.Concat(categories.Select(category => ", " + Text(table.CategoryAt(row, category))))
            + string.Concat(table.Items.Select(item => ", " + Literal(table.Column(item)[row]))) + ")");
        return
        [
            Create(name, $"company {TextType}, period {TextType}{string.Concat(columns)}"),
            $"INSERT INTO {name} VALUES {string.Join(", ", rows)}",
        ];
    }

    /// <summary>Each scenario's answer.</summary>
    public IEnumerable<(Scenario Scenario, Answer Answer)> Answer(IEnumerable<Scenario> scenarios)
    {
        var all = scenarios.ToList();
        var tables = all.Select(scenario => scenario.Table).Distinct().ToList();
        string[] loading = [.. tables.SelectMany((table, index) => Load($"t{index}", table))];
        var answers = Run(
            [.. loading, .. all.Select(one => SqlExport.Write(one.Model.Info, Dialect, $"t{tables.IndexOf(one.Table)}", one.Strict))]);
        Assert.All(answers.Take(loading.Length), answer => Assert.True(answer.Error is null, answer.Error));
        return all.Zip(answers.Skip(loading.Length));
    }

    public void AssertAgrees(IEnumerable<Scenario> scenarios) => Scenario.AssertNone(Answer(scenarios).Select(pair =>
        pair.Answer.Error is { } error ? $"{pair.Scenario.Name}: {error}" : pair.Scenario.Difference(pair.Answer.Rows.Select(Result.Of))));

    private static bool Has(StatementTable table, string category) =>
        Enumerable.Range(0, table.Count).Any(row => table.CategoryAt(row, category) is not null);

    protected virtual string Literal(double figure) => double.IsNaN(figure) ? "NULL" : $"'{figure.ToString(CultureInfo.InvariantCulture)}'";
}
