using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks a table over a category, a zone or a signal, and spells it out as choices, so that only the row taken counts.</summary>
internal sealed class AnswerTableBinder(ExpressionBinder formulas, AnswerTableSyntax table)
{
    private static readonly LocalText NoRow = new("The table has no row for this value", "Tabela nie ma wiersza dla tej wartości");

    public Bound Bind()
    {
        var key = formulas.Resolve(table.Category);
        var results = table.Rows.Select(row => formulas.Bind(row.Result)).ToList();
        var ifElse = table.Else is null ? null : formulas.Bind(table.Else.Value);
        var ifUnknown = table.IfUnknown is null ? null : formulas.Bind(table.IfUnknown.Value);
        if (Question.Of(key, formulas) is not { } question)
            return key.Type == FinType.Open ? key : formulas.Fail(TypeErrors.KeyNotACategory(table.Category, key.Type));
        if (FirstSlip(question) is { } slip)
            return formulas.Fail(slip);
        if (formulas.AgreeChoices([.. results, .. new[] { ifElse, ifUnknown }.OfType<Bound>()], table.At) is not { } type)
            return new BoundHole(table.At, Facts.Broken);

        // A statement that a program made may have a value that the category lacks, and that is not the last row's.
        var choice = ifElse ?? new BoundUndefined(NoRow, formulas.Owner.FullName, table.At);
        for (var row = results.Count - 1; row >= 0; row--)
            choice = formulas.Operation(Op.If, type, table.At, question.IsAnyOf(table.Rows[row].Values, table.At), results[row], choice);
        if (ifUnknown is null)
            return choice;

        var isKnown = formulas.IsKnown(question.IsAnyOf([table.Rows[0].Values[0]], table.At), table.At);
        return formulas.Operation(Op.If, type, table.At, isKnown, choice, ifUnknown);
    }

    private Diagnostic? FirstSlip(Question question)
    {
        var listed = new HashSet<string>();
        foreach (var value in table.Rows.SelectMany(row => row.Values))
        {
            if (question.Check(value) is { } unknown)
                return CommaAfterAmount(value) ?? RowErrors.ForUnknownKey(value) ?? RowErrors.ForOtherValues(value) ?? unknown;
            if (!listed.Add(value.Text))
                return BandErrors.ValueListedTwice(value);
        }
        var missing = question.Answers.Except(listed).ToList();
        if (table.IfUnknown is not null && missing.Contains("unknown"))
            return RowErrors.ValueNamedUnknown(table.IfUnknown.Keyword, table.Category);
        return missing.Count == 0 || table.Else is not null ? null : BandErrors.ValuesWithoutRow(table.Category, missing);
    }

    /// <summary>In <c>A -> 5 PLN, B -> 0</c> the unit passes for the first value of the next row.</summary>
    private Diagnostic? CommaAfterAmount(Word value)
    {
        var comma = value.At with { Start = value.At.End, End = value.At.End + 1 };
        var followsResult = table.Rows.Skip(1).Any(row => row.Values[0] == value);
        return value.Text == "PLN" && followsResult && comma.Text == "," ? RowErrors.CommaAfterRow(comma) : null;
    }
}
