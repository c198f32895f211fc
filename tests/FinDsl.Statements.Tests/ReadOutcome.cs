using System.Globalization;
using FinDsl.Models;

namespace FinDsl.Statements.Tests;

/// <summary>How much of the input gave statements.</summary>
public enum Taken
{
    All,
    Part,
    Nothing,
}

/// <summary>What one run of the reader gave.</summary>
public sealed class ReadOutcome
{
    private readonly IReadOnlyList<StatementBatch> _batches;
    private readonly string _folder;

    internal ReadOutcome(Schema schema, IReadOnlyList<StatementBatch> batches, IReadOnlyList<Finding> findings, string folder)
    {
        (_batches, Findings, _folder) = (batches, findings, folder);
        Statements = [.. batches.SelectMany(batch => batch.ToStatements())];
        Rows = [.. Statements.Select(statement => RowOf(statement, schema))];
    }

    public Statement[] Statements { get; }

    /// <summary>Each statement's keys, categories and items as text, which is empty where they are unknown.</summary>
    public OrderedDictionary<string, string>[] Rows { get; }

    public Taken Taken => Statements.Length == 0 ? Taken.Nothing : Findings.Any(IsError) ? Taken.Part : Taken.All;

    /// <summary>The findings in English, a line for each.</summary>
    public string Messages => MessagesIn(Language.English);

    /// <summary>The cautions about the statements themselves.</summary>
    public Note[] Cautions =>
    [
        .. Results(Library.Models.Vocabulary.Checks).SelectMany(verdict => verdict.Notes).Where(note => note.Kind == NoteKind.Caution),
    ];

    internal IReadOnlyList<Finding> Findings { get; }

    public string[] Column(string name) => [.. Rows.Select(row => row[name])];

    public string MessagesIn(Language language) => string.Concat(Findings.Select(finding =>
        $"{(IsError(finding) ? "error" : "warning")}: {finding.Place.Text.In(language)}: {finding.Message.In(language)}\n"))
        .Replace(_folder, "");

    /// <summary>A model's result for each statement, by the model's own way of scoring a table.</summary>
    public Verdict[] Results(IModel model) => [.. _batches.SelectMany(batch => ResultsIn(batch, model))];

    /// <summary>Where an item was read for the statement of a period. Only a traced reading knows.</summary>
    internal Origin OriginOf(string item, string period) => _batches.Single().Origins[Array.IndexOf(Column("period"), period), item];

    private static bool IsError(Finding finding) => finding.Loss != Loss.None;

    private static IEnumerable<Verdict> ResultsIn(StatementBatch batch, IModel model)
    {
        var results = model.Evaluate(batch.Table);
        return Enumerable.Range(0, batch.Count).Select(row => results[row]);
    }

    private static OrderedDictionary<string, string> RowOf(Statement statement, Schema schema)
    {
        var row = new OrderedDictionary<string, string>
        {
            ["company"] = statement.Company ?? "",
            ["name"] = statement.Name ?? "",
            ["period"] = statement.Period.IsKnown ? statement.Period.ToString() : "",
        };
        foreach (var category in schema.Categories)
            row[category.Name] = statement.GetCategory(category.Name) ?? "";
        foreach (var input in schema.Inputs)
            row[input.Name] = statement[input.Name]?.ToString(CultureInfo.InvariantCulture) ?? "";
        return row;
    }
}
