using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Terminals;

/// <summary>Where a command's result goes, and in what form. If the writing throws, a file stays as it was.</summary>
/// <param name="Terminal">Whose standard output.</param>
/// <param name="File">Null for standard output.</param>
/// <param name="Format">Null for text that people read.</param>
/// <param name="Language">The language of that text, and the dialect of CSV.</param>
internal sealed record Output(Terminal Terminal, string? File = null, RowFormat? Format = null, Language Language = Language.English)
{
    /// <summary>Whether the text for people is to be Markdown.</summary>
    public bool IsMarkdown { get; init; }

    /// <summary>Whether it is to be a page for a browser.</summary>
    public bool IsHtml { get; init; }

    public void WritePage(Action<Page> write) => Write(destination =>
    {
        var width = File is null ? Terminal.Width : Terminal.DefaultWidth;
        using var page = new Page(destination.Stream, width, destination.IsScreen && Terminal.AllowsColour, Language);
        write(page);
    });

    /// <summary>As plain text, unless a style of Markdown is given.</summary>
    public void WriteDocument(IEnumerable<DocumentBlock> document, MarkdownStyle? markdown = null) => WritePage(page =>
    {
        if (markdown is null)
            new TextRenderer(page).Render(document);
        else
            new MarkdownRenderer(page, markdown).Render(document);
    });

    /// <summary>Without a format, the rows are set in a plain table.</summary>
    /// <returns>False where the work was broken off, because their reader had gone, as <c>head</c> does.</returns>
    public bool WriteRows(IReadOnlyList<Column> columns, Action<RowWriter> write)
    {
        void Fill(RowWriter rows)
        {
            write(rows);
            rows.Complete();
        }

        try
        {
            if (Format is null)
                WritePage(page => Fill(new GridWriter(page, columns)));
            else
                Write(to => Fill(Format.Open(new(to.Stream, to.IsScreen), columns, Language)), needsReader: true);
            return true;
        }
        catch (IOException failure) when (OutputPipe.IsClosed(failure))
        {
            return false;
        }
    }

    public void Write(Action<Destination> write, bool needsReader = false)
    {
        using var destination = new Destination(File, Terminal, needsReader);
        write(destination);
        destination.Commit();
    }
}
