using FinDsl.Statements.Tables;

namespace FinDsl.LanguageServer.Features;

/// <summary>What was typed, to be found in names, labels and aliases whatever their case and diacritics.</summary>
internal sealed class Query(string typed)
{
    /// <summary>The worst rank of a name that starts with what was typed.</summary>
    public const int ByName = 1;

    private readonly string _folded = Folding.Fold(typed);
    private readonly List<string> _words = WordsOf(typed);

    /// <summary>Lower is better; null is no match.</summary>
    public int? Rank(Candidate candidate)
    {
        var name = Folding.Fold(candidate.Name);
        if (name.StartsWith(_folded, StringComparison.Ordinal))
            return name == _folded ? 0 : ByName;
        if (candidate.Syntax is null)
            return null;

        string[] labels = candidate.Label is { } label ? [label.Polish, label.English] : [];
        return labels.Any(Starts) ? 2
            : labels.Append(candidate.Name).Any(IsAmong) ? 3
            : candidate.Aliases.Any(Starts) ? 4
            : name.Contains(_folded, StringComparison.Ordinal) ? 5
            : null;
    }

    private static List<string> WordsOf(string text) => Folding.Words(Folding.Fold(text));

    private bool Starts(string text) => string.Concat(WordsOf(text)).StartsWith(string.Concat(_words), StringComparison.Ordinal);

    /// <summary>Whether each typed word starts one of the text's.</summary>
    private bool IsAmong(string text)
    {
        var words = WordsOf(text);
        return _words.TrueForAll(part => words.Exists(word => word.StartsWith(part, StringComparison.Ordinal)));
    }
}
