using FinDsl.Analysis.Html;

namespace FinDsl.Cli.Workbench;

/// <summary>The parts of the page's forms. Each control stands inside its label.</summary>
internal static class Controls
{
    public static Markup Field(string label, Markup control, string? hint = null) =>
        $"<label class=\"field\"><span>{label}</span>{control}{Hint(hint)}</label>";

    public static Markup Select(string name, string? chosen, IEnumerable<(string Value, string Text)> options)
    {
        var all = Markup.Each(options, option =>
            $"<option value=\"{option.Value}\"{Markup.When(option.Value == (chosen ?? ""), $" selected")}>{option.Text}</option>");
        return $"<select name=\"{name}\">{all}</select>";
    }

    public static Markup Text(string name, string? value, string? placeholder = null) =>
        $"<input name=\"{name}\" value=\"{value}\" placeholder=\"{placeholder}\" autocomplete=\"off\">";

    public static Markup Tick(string name, string value, bool isTicked, string label, string? hint = null)
    {
        Markup box = $"<input type=\"checkbox\" name=\"{name}\" value=\"{value}\"{Markup.When(isTicked, $" checked")}>";
        return $"<label class=\"tick\">{box} {label}{Hint(hint)}</label>";
    }

    /// <summary>The scripts know it by its action, and are handed its value.</summary>
    public static Markup Button(string action, string value, string text, string style = "") =>
        $"<button type=\"button\" class=\"{style}\" data-action=\"{action}\" value=\"{value}\">{text}</button>";

    public static Markup Submit(string text) => $"<button class=\"primary\">{text}</button>";

    private static Markup Hint(string? hint) => Markup.When(hint is not null, $"<small>{hint}</small>");
}
