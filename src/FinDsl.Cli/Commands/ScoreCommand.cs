using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Scores;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Commands;

internal sealed class ScoreCommand : Subcommand
{
    private readonly ModelOptions _models;
    private readonly InputOptions _input;
    private readonly Option<bool> _strict;
    private readonly Option<bool> _wide;
    private readonly Option<bool> _fingerprint;
    private readonly OutputOptions _output;

    public ScoreCommand()
        : base(
            "score",
            "Score companies: models against years for one, a summary for many.",
            "findsl score companies.csv",
            "findsl score companies.csv -m altman_z_prime -m holda_2001 -o scores.csv",
            "findsl score companies.csv --wide -o scores.xlsx",
            "findsl score acme.csv --models policy.fin --sector trade --lang pl")
    {
        _models = new(this);
        _input = new(this);
        _strict = this.Strict();
        _wide = this.Flag("--wide", "One row for each statement, with the models side by side.");
        _fingerprint = this.Flag("--fingerprint", "Say which version of each model decided, in a last column.");
        _output = new(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal, _input.Paths(arguments));
        var chosen = _models.Read(arguments, terminal);
        var input = _input.Read(arguments, terminal, chosen);
        var (strict, wide, hasFingerprints) = (arguments.GetValue(_strict), arguments.GetValue(_wide), arguments.GetValue(_fingerprint));

        if (output.Format is null && !wide)
        {
            var portfolio = new Portfolio(chosen.Models, ScoredBatch.InSlices(input.Batches(), chosen, strict, batch => batch));
            output.WritePage(page =>
            {
                ScorePage.Write(page, portfolio);
                if (hasFingerprints)
                    WriteFingerprints(page, chosen.Models);
            });
        }
        else
        {
            var scores = new ScoreRows([.. chosen.Models.Select(model => model.Info)], wide, hasFingerprints);
            RowRemarks? remarks = null;
            if (output.WriteRows(scores.Columns, rows => remarks = scores.Write(rows, input.Batches(), chosen, strict)))
                terminal.Messages.Report(remarks!.Warnings(), remarks.Advice());
        }
        return input.Conclude();
    }

    private static void WriteFingerprints(Page page, IReadOnlyList<IModel> models)
    {
        GridColumn ids = new("Model", [.. models.Select(model => new Phrase(model.Info.Id))]);
        GridColumn fingerprints = new(page.Say("Fingerprint", "Odcisk"), [.. models.Select(model => new Phrase(model.Info.Fingerprint))]);
        page.Line();
        new Grid([ids, fingerprints]).WriteTo(page);
    }
}
