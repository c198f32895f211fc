using System.Diagnostics;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Documents;

/// <summary>Sets a document as plain text, wrapped to the page.</summary>
internal sealed class TextRenderer(Page page)
{
    private const string Indent = "  ";
    private const int WidestName = 34;

    public void Render(IEnumerable<DocumentBlock> document)
    {
        DocumentBlock? previous = null;
        foreach (var block in document)
        {
            if (previous is not null && StandsApart(block, previous))
                page.Line();
            Write(block);
            previous = block;
        }
    }

    /// <summary>Lists, tables and code stay with the line that introduces them.</summary>
    private static bool StandsApart(DocumentBlock block, DocumentBlock previous) =>
        block is TitleBlock or HeadingBlock or ParagraphBlock or ChangesBlock || (block is ValuesBlock && previous is not HeadingBlock);

    private void Write(DocumentBlock block)
    {
        switch (block)
        {
            case TitleBlock title:
                WriteTitle(title);
                break;
            case HeadingBlock heading:
                page.Paragraph(new(heading.Text, Tone.Strong));
                break;
            case ParagraphBlock paragraph:
                page.Paragraph(new(paragraph.Text, paragraph.Tone));
                break;
            case ListBlock list:
                WriteList(list);
                break;
            case RemarksBlock remarks:
                WriteRemarks(remarks);
                break;
            case NamesBlock names:
                WriteNames(names);
                break;
            case ChangesBlock changes:
                WriteChanges(changes);
                break;
            case CodeBlock code:
                WriteCode(code);
                break;
            case TableBlock table:
                WriteTable(table);
                break;
            case ValuesBlock values:
                WriteValues(values.Entries);
                break;
            default:
                throw new UnreachableException($"{block.GetType().Name} has no form in text.");
        }
    }

    private string Sentence(IEnumerable<Run> runs) =>
        string.Concat(runs.Select(run => run.IsCode ? page.Language.InSentence(run.Text) : run.Text));

    private void WriteTitle(TitleBlock title)
    {
        var text = Sentence(title.Runs);
        page.Paragraph(new(text, Tone.Strong));
        if (title.Underline is { } rule)
            page.Line(new string(rule, Math.Min(text.Length, page.Width)));
    }

    private void WriteList(ListBlock list)
    {
        foreach (var item in list.Items)
            page.Paragraph(Sentence(item), Indent + "- ");
    }

    private void WriteRemarks(RemarksBlock block)
    {
        var lead = (block.IsIndented ? Indent : "") + (block.Mark is null ? "" : block.Mark + " ");
        foreach (var remark in block.Remarks)
            page.Paragraph(new(remark, block.Tone), lead);
    }

    private void WriteNames(NamesBlock names)
    {
        var width = names.Entries.Select(entry => entry.Name.Length).DefaultIfEmpty().Max();
        foreach (var (name, text) in names.Entries)
            page.Paragraph(new(text.Text, text.Tone), name.PadRight(width) + Indent);
    }

    // A change is never wrapped, so that it can be searched for.
    private void WriteChanges(ChangesBlock block)
    {
        page.Paragraph(new(block.Heading, Tone.Strong));
        foreach (var (subject, text, remark) in block.Changes)
        {
            page.Line(Indent, new(subject + ": ", block.IsMinor ? Tone.Faint : Tone.Strong), text);
            if (remark is not null)
                page.Paragraph(new(remark, Tone.Faint), Indent + Indent);
        }
    }

    private void WriteCode(CodeBlock code)
    {
        foreach (var line in code.Lines)
        {
            var text = line.TrimStart();
            var tone = text.StartsWith('#') ? Tone.Faint : Tone.Plain;
            page.Paragraph(new(text, tone), Indent + new string(' ', line.Length - text.Length));
        }
    }

    private void WriteTable(TableBlock table)
    {
        var columns = table.Columns.Select(column =>
            new GridColumn(column.Heading, [.. column.Cells.Select(cell => new Phrase(cell.Text, cell.Tone))])
            {
                AlignsRight = column.AlignsRight,
                ShrinksTo = column.ShrinksTo,
            });

        // The gap after an empty column is the indent.
        var margin = new GridColumn("", [.. table.Columns[0].Cells.Select(_ => new Phrase(""))]);
        new Grid(table.IsIndented ? columns.Prepend(margin) : columns).WriteTo(page);
    }

    /// <summary>Name and value in columns, and beside them the label and the lines.</summary>
    private void WriteValues(IReadOnlyList<ValueEntry> entries)
    {
        var nameWidth = Math.Min(WidestName, entries.Select(entry => entry.Name.Length).DefaultIfEmpty().Max());
        var valueWidth = entries.Select(entry => entry.Value.Length).DefaultIfEmpty().Max();
        foreach (var entry in entries)
        {
            var nameFits = entry.Name.Length <= nameWidth;
            if (!nameFits)
                page.Line(Indent, entry.Name);
            var lead = $"{Indent}{(nameFits ? entry.Name : "").PadRight(nameWidth)}  {entry.Value.PadLeft(valueWidth)}  ";
            foreach (var (index, line) in LinesOf(entry, room: page.Width - lead.Length).Index())
                page.Paragraph(new(line, entry.Tone), index == 0 ? lead : new(' ', lead.Length));
        }
    }

    private static IEnumerable<string> LinesOf(ValueEntry entry, int room)
    {
        if (entry.Label is null)
            return entry.Lines;
        var joined = $"{entry.Label}: {entry.Lines[0]}";
        return entry.ContinuesLabel && joined.Length <= room ? entry.Lines.Skip(1).Prepend(joined) : entry.Lines.Prepend(entry.Label);
    }
}
