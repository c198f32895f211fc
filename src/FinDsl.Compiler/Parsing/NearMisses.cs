using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Parsing;

/// <summary>Knows the slips that people often make by the tokens around a failure, so that the message can give the cure.</summary>
internal sealed class NearMisses(Lookahead ahead)
{
    private static readonly string[] YesNoUnits = ["bool", "boolean", "yesno", "tak_nie", "yes", "tak", "flag", "condition"];

    private readonly ProseAmounts _amounts = new(ahead);

    /// <summary>Null where there is no more to say than what was expected.</summary>
    /// <param name="start">Where the declaration starts.</param>
    /// <param name="failure">The token that does not fit.</param>
    public Diagnostic? At(int start, int failure) =>
        AmountBefore(failure) ?? Power(failure) ?? QuotedValue(failure) ?? CommaAfterRow(start, failure) ?? ahead.WordAt(start) switch
        {
            "input" when ahead.Is(failure - 1, TokenKind.Colon) => YesNoUnit(failure),
            "zones" or "example" or "category" => null,
            _ => RangeInCurve(start, failure) ?? InRows(start, failure),
        };

    /// <summary>Null unless an operand with no operator before it is the rest of an amount, or starts one in the next row.</summary>
    public Diagnostic? WithoutOperator(int operand) =>
        _amounts.From(operand - 1) ?? (ahead.Is(operand - 2, TokenKind.Arrow) ? _amounts.From(operand) : null);

    /// <summary>Null unless the token after a declaration that seems whole shows that it is not.</summary>
    public Diagnostic? After(int next)
    {
        if (ahead.Is(next, TokenKind.Equal) && ahead.WordAt(next - 2) == "output")
            return OutputErrors.WithFormula(ahead.At(next), ahead.At(next - 1).Text);
        var isDot = ahead.Is(next, TokenKind.Stray) && ahead.At(next).Text == ".";
        return isDot ? SyntaxErrors.StrayText(ahead.At(next)) : AmountBefore(next) ?? QuotedValue(next);
    }

    private Diagnostic? AmountBefore(int token) => _amounts.MayLackArrow(token - 1) ? null : _amounts.From(token - 1);

    private Diagnostic? QuotedValue(int text)
    {
        if (!ahead.Is(text, TokenKind.String))
            return null;
        var before = text - 1;
        while (ahead.Is(before, TokenKind.Comma) && ahead.Is(before - 1, TokenKind.Name))
            before -= 2;
        var isListed = ahead.Is(before, TokenKind.OpenBracket) && ahead.WordAt(before - 1) == "in";
        var verb = ahead.WordAt(before) == "not" ? before - 1 : before;
        var isTested = ahead.WordAt(verb) == "is" && ahead.WordAt(verb - 1) is not (null or "higher" or "lower");
        return isListed || isTested ? AnswerErrors.Quoted(ahead.At(text)) : null;
    }

    private Diagnostic? CommaAfterRow(int start, int comma) => ahead.Is(comma, TokenKind.Comma)
        && (ahead.StartsRow(comma + 1) || ahead.Is(comma + 1, TokenKind.CloseBrace))
        && BackAtOneDepth(start, comma).Any(token => ahead.Is(token, TokenKind.Arrow))
        ? RowErrors.CommaAfterRow(ahead.At(comma))
        : null;

    private Diagnostic? RangeInCurve(int start, int failure)
    {
        if (!ahead.Is(failure, TokenKind.DotDot) && !(ahead.IsComparison(failure) && ahead.StartsRow(failure)))
            return null;
        var brace = BackAtOneDepth(start, failure).DefaultIfEmpty(failure).Last() - 1;
        var keywords = BackAtOneDepth(start, brace).Select(ahead.WordAt).Where(word => word is "curve" or "table");
        return ahead.Is(brace, TokenKind.OpenBrace) && keywords.FirstOrDefault() == "curve"
            ? RowErrors.RangeInCurve(ahead.At(failure))
            : null;
    }

    private Diagnostic? Power(int failure) => ahead.Is(failure - 1, TokenKind.Star) && ahead.Is(failure, TokenKind.Star)
        ? SyntaxErrors.PowerOperator(ahead.At(failure - 1).Through(ahead.At(failure)))
        : null;

    private Diagnostic? YesNoUnit(int unit)
    {
        if (!YesNoUnits.Contains(ahead.WordAt(unit)?.ToLowerInvariant()))
            return null;
        var last = ahead.Is(unit + 1, TokenKind.Slash) && ahead.Is(unit + 2, TokenKind.Name) ? unit + 2 : unit;
        return SyntaxErrors.YesNoUnit(ahead.At(unit).Through(ahead.At(last)));
    }

    private Diagnostic? InRows(int start, int failure)
    {
        if (ahead.Is(failure, TokenKind.String) && ahead.Is(failure + 1, TokenKind.Arrow))
            return RowErrors.LabelAsKey(ahead.At(failure));
        if (!ahead.StartsRow(failure))
            return AfterResult(start, failure) ?? AfterResult(start, failure - 1);

        var earlier = WordsBeforeArrows(start, failure).ToList();
        if (earlier.Find(word => word.Text == "unknown") is { } unknown)
            return RowErrors.UnknownNotLast(unknown);

        // The parser takes a table's kind from its first row, so a word among ranges may be before the failure or at it.
        var stranger = ahead.WordAt(failure) is { } text ? new Word(text, ahead.At(failure)) : earlier.LastOrDefault();
        if (stranger is null)
            return null;
        if (RowErrors.ForUnknownKey(stranger) is { } missing)
            return missing;
        return earlier.Find(word => word.Text == "else") is { } rest && rest != stranger ? RowErrors.ElseNotLast(rest)
            : stranger.Text == "else" ? RowErrors.ElseAmongRanges(stranger)
            : null;
    }

    /// <summary>A row's result ends before a word looser than a sum. Among values, that word passes for the next row's.</summary>
    private Diagnostic? AfterResult(int start, int word)
    {
        if (ahead.WordAt(word) is not ("otherwise" or "and" or "or" or "is"))
            return null;
        var isInRow = BackAtOneDepth(start, word).Any(token => ahead.Is(token, TokenKind.Arrow));
        return isInRow ? RowErrors.ResultNeedsBrackets(ahead.At(word)) : null;
    }

    /// <summary>The tokens before one, back to the bracket or brace that it is in, less what other brackets hold.</summary>
    private IEnumerable<int> BackAtOneDepth(int start, int from)
    {
        for (int token = from - 1, depth = 0; token > start && depth >= 0; token--)
        {
            depth += DepthBackOver(token);
            if (depth == 0)
                yield return token;
        }
    }

    /// <summary>How the depth of brackets and braces changes in stepping back over a token.</summary>
    private int DepthBackOver(int token) =>
        ahead.Is(token, TokenKind.CloseBrace) || ahead.Is(token, TokenKind.CloseBracket) ? 1
        : ahead.Is(token, TokenKind.OpenBrace) || ahead.Is(token, TokenKind.OpenBracket) ? -1
        : 0;

    /// <summary>The words that start the earlier rows of the innermost open table, the nearest first.</summary>
    private IEnumerable<Word> WordsBeforeArrows(int start, int failure) => BackAtOneDepth(start, failure)
        .Where(token => ahead.Is(token + 1, TokenKind.Arrow) && ahead.WordAt(token) is not (null or "PLN"))
        .Select(token => new Word(ahead.At(token).Text, ahead.At(token)));
}
