using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Documents;

/// <summary>A part of a document, which is a sequence of these. It holds plain text: escaping is the renderers' job.</summary>
internal abstract record DocumentBlock;

/// <summary>A stretch of a line: words, or a name or formula.</summary>
internal readonly record struct Run(string Text, Tone Tone = Tone.Plain, bool IsCode = false)
{
    public static implicit operator Run(string text) => new(text);

    public static Run Code(string text) => new(text, IsCode: true);
}

/// <summary>What a document, or a chapter of it, is about. In plain text it may be underlined with a character.</summary>
internal sealed record TitleBlock(IReadOnlyList<Run> Runs, char? Underline = null) : DocumentBlock;

internal sealed record HeadingBlock(string Text) : DocumentBlock;

/// <summary>One that has a tone stands out: by its colour on a screen, and in bold in Markdown.</summary>
internal sealed record ParagraphBlock(string Text, Tone Tone = Tone.Plain) : DocumentBlock;

internal sealed record ListBlock(IReadOnlyList<Run[]> Items) : DocumentBlock;

/// <summary>Sentences about what stands above them, each after a mark of their kind, such as ! for a caution.</summary>
internal sealed record RemarksBlock(IReadOnlyList<string> Remarks, Tone Tone, string? Mark = null, bool IsIndented = false) : DocumentBlock;

/// <summary>Names, each with what there is to say of it.</summary>
internal sealed record NamesBlock(IReadOnlyList<(string Name, Run Text)> Entries) : DocumentBlock;

/// <summary>Changes under a heading. Minor ones may be shown folded.</summary>
internal sealed record ChangesBlock(string Heading, IReadOnlyList<ChangeLine> Changes, bool IsMinor) : DocumentBlock;

/// <summary>What changed, how, and a remark beneath.</summary>
internal sealed record ChangeLine(string Subject, string Text, string? Remark);

/// <summary>Lines in the language of <c>.fin</c> files.</summary>
internal sealed record CodeBlock(IReadOnlyList<string> Lines) : DocumentBlock;

internal sealed record TableBlock(IReadOnlyList<TableColumn> Columns, bool IsIndented = false) : DocumentBlock;

internal sealed record TableColumn(string Heading, IReadOnlyList<Run> Cells)
{
    public bool AlignsRight { get; init; }

    /// <summary>How narrow it may be cut to fit a screen.</summary>
    public int? ShrinksTo { get; init; }
}

/// <summary>Named values, each with lines about it.</summary>
internal sealed record ValuesBlock(IReadOnlyList<ValueEntry> Entries) : DocumentBlock;

internal sealed record ValueEntry(string Name, string Value, IReadOnlyList<string> Lines, Tone Tone = Tone.Plain)
{
    public string? Label { get; init; }

    /// <summary>Whether the first line reads on from the label, so that they can share a line that has room for both.</summary>
    public bool ContinuesLabel { get; init; }
}
