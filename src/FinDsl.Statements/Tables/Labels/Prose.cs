using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Tells sentences from headings. Only a heading says what a table is, whose it is, or what unit it has.</summary>
internal static partial class Prose
{
    private const int MostWordsInHeading = 18;
    private const int FewestWordsInSentence = 4;

    /// <param name="folded">One line.</param>
    public static bool IsSentence(string folded)
    {
        var words = Folding.Words(folded).Count(word => word.Length > 1 && char.IsLetter(word[0]));
        return words > MostWordsInHeading || (words >= FewestWordsInSentence && FullStop().IsMatch(folded));
    }

    // The dot of an abbreviation, such as "S.A.", "r." or "tys.", ends no sentence.
    [GeneratedRegex(@"(\p{L}{4,}(?<!corp|spol)|\b(zl|pln|eur|usd|lat))\.\s*$")]
    private static partial Regex FullStop();
}
