using System.CommandLine;
using FinDsl.Cli.Figures;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Commands;

internal sealed class StatementsCommand : Subcommand
{
    /// <summary>An origin for each cell takes many times the memory of the table itself.</summary>
    private const long LargestTracedTable = 20 << 20;

    private readonly ModelOptions _models;
    private readonly InputOptions _input;
    private readonly OutputOptions _output;

    public StatementsCommand()
        : base(
            "statements",
            "Show what was read from filings and tables, and from where.",
            "findsl statements filing.xml",
            "findsl statements filings/ -o statements.csv",
            "findsl statements bilans.xlsx rzis.xlsx --company Acme --lang pl")
    {
        _models = new(this);
        _input = new(this);
        _output = new(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var paths = _input.Paths(arguments);
        var output = _output.Read(arguments, terminal, paths);
        var chosen = _models.Read(arguments, terminal);
        var schema = new Schema(chosen.Vocabulary, chosen.Models);
        var unknown = new List<(string File, IReadOnlyList<UnknownLabel> Labels)>();
        var accounts = new List<Account>();
        var input = _input.Read(arguments, terminal, chosen, reading => reading with
        {
            Models = null,
            Comparatives = true,
            TracksOrigins = output.Format is null && !paths.Any(IsLargeTable),
            Accounts = output.Format is null ? accounts.Add : null,
            UnknownLabels = output.Format is null ? (file, labels) => unknown.Add((file, labels)) : null,
        });

        var batch = input.Batches().Single();
        if (output.Format is null)
        {
            output.WritePage(page =>
            {
                new AccountPage(page).Write(accounts);
                new FigurePage(page, batch, schema).Write(unknown);
            });
        }
        else
        {
            var rows = new FigureRows(batch, chosen);
            output.WriteRows(rows.Columns, rows.Write);
        }
        return input.Conclude();
    }

    private static bool IsLargeTable(string path) =>
        File.Exists(path) && InputFile.OnDisk(path).IsNamedAsTable && new FileInfo(path).Length > LargestTracedTable;
}
