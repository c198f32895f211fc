using System.Diagnostics;
using FinDsl.Analysis.Html;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Documents;

/// <summary>Sets a review as part of a page. It has the blocks that <c>diff</c> uses.</summary>
internal static class HtmlRenderer
{
    public static Markup Render(IEnumerable<DocumentBlock> document) => Markup.Each(document, block => block switch
    {
        HeadingBlock heading => $"<h3>{heading.Text}</h3>",
        ParagraphBlock paragraph => $"<p class=\"{StyleOf(paragraph.Tone)}\">{paragraph.Text}</p>",
        ChangesBlock changes => $"<h3>{changes.Heading}</h3><ul>{Markup.Each(changes.Changes, Render)}</ul>",
        ListBlock list => $"<ul>{Markup.Each(list.Items, runs => $"<li>{Markup.Each(runs, Render)}</li>")}</ul>",
        TableBlock table => Render(table),
        _ => throw new UnreachableException($"{block.GetType().Name} has no form in HTML."),
    });

    private static Markup Render(ChangeLine change) =>
        $"<li><b>{change.Subject}</b>: {change.Text}{Markup.When(change.Remark is not null, $"<small>{change.Remark}</small>")}</li>";

    private static Markup Render(TableBlock table)
    {
        var columns = table.Columns.Select(column =>
            new HtmlColumn<int>(column.Heading, row => Render(column.Cells[row]), column.AlignsRight ? "number" : null));
        return HtmlTable.Of(Enumerable.Range(0, table.Columns[0].Cells.Count), [.. columns]);
    }

    private static Markup Render(Run run) => $"<span class=\"{StyleOf(run.Tone)}\">{run.Text}</span>";

    private static string StyleOf(Tone tone) => tone switch
    {
        Tone.Plain => "",
        Tone.Strong => "mark",
        Tone.Faint => "faint",
        Tone.Good => "mark safe",
        Tone.Doubtful => "mark grey",
        Tone.Bad => "mark distress",
    };
}
