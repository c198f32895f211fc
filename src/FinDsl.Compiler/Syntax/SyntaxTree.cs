using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Syntax;

/// <summary>
/// A parsed file. Nothing is lost: only white space lies between its tokens, and comments and skipped text are among them.
/// </summary>
/// <param name="Source">The file.</param>
/// <param name="Tokens">Every token, comments included.</param>
/// <param name="Declarations">The top-level declarations, those that could not be parsed included.</param>
/// <param name="Diagnostics">The slips in the text itself.</param>
internal sealed record SyntaxTree(
    FinSource Source, IReadOnlyList<SyntaxToken> Tokens, IReadOnlyList<Declaration> Declarations, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>What a compilation says of the file alone. One that declares nothing is still sound text, which can be formatted.</summary>
    public IReadOnlyList<Diagnostic> Findings =>
        Declarations.Count + Diagnostics.Count == 0 ? [NameErrors.DeclaresNothing(Source)] : Diagnostics;

    public static SyntaxTree Parse(FinSource source) => FileParser.Parse(source);
}

internal readonly record struct SyntaxToken(TokenKind Kind, Location At);

internal enum TokenKind
{
    /// <summary>Text that is no token. The parser reports it.</summary>
    Stray,
    Comment,
    Name,
    Number,
    String,
    OpenBrace,
    CloseBrace,
    OpenBracket,
    CloseBracket,
    OpenSquare,
    CloseSquare,
    Comma,
    Colon,
    DotDot,
    Arrow,
    Plus,
    Minus,
    Star,
    Slash,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}
