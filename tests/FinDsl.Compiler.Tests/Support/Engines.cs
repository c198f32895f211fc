using System.Globalization;
using System.Reflection;
using FinDsl.Compiler.CSharp;

namespace FinDsl.Compiler.Tests;

/// <summary>What every engine reports. Zones and cautions are spelled as in C#, and cautions are sorted.</summary>
internal sealed record Outcome(double? Score, string Zone, Signal Signal, Status Status, string Cautions, string Outputs)
{
    private static readonly string[] FixedProperties = ["Score", "Zone", "Signal", "Status", "Cautions", "Verdict"];

    public static Outcome Of(Verdict verdict) => new(
        verdict.Score,
        Spell.Pascal(verdict.Zone?.Name ?? "none"),
        verdict.Signal,
        verdict.Status,
        string.Join(" ", verdict.Notes.Where(note => note.Kind == NoteKind.Caution).Select(note => Spell.Pascal(note.Name)).Order()),
        Spelled(verdict.Outputs.Values));

    public static Outcome OfResult(object result)
    {
        object Read(string property) => result.GetType().GetProperty(property)?.GetValue(result);
        var cautions = (Read("Cautions")?.ToString() ?? "").Split(", ").Where(name => name != "None").Order();
        var outputs = result.GetType().GetProperties().Where(property => !FixedProperties.Contains(property.Name))
            .Select(property => property.GetValue(result)).Select(value => value is bool answer ? Convert.ToDouble(answer) : (double?)value);
        var (zone, signal, status) = (Read("Zone").ToString(), (Signal)Read("Signal"), (Status)Read("Status"));
        var outcome = new Outcome((double?)Read("Score"), zone, signal, status, string.Join(" ", cautions), Spelled(outputs));
        Assert.Equal(outcome, Of((Verdict)Read("Verdict")));
        return outcome;
    }

    public static string Spelled(IEnumerable<double?> outputs) =>
        string.Join(" ", outputs.Select(value => value?.ToString("R", CultureInfo.InvariantCulture) ?? "unknown"));
}

/// <summary>One model in all its forms.</summary>
internal sealed record Engines(IModel Interpreted, Type Generated)
{
    public IModel Batch => (IModel)Generated.GetProperty("Model").GetValue(null);

    /// <summary>Compiles a file once for all its models, since each C# compilation takes a while.</summary>
    public static IReadOnlyDictionary<string, Engines> Of(string fin)
    {
        var models = Fin.Compile(fin).Models;
        var assembly = GeneratedAssembly.Build(fin, BatchCalls.For(models));
        return models.ToDictionary(model => model.Info.Id, model =>
            new Engines(model, assembly.GetType("Bank." + Spell.Pascal(model.Info.Id), throwOnError: true)));
    }

    public Outcome FromStatement(Statement statement, bool strict) => Outcome.OfResult(Call("EvaluateStatement", statement, strict));

    /// <summary>Evaluates as much of a statement as <c>Input</c> can hold, and gives that part as a statement too.</summary>
    public (Outcome Outcome, Explanation Explanation) FromInput(Statement statement, bool strict)
    {
        var type = Generated.GetNestedType("Input");
        var input = Activator.CreateInstance(type);
        var prefix = "";
        for (var year = statement; year is not null; year = year.Previous, prefix += "Previous")
        {
            foreach (var (item, value) in year.Items)
            {
                var property = type.GetProperty(prefix + Spell.Pascal(item));
                property?.SetValue(input, property.PropertyType == typeof(bool?) ? value == 1 : value);
            }
        }
        if (type.GetProperty("Sector") is { } sector && statement.Sector is not null)
            sector.SetValue(input, Enum.Parse(sector.PropertyType, Spell.Pascal(statement.Sector)));
        return (Outcome.OfResult(Call("Evaluate", input, strict)), (Explanation)Call("Explain", input, strict));
    }

    /// <summary>What the batch writes into the span of each output, for each row.</summary>
    public IEnumerable<string> OutputsOfBatch(StatementTable table, bool strict)
    {
        var columns = Interpreted.Info.Inputs.Select(input => table.Column(input.Name).ToArray()).ToArray();
        var codes = Interpreted.Info.Categories.Select(category => table.CodesOf(category)[..table.Count]).ToArray();
        var call = Generated.Assembly.GetType(nameof(BatchCalls)).GetMethod(Generated.Name);
        var outputs = (double[][])call.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [table.Panel, columns, codes, strict], null);
        return Enumerable.Range(0, table.Count)
            .Select(row => Outcome.Spelled(outputs.Select(output => double.IsNaN(output[row]) ? (double?)null : output[row])));
    }

    private object Call(string method, params object[] arguments) =>
        Generated.GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
