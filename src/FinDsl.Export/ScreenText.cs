namespace FinDsl.Export;

/// <summary>Keeps users' text from being taken for a command by a terminal.</summary>
internal static class ScreenText
{
    /// <summary>Replaces each control character with one visible character, so that columns and underlines stay in place.</summary>
    public static string Printable(string text)
    {
        foreach (var character in text)
        {
            if (IsControl(character))
                return string.Concat(text.Select(one => !IsControl(one) ? one : one is '\t' or '\r' or '\n' ? ' ' : '\uFFFD'));
        }
        return text;
    }

    // The marks that reverse the direction of writing would reorder the figures beside them.
    private static bool IsControl(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
