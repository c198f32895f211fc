using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer.Features;

/// <summary>Offers what may stand at the cursor and matches what was typed there.</summary>
internal static class Completion
{
    private const int MostWords = 12;

    public static CompletionList At(Cursor cursor, Language language)
    {
        var (tree, offset) = (cursor.File.Tree, cursor.Offset);
        var tokens = tree.Tokens.TakeWhile(token => token.At.Start < offset).ToList();
        if (tokens is [.., var last] && IsInText(last, offset))
            return new(false, []);
        tokens.RemoveAll(token => token.Kind == TokenKind.Comment);

        var here = new Location(tree.Source, offset, offset);
        var isInWord = tokens is [.., { Kind: TokenKind.Name } word] && offset <= word.At.End;
        var first = isInWord ? tokens.Count - 1 : tokens.Count;
        var items = Offer(cursor, tokens[..first], isInWord ? tokens[first].At with { End = offset } : here, isPhrase: false, language);

        // A label has several words, and after the first the grammar would want an operator.
        for (var start = first - 1; isInWord && start >= Math.Max(0, first - MostWords); start--)
        {
            if (tokens[start].Kind != TokenKind.Name || tokens[start].At.Line != here.Line)
                break;
            items.InsertRange(0, Offer(cursor, tokens[..start], tokens[start].At with { End = offset }, isPhrase: true, language));
        }

        // The editor cannot match without diacritics, so it must ask again at each letter.
        return new(IsIncomplete: true, [.. items.Select((item, place) => item with { SortText = $"{place:D6}" })]);
    }

    private static bool IsInText(SyntaxToken token, int offset) => token.Kind switch
    {
        TokenKind.Comment or TokenKind.Number or TokenKind.Stray => offset <= token.At.End,
        TokenKind.String => offset < token.At.End,
        _ => false,
    };

    private static List<CompletionItem> Offer(Cursor cursor, List<SyntaxToken> before, Location typed, bool isPhrase, Language language)
    {
        var query = new Query(typed.Text);
        var matches =
            from candidate in new Candidates(cursor.File, new(before, typed)).All().DistinctBy(found => (found.Name, found.Kind))
            let rank = isPhrase && candidate.Kind == CompletionKind.Keyword ? null : query.Rank(candidate)
            where rank is not null
            orderby rank, rank > Query.ByName ? candidate.Label?.Polish.Length : 0
            select Item(candidate, typed, language);
        return [.. matches];
    }

    private static CompletionItem Item(Candidate candidate, Location typed, Language language)
    {
        var label = candidate.Label;
        var detail = label is null ? null : string.Join(" · ", Description.Labels(label, language));

        // The editor filters again, by this text. What matched by a label passes because it starts with what was typed.
        var filter = candidate.Name.StartsWith(typed.Text, StringComparison.Ordinal) ? candidate.Name : $"{typed.Text} {candidate.Name}";
        return new(
            candidate.Name,
            label is null ? null : new(label.Polish),
            candidate.Kind,
            detail,
            candidate.Syntax is null ? null : new(Description.Of(candidate.Syntax, language)),
            label is null ? filter : $"{filter} {label.Polish}",
            TextEdit.Of(typed, candidate.Name));
    }
}
