using System.Text.RegularExpressions;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>The standard category <c>legal_form</c>, as a company's name gives it. In doubt it is unknown.</summary>
internal static partial class LegalForms
{
    public const string Category = "legal_form";

    private const string Cooperative = "cooperative", Other = "other";
    private const int LongestName = 400;

    /// <summary>The groups of <see cref="Form"/>, of which the partnerships may have a partner's form earlier in their names.</summary>
    private static readonly string[] Companies = ["limited_liability", "joint_stock", "simple_joint_stock"];

    private static readonly string[] Partnerships =
        ["joint_stock_partnership", "limited_partnership", "general_partnership", "professional_partnership", "civil_partnership"];

    private static readonly string[] Values = [.. Companies, .. Partnerships, Cooperative, Other];

    /// <summary>A user's own category of that name shadows the standard one, and has values of its own.</summary>
    public static bool IsStandard(CategoryInfo category) =>
        category.Name == Category && Array.TrueForAll(Values, value => category.CodeOfName(value) > 0);

    /// <summary>The form that ends a name, or is followed only by a seat or a state such as "w likwidacji".</summary>
    public static string? InName(string? name)
    {
        if (name is null || name.Length > LongestName || !name.Contains(' '))
            return null;

        // "SA" and "SKA" are forms only in capitals, so they get their dots before the case is lost.
        var text = Folding.Fold(Capitals().Replace(name, bare => string.Join('.', bare.Value.ToCharArray())));
        var forms = Form().Matches(text);
        if (forms.Count == 0)
            return Entity().Match(text) is { Success: true } entity ? (entity.Groups[Cooperative].Success ? Cooperative : Other) : null;

        var last = forms[^1];
        var value = Array.Find(Values, known => last.Groups[known].Success)!;
        var isSure = (forms.Count == 1 || Partnerships.Contains(value)) && Tail().IsMatch(text.AsSpan(last.Index + last.Length));
        return isSure && !Doubt().IsMatch(text) ? value : null;
    }

    /// <summary>A form on its own, as a cell gives it.</summary>
    public static string? InText(string text) => InName("- " + text);

    /// <summary>Gives each row that has no form the one in its name, or else in its id.</summary>
    public static void FillIn(StatementBatch batch)
    {
        var (table, above, form) = (batch.Table, default(string), default(string));
        var given = table.FindCategory(Category);
        for (var row = 0; row < table.Count; row++)
        {
            if (given?[row] is not null)
                continue;
            var name = batch.Names?[row] ?? table.CompanyAt(row);
            (above, form) = (name, name == above ? form : InName(name));
            if (form is null)
                continue;
            table.SetCategory(row, Category, form);
            batch.Origins?[row, Category] = new(batch.Places[row].File, Label: name);
        }
    }

    // "Kowalski i Ska" is "and company".
    [GeneratedRegex(@"(?<=\s)(SA|(?<!\s[iI&]\s)SKA)(?![\p{L}\p{N}-])", RegexOptions.ExplicitCapture)]
    private static partial Regex Capitals();

    // Of two forms that begin alike, the longer comes first. After an initial, as in "U. S. A.", the letters are more initials.
    [GeneratedRegex(
        @"(?<=[\s,""”'’)-]|o\.)("
        + @"(?<limited_liability>(sp\.?|spolka|s-ka) *z *(o[. ]*o|ogr(\.|aniczona)? *odp(owiedzialnoscia)?))"
        + @"|(?<joint_stock_partnership>(sp\.?|spolka) *komandytowo[ –—-]*akcyjna|sp?\. ?k\. ?a)"
        + @"|(?<limited_partnership>(sp\.?|spolka) *(komandytowa|kom|k)|s\. ?k)"
        + @"|(?<general_partnership>(sp\.?|spolka) *(jawna|j)|s\.j)"
        + @"|(?<professional_partnership>(sp\.?|spolka) *partnerska|sp\. ?p)"
        + @"|(?<civil_partnership>(sp\.?|spolka) *cywilna|s\. ?c)"
        + @"|(?<simple_joint_stock>prosta +(spolka +akcyjna|s\. ?a)|p\.s\.a)"
        + @"|(?<joint_stock>(sp\.?|spolka) *akcyjna|s\.a|(?<!\b\p{L}\. )s\. a)"
        + @")(?![\p{L}\p{N}])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Form();

    [GeneratedRegex(
        @"^[\s.,""”'()–—-]*((z siedziba )?we? [\p{L}\s.,""”'()–—-]+|in (liquidation|bankruptcy|restructuring)\W*)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Tail();

    // A branch, a former name, a form that is cut short or misspelt after a seat, and "P. S.A.", which may be an initial.
    [GeneratedRegex(
        @"\b(oddzial|dawniej|poprzednio|formerly)\b|\bp\. s\. ?a\b|\swe? (?!.*(komandytow|akcyjna|jawna|cywilna|partnerska| z o)).*spolka",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Doubt();

    [GeneratedRegex(
        @"^(?!.*\b(sp|spolka)\b)(\W*(fundacja|stowarzyszenie)\b|.*?\b(?<cooperative>spoldzielnia)\b)", RegexOptions.ExplicitCapture)]
    private static partial Regex Entity();
}
