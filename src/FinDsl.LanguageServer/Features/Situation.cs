using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Features;

/// <summary>Where in the grammar the cursor is. A half-typed declaration has no tree, so this reads the tokens before it.</summary>
internal sealed class Situation
{
    private static readonly HashSet<string?> BeforeOperand =
    [
        .. Lexicon.Prefixes.Concat(Lexicon.Infixes).Except(["undefined", "is", "rounded"]),
        .. DeclarationKeyword.All.SelectMany(keyword => keyword.FormulaAfter),
    ];

    private readonly List<SyntaxToken> _tokens;
    private readonly Lookahead _ahead;
    private readonly Stack<(int Opener, int Brace)> _blocks = [];
    private int _start = -1;

    public Situation(List<SyntaxToken> before, Location typed)
    {
        (_tokens, _ahead) = (before, new(typed.Source, before));
        StartsLine = before is [] || before[^1].At.Line != typed.Line;
        for (var token = 0; token < before.Count; token++)
            Read(token);
    }

    public bool StartsLine { get; }

    /// <summary>The keyword whose braces the cursor is in; for a table, that of its value. Null at the top level.</summary>
    public string? Block => _blocks.TryPeek(out var block) ? _ahead.WordAt(block.Opener) ?? "" : null;

    /// <summary>The first word of the declaration being written.</summary>
    public string? Keyword => _ahead.WordAt(_start);

    /// <summary>What that word starts, if it is a keyword.</summary>
    public DeclarationKeyword? Kind => _ahead.KeywordAt(_start);

    /// <summary>How many tokens that declaration has so far.</summary>
    public int Length => _start < 0 ? 0 : _tokens.Count - _start;

    public bool WantsOperand => IsInFormula && FollowsOperator(_tokens.Count);

    public bool IsInFormula => Kind is { } kind && Declaration.Any(token => kind.FormulaAfter.Contains(token.At.Text));

    /// <summary>Whether the last tokens are part of the range after <c>norm</c>, which takes only numbers.</summary>
    public bool IsInNorm => Declaration.Where(token => token.Kind == TokenKind.Name).Select(token => token.At.Text)
        .LastOrDefault(word => word != "PLN") == "norm";

    /// <summary>The rows of the innermost block, where that is a table or a curve.</summary>
    public OpenRows Rows => new(_tokens, _blocks.Peek().Brace);

    /// <summary>The name before <c>in (</c>, where one of its values comes next.</summary>
    public string? ListSubject
    {
        get
        {
            var bracket = _tokens.Count - 1;
            while (_ahead.Is(bracket, TokenKind.Comma) && _ahead.Is(bracket - 1, TokenKind.Name))
                bracket -= 2;
            if (!_ahead.Is(bracket, TokenKind.OpenBracket) || _ahead.WordAt(bracket - 1) != "in")
                return null;
            return _ahead.WordAt(_ahead.WordAt(bracket - 2) == "not" ? bracket - 3 : bracket - 2);
        }
    }

    public IEnumerable<Word> Parameters => Keyword == "function"
        ? Declaration.Skip(2).TakeWhile(token => token.Kind != TokenKind.CloseBracket)
            .Where(token => token.Kind == TokenKind.Name).Select(token => new Word(token.At.Text, token.At))
        : [];

    private IEnumerable<SyntaxToken> Declaration => _tokens.TakeLast(Length);

    /// <summary>A token before the cursor, the nearest being 1.</summary>
    public string? Back(int distance) => distance <= _tokens.Count ? _tokens[^distance].At.Text : null;

    /// <summary>The word after the last of some words, such as the name in <c>given NAME = …</c>.</summary>
    public string? WordAfter(params string[] words) => _ahead.WordAt(_tokens.FindLastIndex(token => words.Contains(token.At.Text)) + 1);

    /// <summary>Where the model or the variant around the cursor starts.</summary>
    public Location? StartOf(string keyword) => _blocks.Select(block => block.Opener)
        .Where(opener => _ahead.WordAt(opener) == keyword).Select(Location? (opener) => _ahead.At(opener).AtStart).FirstOrDefault();

    private void Read(int token)
    {
        if (_ahead.Is(token, TokenKind.OpenBrace))
        {
            _blocks.Push((_start, token));
            _start = Keyword is "model" or "variant" ? -1 : _start;
        }
        else if (_ahead.Is(token, TokenKind.CloseBrace))
        {
            var opener = _blocks.TryPop(out var open) ? open.Opener : -1;

            // A table's braces leave its formula open. Any others end their declaration.
            _start = _ahead.KeywordAt(opener) is { FormulaAfter: [] } ? -1 : opener;
        }
        else if (StartsDeclaration(token))
        {
            // It also ends whatever was left open and cannot hold it.
            var isTopLevel = _ahead.KeywordAt(token) is { Levels: Levels.File };
            while (Block is { } block && (isTopLevel || block is not ("model" or "variant")))
                _blocks.Pop();
            _start = token;
        }
    }

    private bool StartsDeclaration(int token)
    {
        if (Block is not (null or "model" or "variant"))
            return Block != "category" && _ahead.EndsFormula(token);

        // The parser decides by the tokens that follow, which may not be typed yet.
        var isOwnName = _start >= 0 && token == _start + 1;
        return _ahead.EndsFormula(token) || (_ahead.KeywordAt(token) is not null && !FollowsOperator(token) && !isOwnName);
    }

    private bool FollowsOperator(int token) => token > 0 && _tokens[token - 1].Kind switch
    {
        TokenKind.Name => BeforeOperand.Contains(_ahead.WordAt(token - 1)),
        TokenKind.OpenBracket or TokenKind.Comma or TokenKind.Colon or TokenKind.Arrow => true,
        TokenKind.Plus or TokenKind.Minus or TokenKind.Star or TokenKind.Slash or TokenKind.Equal or TokenKind.NotEqual => true,
        TokenKind.Less or TokenKind.LessOrEqual or TokenKind.Greater or TokenKind.GreaterOrEqual => true,
        _ => false,
    };
}
