using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using Superpower.Model;
using ExpressionParser = Superpower.TokenListParser<FinDsl.Compiler.Syntax.TokenKind, FinDsl.Compiler.Syntax.Expression>;

namespace FinDsl.Compiler.Parsing;

/// <summary>One parser for each level of precedence.</summary>
internal sealed class ExpressionParsers
{
    /// <summary>Failures that have a diagnostic of their own.</summary>
    public const string TooDeep = "too deep", NoOperator = "no operator";

    private static readonly LocalText CommaOrBracket = Expected.Token(",", ")");
    private static readonly LocalText RowOrBrace = new("a row (such as trade -> 1) or '}'", "wiersza (np. trade -> 1) lub '}'");
    private static readonly LocalText PointOrBrace = new("a point (such as 10% -> 50) or '}'", "punktu (np. 10% -> 50) lub '}'");
    private static readonly LocalText BracketedSum = new("brackets around a sum in a curve", "nawiasów wokół sumy w krzywej");
    private static readonly LocalText BracketedIf =
        new("brackets around this 'if … then … else …'", "nawiasów wokół tego 'if … then … else …'");

    private readonly StackGuard _nesting = new(safeDepth: 8);
    private readonly Lookahead _ahead;
    private readonly Terminals _the;

    public ExpressionParsers(Lookahead ahead, Terminals the)
    {
        _ahead = ahead;
        _the = the;
        Expression = Nested(() => Loosest!);

        var negation = Prefixed(the.Symbol(TokenKind.Minus), Operator.Minus, Primary());
        var product = Product(negation);
        var minus = the.Where(index => ahead.Is(index, TokenKind.Minus) && !ahead.StartsRange(index), Expected.Token("-"));
        Sum = Chain(product, Symbols((TokenKind.Plus, Operator.Plus)).Or(minus.Select(at => (Operator.Minus, at))));
        var comparison = Is().Or(In()).Or(Chain(Sum, Symbols(
            (TokenKind.Less, Operator.Less), (TokenKind.LessOrEqual, Operator.LessOrEqual), (TokenKind.Greater, Operator.Greater),
            (TokenKind.GreaterOrEqual, Operator.GreaterOrEqual),
            (TokenKind.Equal, Operator.Equal),
            (TokenKind.NotEqual, Operator.NotEqual))));
        var not = Prefixed(Prefix("not"), Operator.Not, comparison);
        var and = Chain(not, Infix("and", Operator.And));
        var or = Chain(and, Infix("or", Operator.Or));
        var otherwise = Chain(or, Infix("otherwise", Operator.Otherwise));
        Loosest = If().Or(otherwise).Expecting(Expected.Operand);
    }

    public ExpressionParser Expression { get; }

    private ExpressionParser Loosest { get; }

    private ExpressionParser Sum { get; }

    private static ExpressionParser Chain(ExpressionParser operand, TokenListParser<TokenKind, (Operator Kind, Location At)> joiner)
    {
        var named = operand.Expecting(Expected.Operand);
        var links = joiner.Then(join => named.Select(next => new Link(join.Kind, join.At, next))).Many();
        return named.Then(first => links.Select(rest => rest.Length == 0 ? first : new ChainSyntax(first, rest)));
    }

    private ExpressionParser Product(ExpressionParser factor) =>
        Chain(factor, Symbols((TokenKind.Star, Operator.Times), (TokenKind.Slash, Operator.Over)));

    private ExpressionParser Number() => _the.Amount.Select(Expression (number) => new NumberSyntax(number));

    private ExpressionParser Bracket() =>
        from start in _the.Symbol(TokenKind.OpenBracket)
        from inner in Expression
        from end in _the.Symbol(TokenKind.CloseBracket)
        select (Expression)new BracketSyntax(inner, start.Through(end));

    private ExpressionParser If() =>
        from start in Prefix("if")
        from condition in Expression
        from then in _the.Clause("then", Expression)
        from otherwise in _the.Clause("else", Expression)
        select (Expression)new IfSyntax(condition, then, otherwise, start.Through(otherwise.Value.At));

    private ExpressionParser Is()
    {
        var not = _the.Where(index => _ahead.WordAt(index) == "not" && _ahead.Is(index + 1, TokenKind.Name), Expected.Token("not"))
            .Optional();
        var rest = _the.Keyword("is").IgnoreThen(not).Then(negated => _the.Answer.Select(value => (negated, value)));
        return
            from category in _the.WordWhere(
                index => _ahead.Is(index, TokenKind.Name) && _ahead.WordAt(index + 1) == "is" && !_ahead.EndsFormula(index),
                Expected.Name)
            from test in rest
            select (Expression)new IsSyntax(category, test.negated is not null, [test.value], category.At.Through(test.value.At));
    }

    private ExpressionParser In() =>
        from category in _the.WordWhere(_ahead.StartsListTest, Expected.Name)
        from negated in Terminals.Optional(_the.Keyword("not"))
        from _ in _the.Keyword("in").IgnoreThen(_the.Symbol(TokenKind.OpenBracket))
        from values in _the.Answer.AtLeastOnceDelimitedBy(_the.Symbol(TokenKind.Comma))
        from end in _the.Symbol(TokenKind.CloseBracket).Expecting(CommaOrBracket)
        select (Expression)new IsSyntax(category, negated is not null, values, category.At.Through(end));

    private ExpressionParser Table()
    {
        var result = Nested(() => Sum);
        var bands = _the.Bands(result);
        return
            from keyword in Prefix("table")
            from subject in Expression
            from rows in bands
            from ifUnknown in Terminals.Optional(_the.Clause("unknown", _the.Symbol(TokenKind.Arrow).IgnoreThen(result)))
            from end in ifUnknown is null ? _the.CloseBraceOr(Expected.Range) : _the.Symbol(TokenKind.CloseBrace)
            select (Expression)new TableSyntax(subject, rows, ifUnknown, keyword.Through(end));
    }

    private ExpressionParser AnswerTable()
    {
        var result = _the.Symbol(TokenKind.Arrow).IgnoreThen(Nested(() => Sum));
        var row =
            from first in _the.WithSigns(_the.WordWhere(_ahead.StartsAnswerRow, Expected.Name))
            from others in _the.Symbol(TokenKind.Comma).IgnoreThen(_the.Answer).Many()
            from value in result
            select new AnswerRow([first, .. others], value);
        return
            from keyword in _the.Where(_ahead.StartsAnswerTable, Lexicon.Expectation("table"))
            from category in _the.Reference
            from brace in _the.Symbol(TokenKind.OpenBrace)
            from rows in row.AtLeastOnce()
            from ifElse in Terminals.Optional(_the.Clause("else", result))
            from ifUnknown in Terminals.Optional(_the.Clause("unknown", result))
            from end in _the.Symbol(TokenKind.CloseBrace).Expecting(ifElse is null && ifUnknown is null ? RowOrBrace : Expected.Token("}"))
            select (Expression)new AnswerTableSyntax(category, brace, rows, ifElse, ifUnknown, keyword.Through(end));
    }

    private ExpressionParser Curve()
    {
        var arrow = _the.Symbol(TokenKind.Arrow);

        // No sums, or the minus of the next point would go on with the value before it.
        var name = _the.WordWhere(_ahead.NamesConstant, Expected.Name).Select(Expression (word) => new NameSyntax(word));
        var factor = Prefixed(_the.Symbol(TokenKind.Minus), Operator.Minus, Number().Or(Bracket()).Or(name));
        var constant = Product(factor).Then(NoPlusAfter);
        var point = from x in constant from y in arrow.IgnoreThen(constant) select new CurvePoint(x, y);
        return
            from keyword in _the.Where(_ahead.StartsCurve, Lexicon.Expectation("curve"))
            from subject in Expression
            from brace in _the.Symbol(TokenKind.OpenBrace)
            from points in point.Many()
            from ifUnknown in Terminals.Optional(_the.Clause("unknown", arrow.IgnoreThen(Expression)))
            from end in _the.Symbol(TokenKind.CloseBrace).Expecting(PointOrBrace)
            select (Expression)new CurveSyntax(keyword, subject, brace, points, ifUnknown, keyword.Through(end));
    }

    private ExpressionParser NoPlusAfter(Expression constant) => input => _ahead.Is(input.Position, TokenKind.Plus)
        ? TokenListParserResult.Empty<TokenKind, Expression>(input, [Expected.Pack(BracketedSum)])
        : TokenListParserResult.Value(constant, input, input);

    private ExpressionParser Primary()
    {
        var (open, close) = (_the.Symbol(TokenKind.OpenBracket), _the.Symbol(TokenKind.CloseBracket));
        var undefined = _the.Located(
            from _ in _the.Where(
                index => _ahead.WordAt(index) == "undefined" && _ahead.Is(index + 1, TokenKind.String), Lexicon.Expectation("undefined"))
            from why in _the.Wording
            select (Func<Location, Expression>)(at => new UndefinedSyntax(why.Text, at)));

        var weighed = Terminals.Optional(_the.Symbol(TokenKind.Colon).IgnoreThen(Expression));
        var argument = Expression.Then(first =>
            weighed.Select(value => value is null ? new Argument(null, first) : new Argument(first, value)));
        var call =
            (from start in open
             from arguments in argument.ManyDelimitedBy(_the.Symbol(TokenKind.Comma))
             from end in close.Expecting(CommaOrBracket)
             select (Arguments: arguments, Brackets: start.Through(end))).Optional();
        var nameOrCall =
            from name in _the.Reference
            from rest in call
            select rest is { } called ? new CallSyntax(name, called.Arguments, called.Brackets) : (Expression)new NameSyntax(name);

        // A row of a table over currencies may start with PLN, which is then not the unit of the result before it.
        var bare = _the.Number.Select(Expression (number) => new NumberSyntax(number));
        var amount = Number();
        ExpressionParser number = input => _ahead.ListsValues(input.Position + 1) ? bare(input) : amount(input);
        var primary = number.Or(Bracket()).Or(AnswerTable()).Or(Table()).Or(Curve()).Or(undefined).Or(nameOrCall);
        return input =>
        {
            if (_ahead.IsPrefixKeyword(input.Position, "if") && !_ahead.Is(input.Position + 1, TokenKind.OpenBracket))
                return TokenListParserResult.Empty<TokenKind, Expression>(input.ConsumeToken().Remainder, [Expected.Pack(BracketedIf)]);
            var result = primary(input);
            return result.HasValue && _ahead.LacksOperator(result.Remainder.Position)
                ? TokenListParserResult.Empty<TokenKind, Expression>(result.Remainder, NoOperator)
                : result;
        };
    }

    private ExpressionParser Prefixed(TokenListParser<TokenKind, Location> prefix, Operator kind, ExpressionParser tighter)
    {
        ExpressionParser? level = null;
        var operand = Nested(() => level!);
        return level = prefix.Then(start => operand.Select(Expression (inner) => new UnarySyntax(kind, inner, start.Through(inner.At))))
            .Or(tighter).Expecting(Expected.Operand);
    }

    private ExpressionParser Nested(Func<ExpressionParser> parser)
    {
        Func<TokenList<TokenKind>, TokenListParserResult<TokenKind, Expression>> parse = input => parser()(input);

        // The failure consumes a token, or a caller would try its other choices and report those.
        return input => _nesting.Depth > Limits.Nesting
            ? TokenListParserResult.Empty<TokenKind, Expression>(input.ConsumeToken().Remainder, TooDeep)
            : _nesting.Run(input, parse);
    }

    private TokenListParser<TokenKind, Location> Prefix(string keyword) =>
        _the.Where(index => _ahead.IsPrefixKeyword(index, keyword), Lexicon.Expectation(keyword));

    private TokenListParser<TokenKind, (Operator, Location)> Infix(string keyword, Operator kind) =>
        _the.Keyword(keyword).Select(word => (kind, word.At));

    private TokenListParser<TokenKind, (Operator, Location)> Symbols(params (TokenKind Token, Operator Kind)[] operators) =>
        operators.Select(entry => _the.Symbol(entry.Token).Select(at => (entry.Kind, at))).Aggregate((first, second) => first.Or(second));
}
