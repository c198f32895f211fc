using System.Text.RegularExpressions;
using static FinDsl.Folding;

namespace FinDsl.Statements.Tables;

/// <summary>What is left of a label without its case, diacritics, numbering, unit, asides and small words. Labels match by this.</summary>
internal static partial class LabelKey
{
    private static readonly HashSet<string> SmallWords =
        ["i", "oraz", "z", "ze", "na", "tytulu", "tyt", "and", "the", "of", "from", "for", "on"];

    private static readonly HashSet<string> Totals = ["razem", "ogolem", "suma", "lacznie", "total"];

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["wynik"] = "zysk",
        ["kapitaly"] = "kapital",
        ["wlasne"] = "wlasny",
        ["dzial"] = "dzialalnosci",
        ["dzialal"] = "dzialalnosci",
        ["dlugoterm"] = "dlugoterminowe",
        ["krotkoterm"] = "krotkoterminowe",
        ["oper"] = "operacyjnej",
        ["amortization"] = "amortisation",
        ["expense"] = "cost",
        ["expenses"] = "cost",
        ["taxes"] = "tax",
        ["taxation"] = "tax",
        ["stockholder"] = "shareholder",
        ["stockholders"] = "shareholder",
        ["shareowners"] = "shareholder",
        ["deficiency"] = "deficit",
    };

    public static string Of(string label) => string.Concat(Terms(label));

    /// <summary>The key without "razem" or "total", which most often add nothing.</summary>
    public static string WithoutTotal(string label) => string.Concat(Terms(label).Where(term => !Totals.Contains(term)));

    /// <summary>The key of a piece of a label, which has no numbering, unit or aside to lose.</summary>
    public static string OfPiece(string piece, bool keepsTotal) =>
        string.Concat(Normal(Words(Fold(piece))).Where(term => keepsTotal || !Totals.Contains(term)));

    public static bool IsNumbered(string label) =>
        label is ['-' or '–' or '—' or '•', ..] || (Words(Fold(label)) is [var first, _, ..] && IsNumbering(first));

    private static IEnumerable<string> Terms(string label)
    {
        var text = label.Length > 400 ? label[..400] : label;
        text = Fold(text.Contains(' ') ? text : CamelHump().Replace(Taxonomy().Replace(text, ""), " "));
        text = text.Replace("d&a", "depreciation amortisation").Replace("pp&e", "ppe");
        var words = Words(Aside().Replace(Unit.Stated().Replace(text, " "), " ")).SkipWhile(IsNumbering).ToList();

        // "Zapasy, w tym towary" is all of the inventory; "w tym: odsetki" is the interest.
        for (var at = 0; at + 1 < words.Count; at++)
        {
            if ((words[at], words[at + 1]) is ("w", "tym") or ("of", "which"))
                words.RemoveRange(at, at == 0 ? 2 : words.Count - at);
        }
        if (words is ["less" or "plus" or "add", _, ..])
            words.RemoveAt(0);
        if (words is [_, .., "including"] or [_, .., "w"])
            words.RemoveAt(words.Count - 1);
        return Normal(words);
    }

    private static IEnumerable<string> Normal(List<string> words) =>
        words.Where(word => !SmallWords.Contains(word)).Select(word => Synonyms.GetValueOrDefault(word) ?? Singular(word));

    private static string Singular(string word) => word is [_, _, .., not 's', 's'] ? word[..^1] : word;

    private static bool IsNumbering(string word) =>
        word is [>= 'a' and <= 't'] || (word.Length <= 2 && word.All(char.IsAsciiDigit))
            || (word.Length <= 5 && !word.AsSpan().ContainsAnyExcept("ivx"));

    // Only asides that cannot change the meaning: "(długoterminowe)" or "(na akcję)" stay.
    [GeneratedRegex(
        @"\(\s*((niepokryt[ae] )?strat[ay]|loss(es)?|(accumulated |capital |net capital )?defici(t|ency)|fundusze?|akcj[ei]|ebit|ebt"
            + @"|wielkosc ujemna|used( in| for| by)?|zwiekszeni[ea][^)]*|dla jednostek[^)]*|not(a|y|es?)( [0-9][^)]*)?"
            + @"|(do|pow\.|powyzej) (1 roku|12 m[^)]*)|exclu(sive of|ding) (depreciation|items|amorti)[^)]*"
            + @"|(\b([a-z]|[ivx]+|[0-9]{1,2})\b|[-+–−±/=.,\s])+)\s*\)"
            + @"|(?<=zysk|profit|income|earnings)\s*(/|or|lub)?\s*(strata|loss)\b|\b(strata|loss)\s*/(?=\s*(zysk|profit|income))"
            + @"|(?<=equity|earnings)\s*/?\s*(accumulated )?deficit|,?\s*o okresie (splaty|wymagalnosci)\W*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Aside();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z][a-z])|(?<=[a-z]{2})(?=[A-Z])")]
    private static partial Regex CamelHump();

    [GeneratedRegex("^(us-gaap|ifrs-full)[:_]")]
    private static partial Regex Taxonomy();
}
