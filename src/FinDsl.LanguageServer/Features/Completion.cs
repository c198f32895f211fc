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
        var here = new Location(tree.Source, offset, offset);
        if (QualifiedName(tokens, here) is { } name)
        {
            var before = tokens.FindAll(token => token.Kind != TokenKind.Comment && token.At.Start < name.At.Start);
            var members = new VisibleNames(cursor.File, new(before, name.At)).MembersOf(name.Model);
            return InOrder(Matching(members, name.Member.At, isPhrase: false, language));
        }
        if (tokens is [.., var last] && IsInText(last, offset))
            return new(false, []);
        tokens.RemoveAll(token => token.Kind == TokenKind.Comment);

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
        return InOrder(items);
    }

    // The editor cannot match without diacritics, so it must ask again at each letter.
    private static CompletionList InOrder(List<CompletionItem> items) =>
        new(IsIncomplete: true, [.. items.Select((item, place) => item with { SortText = $"{place:D6}" })]);

    /// <summary>What is typed so far of a name with a dot. Until a letter follows the dot, that is a token of its own.</summary>
    private static Word? QualifiedName(List<SyntaxToken> tokens, Location here)
    {
        Location? typed = tokens switch
        {
            [.., { Kind: TokenKind.Name } name] when here.End <= name.At.End => name.At with { End = here.End },
            [.., { Kind: TokenKind.Name } model, { Kind: TokenKind.Stray, At.Text: "." }] when model.At.End + 1 == here.End =>
                model.At.Through(here),
            _ => null,
        };
        return typed is { } at && at.Text.Contains('.') ? new(at.Text, at) : null;
    }

    private static bool IsInText(SyntaxToken token, int offset) => token.Kind switch
    {
        TokenKind.Comment or TokenKind.Number or TokenKind.Stray => offset <= token.At.End,
        TokenKind.String => offset < token.At.End,
        _ => false,
    };

    private static List<CompletionItem> Offer(Cursor cursor, List<SyntaxToken> before, Location typed, bool isPhrase, Language language) =>
        Matching(new Candidates(cursor.File, new(before, typed)).All(), typed, isPhrase, language);

    private static List<CompletionItem> Matching(IEnumerable<Candidate> candidates, Location typed, bool isPhrase, Language language)
    {
        var query = new Query(typed.Text);
        var matches =
            from candidate in candidates.DistinctBy(found => (found.Name, found.Kind))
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
