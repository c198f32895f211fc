using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using Superpower.Model;

namespace FinDsl.Compiler.Parsing;

/// <summary>The parsers of single tokens and of the small phrases that expressions and declarations share.</summary>
internal sealed class Terminals
{
    private readonly Lookahead _ahead;
    private readonly ICollection<Diagnostic> _diagnostics;

    // A declaration's parser asks for these again at each use.
    private readonly Dictionary<TokenKind, TokenListParser<TokenKind, Location>> _symbols = [];
    private readonly Dictionary<string, TokenListParser<TokenKind, Word>> _keywords = [];

    public Terminals(Lookahead ahead, ICollection<Diagnostic> diagnostics)
    {
        _ahead = ahead;
        _diagnostics = diagnostics;
        Reference = WordWhere(IsName, Expected.Name);
        Name = WordWhere(index => IsName(index) && ahead.IsPlainName(index), Expected.Name);
        Names = Name.AtLeastOnceDelimitedBy(Symbol(TokenKind.Comma));
        Answer = WithSigns(Name);
        String = Where(index => ahead.Is(index, TokenKind.String), Expected.Text)
            .Select(at => new StringSyntax(FinTokenizer.Unquote(at.Text), at));
        Wording =
            from english in String
            from polish in Optional(Clause(KeywordBeforeString("pl"), String))
            let at = english.At.Through((polish?.Value ?? english).At)
            select new WordingSyntax(LocalText.FromModel(english.Text, polish?.Value.Text), at, polish?.Keyword);
        Aliases = Optional(Clause(KeywordBeforeString("alias"), String.AtLeastOnceDelimitedBy(Symbol(TokenKind.Comma))));
        Number = Where(index => ahead.Is(index, TokenKind.Number), Expected.Number).Select(at => NumeralReader.Read(at, diagnostics));
        Amount =
            from number in Number
            from unit in Optional(Keyword("PLN"))
            select unit is null ? number : number with { IsMoney = true, At = number.At.Through(unit.At) };
        Bound =
            (from minus in Symbol(TokenKind.Minus)
             from amount in Amount
             select amount with { Value = -amount.Value, At = minus.Through(amount.At) })
            .Or(Amount).Expecting(Expected.Number);
        Range = RangeParser();
    }

    public TokenListParser<TokenKind, Word> Name { get; }

    /// <summary>A name that is read, and so may be another model's.</summary>
    public TokenListParser<TokenKind, Word> Reference { get; }

    public TokenListParser<TokenKind, Word[]> Names { get; }

    /// <summary>A category's value or a zone, where it is read. The binder reports a grade such as <c>BB-</c>.</summary>
    public TokenListParser<TokenKind, Word> Answer { get; }

    public TokenListParser<TokenKind, StringSyntax> String { get; }

    public TokenListParser<TokenKind, WordingSyntax> Wording { get; }

    public TokenListParser<TokenKind, Clause<StringSyntax[]>?> Aliases { get; }

    public TokenListParser<TokenKind, Numeral> Number { get; }

    /// <summary>A number, and <c>PLN</c> if that follows.</summary>
    public TokenListParser<TokenKind, Numeral> Amount { get; }

    public TokenListParser<TokenKind, Numeral> Bound { get; }

    public TokenListParser<TokenKind, RangeSyntax> Range { get; }

    public static TokenListParser<TokenKind, T?> Optional<T>(TokenListParser<TokenKind, T> parser)
        where T : class => parser.Select(T? (value) => value).OptionalOrDefault();

    public void Report(Diagnostic slip) => _diagnostics.Add(slip);

    public TokenListParser<TokenKind, Word> WithSigns(TokenListParser<TokenKind, Word> name) => input =>
    {
        var result = name(input);
        if (!result.HasValue)
            return result;
        var (rest, end) = (result.Remainder, _ahead.AfterGrade(input.Position));
        while (rest.Position < end)
            rest = rest.ConsumeToken().Remainder;
        var at = result.Value.At.Through(_ahead.At(end - 1));
        return TokenListParserResult.Value(new Word(at.Text, at), input, rest);
    };

    public TokenListParser<TokenKind, Location> Where(Func<int, bool> test, LocalText expected)
    {
        string[] expectations = [Expected.Pack(expected)];
        return input => test(input.Position)
            ? TokenListParserResult.Value(_ahead.At(input.Position), input, input.ConsumeToken().Remainder)
            : TokenListParserResult.Empty<TokenKind, Location>(input, expectations);
    }

    public TokenListParser<TokenKind, Word> WordWhere(Func<int, bool> test, LocalText expected) =>
        Where(test, expected).Select(at => new Word(at.Text, at));

    public TokenListParser<TokenKind, Location> Symbol(TokenKind kind)
    {
        if (!_symbols.TryGetValue(kind, out var parser))
            _symbols[kind] = parser = Where(index => _ahead.Is(index, kind), Expected.Token(FinTokenizer.Spell(kind)));
        return parser;
    }

    public TokenListParser<TokenKind, Word> Keyword(params string[] words)
    {
        var key = string.Join(" ", words);
        if (!_keywords.TryGetValue(key, out var parser))
            _keywords[key] = parser = WordWhere(index => Array.IndexOf(words, _ahead.WordAt(index)) >= 0, Lexicon.Expectation(words));
        return parser;
    }

    public TokenListParser<TokenKind, Clause<T>> Clause<T>(string keyword, TokenListParser<TokenKind, T> value) =>
        Clause(Keyword(keyword), value);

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
    public TokenListParser<TokenKind, (Location Brace, T[] Items)> Braced<T>(TokenListParser<TokenKind, T> item, LocalText expected) =>
        from brace in Symbol(TokenKind.OpenBrace)
        from items in item.Many()
        from _ in CloseBraceOr(expected)
        select (brace, items);

    public TokenListParser<TokenKind, Location> CloseBraceOr(LocalText expected) =>
        Symbol(TokenKind.CloseBrace).Expecting(new($"{expected} or '}}'", $"{expected} lub '}}'"));

    /// <summary>Rows that start with ranges, up to the closing brace or to a last row of another kind.</summary>
    public TokenListParser<TokenKind, BandsSyntax<T>> Bands<T>(TokenListParser<TokenKind, T> result)
    {
        var row = from range in Range from value in Symbol(TokenKind.Arrow).IgnoreThen(result) select (range, value);
        return
            from step in Optional(Keyword("rounded").IgnoreThen(Keyword("to")).IgnoreThen(Number))
            from brace in Symbol(TokenKind.OpenBrace)
            from rows in row.Many()
            select new BandsSyntax<T>(step, rows, brace);
    }

    private static TokenListParser<TokenKind, Clause<T>> Clause<T>(
        TokenListParser<TokenKind, Word> keyword, TokenListParser<TokenKind, T> value) =>
        from word in keyword from content in value select new Clause<T>(word.At, content);

    private bool IsName(int index) => _ahead.Is(index, TokenKind.Name) && !_ahead.EndsFormula(index);

    private TokenListParser<TokenKind, Word> KeywordBeforeString(string word) =>
        WordWhere(
            index => _ahead.WordAt(index) == word && (_ahead.Is(index + 1, TokenKind.String) || _ahead.Is(index + 1, TokenKind.Stray)),
            Lexicon.Expectation(word));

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
            .Expecting(Expected.Range);
    }
}
