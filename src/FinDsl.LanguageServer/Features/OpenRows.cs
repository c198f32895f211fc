using FinDsl.Compiler.Syntax;

namespace FinDsl.LanguageServer.Features;

/// <summary>The rows of the table or curve that the cursor is in, as far as they are typed.</summary>
internal sealed class OpenRows
{
    /// <param name="tokens">All those before the cursor.</param>
    /// <param name="brace">The position of the brace that opens the rows.</param>
    public OpenRows(List<SyntaxToken> tokens, int brace)
    {
        Key = brace >= 2 && tokens[brace - 2].At.Text == "table" ? tokens[brace - 1].At.Text : null;

        // A result has no comparison, no dots and no comma outside its brackets, so those belong to the next row's start.
        var (depth, isInResult) = (0, false);
        foreach (var (position, token) in tokens.Index().Skip(brace + 1))
        {
            if (token.Kind is TokenKind.OpenBracket or TokenKind.OpenBrace)
                depth++;
            else if (token.Kind is TokenKind.CloseBracket or TokenKind.CloseBrace)
                depth--;
            else if (depth == 0 && token.Kind is not (TokenKind.Name or TokenKind.Number) && !IsArithmetic(token.Kind))
                isInResult = token.Kind == TokenKind.Arrow;

            if (depth == 0 && token.Kind is TokenKind.Arrow or TokenKind.Comma)
                Listed.Add(tokens[position - 1].At.Text);
        }

        var last = tokens[^1];
        var awaitsOperand = last.Kind == TokenKind.Arrow || IsArithmetic(last.Kind) || last.At.Text is "table" or "curve";
        WantsResult = depth > 0 || (isInResult && awaitsOperand);
        MayStartRow = isInResult && !WantsResult;
    }

    /// <summary>The name that a table is over; null for a curve, and where the key is a formula.</summary>
    public string? Key { get; }

    /// <summary>The words that start the rows so far.</summary>
    public HashSet<string> Listed { get; } = [];

    /// <summary>Whether the cursor is inside a row's formula.</summary>
    public bool WantsResult { get; }

    public bool MayStartRow { get; }

    private static bool IsArithmetic(TokenKind kind) => kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Star or TokenKind.Slash;
}
