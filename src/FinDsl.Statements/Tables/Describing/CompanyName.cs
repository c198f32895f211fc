using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A company as a title names it.</summary>
/// <param name="Text">As written.</param>
/// <param name="Key">What is left without its case and its legal form. Two names are one company's where this is the same.</param>
internal sealed partial record CompanyName(string Text, string Key)
{
    private const string LegalForm =
        @"[\s,]+((?-i:SA|AG|SE|PSA|ASA|AB)|(p\.\s?)?s\.\s?a\b\.?|sp(\.|ółka|olka)?\s*z\s*o\.?\s*o\b\.?|sp\.\s?[jk]\b\.?|s\.c\.|s\.k\.a\."
        + @"|sp[óo][łl]ka (akcyjna|z ograniczon[ąa] odpowiedzialno[śs]ci[ąa]|jawna|komandytowa)"
        + @"|(inc|ltd|corp)\b\.?|limited|llc|plc|gmbh|corporation|[nb]\.v\.)(?!\p{L})";

    public static CompanyName Of(string text) =>
        new(text, string.Concat(Folding.Words(Folding.Fold(Form().Replace(Introduction().Replace(text, ""), " ")))));

    /// <summary>The name in a line, known by the legal form that ends it.</summary>
    public static CompanyName? In(string line)
    {
        var forms = Form().Matches(line);
        if (forms.Count == 0)
            return null;

        var before = line[..forms[0].Index];
        var start = TitleEnd().Match(before).Length;
        start += Introduction().Match(before[start..]).Length;
        var end = forms[^1].Index + forms[^1].Length;
        var name = Of(line[start..end]) with { Text = line[start..(end + Sequel().Match(line[end..]).Length)] };
        return start < before.Length && name.Key.Length > 0 ? name : null;
    }

    [GeneratedRegex(LegalForm, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Form();

    // What makes the form before it a partner's or a parent's. Without it the name would give the wrong legal form.
    [GeneratedRegex(
        @"^(\.?a\.|.{0,40}?\b(sp([óo][łl]ka)?\.?\s*(komandytowo[\s–-]*akcyjna|komandytowa|kom|k|jawna|j|partnerska|cywilna)"
            + @"|s\.\s?k(\.\s?a)?|s\.\s?[cj]|(?-i:SKA)|oddzia[łl])\b\.?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Sequel();

    // All up to the last word that belongs to a title, and to no name.
    [GeneratedRegex(
        @"^.*(\b(bilans|rzis|rpp|strat|wyników|finansow(e|ej)|pieniężnych|dochodów|sheets?|statements?|flows"
            + @"|(19|20)[0-9]{2}( r\.| roku)?)(?=\s)|:|\s[-–—])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex TitleEnd();

    [GeneratedRegex(
        @"^([\s,]*\b(dla|of|for|spółk[ai]|firm[ay]|jednostki|grup[ay] kapitałow(a|ej)|gk|skonsolidowan[ye]|jednostkow[ye])\b)*[\s,]*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Introduction();
}
