using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks a table over a category, and spells it out as a chain of choices, so that only the row taken counts.</summary>
internal sealed class AnswerTableBinder(ExpressionBinder formulas, AnswerTableSyntax table)
{
    private static readonly LocalText NoRow = new("The table has no row for this value", "Tabela nie ma wiersza dla tej wartości");

    private BoundHole Hole => new(table.At, Facts.Broken);

    public Bound Bind()
    {
        var key = formulas.Resolve(table.Category);
        var results = table.Rows.Select(row => formulas.Number(row.Result)).ToList();
        var ifElse = table.Else is null ? null : formulas.Number(table.Else.Value);
        var ifUnknown = table.IfUnknown is null ? null : formulas.Number(table.IfUnknown.Value);
        if (key is not BoundReference { Symbol.Syntax: CategorySyntax category })
            return key.Type == FinType.Open ? key : formulas.Fail(TypeErrors.KeyNotACategory(table.Category));
        if (FirstSlip(category) is { } slip)
            return formulas.Fail(slip);
        if (formulas.Agree([.. results, .. new[] { ifElse, ifUnknown }.OfType<Bound>()], table.At) is not { } type)
            return Hole;

        // A statement that a program made may have a value that the category lacks, and that is not the last row's.
        var choice = ifElse ?? new BoundUndefined(NoRow, formulas.Owner.Name, table.At);
        for (var row = results.Count - 1; row >= 0; row--)
            choice = If(formulas.IsAnyOf(category, table.Rows[row].Values, table.At), results[row], choice, type);
        if (ifUnknown is null)
            return choice;

        var anyTest = new BoundIs(category, table.Rows[0].Values[0].Text, table.At);
        return If(new BoundCall(Builtin.Known, [anyTest], FinType.Condition, formulas.Owner.Name, table.At), choice, ifUnknown, type);
    }

    private Diagnostic? FirstSlip(CategorySyntax category)
    {
        var listed = new HashSet<string>();
        foreach (var value in table.Rows.SelectMany(row => row.Values))
        {
            if (NameErrors.UnlessValueOf(category, value) is { } unknown)
                return unknown;
            if (!listed.Add(value.Text))
                return BandErrors.ValueListedTwice(value);
        }
        var missing = category.Values.Select(value => value.Name.Text).Except(listed).ToList();
        return missing.Count == 0 || table.Else is not null ? null : BandErrors.ValuesWithoutRow(table.Category, missing);
    }

    private BoundOperation If(Bound condition, Bound then, Bound otherwise, FinType type) =>
        new(Op.If, [condition, then, otherwise], type, formulas.Owner.Name, table.At);
}
