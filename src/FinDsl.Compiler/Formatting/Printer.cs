using System.Text;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Formatting;

/// <summary>Writes out the tokens and comments, taking the breaks that the width calls for.</summary>
internal sealed class Printer(TokenGaps gaps, string lineEnd)
{
    private const int Width = 120;
    private const int Step = 2;

    private readonly StringBuilder _text = new();
    private readonly Dictionary<Fold, bool> _broken = [];

    /// <summary>For each token printed, its column and its line's indent.</summary>
    private readonly (int Column, int Indent)[] _places = new (int, int)[gaps.Count + 1];
    private int _column;
    private int _indent;

    /// <summary>The indent after the last break that the layout chose. Lines that a comment ends go on one step deeper.</summary>
    private int _chosenIndent;

    public string Print()
    {
        for (var token = 0; token <= gaps.Count; token++)
        {
            var gap = gaps.Before(token);
            if (gap.Break is { } chosen && IsBroken(chosen.Fold))
            {
                _chosenIndent = IndentOf(chosen);
                StartLine(token, _chosenIndent);
            }
            else if (gap.Comments.Count > 0)
            {
                StartLine(token, _chosenIndent + Step);
            }
            else
            {
                Append(new(' ', gap.Spaces));
            }

            _places[token] = (_column, _indent);
            if (token < gaps.Count)
                Append(gaps.Text(token));
        }
        return _text.ToString();
    }

    private int IndentOf(Break chosen)
    {
        var anchor = _places[chosen.Anchor];
        var isLevel = chosen.Indent == Indent.Same || (chosen.Indent == Indent.Hanging && anchor.Column == anchor.Indent);
        return anchor.Indent + (isLevel ? 0 : Step);
    }

    private bool IsBroken(Fold fold)
    {
        if (!_broken.TryGetValue(fold, out var isBroken))
            _broken[fold] = isBroken = fold.IsForced || !Fits(fold);
        return isBroken;
    }

    /// <summary>Measures up to a line end that is certain, or the first possible one after the fold.</summary>
    private bool Fits(Fold fold)
    {
        var end = _places[fold.First].Column + gaps.Length(fold.First);
        for (var token = fold.First + 1; end <= Width; token++)
        {
            var gap = gaps.Before(token);
            if (gap.AlwaysBreaks || (token > fold.Last && gap.Break is not null))
                return true;
            end += gap.Spaces + gaps.Length(token);
        }
        return false;
    }

    /// <summary>A blank line beside a comment is kept: it tells a heading from a remark on the next line.</summary>
    private void StartLine(int token, int indent)
    {
        var gap = gaps.Before(token);
        var closes = gaps.Kind(token) is TokenKind.CloseBrace or TokenKind.CloseBracket;
        var (isBlank, isAtTop) = (gap.HasBlankLine, gaps.Kind(token - 1) is TokenKind.OpenBrace or TokenKind.OpenBracket);
        foreach (var (comment, index) in gap.Comments.Select((comment, index) => (comment, index)))
        {
            if (index == 0 && comment.LineEndsBefore == 0)
            {
                Append(" " + comment.Text);
                continue;
            }
            NewLine(indent + (closes ? Step : 0), isBlank || (comment.LineEndsBefore > 1 && !isAtTop));
            Append(comment.Text);
            (isBlank, isAtTop) = (comment.LineEndsAfter > 1, false);
        }
        NewLine(indent, isBlank && !closes && token < gaps.Count);
    }

    private void NewLine(int indent, bool afterBlankLine)
    {
        if (_text.Length > 0)
            _text.Append(lineEnd).Append(afterBlankLine ? lineEnd : "").Append(' ', indent);
        _column = _indent = indent;
    }

    private void Append(string text)
    {
        _text.Append(text);
        _column += text.Length;
    }
}
