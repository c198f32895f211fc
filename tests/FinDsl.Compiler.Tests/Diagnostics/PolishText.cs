using System.Text.RegularExpressions;

namespace FinDsl.Compiler.Tests;

internal static partial class PolishText
{
    /// <summary>The Polish is there, is not the English, and has no English words outside quotes.</summary>
    public static void Check(LocalText text)
    {
        Assert.False(string.IsNullOrWhiteSpace(text.Polish));
        Assert.NotEqual(text.English, text.Polish);
        Assert.False(EnglishWord().IsMatch(Quoted().Replace(text.Polish, "")), text.Polish);
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|„[^”]*”""")]
    private static partial Regex Quoted();

    // Not "a", "to" or "on", which are Polish too.
    [GeneratedRegex(
        @"\b(the|an|is|are|was|has|of|in|for|with|from|and|or|not|but|if|when|this|that|it|write|line|name|number|money|value|rounded)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex EnglishWord();
}
