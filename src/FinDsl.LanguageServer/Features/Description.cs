using System.Text.RegularExpressions;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Features;

/// <summary>What a name stands for, in Markdown: labels, definition, unit and filing lines.</summary>
internal static partial class Description
{
    private const int MostLines = 30, MostMeanings = 4;

    public static Hover? At(Cursor cursor)
    {
        if (cursor.Name is not { Meanings: [_, ..] meanings } name)
            return null;
        var parts = meanings.Select(meaning => Of(meaning.Syntax)).Distinct().ToList();
        var more = parts.Count > MostMeanings ? $"\n\n…and {parts.Count - MostMeanings} more in variants." : "";
        return new(new(string.Join("\n\n---\n\n", parts.Take(MostMeanings)) + more), Extent.Of(name.At));
    }

    public static string Of(object syntax)
    {
        var label = LabelOf(syntax);
        var heading = label is null ? null
            : $"**{Plain(label.English)}**" + (label.Polish == label.English ? "" : " · " + Plain(label.Polish));
        return string.Join("\n\n", Paragraphs(syntax).Prepend(heading).Where(paragraph => !string.IsNullOrEmpty(paragraph)));
    }

    public static LocalText? LabelOf(object syntax) => syntax switch
    {
        InputSyntax input => input.Label,
        ValueSyntax value => value.Label,
        CautionSyntax caution => caution.Text,
        CategoryValueSyntax value => value.Label,
        ZoneSyntax zone => zone.Label,
        ModelSyntax model => Said(model, "title"),
        _ => null,
    };

    private static IEnumerable<string?> Paragraphs(object syntax) => syntax switch
    {
        InputSyntax input =>
        [
            Code($"input {input.Name.Text}: {(input.IsMoney ? "money" : "number")}{After(" in ", input.Range?.At)}"
                + After("\n  derive ", input.Derive?.At) + After("\n  estimate ", input.Estimate?.At)),
            Unit(input.IsMoney),
            FilingLines.Of(input.Name.Text),
        ],
        ValueSyntax value =>
        [
            Code((value.Kind == StepKind.Score ? "" : value.Kind.ToString().ToLowerInvariant() + " ")
                + value.Name.Text + After(" = ", value.Formula.At) + After("\n  norm ", value.Norm?.At)),
            Unit(value.Kind == StepKind.Amount),
        ],
        CautionSyntax caution => [Code($"caution {caution.Name.Text}{After(" when ", caution.Condition.At)}")],
        CategorySyntax category =>
            [Code("category " + category.Name.Text), string.Join(", ", category.Values.Select(value => $"`{value.Name.Text}`"))],
        ModelSyntax model =>
        [
            Code($"model {model.Name.Text}{After(" extends ", model.Parent?.At)}"),
            Said(model, "source") is { } source ? "Source: " + Plain(source.English) : null,
        ],
        Member member => [Code(After("", member.At))],
        CategoryValueSyntax value => [$"`{value.Name.Text}`, a value of a category."],
        ZoneSyntax zone =>
            [$"`{zone.Name.Text}`, a zone with {(zone.Signal.Keyword() is { } signal ? $"the signal `{signal}`" : "no signal")}."],
        Builtin builtin => [Code(builtin.Name + builtin.Parameters), builtin.Meaning.English],
        Word parameter => [$"`{parameter.Text}`, a parameter of this function."],
        _ => [],
    };

    private static LocalText? Said(ModelSyntax model, string keyword) =>
        model.Body.OfType<TextSyntax>().FirstOrDefault(text => text.Keyword.Text == keyword)?.Text;

    private static string Unit(bool isMoney) => isMoney ? "Money, in złoty." : "A pure number.";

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

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
