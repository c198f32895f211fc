using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Formatting;

/// <summary>
/// A file's tokens, and the gap before each. The last gap is before the end of the file. The layouts name a gap by a place in the tree,
/// and only the printer by its number.
/// </summary>
internal sealed class TokenGaps
{
    private readonly SyntaxToken[] _tokens;
    private readonly int[] _starts;
    private readonly Gap[] _gaps;

    public TokenGaps(SyntaxTree tree)
    {
        _tokens = [.. tree.Tokens.Where(token => token.Kind != TokenKind.Comment)];
        _starts = [.. _tokens.Select(token => token.At.Start)];
        _gaps = [.. Enumerable.Range(0, Count + 1).Select(token => new Gap { Spaces = IsTight(token) ? 0 : 1 })];

        var text = tree.Source.Text;
        foreach (var (token, index) in tree.Tokens.Select((token, index) => (token, index)))
        {
            if (token.Kind != TokenKind.Comment)
                continue;
            var before = index == 0 ? 1 : LineEnds(tree.Tokens[index - 1].At.End, token.At.Start);
            var after = LineEnds(token.At.End, index + 1 < tree.Tokens.Count ? tree.Tokens[index + 1].At.Start : text.Length);
            _gaps[First(token.At)].Comments.Add(new(token.At.Text.TrimEnd(), before, after));
        }

        int LineEnds(int from, int to) => tree.Source.PositionOf(to).Line - tree.Source.PositionOf(from).Line;
    }

    public int Count => _tokens.Length;

    public Gap Before(int token) => _gaps[token];

    public string Text(int token) => _tokens[token].At.Text;

    public int Length(int token) => _tokens[token].At.End - _tokens[token].At.Start;

    public TokenKind? Kind(int token) => token >= 0 && token < Count ? _tokens[token].Kind : null;

    /// <summary>The gap before the first token of a piece of text.</summary>
    public Gap Before(Location at) => _gaps[First(at)];

    public Gap After(Location at) => Before(at.AtEnd);

    public Fold FoldOf(Location at, bool isForced = false) => new(First(at), Last(at), isForced);

    /// <summary>A fold that breaks where a piece of text does not fit after whatever is before it.</summary>
    public Fold FoldOnto(Location at) => new(First(at) - 1, Last(at));

    /// <summary>Whether a piece of text takes more than one line, however wide the page.</summary>
    public bool IsTall(Location at) => InnerGaps(at).Any(token => _gaps[token].AlwaysBreaks);

    public void MayBreak(Location before, Fold fold, Location anchor, Indent indent = Indent.Deeper)
    {
        var gap = Before(before);
        gap.Break = new(fold, First(anchor), indent);
        fold.IsForced |= gap.Comments.Count > 0;
    }

    public void Break(Location before, Location anchor, Indent indent = Indent.Deeper) => MayBreak(before, Fold.Always, anchor, indent);

    /// <summary>Keeps as one word what may be several tokens: a note, or a grade such as <c>BB-</c>, whose minus is no sign.</summary>
    public void AsOneWord(Location at)
    {
        foreach (var token in InnerGaps(at))
            _gaps[token].Spaces = 0;
        After(at).Spaces = ClingsToLeft(Last(at) + 1) ? 0 : 1;
    }

    /// <summary>The bracket or brace that ends a piece of text.</summary>
    public Location Closer(Location at) => _tokens[Last(at)].At;

    /// <summary>Puts each item between the braces of a block on a line of its own.</summary>
    public void Block(Location block, IReadOnlyList<Location> items)
    {
        foreach (var item in items)
            Break(item, block);
        if (items.Count > 0 || Before(Closer(block)).Comments.Count > 0)
            Break(Closer(block), block, Indent.Same);
    }

    /// <summary>A row to a line, with the arrows one under another.</summary>
    public void Bands<T>(Location block, BandsSyntax<T> bands) => Rows(block, [.. bands.Rows.Select(row => row.Range.At)]);

    /// <summary>A line for each row, with the arrows after these keys in a column.</summary>
    public void Rows(Location block, List<Location> keys)
    {
        Block(block, keys);
        var widest = keys.Select(Width).DefaultIfEmpty().Max();
        foreach (var key in keys)
            After(key).Spaces = widest - Width(key) + 1;
    }

    private int First(Location at)
    {
        var found = Array.BinarySearch(_starts, at.Start);
        return found >= 0 ? found : ~found;
    }

    private int Last(Location at) => First(at.AtEnd) - 1;

    private IEnumerable<int> InnerGaps(Location at) => Enumerable.Range(First(at) + 1, Last(at) - First(at));

    private int Width(Location at) => Length(First(at)) + InnerGaps(at).Sum(token => _gaps[token].Spaces + Length(token));

    // A minus is taken for a sign until a formula says that it subtracts.
    private bool IsTight(int token) =>
        ClingsToLeft(token) || Kind(token - 1) is TokenKind.OpenBracket or TokenKind.OpenSquare or TokenKind.OpenBrace or TokenKind.Minus;

    private bool ClingsToLeft(int token) =>
        Kind(token) is TokenKind.Comma or TokenKind.Colon or TokenKind.CloseBracket or TokenKind.CloseSquare;
}
