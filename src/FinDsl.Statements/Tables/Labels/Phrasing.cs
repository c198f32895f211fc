namespace FinDsl.Statements.Tables;

/// <summary>A wording with choices in it, as Wordings.txt writes them.</summary>
internal static class Phrasing
{
    /// <summary>Stands for any words.</summary>
    public const char Any = '*';

    /// <summary>The key of each label that the wording stands for.</summary>
    public static IEnumerable<string> KeysOf(string wording)
    {
        var keepsTotal = wording.Contains(Any);
        List<string> keys = [""];
        for (var rest = wording; rest.Length > 0;)
        {
            var piece = NextPiece(rest);
            rest = rest[piece.Length..];
            var choices = piece.Trim('(', ')', '[', ']').Split('|').Select(choice => KeyOf(choice, keepsTotal)).ToList();
            if (piece[0] == '[')
                choices.Add("");
            keys = [.. keys.SelectMany(key => choices.Select(choice => key + choice))];
        }
        return keys.Where(key => key.Length > 0).Distinct();
    }

    /// <summary>Whether a label's key is one that a key with <see cref="Any"/> in it stands for.</summary>
    public static bool Matches(string pattern, string key) =>
        System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(pattern, key, ignoreCase: false);

    private static string KeyOf(string words, bool keepsTotal) =>
        string.Join(Any, words.Split(Any).Select(piece => LabelKey.OfPiece(piece, keepsTotal)));

    /// <summary>A choice in its brackets, or the words up to the next.</summary>
    private static string NextPiece(string text)
    {
        var end = text[0] is '(' or '[' ? text.IndexOfAny([')', ']']) + 1 : text.IndexOfAny(['(', '[']);
        return end < 0 ? text : text[..end];
    }
}
