using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using Superpower.Model;

namespace FinDsl.Compiler.Parsing;

/// <summary>The parsers of single tokens and of the small phrases that expressions and declarations share.</summary>
internal sealed class Terminals
{
    private readonly Lookahead _ahead;

    public Terminals(Lookahead ahead, ICollection<Diagnostic> diagnostics)
    {
        _ahead = ahead;
        Name = WordWhere(index => ahead.Is(index, TokenKind.Name) && !ahead.EndsFormula(index), "a name");
        Names = Name.AtLeastOnceDelimitedBy(Symbol(TokenKind.Comma));
        String = Where(index => ahead.Is(index, TokenKind.String), "a text in quotes").Select(at => FinTokenizer.Unquote(at.Text));
        Text =
            from english in String
            from polish in Optional(KeywordBeforeString("pl").IgnoreThen(String))
            select LocalText.FromModel(english, polish);
        Aliases = KeywordBeforeString("alias").IgnoreThen(String.AtLeastOnceDelimitedBy(Symbol(TokenKind.Comma))).OptionalOrDefault([]);
        Number = Where(index => ahead.Is(index, TokenKind.Number), "a number").Select(at => NumberText.Read(at, diagnostics));
        Amount =
            from number in Number
            from unit in Optional(Keyword("PLN"))
            select unit is null ? number : number with { IsMoney = true, At = number.At.Through(unit.At) };
        Bound =
            (from minus in Symbol(TokenKind.Minus)
             from amount in Amount
             select amount with { Value = -amount.Value, At = minus.Through(amount.At) })
            .Or(Amount).Named("a number");
        Range = RangeParser();
    }

    public TokenListParser<TokenKind, Word> Name { get; }

    public TokenListParser<TokenKind, Word[]> Names { get; }

    public TokenListParser<TokenKind, string> String { get; }

    public TokenListParser<TokenKind, LocalText> Text { get; }

    public TokenListParser<TokenKind, string[]> Aliases { get; }

    public TokenListParser<TokenKind, Numeral> Number { get; }

    /// <summary>A number, and <c>PLN</c> if that follows.</summary>
    public TokenListParser<TokenKind, Numeral> Amount { get; }

    public TokenListParser<TokenKind, Numeral> Bound { get; }

    public TokenListParser<TokenKind, RangeSyntax> Range { get; }

    public static TokenListParser<TokenKind, T?> Optional<T>(TokenListParser<TokenKind, T> parser)
        where T : class => parser.Select(T? (value) => value).OptionalOrDefault();

    public TokenListParser<TokenKind, Location> Where(Func<int, bool> test, string expected)
    {
        string[] expectations = [expected];
        return input => test(input.Position)
            ? TokenListParserResult.Value(_ahead.At(input.Position), input, input.ConsumeToken().Remainder)
            : TokenListParserResult.Empty<TokenKind, Location>(input, expectations);
    }

    public TokenListParser<TokenKind, Word> WordWhere(Func<int, bool> test, string expected) =>
        Where(test, expected).Select(at => new Word(at.Text, at));

    public TokenListParser<TokenKind, Location> Symbol(TokenKind kind) =>
        Where(index => _ahead.Is(index, kind), $"'{FinTokenizer.Spell(kind)}'");

    public TokenListParser<TokenKind, Word> Keyword(params string[] words) =>
        WordWhere(
            index => Array.IndexOf(words, _ahead.WordAt(index)) >= 0, Diagnostics.Words.List(words.Select(word => $"'{word}'"), "or"));

    /// <summary>Runs a parser that needs to know how far it reached.</summary>
    public TokenListParser<TokenKind, T> Located<T>(TokenListParser<TokenKind, Func<Location, T>> parser) => input =>
    {
        var result = parser(input);
        return result.HasValue
            ? TokenListParserResult.Value(
                result.Value(_ahead.At(input.Position).Through(_ahead.At(result.Remainder.Position - 1))), input, result.Remainder)
            : TokenListParserResult.CastEmpty<TokenKind, Func<Location, T>, T>(result);
    };

    /// <summary>Items between braces, where a slip names the item as well as the closing brace.</summary>
    public TokenListParser<TokenKind, (Location Brace, T[] Items)> Braced<T>(TokenListParser<TokenKind, T> item, string expected) =>
        from brace in Symbol(TokenKind.OpenBrace)
        from items in item.Many()
        from _ in Symbol(TokenKind.CloseBrace).Named($"{expected} or '}}'")
        select (brace, items);

    public TokenListParser<TokenKind, BandsSyntax<T>> Bands<T>(TokenListParser<TokenKind, T> result) =>
        from step in Optional(Keyword("rounded").IgnoreThen(Keyword("to")).IgnoreThen(Number))
        from rows in Braced(
            from range in Range
            from _ in Symbol(TokenKind.Arrow)
            from value in result
            select (range, value),
            "a range (such as < 1, or 1 .. 2)")
        select new BandsSyntax<T>(step, rows.Items, rows.Brace);

    private TokenListParser<TokenKind, Word> KeywordBeforeString(string word) =>
        WordWhere(
            index => _ahead.WordAt(index) == word && (_ahead.Is(index + 1, TokenKind.String) || _ahead.Is(index + 1, TokenKind.Stray)),
            $"'{word}'");

    private TokenListParser<TokenKind, RangeSyntax> RangeParser()
    {
        TokenListParser<TokenKind, RangeSyntax> After(TokenKind symbol, Func<Numeral, Location, RangeSyntax> range) =>
            from start in Symbol(symbol) from bound in Bound select range(bound, start.Through(bound.At));

        TokenListParser<TokenKind, RangeSyntax> UpTo(RangeSyntax open) =>
            from _ in Symbol(TokenKind.DotDot)
            from excluded in Symbol(TokenKind.Less).Optional()
            from high in Bound
            select open with { High = high, IncludesHigh = excluded is null, At = open.At.Through(high.At) };

        return After(TokenKind.Less, (high, at) => new(null, false, high, false, at))
            .Or(After(TokenKind.LessOrEqual, (high, at) => new(null, false, high, true, at)))
            .Or(After(TokenKind.GreaterOrEqual, (low, at) => new(low, true, null, false, at)))
            .Or(After(TokenKind.Equal, (only, at) => new(only, true, only, true, at)))
            .Or(After(TokenKind.Greater, (low, at) => new(low, false, null, false, at)).Then(open => UpTo(open).OptionalOrDefault(open)))
            .Or(Bound.Then(low => UpTo(new(low, true, null, false, low.At))))
            .Named("a range (such as < 1, or 1 .. 2)");
    }
}
