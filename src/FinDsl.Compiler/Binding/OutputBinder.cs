using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks a model's outputs against its bound cases.</summary>
/// <param name="cases">The cases.</param>
/// <param name="hasLostText">Whether a slip may have hidden a name, so that one not found is not worth reporting.</param>
/// <param name="report">Takes each slip, with the name of its output.</param>
internal sealed class OutputBinder(IReadOnlyList<BoundCase> cases, bool hasLostText, Action<Diagnostic, string> report)
{
    /// <summary>The columns that every row of scores has. SQL and spreadsheets tell names apart without regard to case.</summary>
    public static readonly HashSet<string> FixedColumns = new(StringComparer.OrdinalIgnoreCase)
    {
        "company", "period", "model", "variant", "score", "zone", "signal", "status", "notes", "checks", "fingerprint",
    };

    /// <summary>Null where any has an error. One that a child repeats keeps its place, and is shown as the child says.</summary>
    public List<OutputInfo>? Bind(Lineage lineage)
    {
        var written = lineage.Models.SelectMany(NamesOf).GroupBy(output => output.Name.Text).Select(same => same.Last()).ToList();
        var outputs = Distinct(written, name => name.ToUpperInvariant()).Select(Bind).ToList();
        return outputs.Contains(null) ? null : [.. outputs.OfType<OutputInfo>()];
    }

    private List<OutputName> NamesOf(ModelSyntax model) =>
        Distinct(model.Body.OfType<OutputSyntax>().SelectMany(output => output.Names), name => name);

    private List<OutputName> Distinct(IEnumerable<OutputName> outputs, Func<string, string> keyOf) =>
        Binder.Distinct(outputs, output => keyOf(output.Name.Text), output => output.Name, slip => report(slip, "output"));

    private OutputInfo? Bind(OutputName output)
    {
        var name = output.Name;
        var values = cases.Select(@case => @case.Surroundings.FindValue(name.Text, _ => { })).OfType<Symbol>().ToList();
        if (values.Exists(value => value.Facts.IsBroken) || (values.Count == 0 && hasLostText))
            return null;
        if (FirstSlip(output, values) is { } slip)
        {
            report(slip, name.Text);
            return null;
        }

        var type = values[0].Type;
        var kind = type == FinType.Condition ? FigureKind.YesNo
            : type == FinType.Money ? FigureKind.Money
            : output.AsPercent ? FigureKind.Percent
            : FigureKind.Number;
        return new(name.Text, values[0].Label, kind);
    }

    private Diagnostic? FirstSlip(OutputName output, List<Symbol> values)
    {
        var name = output.Name;
        if (name.IsQualified)
            return OutputErrors.OfOtherModel(name);
        if (FixedColumns.Contains(name.Text))
            return OutputErrors.FixedColumn(name);
        if (values.Count == 0)
            return NameErrors.UnknownValue(name, cases.SelectMany(@case => @case.Surroundings.Names(NameGroup.Value)));
        if (values.Exists(value => value.Syntax is CategorySyntax))
            return OutputErrors.Category(name);
        if (values.Exists(value => value.Type != values[0].Type))
            return TypeErrors.KindDiffersByVariant(name);
        return output.AsPercent && values[0].Type != FinType.Pure ? OutputErrors.NoPercentage(name, values[0].Type) : null;
    }
}
