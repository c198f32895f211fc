using System.Text;

namespace FinDsl;

/// <summary>Takes from a text what does not matter when it is matched with a label.</summary>
internal static class Folding
{
    /// <summary>The folded words, with one space between them. The labels of a category's values match by this.</summary>
    public static string Plain(string text) => string.Join(" ", Words(Fold(text)));

    /// <summary>Lower case, without Polish diacritics, and with plain spaces, for underscores too.</summary>
    public static string Fold(string text)
    {
        const string Polish = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", Latin = "acelnoszzacelnoszz";
        var folded = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter is (>= '\u0300' and <= '\u036F') or '\u00AD' or '\u200B' or '\uFEFF')
                continue;
            folded.Append(Polish.IndexOf(letter) is >= 0 and var at ? Latin[at] : IsSpace(letter) ? ' ' : char.ToLowerInvariant(letter));
        }
        return folded.ToString();
    }

    public static List<string> Words(string folded)
    {
        var words = new List<string>();
        for (int start = 0, at = 0; at <= folded.Length; at++)
        {
            if (at < folded.Length && char.IsLetterOrDigit(folded[at]))
                continue;
            if (at > start)
                words.Add(folded.Substring(start, at - start));
            start = at + 1;
        }
        return words;
    }

    private static bool IsSpace(char letter) => letter == '_' || char.IsWhiteSpace(letter);
}
