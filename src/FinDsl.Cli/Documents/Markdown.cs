using System.Text.RegularExpressions;

namespace FinDsl.Cli.Documents;

/// <summary>The pieces of GitHub-flavoured Markdown, in which users' text stays text.</summary>
internal static partial class Markdown
{
    /// <summary>Text for the inside of a line. An underscore within a word is no markup, so names can still be searched for.</summary>
    public static string Escape(string text) => InlineMarkup().Replace(text, @"\$0");

    /// <summary>Text that may begin a line, where it must not open a list or a quotation either.</summary>
    public static string EscapeLeading(string text) => BlockMarkup().Replace(Escape(text), @"\$0");

    /// <summary>Text that mentions nobody either. No backslash stops that, but a word joiner after the @ does, and is not seen.</summary>
    public static string EscapeInComment(string text) => Escape(text).Replace(">", @"\>").Replace("@", "@\u2060");

    public static string Code(string text)
    {
        var fence = Fence(text, least: 1);
        return fence.Length == 1 ? $"`{text}`" : $"{fence} {text} {fence}";
    }

    /// <summary>More backticks than the text has in a row.</summary>
    public static string Fence(string text, int least) =>
        new('`', Backticks().Matches(text).Select(run => run.Length + 1).Append(least).Max());

    public static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();

    [GeneratedRegex(@"[\\`*\[\]<|~&#$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])")]
    private static partial Regex InlineMarkup();

    [GeneratedRegex(@"^[-+>]|(?<=^\d+)[.)]")]
    private static partial Regex BlockMarkup();
}
