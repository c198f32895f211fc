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

internal sealed record TableSyntax(Expression Subject, BandsSyntax<Numeral> Bands, Location At) : Expression(At);

internal sealed record CurveSyntax(
    Location Keyword, Expression Subject, Location Brace, IReadOnlyList<CurvePoint> Points, Clause<Expression>? IfUnknown, Location At)
    : Expression(At)
{
    /// <summary>What stands before and after the arrow of each row.</summary>
    public IEnumerable<(Location Key, Location Result)> Rows => Points.Select(point => (point.X.At, point.Y.At))
        .Concat(IfUnknown is null ? [] : [(IfUnknown.Keyword, IfUnknown.Value.At)]);
}

internal sealed record CurvePoint(Numeral X, Numeral Y);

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
