using System.Text.RegularExpressions;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Features;

/// <summary>What a name stands for, in Markdown: labels, definition, unit and filing lines.</summary>
internal static partial class Description
{
    private const int MostLines = 30, MostReferents = 4;

    public static Hover? At(Cursor cursor, Language language)
    {
        if (cursor.Name is not { Referents: [_, ..] referents } name)
            return null;
        var parts = referents.Select(referent => Of(referent.Syntax, language)).Distinct().ToList();
        var hidden = parts.Count - MostReferents;
        var more = hidden > 0 ? "\n\n" + language.Say($"…and {hidden} more in variants.", $"…i jeszcze {hidden} w wariantach.") : "";
        return new(new(string.Join("\n\n---\n\n", parts.Take(MostReferents)) + more), TextRange.Of(name.At));
    }

    public static string Of(object syntax, Language language)
    {
        var heading = LabelOf(syntax) is { } label
            ? string.Join(" · ", Labels(label, language).Select((text, place) => place == 0 ? $"**{Plain(text)}**" : Plain(text)))
            : null;
        return string.Join("\n\n", Paragraphs(syntax, language).Prepend(heading).Where(paragraph => !string.IsNullOrEmpty(paragraph)));
    }

    /// <summary>A description as plain text. What is inside a fence stays as it is.</summary>
    public static string WithoutMarkdown(string description) => Markings().Replace(description, "${kept}");

    /// <summary>A label in each language that it has, the reader's first.</summary>
    public static IEnumerable<string> Labels(LocalText label, Language language) =>
        new[] { label.In(language), label.English, label.Polish }.Distinct();

    public static LocalText? LabelOf(object syntax) => syntax switch
    {
        Member member => member.Label,
        CategoryValueSyntax value => value.Label,
        ZoneSyntax zone => zone.Label,
        _ => null,
    };

    private static IEnumerable<string?> Paragraphs(object syntax, Language language) => syntax switch
    {
        InputSyntax input =>
        [
            Code($"input {input.Name.Text}: {Keyword(input.Unit)}{After(" in ", input.Range?.At)}"
                + After("\n  derive ", input.Derive?.At) + After("\n  estimate ", input.Estimate?.At)),
            Unit(input.Unit).In(language),
            FilingLines.Of(input.Name.Text, language),
        ],
        ValueSyntax value =>
        [
            Code((value.Kind == StepKind.Score ? "" : value.Kind.ToString().ToLowerInvariant() + " ")
                + value.Name.Text + After(" = ", value.Formula.At) + After("\n  norm ", value.Norm?.At)),
            Unit(value.Kind switch { StepKind.Amount => InputUnit.Money, StepKind.Condition => InputUnit.YesNo, _ => InputUnit.Number })
                .In(language),
        ],
        CautionSyntax caution => [Code($"caution {caution.Name.Text}{After(" when ", caution.Condition.At)}")],
        CapSyntax cap =>
        [
            Code($"cap {cap.Name.Text} at {cap.Zone.Text}{After(" when ", cap.Condition.At)}"),
            language.Say(
                $"While this holds, the zone is no better than `{cap.Zone.Text}`.",
                $"Gdy warunek jest spełniony, strefa nie może być lepsza niż `{cap.Zone.Text}`."),
        ],
        CategorySyntax category =>
            [Code("category " + category.Name.Text), string.Join(", ", category.Values.Select(value => $"`{value.Name.Text}`"))],
        ModelSyntax model =>
        [
            Code($"model {model.Name.Text}{After(" extends ", model.Parent?.At)}"),
            model.Said("source") is { } source ? language.Say("Source: ", "Źródło: ") + Plain(source.In(language)) : null,
        ],
        Member member => [Code(After("", member.At))],
        CategoryValueSyntax value =>
            [language.Say($"`{value.Name.Text}`, a value of a category.", $"`{value.Name.Text}`, wartość kategorii.")],
        ZoneSyntax zone => [Zone(zone).In(language)],
        Builtin builtin => [Code(builtin.Name + builtin.Parameters), builtin.Meaning.In(language)],
        Word parameter =>
            [language.Say($"`{parameter.Text}`, a parameter of this function.", $"`{parameter.Text}`, parametr tej funkcji.")],
        _ => [],
    };

    private static LocalText Zone(ZoneSyntax zone) => Words.Signal(zone.Signal) is { } signal
        ? new($"`{zone.Name.Text}`, a zone with the signal `{signal}`.", $"`{zone.Name.Text}`, strefa z sygnałem „{signal}”.")
        : new($"`{zone.Name.Text}`, a zone with no signal.", $"`{zone.Name.Text}`, strefa bez sygnału.");

    private static string Keyword(InputUnit unit) =>
        unit switch { InputUnit.Money => "money", InputUnit.YesNo => "yes_no", _ => "number" };

    private static LocalText Unit(InputUnit unit) => unit switch
    {
        InputUnit.Money => new("Money, in złoty.", "Kwota w złotych."),
        InputUnit.YesNo => new("A condition: yes, no or unknown.", "Warunek: tak, nie albo nie wiadomo."),
        _ => new("A pure number.", "Liczba bez jednostki."),
    };

    /// <summary>A stretch as it is written, moved left by the indent of its first line.</summary>
    private static string After(string lead, Location? stretch)
    {
        if (stretch is not { } at)
            return "";
        var indent = at.Source.LineAt(at.Line - 1).TakeWhile(char.IsWhiteSpace).Count();
        var lines = at.Text.ReplaceLineEndings("\n").Split('\n');
        var shown = lines.Take(MostLines).Select(line => line[line.Take(indent).TakeWhile(char.IsWhiteSpace).Count()..]);
        return lead + string.Join('\n', lines.Length > MostLines ? shown.Append("…") : shown);
    }

    // The fence is longer than any run of backticks in a user's text.
    private static string Code(string text)
    {
        var fence = new string('`', 3 + Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max());
        return $"{fence}fin\n{text}\n{fence}";
    }

    private static string Plain(string text) => MarkdownSigns().Replace(text.Trim(), @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>&~]")]
    private static partial Regex MarkdownSigns();

    [GeneratedRegex(@"(?<fence>`{3,})fin\n(?<kept>.*?)\n\k<fence>|\\(?<kept>.)|\*\*|`", RegexOptions.Singleline)]
    private static partial Regex Markings();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
