using System.Diagnostics;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Documents;

/// <summary>Sets a document as GitHub-flavoured Markdown, in which users' text stays text.</summary>
internal sealed class MarkdownRenderer(Page page, MarkdownStyle style)
{
    public void Render(IEnumerable<DocumentBlock> document)
    {
        var written = 0L;
        foreach (var line in Lines(document))
        {
            written += line.Length + 1;
            if (written > style.Room)
            {
                page.Line();
                page.Line(page.Say(
                    "**The rest does not fit a comment. Run findsl diff without --format markdown to see it all.**",
                    "**Reszta nie mieści się w komentarzu. Całość pokaże findsl diff bez --format markdown.**"));
                return;
            }
            page.Line(line);
        }
    }

    private IEnumerable<string> Lines(IEnumerable<DocumentBlock> document) =>
        document.Select(LinesOf).Where(lines => lines.Count > 0).SelectMany((lines, index) => index == 0 ? lines : lines.Prepend(""));

    private List<string> LinesOf(DocumentBlock block) => block switch
    {
        TitleBlock title => [$"{new string('#', style.TitleLevel)} {Sentence(title.Runs)}"],
        HeadingBlock heading => [Heading(heading.Text)],
        ParagraphBlock { Tone: Tone.Plain } paragraph => [Escape(paragraph.Text)],
        ParagraphBlock paragraph => [$"**{Escape(paragraph.Text)}**"],
        ListBlock list => [.. list.Items.Select(item => "- " + Sentence(item))],
        RemarksBlock remarks => [.. remarks.Remarks.Select(remark => "- " + Escape($"{remarks.Mark} {remark}".TrimStart()))],
        NamesBlock names => [.. names.Entries.Select(entry => $"- {Markdown.Code(entry.Name)}: {Inline(entry.Text)}")],
        ChangesBlock changes => Changes(changes),
        CodeBlock code => Fenced(code.Lines),
        TableBlock table => Table(table.Columns),
        ValuesBlock values => [.. values.Entries.SelectMany(Value)],
        _ => throw new UnreachableException($"{block.GetType().Name} has no form in Markdown."),
    };

    private static List<string> Fenced(IReadOnlyList<string> lines)
    {
        var fence = Markdown.Fence(string.Join('\n', lines), least: 3);
        return [fence + "text", .. lines, fence];
    }

    private string Escape(string text) => style.Escape(text);

    private string Inline(Run run) => run.IsCode ? Markdown.Code(run.Text) : Escape(run.Text);

    private string Sentence(IEnumerable<Run> runs) => string.Concat(runs.Select(Inline));

    private string Heading(string text) => $"{new string('#', style.TitleLevel + 1)} {Escape(text)}";

    private List<string> Changes(ChangesBlock block)
    {
        var items = new List<string>();
        foreach (var (subject, text, remark) in block.Changes)
        {
            items.Add($"- **{Escape(subject)}**: {Escape(text)}");
            if (remark is not null)
                items.Add($"  - {Escape(remark)}");
        }
        return block.IsMinor
            ? [$"<details><summary>{Escape(block.Heading)} ({block.Changes.Count})</summary>", "", .. items, "", "</details>"]
            : [Heading(block.Heading), "", .. items];
    }

    private List<string> Table(IReadOnlyList<TableColumn> columns)
    {
        var dashes = columns.Select(column => column.AlignsRight ? "---:" : "---");
        var rule = style.PadsRule ? Markdown.Row(dashes) : $"|{string.Join('|', dashes)}|";
        var rows = columns[0].Cells.Select((_, row) => Markdown.Row(columns.Select(column => Inline(column.Cells[row]))));
        return [Markdown.Row(columns.Select(column => Escape(column.Heading))), rule, .. rows];
    }

    private IEnumerable<string> Value(ValueEntry entry)
    {
        var label = entry.Label is null ? "" : $" ({Escape(entry.Label)})";
        return [$"- {Markdown.Code(entry.Name)}{label}: {Escape(entry.Value)}", .. entry.Lines.Select(line => "  - " + Escape(line))];
    }
}
