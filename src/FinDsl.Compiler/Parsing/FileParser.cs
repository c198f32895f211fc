using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using Superpower.Model;

namespace FinDsl.Compiler.Parsing;

/// <summary>
/// Adds the recovery that Superpower lacks. Each declaration is parsed on its own; after a slip, the text up to the next one
/// is skipped.
/// </summary>
internal sealed class FileParser
{
    private const int WordsBeforeCapCondition = 4;

    private readonly List<Diagnostic> _diagnostics;
    private readonly HashSet<int> _reported;
    private readonly Lookahead _ahead;
    private readonly DeclarationParsers _parsers;
    private readonly NearMisses _nearMisses;
    private TokenList<TokenKind> _rest;

    /// <summary>Closing braces less opening ones in the file. It tells a brace that was left out from one that ends a block.</summary>
    private int _spareClosers;
    private bool _ranOffTheEnd;

    private FileParser(FinSource source, Token<TokenKind>[] tokens, List<Diagnostic> diagnostics, bool trustsLayout)
    {
        _diagnostics = diagnostics;
        _reported = [.. diagnostics.Select(diagnostic => diagnostic.At.Start)];
        _ahead = new(source, [.. tokens.Select(token => ToSyntax(source, token))]) { TrustsLayout = trustsLayout };
        _parsers = new(_ahead, new(_ahead, diagnostics));
        _nearMisses = new(_ahead);
        _rest = new(tokens);
        _spareClosers = tokens.Count(token => token.Kind == TokenKind.CloseBrace)
            - tokens.Count(token => token.Kind == TokenKind.OpenBrace);
    }

    private int Position => _rest.Position;

    public static SyntaxTree Parse(FinSource source)
    {
        if (source.IsTooLarge)
            return new(source, [], [], [SyntaxErrors.FileTooLarge(new(source, 0, 0))]);

        var diagnostics = new List<Diagnostic>();
        var tokens = new FinTokenizer(source, diagnostics).Tokenize(source.Text).ToList();
        Token<TokenKind>[] code = [.. tokens.Where(token => token.Kind != TokenKind.Comment)];
        var hasSoundTokens = diagnostics.Count == 0;
        var declarations = new FileParser(source, code, diagnostics, trustsLayout: true).ParseFile();

        // Layout only helps to place slips: text that fits the grammar is right wherever its lines break.
        if (hasSoundTokens && diagnostics.Count > 0)
        {
            var slips = new List<Diagnostic>();
            var byGrammar = new FileParser(source, code, slips, trustsLayout: false).ParseFile();
            if (slips.Count == 0)
                (declarations, diagnostics) = (byGrammar, slips);
        }
        return new(source, [.. tokens.Select(token => ToSyntax(source, token))], declarations, diagnostics);
    }

    private static SyntaxToken ToSyntax(FinSource source, Token<TokenKind> token) =>
        new(token.Kind, new(source, token.Position.Absolute, token.Position.Absolute + token.Span.Length));

    private List<Declaration> ParseFile()
    {
        var declarations = new List<Declaration>();
        while (!_rest.IsAtEnd)
            declarations.AddRange(ParseDeclaration(Levels.File));
        return declarations;
    }

    private List<Declaration> ParseDeclaration(Levels level)
    {
        var start = Position;
        var keyword = _ahead.WordAt(start);
        if (keyword is null || !MayStand(start, level))
            return [ParseMisplaced(level)];
        if (keyword == "model")
            return [ParseModel()];
        if (keyword == "variant")
            return ParseVariant();
        if (!TryParse(_parsers.For(keyword), out var declaration, out var failure))
            return [Recover(start, failure, level)];
        if (_nearMisses.After(Position) is not { } slip)
            return [declaration];
        Report(Position, slip);
        return [Recover(start, Position, level)];
    }

    private Declaration ParseMisplaced(Levels level)
    {
        var (start, at) = (Position, _ahead.At(Position));
        if (!_ahead.StartsDeclaration(start))
        {
            Report(start, _ahead.Is(start, TokenKind.CloseBracket) || _ahead.Is(start, TokenKind.CloseBrace)
                ? SyntaxErrors.UnopenedBracket(at)
                : SyntaxErrors.NotADeclaration(at, DeclarationKeyword.WordsAt(level)));
            return Recover(start, start + 1, level);
        }

        // After a brace too many, all the rest of a model is out of place: that is one slip.
        Report(start, IsTopLevelOnly(start) ? SyntaxErrors.BelongsAtTopLevel(at)
            : level == Levels.File ? SyntaxErrors.BelongsInModel(at)
            : SyntaxErrors.BelongsOutsideVariants(at));
        var skipped = Recover(start, start + 1, level, skipsBlocks: true);
        while (level == Levels.File && _spareClosers > 0 && !_rest.IsAtEnd && !IsTopLevelOnly(Position))
            Advance();
        return level == Levels.File && skipped is BrokenMember ? new SkippedText(Since(start)) : skipped;
    }

    private Declaration ParseModel()
    {
        var start = Position;
        var isWhole = TryParse(_parsers.ModelHeader, out var header, out var failure);
        var body = ParseBody(isWhole ? Position : failure, isWhole, Levels.Model);
        var name = isWhole ? header.Name : _ahead.WordAt(start + 1) is { } word ? new Word(word, _ahead.At(start + 1)) : null;
        return name is null ? new SkippedText(Since(start)) : new ModelSyntax(name, header.Parent, body, !isWhole, Since(start));
    }

    private List<Declaration> ParseVariant()
    {
        var start = Position;
        var isWhole = TryParse(_parsers.VariantHeader, out var header, out var failure);
        var body = ParseBody(isWhole ? Position : failure, isWhole, Levels.Variant);
        return isWhole
            ? [new VariantSyntax(header.Category, header.Values, body, Since(start))]
            : [new SkippedText(Since(start)), .. body.OfType<Member>().Select(Unusable)];
    }

    private static Declaration Unusable(Member member) => new BrokenMember(member.Name, member.Group, member.At.AtStart);

    private List<Declaration> ParseBody(int from, bool isOpened, Levels level)
    {
        // A damaged first line ends at its brace, or else at the first member.
        var start = Position;
        while (!isOpened && !_rest.IsAtEnd && (Position == start || Position < from || !_ahead.StartsDeclaration(Position)))
            isOpened = _ahead.Is(Advance(), TokenKind.OpenBrace);
        _spareClosers -= isOpened ? 0 : 1;

        var brace = Position - 1;
        var body = new List<Declaration>();
        while (!_ahead.Is(Position, TokenKind.CloseBrace))
        {
            var belongsOutside = _ahead.StartsDeclaration(Position) && !MayStand(Position, level);
            if (_rest.IsAtEnd || (belongsOutside && _spareClosers < 0))
            {
                if (isOpened && body.LastOrDefault() is not (SkippedText or BrokenMember) && !_ranOffTheEnd)
                    Report(brace, SyntaxErrors.Unclosed(_ahead.At(brace)));
                _ranOffTheEnd = _rest.IsAtEnd;
                _spareClosers++;
                return body;
            }
            body.AddRange(ParseDeclaration(level));
        }
        Advance();
        return body;
    }

    private bool TryParse<T>(TokenListParser<TokenKind, T> parser, out T value, out int failure)
    {
        var result = parser(_rest);
        failure = result.Remainder.Position;
        value = result.HasValue ? result.Value : default!;
        if (result.HasValue)
            _rest = result.Remainder;
        else
            Report(failure, Explain(failure, result.ErrorMessage, (result.Expectations ?? []).Select(Expected.Unpack)));
        return result.HasValue;
    }

    private Diagnostic Explain(int failure, string? message, IEnumerable<LocalText> expected)
    {
        var at = _ahead.At(failure);
        if (message == ExpressionParsers.TooDeep)
            return SyntaxErrors.TooDeep(_ahead.At(failure - 1));
        if (message == ExpressionParsers.NoOperator)
            return _nearMisses.WithoutOperator(failure) ?? SyntaxErrors.NoOperator(_ahead.At(failure - 1), at);
        if (failure == _ahead.Count)
            return SyntaxErrors.UnexpectedEnd(at, expected);
        if (_nearMisses.At(Position, failure) is { } known)
            return known;

        // What is missing belongs at the end of its own line, not at the declaration that follows.
        var slip = _ahead.EndsFormula(failure)
            ? SyntaxErrors.Unfinished(_ahead.At(failure - 1), expected)
            : SyntaxErrors.Unexpected(at, expected);
        return _ahead.WordAt(Position) == "cap" && failure - Position <= WordsBeforeCapCondition ? SyntaxErrors.InCap(slip) : slip;
    }

    private void Report(int token, Diagnostic diagnostic)
    {
        if (!_reported.Add(_ahead.At(token).Start))
            return;
        var slip = _ahead.Is(token, TokenKind.Stray) ? SyntaxErrors.StrayText(_ahead.At(token)) : diagnostic;

        // The cure for 2,5 mln mends its comma too, and two fixes of one place would clash.
        if (slip.Fix is { } fix && _diagnostics is [.., var last] && last.Kind == DiagnosticKind.DecimalComma
            && last.At.Start == fix.At.Start)
        {
            _diagnostics.RemoveAt(_diagnostics.Count - 1);
        }
        _diagnostics.Add(slip);
    }

    /// <summary>Skips a damaged declaration, up to the next one or to the brace that ends the block.</summary>
    private Declaration Recover(int start, int failure, Levels level, bool skipsBlocks = false)
    {
        var depth = 0;
        do
        {
            var token = Advance();
            if (_ahead.Is(token, TokenKind.OpenBrace))
                depth++;
            else if (_ahead.Is(token, TokenKind.CloseBrace) && depth > 0)
                depth--;
            else if (_ahead.Is(token, TokenKind.CloseBrace))
                _spareClosers--;
        }
        while (!_rest.IsAtEnd && (Position < failure || !Ends()));
        _spareClosers += depth;
        return Remains(start);

        bool Ends() => _ahead.Is(Position, TokenKind.CloseBrace)
            ? depth == 0 && level != Levels.File && _spareClosers <= 0
            : _ahead.StartsDeclaration(Position) && (depth == 0 || (!skipsBlocks && _spareClosers < 0 && _ahead.StartsLine(Position)));
    }

    /// <summary>What was skipped, with the name that it seems to declare.</summary>
    private Declaration Remains(int start)
    {
        var keyword = _ahead.KeywordAt(start);
        if (_ahead.WordAt(start) is not { } first || keyword is { Group: null })
            return new SkippedText(Since(start));
        if (keyword?.Group == NameGroup.Outcome)
            return new BrokenMember(new(first, _ahead.At(start)), NameGroup.Outcome, Since(start));
        if (_ahead.Is(start + 1, TokenKind.Equal))
            return new BrokenMember(new(first, _ahead.At(start)), NameGroup.Value, Since(start));
        return _ahead.WordAt(start + 1) is { } name && Position > start + 1
            ? new BrokenMember(new(name, _ahead.At(start + 1)), GroupOf(keyword, start), Since(start))
            : new SkippedText(Since(start));
    }

    /// <summary>The keyword may be the slip, so what follows the name also counts.</summary>
    private NameGroup GroupOf(DeclarationKeyword? keyword, int start)
    {
        if (keyword is { Group: { } group and not (NameGroup.Value or NameGroup.Model) })
            return group;
        if (keyword is null or { Levels: Levels.File } && _ahead.Is(start + 2, TokenKind.OpenBracket))
            return NameGroup.Function;
        var opensModel = _ahead.Is(start + 2, TokenKind.OpenBrace) || _ahead.WordAt(start + 2) == "extends";
        return opensModel && keyword?.Word != "category" ? NameGroup.Model : NameGroup.Value;
    }

    private bool MayStand(int token, Levels level) => _ahead.KeywordAt(token) is { } keyword && keyword.StandsAt(level);

    private bool IsTopLevelOnly(int token) => _ahead.KeywordAt(token) is { Levels: Levels.File };

    private int Advance()
    {
        _rest = _rest.ConsumeToken().Remainder;
        return Position - 1;
    }

    private Location Since(int start) => _ahead.At(start).Through(_ahead.At(Position - 1));
}
