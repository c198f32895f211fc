using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Parsing;

/// <summary>Knows the slips that people often make by the tokens around a failure, so that the message can give the cure.</summary>
internal sealed class NearMisses(Lookahead ahead)
{
    private static readonly string[] YesNoUnits = ["bool", "boolean", "yesno", "tak_nie", "yes", "tak", "flag", "condition"];

    /// <summary>Null where there is no more to say than what was expected.</summary>
    /// <param name="start">Where the declaration starts.</param>
    /// <param name="failure">The token that does not fit.</param>
    public Diagnostic? At(int start, int failure) => UnitAfterNumber(failure) ?? Power(failure) ?? ahead.WordAt(start) switch
    {
        "input" when ahead.Is(failure - 1, TokenKind.Colon) => YesNoUnit(failure),
        "zones" or "example" or "category" => null,
        _ => InRows(start, failure),
    };

    /// <summary>Null unless the token after a declaration that seems whole shows that it is not.</summary>
    public Diagnostic? After(int next)
    {
        if (ahead.Is(next, TokenKind.Equal) && ahead.WordAt(next - 2) == "output")
            return OutputErrors.WithFormula(ahead.At(next), ahead.At(next - 1).Text);
        var isDot = ahead.Is(next, TokenKind.Stray) && ahead.At(next).Text == ".";
        return isDot ? SyntaxErrors.StrayText(ahead.At(next)) : UnitAfterNumber(next);
    }

    private Diagnostic? UnitAfterNumber(int word)
    {
        // A category's values may be currencies, and start the row after a result.
        var startsRow = ahead.Is(word - 2, TokenKind.Arrow) && ahead.ListsValues(word);
        return ahead.Is(word - 1, TokenKind.Number) && ahead.Is(word, TokenKind.Name) && !startsRow
            ? AmountErrors.ForUnit(ahead.At(word - 1), ahead.At(word))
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
        for (int token = word - 1, depth = 0; token > start && depth >= 0; token--)
        {
            if (depth == 0 && ahead.Is(token, TokenKind.Arrow))
                return RowErrors.ResultNeedsBrackets(ahead.At(word));
            depth += DepthBackOver(token);
        }
        return null;
    }

    /// <summary>How the depth of brackets and braces changes in stepping back over a token.</summary>
    private int DepthBackOver(int token) =>
        ahead.Is(token, TokenKind.CloseBrace) || ahead.Is(token, TokenKind.CloseBracket) ? 1
        : ahead.Is(token, TokenKind.OpenBrace) || ahead.Is(token, TokenKind.OpenBracket) ? -1
        : 0;

    /// <summary>The words that start the earlier rows of the innermost open table, the nearest first.</summary>
    private IEnumerable<Word> WordsBeforeArrows(int start, int failure)
    {
        for (int token = failure - 1, depth = 0; token > start && depth >= 0; token--)
        {
            depth += DepthBackOver(token);
            if (depth == 0 && ahead.Is(token + 1, TokenKind.Arrow) && ahead.WordAt(token) is { } word and not "PLN")
                yield return new(word, ahead.At(token));
        }
    }
}
