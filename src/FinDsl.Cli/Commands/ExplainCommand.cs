using System.CommandLine;
using FinDsl.Analysis.Explaining;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Workings;

namespace FinDsl.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    /// <summary>As many workings as anyone would read unasked: the whole library for one statement.</summary>
    private const int MostWorkings = 40;

    private readonly DossierOptions _dossier;
    private readonly Option<string> _period;
    private readonly Choice _format;

    public ExplainCommand()
        : base(
            "explain",
            "Show the working: where each figure is from, what costs most, and what would change the zone.",
            "findsl explain companies.csv --only \"Sample Steel\" --period 2024 -m altman_z_prime",
            "findsl explain acme.csv --models policy.fin --lang pl -o working.txt")
    {
        _dossier = new(this, "Write to a file: JSON if its name ends in .json, Markdown if in .md, else text.");
        _period = this.Option<string>("--period", "P", "Show this period only: a year or an end date.");
        _format = new(this, "--format", ["table", "markdown", "json"], "Default: table.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _dossier.ReadOutput(arguments, terminal);
        var format = _format.Read(arguments)
            ?? Path.GetExtension(output.File)?.ToLowerInvariant() switch { ".json" => "json", ".md" => "markdown", _ => "table" };
        var (dossier, input) = _dossier.Read(arguments, output);
        var named = _dossier.Only(arguments, dossier);
        var companies = CompanyChoice.InPeriod(named ?? dossier.Companies, arguments.GetValue(_period), dossier);
        if (format == "json")
        {
            output.Write(destination => WorkingJson.Write(destination.Stream, dossier, Rows(companies, terminal), output.Language));
            return input.Conclude();
        }

        var (all, room) = (companies.Sum(company => company.Rows.Count), Math.Max(1, MostWorkings / dossier.Results.Count));
        var shown = all <= room ? companies : [.. companies.Take(named?.Count ?? room).Select(one => one with { Rows = [one.Latest] })];
        var document = new WorkingDocument(dossier, output.Language).Describe(shown);
        output.WriteDocument(document, format == "markdown" ? MarkdownStyle.File : null);
        var count = shown.Sum(company => company.Rows.Count);
        if (count < all)
        {
            terminal.Messages.Remark(new(
                $"Shown: {count} of {Noun.Statement.Counted(all)}. Choose with --only and --period, or get all with --format json.",
                $"Pokazane sprawozdania: {count} z {Wording.Grouped(all)}. Inne: --only i --period. Wszystkie: --format json."));
        }
        return input.Conclude();
    }

    private static IEnumerable<int> Rows(IReadOnlyList<Company> companies, Terminal terminal)
    {
        var rows = companies.SelectMany(company => company.Rows).Order().ToList();
        foreach (var (done, row) in rows.Index())
        {
            terminal.Messages.Progress((double)done / rows.Count, () => Noun.Statement.Counted(done));
            yield return row;
        }
    }
}
