using System.CommandLine;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Options;

/// <summary><c>--format</c>, <c>-o</c> and <c>--lang</c>, for a command that gives a table for people or rows for programs.</summary>
internal sealed class OutputOptions(Command command, bool hasMarkdown = false, bool hasHtml = false)
{
    private const string Table = "table", Markdown = "markdown", Html = "html";

    private readonly Choice _format = new(
        command, "--format",
        [
            Table, .. hasMarkdown ? [Markdown] : Array.Empty<string>(), .. hasHtml ? [Html] : Array.Empty<string>(),
            .. RowFormat.All.Select(format => format.Name),
        ],
        "Default: table.");
    private readonly FileOption _file = new(command, "Write to a file, in the format of its extension.");
    private readonly LanguageOption _language = new(command, "With pl, CSV is written for Polish Excel.");

    private static string Extensions => string.Join(", ", RowFormat.All.Select(format => "." + format.Name));

    /// <summary>Refuses an output that cannot be written before any work is done.</summary>
    /// <param name="arguments">The command line.</param>
    /// <param name="terminal">Whose standard output.</param>
    /// <param name="inputs">The files being read, none of which may be overwritten.</param>
    public Output Read(ParseResult arguments, Terminal terminal, params IEnumerable<string> inputs)
    {
        var file = _file.Read(arguments, inputs);
        var format = _format.Read(arguments) ?? (file is null ? Table : FormatOf(file));
        var language = _language.Read(arguments);
        var rowFormat = RowFormat.All.FirstOrDefault(known => known.Name == format);
        var isForScreen = terminal.OutputIsScreen && (file is null or "/dev/stdout");
        if (isForScreen && rowFormat is { IsBinary: true })
        {
            throw new RefusalException(
                $"{format} is not text, so a terminal cannot show it. Write it to a file: -o results.{format}",
                $"Format {format} nie jest tekstem, więc terminal go nie pokaże. Zapisz wynik do pliku: -o wyniki.{format}");
        }
        return new(terminal, file, rowFormat, language) { IsMarkdown = format == Markdown, IsHtml = format == Html };
    }

    private string FormatOf(string file) => Path.GetExtension(file).TrimStart('.').ToLowerInvariant() switch
    {
        "txt" => Table,
        "md" when hasMarkdown => Markdown,
        "html" or "htm" when hasHtml => Html,
        var extension when RowFormat.All.Any(format => format.Name == extension) => extension,
        _ => throw new RefusalException(
            $"The name {file} does not tell its format. Give --format, or end it in {Extensions} or .txt.",
            $"Nazwa {file} nie wskazuje formatu. Podaj --format albo zakończ ją na {Extensions} lub .txt."),
    };
}
