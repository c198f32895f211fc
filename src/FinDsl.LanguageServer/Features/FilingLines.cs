using FinDsl.Statements.Filings;
using FinDsl.Statements.Filings.Esef;

namespace FinDsl.LanguageServer.Features;

/// <summary>Where a court-register filing or an ESEF report gives an input, from the tables that their readers use.</summary>
internal static class FilingLines
{
    /// <summary>A list in Markdown, with the forms that agree on one line; null where no form has the item.</summary>
    public static string? Of(string item, Language language)
    {
        var index = Forms.IndexOf(item);
        var lines = (
            from entry in Forms.All
            from formula in entry.Form.Formulas
            where formula.Item == index
            group entry.Column by (entry.Statement, Text: Spell(formula, entry.Form, language)) into same
            select $"- {same.Key.Statement} ({string.Join(", ", same)}): {same.Key.Text}").ToList();
        if (Concepts.Formulas.Where(formula => formula.Item == item).Select(Spell).Distinct().ToList() is [_, ..] tagged)
            lines.Add($"- ESEF: {string.Join(language.Say(", else ", ", inaczej "), tagged)}");
        return lines.Count == 0 ? null : language.Say("Filing line:\n", "Pozycja w sprawozdaniu:\n") + string.Join('\n', lines);
    }

    private static string Spell(ConceptFormula formula)
    {
        var terms = formula.Terms.Select((term, position) => (term.IsSubtracted ? " - " : position > 0 ? " + " : "") + term.Name);
        return $"`{string.Concat(terms)}`";
    }

    private static string Spell(ItemFormula formula, Form form, Language language)
    {
        var terms = formula.Terms.Select((term, position) => (term.IsSubtracted ? " - " : position > 0 ? " + " : "")
            + form.Lines[term.Line] + (term.Otherwise == term.Line ? "" : language.Say(" or ", " lub ") + form.Lines[term.Otherwise]));
        var remark = formula.IsNearest ? language.Say(", the nearest that the form has", ", najbliższa pozycja w tym formularzu") : "";
        return $"`{string.Concat(terms)}`{remark}";
    }
}
