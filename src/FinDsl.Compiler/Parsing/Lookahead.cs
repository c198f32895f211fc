using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Parsing;

/// <summary>
/// The parser's tokens by position. No word is reserved, so what a word is depends on the tokens after it, and this is where
/// that is decided.
/// </summary>
internal sealed class Lookahead(FinSource source, IReadOnlyList<SyntaxToken> tokens)
{
    private readonly string?[] _words = [.. tokens.Select(token => token.Kind == TokenKind.Name ? token.At.Text : null)];

    /// <summary>Whether what starts a line like a declaration is taken for one, which puts a slip on the line that has it.</summary>
    public bool TrustsLayout { get; init; } = true;

    public int Count => tokens.Count;

    /// <summary>Where a token is; past the last one, the place just after it.</summary>
    public Location At(int index) => index < Count ? tokens[index].At : Count == 0 ? new(source, 0, 0) : tokens[Count - 1].At.AtEnd;

    public bool Is(int index, TokenKind kind) => index >= 0 && index < Count && tokens[index].Kind == kind;

    public string? WordAt(int index) => index >= 0 && index < Count ? _words[index] : null;

    /// <summary>Whether a token is a name that can be declared: one with no model before it.</summary>
    public bool IsPlainName(int index) => WordAt(index) is { } word && !word.Contains('.');

    public bool StartsLine(int index) => index == 0 || At(index).Line != At(index - 1).Line;

    public DeclarationKeyword? KeywordAt(int index) => DeclarationKeyword.Find(WordAt(index));

    public bool StartsDeclaration(int index) => KeywordAt(index) is { } keyword && keyword.Starts(this, index);

    /// <summary>Whether a name follows a word, and then a label or the symbol that the member has there.</summary>
    public bool NamesMember(int index, TokenKind symbol) =>
        Is(index + 1, TokenKind.Name) && (Is(index + 2, symbol) || Is(index + 2, TokenKind.String) || StandsAsDeclaration(index));

    /// <summary>
    /// Whether a word is followed by a name that it could declare. A value may be called <c>condition</c> or <c>cap</c>, and end the
    /// formula before an operator or the next declaration.
    /// </summary>
    public bool DeclaresName(int index) =>
        Is(index + 1, TokenKind.Name) && !IsJoiner(index + 1) && (KeywordAt(index + 1) is null || StandsAsDeclaration(index));

    public bool ListsOutputs(int index) => DeclaresName(index) && WordAt(index + 1) is not ("in" or "not")
        && (StandsAsDeclaration(index) || Is(index + 2, TokenKind.Comma) || WordAt(index + 2) == "as");

    public bool NamesFunction(int index) => Is(index + 1, TokenKind.Name) && Is(index + 2, TokenKind.OpenBracket) && !IsJoiner(index + 1);

    public bool DefinesScore(int index) =>
        Is(index + 1, TokenKind.Equal) && WordAt(index - 1) is not ("given" or "expect" or "if" or "when" or "and" or "or" or "not");

    /// <summary>
    /// Whether a word is the next declaration's keyword, where a formula that was left unfinished would take it for a name.
    /// </summary>
    /// <remarks>
    /// An unfinished formula and the <c>score =</c> after it would always pass for a comparison, so there layout decides.
    /// </remarks>
    public bool EndsFormula(int index) => StartsDeclaration(index) && StartsLine(index) && !Is(index - 1, TokenKind.OpenBracket)
        && (TrustsLayout || (WordAt(index) == "score" && KeywordAt(index - 1) is not { NamesFormula: true }));

    /// <summary>Whether <c>if</c>, <c>not</c> or <c>table</c> is the keyword here, and not a value with that name.</summary>
    public bool IsPrefixKeyword(int index, string keyword) => WordAt(index) == keyword && WordAt(index + 1) switch
    {
        "zones" when keyword == "table" => !EndsFormula(index + 1),
        not null => !StartsDeclaration(index + 1) && !(IsJoiner(index + 1) && HasRightSide(index + 1)),
        null when Is(index + 1, TokenKind.Minus) => keyword == "not" || Completes(index, keyword),
        null => StartsOperand(index + 1),
    };

    /// <summary>
    /// A value or a function may be called <c>curve</c>. The keyword is told by what no other text has: a point, or an operand straight
    /// after the name.
    /// </summary>
    public bool StartsCurve(int index) => IsPrefixKeyword(index, "curve")
        && ((Is(index + 1, TokenKind.Name) && LacksOperator(index + 1)) || RestOfDeclaration(index).Any(OpensPoints));

    /// <summary>Whether a word in a curve is a point or a value, and not the start of the row for an unknown key.</summary>
    public bool NamesConstant(int index) => Is(index, TokenKind.Name) && !EndsFormula(index)
        && !(WordAt(index) == "unknown" && Is(index + 1, TokenKind.Arrow));

    /// <summary>Whether a table's first row lists values, where a table over a number has a range.</summary>
    public bool StartsAnswerTable(int index) =>
        WordAt(index) == "table" && Is(index + 1, TokenKind.Name) && Is(index + 2, TokenKind.OpenBrace) && StartsAnswerRow(index + 3);

    public bool StartsAnswerRow(int index) =>
        Is(index, TokenKind.Name) && !EndsFormula(index) && !(WordAt(index) is "else" or "unknown" && !Is(index + 1, TokenKind.Comma));

    /// <summary>Whether a row of any kind of table, or a curve's point, plainly starts here.</summary>
    public bool StartsRow(int index) => ListsValues(index) || StartsRange(index) || Is(AfterBound(index), TokenKind.Arrow)
        || (IsComparison(index) && AfterBound(index + 1) > 0);

    /// <summary>
    /// The position after a name and the signs that cling to it, as in the grade <c>BB-</c>. That is no name, but it is read as one so
    /// that the message can say so.
    /// </summary>
    public int AfterGrade(int name)
    {
        var next = name + 1;
        while ((Is(next, TokenKind.Plus) || Is(next, TokenKind.Minus)) && At(next).Start == At(next - 1).End && !StartsRange(next))
            next++;
        return next;
    }

    /// <summary>Whether <c>NAME in (</c> or <c>NAME not in (</c> starts here.</summary>
    public bool StartsListTest(int index)
    {
        var keyword = WordAt(index + 1) == "not" ? index + 2 : index + 1;
        return Is(index, TokenKind.Name) && WordAt(keyword) == "in" && Is(keyword + 1, TokenKind.OpenBracket) && !EndsFormula(index)
            && !IsPrefixKeyword(index, "if") && !IsPrefixKeyword(index, "not") && !IsPrefixKeyword(index, "table");
    }

    /// <summary>Whether a token can only be another operand, with no operator before it.</summary>
    public bool LacksOperator(int index) => StartsOperand(index) && !StartsLine(index)
        && !IsJoiner(index) && !MayStartDeclaration(index) && !StartsRow(index) && !StartsDamagedRow(index);

    /// <summary>Whether a number and <c>..</c> start here. That is a table's next row, even after a formula and with a minus.</summary>
    public bool StartsRange(int index) => Is(AfterBound(index), TokenKind.DotDot);

    /// <summary>Whether names parted by commas, and then an arrow, start here.</summary>
    public bool ListsValues(int index)
    {
        var last = index;
        while (Is(last, TokenKind.Name) && Is(AfterGrade(last), TokenKind.Comma))
            last = AfterGrade(last) + 1;
        return Is(last, TokenKind.Name) && Is(AfterGrade(last), TokenKind.Arrow);
    }

    public bool IsComparison(int index) => index < Count && tokens[index].Kind
        is TokenKind.Less or TokenKind.LessOrEqual or TokenKind.Greater or TokenKind.GreaterOrEqual or TokenKind.Equal;

    /// <summary>The position after a number with its sign and unit; -1 where none starts.</summary>
    private int AfterBound(int index)
    {
        var number = Is(index, TokenKind.Minus) ? index + 1 : index;
        return !Is(number, TokenKind.Number) ? -1 : WordAt(number + 1) == "PLN" ? number + 2 : number + 1;
    }

    /// <summary>A value with no arrow before its result, or a range with a dash for its dots.</summary>
    private bool StartsDamagedRow(int index) => Is(index, TokenKind.Name)
        ? Is(index + 1, TokenKind.Number) && !StartsRow(index + 1) && !StartsLine(index + 1)
        : Is(AfterBound(index), TokenKind.Minus) && Is(AfterBound(AfterBound(index)), TokenKind.Arrow);

    private bool IsJoiner(int index) => WordAt(index) is { } word && Lexicon.Joiners.Contains(word);

    /// <summary>A keyword, or a misspelt one before <c>NAME =</c>.</summary>
    private bool MayStartDeclaration(int index) =>
        KeywordAt(index) is not null || (Is(index, TokenKind.Name) && Is(index + 2, TokenKind.Equal));

    private bool StartsOperand(int index) => Is(index, TokenKind.Name) || Is(index, TokenKind.Number) || Is(index, TokenKind.OpenBracket);

    private bool HasRightSide(int joiner) =>
        (StartsOperand(joiner + 1) || Is(joiner + 1, TokenKind.Minus)) && (WordAt(joiner + 1), WordAt(joiner + 2)) != ("rounded", "to");

    private bool StandsAsDeclaration(int index) =>
        TrustsLayout && StartsLine(index) && !StartsLine(index + 1) && !IsJoiner(index + 1);

    /// <summary>Whether the <c>then</c> of an <c>if</c>, or the brace of a <c>table</c>, comes before the declaration ends.</summary>
    private bool Completes(int index, string keyword) =>
        RestOfDeclaration(index).Any(next => keyword == "if" ? WordAt(next) == "then" : Is(next, TokenKind.OpenBrace));

    /// <summary>Whether a brace is followed by an operand, where a table would have a range or the values of a category.</summary>
    private bool OpensPoints(int brace) => Is(brace, TokenKind.OpenBrace)
        && (StartsOperand(brace + 1) || Is(brace + 1, TokenKind.Minus)) && !StartsRange(brace + 1) && !StartsAnswerTable(brace - 2);

    private IEnumerable<int> RestOfDeclaration(int index)
    {
        const int Horizon = 2000;
        for (var next = index + 1; next < Math.Min(Count, index + Horizon) && !StartsDeclaration(next); next++)
            yield return next;
    }
}
