namespace FinDsl.Cli.Documents;

/// <summary>What Markdown must allow for where it is to be read.</summary>
/// <param name="TitleLevel">The level of a title. A heading is one deeper.</param>
/// <param name="Escape">Keeps text from being read as markup there.</param>
/// <param name="Room">The characters after which the rest is left out.</param>
/// <param name="PadsRule">Whether the rule under a table's headings has spaces, as its rows do.</param>
internal sealed record MarkdownStyle(int TitleLevel, Func<string, string> Escape, int Room, bool PadsRule)
{
    /// <summary>A file of its own.</summary>
    public static MarkdownStyle File { get; } = new(TitleLevel: 1, Markdown.EscapeLeading, Room: int.MaxValue, PadsRule: false);

    /// <summary>A comment on a pull request. GitHub refuses one of more than 65,536 characters.</summary>
    public static MarkdownStyle Comment { get; } = new(TitleLevel: 2, Markdown.EscapeInComment, Room: 60_000, PadsRule: true);
}
