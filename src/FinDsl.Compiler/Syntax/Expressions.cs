using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Syntax;

internal abstract record Expression(Location At) : SyntaxNode(At);

internal sealed record NumberSyntax(Numeral Number) : Expression(Number.At);

internal sealed record NameSyntax(Word Name) : Expression(Name.At);

internal sealed record BracketSyntax(Expression Inner, Location At) : Expression(At);

internal sealed record CallSyntax(Word Function, IReadOnlyList<Argument> Arguments, Location Brackets)
    : Expression(Function.At.Through(Brackets));

/// <summary>An argument; in <c>weighted</c> it has a weight.</summary>
internal sealed record Argument(Expression? Weight, Expression Value);

internal sealed record UnarySyntax(Operator Operator, Expression Operand, Location At) : Expression(At);

/// <summary>Operands joined, left to right, by operators of one precedence. It is flat, so a long sum is not a deep tree.</summary>
internal sealed record ChainSyntax(Expression First, IReadOnlyList<Link> Links)
    : Expression(First.At.Through(Links[Links.Count - 1].Operand.At))
{
    public bool IsComparison => Links[0].Operator
        is Operator.Less or Operator.LessOrEqual or Operator.Greater or Operator.GreaterOrEqual or Operator.Equal or Operator.NotEqual;
}

/// <summary>An operator of a chain, where it stands, and the operand after it.</summary>
internal sealed record Link(Operator Operator, Location At, Expression Operand);

/// <summary><c>sector is trade</c>, or <c>sector in (trade, services)</c>.</summary>
internal sealed record IsSyntax(Word Category, bool IsNegated, IReadOnlyList<Word> Values, Location At) : Expression(At);

internal sealed record IfSyntax(Expression Condition, Clause<Expression> ThenClause, Clause<Expression> ElseClause, Location At)
    : Expression(At)
{
    public Expression Then => ThenClause.Value;

    public Expression Else => ElseClause.Value;
}

/// <summary>A table whose key is a number.</summary>
internal sealed record TableSyntax(Expression Subject, BandsSyntax<Expression> Bands, Clause<Expression>? IfUnknown, Location At)
    : Expression(At)
{
    /// <summary>What stands before and after the arrow of each row, that for an unknown key included.</summary>
    public IEnumerable<(Location Key, Expression Result)> Lines => Bands.Rows.Select(row => (row.Range.At, row.Result))
        .Concat(IfUnknown is null ? [] : [(IfUnknown.Keyword, IfUnknown.Value)]);
}

/// <summary>A table whose key is a category, a zone or a signal. It has one row of values or more.</summary>
internal sealed record AnswerTableSyntax(
    Word Category, Location Brace, IReadOnlyList<AnswerRow> Rows, Clause<Expression>? Else, Clause<Expression>? IfUnknown, Location At)
    : Expression(At)
{
    /// <summary>What stands before and after the arrow of each row, the last two included.</summary>
    public IEnumerable<(Location Key, Expression Result)> Lines => Rows.Select(row => (row.Key, row.Result))
        .Concat(new[] { Else, IfUnknown }.OfType<Clause<Expression>>().Select(row => (row.Keyword, row.Value)));
}

internal sealed record AnswerRow(IReadOnlyList<Word> Values, Expression Result)
{
    public Location Key => Values[0].At.Through(Values[Values.Count - 1].At);
}

internal sealed record CurveSyntax(
    Location Keyword, Expression Subject, Location Brace, IReadOnlyList<CurvePoint> Points, Clause<Expression>? IfUnknown, Location At)
    : Expression(At)
{
    /// <summary>What stands before and after the arrow of each row.</summary>
    public IEnumerable<(Location Key, Location Result)> Rows => Points.Select(point => (point.X.At, point.Y.At))
        .Concat(IfUnknown is null ? [] : [(IfUnknown.Keyword, IfUnknown.Value.At)]);
}

/// <summary>A point and its value. The binder checks that both are constants.</summary>
internal sealed record CurvePoint(Expression X, Expression Y);

internal sealed record UndefinedSyntax(LocalText Why, Location At) : Expression(At);

internal enum Operator
{
    Otherwise,
    Or,
    And,
    Not,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    Plus,
    Minus,
    Times,
    Over,
}
