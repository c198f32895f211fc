using System.Text;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Explaining;

/// <summary>The row of a table that an answer led to, or the row for an unknown key.</summary>
/// <param name="Key">The table's key, as written.</param>
/// <param name="Answer">Null where the key is unknown.</param>
/// <param name="Row">What stands before the arrow.</param>
/// <param name="Result">What stands after it.</param>
internal sealed record TakenRow(string Key, LocalText? Answer, string Row, string Result);

/// <summary>Finds the rows that a figure's formula took in its tables. Where the figures do not tell, it names none.</summary>
internal sealed class TakenRows
{
    private readonly Figure _figure;
    private readonly Expression? _whole;
    private readonly List<TakenRow> _rows = [];

    /// <summary>The parts beside no operator, whose row needs no brackets.</summary>
    private readonly HashSet<Expression?> _standAlone = new(ReferenceEqualityComparer.Instance);

    public TakenRows(Figure figure, string formula)
    {
        (_figure, _whole) = (figure, FormulaText.WithTables(formula));
        _standAlone.Add(_whole);
        Formula = _whole is null ? formula : Narrow(_whole, isReached: true);
    }

    /// <summary>The formula with the row taken in place of each table over answers, and of each table of formulas.</summary>
    public string Formula { get; }

    /// <summary>The bands of tables over numbers are not among them: the step has those.</summary>
    public IReadOnlyList<TakenRow> Rows => _rows;

    private static bool IsBandOf(RangeSyntax range, Band band) =>
        band.Text == range.At.Text || band.Text.StartsWith(range.At.Text + ",", StringComparison.Ordinal);

    private string Narrow(Expression formula, bool isReached) => formula switch
    {
        AnswerTableSyntax table => InPlaceOf(table, RowOf(table, isReached), isReached: true),
        TableSyntax table => InPlaceOf(table, RowOf(table, isReached), isReached),
        CurveSyntax curve => InPlaceOf(curve, RowOf(curve, isReached), isReached),
        _ => NarrowParts(formula, isReached),
    };

    private string InPlaceOf(Expression table, Expression? result, bool isReached)
    {
        if (result is null)
            return table.At.Text;
        if (_standAlone.Contains(table))
            _standAlone.Add(result);
        var text = Narrow(result, isReached);
        return result is ChainSyntax && !_standAlone.Contains(table) ? $"({text})" : text;
    }

    private string NarrowParts(Expression formula, bool isReached)
    {
        var (source, text, done) = (formula.At.Source.Text, new StringBuilder(), formula.At.Start);
        foreach (var part in formula.Parts())
        {
            if (formula is not (ChainSyntax or UnarySyntax))
                _standAlone.Add(part);
            var isTaken = IsTaken(part, formula);
            text.Append(source, done, part.At.Start - done);
            text.Append(isTaken == false ? part.At.Text : Narrow(part, isReached && isTaken == true));
            done = part.At.End;
        }
        return text.Append(source, done, formula.At.End - done).ToString();
    }

    /// <summary>Whether a part counts wherever its formula does; null where that rests on a value that has no name.</summary>
    private bool? IsTaken(Expression part, Expression formula) => formula switch
    {
        IfSyntax choice when ReferenceEquals(part, choice.Then) => Holds(choice.Condition),
        IfSyntax choice when ReferenceEquals(part, choice.Else) => !Holds(choice.Condition),
        ChainSyntax { Links: [{ Operator: Operator.Otherwise or Operator.And or Operator.Or }, ..] } chain
            when !ReferenceEquals(part, chain.First) => null,
        _ => true,
    };

    private bool? Holds(Expression condition) => condition switch
    {
        NameSyntax name when _figure.Operand(name.Name.Text) is { Value: { } value } => value == 1,
        IsSyntax test when _figure.Operand(test.Category.Text)?.AnswerName() is { } answer =>
            test.Values.Any(value => value.Text == answer) != test.IsNegated,
        UnarySyntax { Operator: Operator.Not } negation => !Holds(negation.Operand),
        BracketSyntax bracket => Holds(bracket.Inner),
        _ => null,
    };

    private Expression? RowOf(AnswerTableSyntax table, bool isReached)
    {
        // A key that was used, and that nothing else names, shows that its table was reached.
        var key = table.Category.Text;
        if (_figure.Operand(key) is not { } step || !(isReached || _whole!.Names().Count(name => name.Text == key) == 1))
            return null;
        if (step.Value is null)
            return Take(key, null, table.IfUnknown);
        if (table.Rows.FirstOrDefault(row => row.Values.Any(value => value.Text == step.AnswerName())) is not { } listed)
            return Take(key, step.Answer, table.Else);
        _rows.Add(new(key, step.Answer, listed.Key.Text, listed.Result.At.Text));
        return listed.Result;
    }

    private Expression? RowOf(TableSyntax table, bool isReached)
    {
        var bands = _figure.Step.Bands.Select(match => match.Band).ToList();
        if (isReached && IsUnknown(table.Subject, isMatched: table.Bands.Rows.Any(row => bands.Exists(band => IsBandOf(row.Range, band)))))
            return Take(table.Subject.At.Text, null, table.IfUnknown);
        var rows = table.Bands.Rows.Where(row => bands.Exists(band => IsBandOf(row.Range, band) && band.Formula == row.Result.At.Text));
        return rows.ToList() is [var only] ? only.Result : null;
    }

    private Expression? RowOf(CurveSyntax curve, bool isReached) =>
        isReached && IsUnknown(curve.Subject, isMatched: _figure.Step.Segments.Count > 0)
            ? Take(curve.Subject.At.Text, null, curve.IfUnknown)
            : null;

    private bool IsUnknown(Expression subject, bool isMatched) =>
        subject is NameSyntax name ? _figure.Operand(name.Name.Text)?.Value is null : !isMatched;

    private Expression? Take(string key, LocalText? answer, Clause<Expression>? row)
    {
        if (row is not null)
            _rows.Add(new(key, answer, row.Keyword.Text, row.Value.At.Text));
        return row?.Value;
    }
}
