using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using Superpower.Model;

namespace FinDsl.Compiler.Parsing;

/// <summary>
/// Never fails. Text pasted from a paper is reported and becomes the token that was meant, so the rest is still checked;
/// anything else that fits no token becomes a stray one.
/// </summary>
internal sealed class FinTokenizer(FinSource source, ICollection<Diagnostic> diagnostics) : Tokenizer<TokenKind>
{
    private const string CurlyQuotes = "„“”«»";

    // Longer symbols come before those they start with.
    private static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        ("->", TokenKind.Arrow), ("..", TokenKind.DotDot), ("<=", TokenKind.LessOrEqual), (">=", TokenKind.GreaterOrEqual),
        ("!=", TokenKind.NotEqual), ("{", TokenKind.OpenBrace), ("}", TokenKind.CloseBrace), ("(", TokenKind.OpenBracket),
        (")", TokenKind.CloseBracket), ("[", TokenKind.OpenSquare), ("]", TokenKind.CloseSquare), (",", TokenKind.Comma),
        (":", TokenKind.Colon), ("+", TokenKind.Plus), ("-", TokenKind.Minus), ("*", TokenKind.Star), ("/", TokenKind.Slash),
        ("<", TokenKind.Less), (">", TokenKind.Greater), ("=", TokenKind.Equal),
    ];

    private static readonly (string Text, string Meant)[] LookAlikes =
    [
        ("–>", "->"), ("—>", "->"), ("→", "->"), ("–", "-"), ("—", "-"), ("−", "-"), ("‐", "-"), ("‑", "-"),
        ("·", "*"), ("×", "*"), ("∙", "*"), ("⋅", "*"), ("•", "*"), ("∗", "*"), ("÷", "/"), ("…", ".."),
        ("≤", "<="), ("⩽", "<="), ("=<", "<="), ("≥", ">="), ("⩾", ">="), ("≠", "!="), ("<>", "!="), ("==", "="),
    ];

    private readonly string _text = source.Text;

    public static string Spell(TokenKind kind) => Array.Find(Symbols, symbol => symbol.Kind == kind).Text;

    /// <summary>Whether a text is a name that can be declared.</summary>
    public static bool IsName(string text) => text.Length > 0 && StartsName(text[0]) && text.All(IsInName);

    /// <summary>The content of a string token.</summary>
    public static string Unquote(string token) =>
        token.Substring(1, token.Length - 2).Replace("\\\\", "\n").Replace("\\\"", "\"").Replace('\n', '\\');

    protected override IEnumerable<Result<TokenKind>> Tokenize(TextSpan span)
    {
        while (true)
        {
            var start = SkipWhile(span.Position.Absolute, IsSpace);
            span = span.Skip(start - span.Position.Absolute);
            if (span.IsAtEnd)
                yield break;

            var (kind, end) = Scan(start);
            var rest = span.Skip(end - start);
            yield return Result.Value(kind, span, rest);
            span = rest;
        }
    }

    // Word processors also leave byte-order marks, zero-width spaces and soft hyphens behind.
    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u00AD';

    private static bool IsOnLine(char c) => c is not ('\n' or '\r');

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool IsInName(char c) => StartsName(c) || c is >= '0' and <= '9';

    private int EndOfName(int start)
    {
        var end = SkipWhile(start, IsInName);
        while (end + 1 < _text.Length && _text[end] == '.' && StartsName(_text[end + 1]))
            end = SkipWhile(end + 1, IsInName);
        return end;
    }

    private (TokenKind Kind, int End) Scan(int start) => _text[start] switch
    {
        '#' => (TokenKind.Comment, SkipWhile(start, IsOnLine)),
        '"' => ScanString(start),
        >= '0' and <= '9' => (TokenKind.Number, NumeralReader.End(_text, start)),
        var c when StartsName(c) => (TokenKind.Name, EndOfName(start)),
        var c when CurlyQuotes.Contains(c) => ScanCurlyString(start),
        _ => ScanSymbol(start),
    };

    private (TokenKind, int) ScanString(int start)
    {
        var end = start + 1;
        while (end < _text.Length && IsOnLine(_text[end]) && _text[end] != '"')
            end += StartsWith(end, "\\\"") || StartsWith(end, "\\\\") ? 2 : 1;
        return StartsWith(end, "\"") ? (TokenKind.String, end + 1) : ScanCurlyString(start);
    }

    private (TokenKind, int) ScanCurlyString(int start)
    {
        var end = SkipWhile(start + 1, c => IsOnLine(c) && c != '"' && !CurlyQuotes.Contains(c));
        if (end == _text.Length || !IsOnLine(_text[end]) || (_text[start] == '"' && _text[end] is not ('”' or '“')))
            return (TokenKind.Stray, SkipWhile(start, IsOnLine));

        diagnostics.Add(SyntaxErrors.CurlyQuotes(new(source, start, end + 1), $"\"{_text.Substring(start + 1, end - start - 1)}\""));
        return (TokenKind.String, end + 1);
    }

    private (TokenKind, int) ScanSymbol(int start)
    {
        foreach (var (text, meant) in LookAlikes)
        {
            if (!StartsWith(start, text))
                continue;
            diagnostics.Add(SyntaxErrors.Pasted(new Location(source, start, start + text.Length), meant));
            return (Array.Find(Symbols, symbol => symbol.Text == meant).Kind, start + text.Length);
        }

        foreach (var (text, kind) in Symbols)
        {
            if (StartsWith(start, text))
                return (kind, start + text.Length);
        }
        return (TokenKind.Stray, start + 1);
    }

    private bool StartsWith(int position, string text) =>
        position < _text.Length && _text[position] == text[0] && string.CompareOrdinal(_text, position, text, 0, text.Length) == 0;

    private int SkipWhile(int position, Func<char, bool> test)
    {
        while (position < _text.Length && test(_text[position]))
            position++;
        return position;
    }
}
