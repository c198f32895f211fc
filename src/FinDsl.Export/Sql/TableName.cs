using System.Text.RegularExpressions;

namespace FinDsl.Export.Sql;

internal static partial class TableName
{
    /// <summary>Quotes each part of a name such as <c>risk.statements</c>. A part that holds a dot comes in double quotes.</summary>
    public static string Quote(string table, Dialect dialect) =>
        Parts().Match(table) is { Success: true } match && !table.Any(char.IsControl)
            ? string.Join('.', match.Groups["part"].Captures.Select(part => dialect.Name(Unquote(part.Value))))
            : throw new ExportException(
                "--table takes a name such as risk.statements, with no empty part and no line break.",
                "--table przyjmuje nazwę taką jak risk.statements, bez pustej części i bez znaku nowego wiersza.");

    private static string Unquote(string part) => Quoted().IsMatch(part) ? part[1..^1].Replace("\"\"", "\"") : part;

    [GeneratedRegex("""^(?<part>"([^"]|"")+"|[^.]+)(\.(?<part>"([^"]|"")+"|[^.]+)){0,2}$""")]
    private static partial Regex Parts();

    [GeneratedRegex("""^"([^"]|"")+"$""")]
    private static partial Regex Quoted();
}
